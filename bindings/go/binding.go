// Package tree_sitter_xgo provides the XGo grammar for tree-sitter.
package tree_sitter_xgo

// #cgo CFLAGS: -std=c11
// #include "../c/tree_sitter/tree-sitter-xgo.h"
import "C"

import "unsafe"

// Language returns the grammar as a pointer to a TSLanguage. Pass it to NewLanguage of go-tree-sitter.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_xgo())
}
