### What can be wrong with the bytes and the characters of a file.

## Encodings

only_utf8 = the compiler accepts only UTF-8, and this file is { $encoding }
only_utf8_but_unmarked_utf16 = the compiler accepts only UTF-8, and this file is UTF-16 without a byte-order mark, to judge by its NUL bytes
save_as_utf8 = save the file as UTF-8
cr_line_ends = lines end in CR alone, and are read as one line
cr_line_ends_help = save the file with LF or CRLF line ends

## Characters

direction_mark = the invisible character { $number } changes the direction of the text
direction_mark_help = this line may not mean what an editor shows; delete the character, or write it as an escape
stray_character = unexpected character `{ $character }` ({ $number })
stray_invisible_character = unexpected invisible character ({ $number })
delete_it = delete it
type_plain_space = type a plain space instead
type_plain_character = type the plain `{ $plain }` instead

## Why an input is refused as a whole

too_large = larger than the limit of { $mebibytes } MiB
too_deep = nested deeper than the limit of { $limit } levels, at line { $line }, column { $column }
bad_edit = the edit at bytes { $start }..{ $end } does not fit the text
stopped = stopped
# $cause is one of the messages below.
bad_encoding = { $cause }, at line { $line }, column { $column }
utf16_surrogate_half = invalid UTF-16: a surrogate half
utf16_cut_short = invalid UTF-16: the last character is cut short
saved_as_utf32 = saved as UTF-32, and must be UTF-8
saved_as_unmarked_utf16 = saved as UTF-16 without a byte-order mark, to judge by its NUL bytes, and must be UTF-8
nul_byte = NUL byte
invalid_utf8 = invalid UTF-8 (byte { $byte })
not_text = this file is not text
probably_gbk = this file is probably in GBK or GB18030; save it as UTF-8
other_encoding = this file is in another encoding than UTF-8; save it as UTF-8
