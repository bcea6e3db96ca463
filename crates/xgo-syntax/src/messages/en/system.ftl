### The usual errors of the operating system. $text is the system's own wording, which is mostly English.

not_found = { $text }
permission_denied = { $text }
is_a_folder = { $text }
not_a_folder = { $text }
disk_is_full = { $text }
disk_is_read_only = { $text }
