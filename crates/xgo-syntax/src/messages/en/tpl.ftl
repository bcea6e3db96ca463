### The errors of tpl, XGo's notation for text grammars.

unclosed_string_help = end it with the quote that starts it
split_rule = the line ends in the middle of a rule
split_rule_help = join it with the next line, or end it after `=`, `|`, `%` or `(`
lone_operator = `++` must be between two items
lone_operator_help = for one or more of an item, write a single `+` before it
