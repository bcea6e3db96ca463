// The lines that start with `#` at the top of a script.

#ifndef TREE_SITTER_GENTEE_SCANNER_HEADER_H_
#define TREE_SITTER_GENTEE_SCANNER_HEADER_H_

#include "tokens.h"

enum { FENCE_LENGTH = 3 };

// Reads the rest of a line, of which `hashes` characters are already read. Tells whether it holds only `###`.
static bool read_header_line(TSLexer *lexer, unsigned hashes) {
  while (hashes == 0 && is_blank(lexer->lookahead)) advance(lexer);
  while (hashes < FENCE_LENGTH && accept(lexer, '#')) hashes++;
  lexer->mark_end(lexer);
  bool is_fence = hashes == FENCE_LENGTH;
  while (!at_line_end(lexer)) {
    bool blank = is_blank(lexer->lookahead);
    advance(lexer);
    if (blank) continue;
    is_fence = false;
    lexer->mark_end(lexer);
  }
  return is_fence;
}

// At the `#` that starts a line.
static bool scan_header_part(TSLexer *lexer, bool is_first) {
  advance(lexer);
  Token token = is_first && lexer->lookahead == '!' ? SHEBANG : HEADER_LINE;
  if (!read_header_line(lexer, 1)) return produce(lexer, token);
  while (accept(lexer, '\n')) {
    if (read_header_line(lexer, 0)) return produce(lexer, HEADER_BLOCK);
  }
  return produce(lexer, INVALID_HEADER_BLOCK);
}

// At the end of a header line. The header continues only if the very next line starts with `#`.
static bool scan_after_header_part(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead != '\n') return false;
  skip(lexer);
  if (lexer->lookahead == '#') return scan_header_part(lexer, false);
  lexer->mark_end(lexer);
  return produce(lexer, LINE_END);
}

#endif
