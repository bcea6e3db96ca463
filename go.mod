module tree-sitter-xgo

go 1.23

// These folders hold Go files that are test data or belong to other packages, so `./...` must not match them.
ignore (
	./crates
	./node_modules
	./target
	./test
	./tests
)
