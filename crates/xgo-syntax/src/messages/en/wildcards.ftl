### Paths with `*` or `?`, which the command expands on Windows.

no_match = no file or folder matches `{ $pattern }`
