#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tree_sitter/api.h>
#include <tree_sitter/tree-sitter-xgo.h>

static bool parses_as(TSParser *parser, const char *source, const char *expected) {
  TSTree *tree = ts_parser_parse_string(parser, NULL, source, (uint32_t)strlen(source));
  TSNode root = ts_tree_root_node(tree);
  const char *found = ts_node_type(ts_node_child(ts_node_child(root, 0), 0));
  bool passed = !ts_node_has_error(root) && strcmp(found, expected) == 0;
  printf("%s: `%s` is a %s\n", passed ? "ok" : "FAILED", source, found);
  ts_tree_delete(tree);
  return passed;
}

int main(void) {
  TSParser *parser = ts_parser_new();
  if (!ts_parser_set_language(parser, tree_sitter_xgo())) {
    fputs("FAILED: this tree-sitter library cannot load the parser, which needs 0.25 or later\n", stderr);
    return EXIT_FAILURE;
  }
  bool passed = parses_as(parser, "show -1", "command_call") && parses_as(parser, "show - 1", "binary_expression");
  ts_parser_delete(parser);
  return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
