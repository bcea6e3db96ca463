### The labels in a report of errors.

error = error
warning = warning
help = help
# $cause is the message of an error or of a warning.
labelled_warning = warning: { $cause }
labelled_help = help: { $help }
