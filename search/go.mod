module search

go 1.23

require (
	github.com/tree-sitter/go-tree-sitter v0.25.0
	tree-sitter-xgo v0.0.0
)

replace tree-sitter-xgo => ..
