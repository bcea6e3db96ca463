package user

import "testing"

// Only the scanner can tell the first two programs apart.
func TestParse(t *testing.T) {
	for source, statement := range map[string]string{
		"show -1":  "(command_call function: (identifier) arguments: (argument_list (unary_expression operand: (int_literal))))",
		"show - 1": "(binary_expression left: (identifier) right: (int_literal))",
		`"é${a}"`:  "(interpreted_string_literal (interpreted_string_literal_content) (interpolation expression: (identifier)))",
	} {
		tree, err := Parse(source)
		if err != nil {
			t.Fatal(err)
		}
		if want := "(source_file (expression_statement " + statement + "))"; tree != want {
			t.Errorf("%s\n got: %s\nwant: %s", source, tree, want)
		}
	}
}
