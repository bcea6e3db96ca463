# Lets ast-grep search XGo programs. docs/search.md says how to build xgo.so.
customLanguages:
  xgo:
    libraryPath: xgo.so
    extensions: [xgo, gop, gox, spx, gmx, gsh, yap, rdx]
    # `$` cannot start a name in XGo, so ast-grep puts this letter in its place while it parses a pattern.
    expandoChar: µ
ruleDirs: [search/rules]
