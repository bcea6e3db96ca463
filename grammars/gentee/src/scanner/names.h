// Names with dots. The compiler's lexer reads letters, digits, `_` and dots as one name, except for dots at the end.

#ifndef TREE_SITTER_GENTEE_SCANNER_NAMES_H_
#define TREE_SITTER_GENTEE_SCANNER_NAMES_H_

#include "lookahead.h"
#include "tokens.h"

// In one name. Keeps the time linear when error recovery starts again at each word of a long name.
enum { DOT_LIMIT = 32 };

// The compiler reads `a.b.c` as one name, and `a.b.c(` as the name `a.b` and a call.
static bool scan_name_dot(TSLexer *lexer) {
  take(lexer, NAME_DOT);
  if (!is_name_character(lexer->lookahead)) return false;
  while (is_name_character(lexer->lookahead)) advance(lexer);
  return lexer->lookahead != '(';
}

static bool context_assignment_follows(TSLexer *lexer) {
  for (;;) {
    while (is_blank(lexer->lookahead)) advance(lexer);
    if (!accept(lexer, '/')) return accept(lexer, '#') && lexer->lookahead == '=';
    if (!read_comment(lexer)) return false;
  }
}

// After `word`, the start of an operand. Announces the two kinds of name that are not variables: the key in
// `a.b #= 1`, and `a..b`.
static bool scan_special_name(TSLexer *lexer, const char *word) {
  unsigned dots = 0, dots_in_a_row = 0;
  bool has_range = false;
  for (; dots < DOT_LIMIT; advance(lexer)) {
    if (lexer->lookahead == '.') {
      dots++;
      dots_in_a_row++;
    } else if (is_name_character(lexer->lookahead)) {
      has_range = has_range || dots_in_a_row > 1;
      dots_in_a_row = 0;
    } else {
      break;
    }
  }
  if (dots_in_a_row == 0 && context_assignment_follows(lexer)) {
    return (dots > 0 || !is_keyword(word)) && produce(lexer, KEY_AHEAD);
  }
  return has_range && produce(lexer, JOINED_RANGE_AHEAD);
}

#endif
