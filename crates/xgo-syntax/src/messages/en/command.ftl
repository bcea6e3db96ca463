### What the command says about its own work.

# $subject is the name of a file.
about = { $subject }: { $cause }
cannot_print = standard output: { $cause }

## check

stdin_name_without_stdin = --stdin-filename names standard input, so one of the paths must be -
names_of_stdin = --names must know the package of a file, so name standard input with --stdin-filename
fix_of_stdin = --fix cannot write to standard input; use --diff
nothing_to_check = found no program to check
more_not_shown = { $file }: { $more } more not shown, after the first { $shown }; `--format short` lists all
fixed = { $file }: fixed
not_fixed = { $file }: not fixed: { $cause }
errors_without_safe_fix = errors without a safe fix: { $count }; run `check` without --diff to see them

## highlight and parse

writing_pages = writing pages: { $percent }%
nothing_to_show = { $folder }: found no program to show, so nothing was changed
nothing_to_show_in_language = { $folder }: found no program to show with `--lang { $language }`, so nothing was changed
cr_line_ends = { $file }: warning: lines end in CR alone, and are read as one line; save the file with LF or CRLF line ends
