// tree-sitter does not tell a scanner its position. So the scanner counts line ends to find the line of a repair.

#ifndef TREE_SITTER_XGO_SCANNER_LINE_COUNTER_H_
#define TREE_SITTER_XGO_SCANNER_LINE_COUNTER_H_

#include "tokens.h"

// Wraps the lexer, and counts the line ends in the token that is read through it.
typedef struct {
  TSLexer view;
  TSLexer *lexer;
  uint32_t lines_read;
  uint32_t lines_in_token;
} LineCounter;

static void count_and_advance(TSLexer *view, bool skips) {
  LineCounter *counter = (LineCounter *)view;
  if (view->lookahead == '\n') counter->lines_read++;
  counter->lexer->advance(counter->lexer, skips);
  view->lookahead = counter->lexer->lookahead;
}

static void count_and_mark_end(TSLexer *view) {
  LineCounter *counter = (LineCounter *)view;
  counter->lines_in_token = counter->lines_read;
  counter->lexer->mark_end(counter->lexer);
}

static bool counter_is_at_end(const TSLexer *view) { return at_end(((const LineCounter *)view)->lexer); }

static inline LineCounter line_counter(TSLexer *lexer) {
  TSLexer view = {
    .lookahead = lexer->lookahead,
    .advance = count_and_advance,
    .mark_end = count_and_mark_end,
    .eof = counter_is_at_end,
  };
  return (LineCounter){view, lexer, 0, 0};
}

#endif
