### Ways to join several messages into one.

# Two statements, such as two pieces of advice.
both = { $first }; { $second }
# Two pieces of advice, of which the user follows one.
either = { $first }, or { $second }
# Two pieces of code.
either_code = { $first }, or { $second }
# Text that cannot be translated, such as an error of the operating system.
verbatim = { $text }
