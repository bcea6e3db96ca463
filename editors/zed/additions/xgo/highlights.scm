; Comments that the Go compiler reads
((comment) @preproc
  (#match? @preproc "^//(go:| \\+build)"))
