package tree_sitter_xgo_test

import (
	"testing"

	tree_sitter_xgo "tree-sitter-xgo/bindings/go"
)

// This module has no runtime to parse with. The tests in test/integration/packages/go_user bring one.
func TestLanguageHasTheDocumentedABI(t *testing.T) {
	// The ABI version is the first field of a TSLanguage.
	if version := *(*uint32)(tree_sitter_xgo.Language()); version != 15 {
		t.Errorf("the ABI version is %d, want 15", version)
	}
}
