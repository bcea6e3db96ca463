// Makes the parser insert a MISSING token after a request. See "An unclosed bracket" in docs/internals.md.
//
// Only the parser can create a MISSING node, and it does so only to recover from an error. So the scanner causes an
// error: it produces SUPPLIED where the requested token should be. The parser then tries two recoveries: it inserts the
// token, or it skips SUPPLIED. Skipping has a slightly lower error cost. So the scanner gives that version of the parse
// empty SKIPPED_STRING tokens to skip as well, until its cost is so high that the parser discards it.

#ifndef TREE_SITTER_XGO_SCANNER_MISSING_H_
#define TREE_SITTER_XGO_SCANNER_MISSING_H_

#include "state.h"
#include "tokens.h"

// tree-sitter discards that version after at most about 20 skipped tokens.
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
