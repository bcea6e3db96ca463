// Makes the parser add a MISSING token after a request.
//
// Only the parser can make such a node, and only to mend an error. So the scanner causes one: it sends SUPPLIED where
// the requested token should stand. The parser then tries two ways: to add the token, and to skip SUPPLIED. Skipping
// costs a little less. So that way is given empty strings to skip as well, until the parser drops it as too costly.

#ifndef TREE_SITTER_XGO_SCANNER_MISSING_H_
#define TREE_SITTER_XGO_SCANNER_MISSING_H_

#include "state.h"
#include "tokens.h"

// tree-sitter drops a way after 20 of them.
enum { PENALTIES = 24 };

static inline bool scan_supplied(Scanner *scanner, TSLexer *lexer) {
  scanner->penalties = PENALTIES;
  return produce_here(lexer, SUPPLIED);
}

static bool scan_after_supplied(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  scanner->penalties = is_recovering(valid) ? scanner->penalties - 1 : 0;
  return produce_here(lexer, is_recovering(valid) ? SKIPPED_STRING : LAYOUT_STEP);
}

#endif
