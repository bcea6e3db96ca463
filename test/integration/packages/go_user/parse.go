// Package user is a module that depends on the Go binding. It calls tree-sitter's C runtime directly, so that the
// test needs no other Go module. CGO_CFLAGS must name the runtime's include and src folders.
package user

// #include <lib.c>
import "C"

import (
	"errors"
	"unsafe"

	tree_sitter_xgo "tree-sitter-xgo/bindings/go"
)

// Parse returns the syntax tree of an XGo program as an S-expression.
func Parse(source string) (string, error) {
	parser := C.ts_parser_new()
	defer C.ts_parser_delete(parser)
	if !C.ts_parser_set_language(parser, (*C.TSLanguage)(tree_sitter_xgo.Language())) {
		return "", errors.New("the runtime cannot load the parser")
	}

	text := C.CString(source)
	defer C.free(unsafe.Pointer(text))
	tree := C.ts_parser_parse_string(parser, nil, text, C.uint32_t(len(source)))
	defer C.ts_tree_delete(tree)

	printed := C.ts_node_string(C.ts_tree_root_node(tree))
	defer C.free(unsafe.Pointer(printed))
	return C.GoString(printed), nil
}
