// The inside of strings: text, `$$`, `${`, and the place where an unclosed one ends.

#ifndef TREE_SITTER_XGO_SCANNER_STRINGS_H_
#define TREE_SITTER_XGO_SCANNER_STRINGS_H_

#include "tokens.h"

static inline bool runs_out(TSLexer *lexer, int32_t quote) {
  return (quote == '"' && lexer->lookahead == '\n') || at_end(lexer);
}

// The compiler finds the end of the string first, and then ends `${` at the first `}`: no brace can nest.
// A bad one is consumed as far as it was read, which keeps a run of `${` linear.
static bool scan_interpolation(TSLexer *lexer, int32_t quote) {
  lexer->mark_end(lexer);
  int32_t inner_quote = 0;
  bool nests = false;
  while (lexer->lookahead != '}' && lexer->lookahead != quote && !runs_out(lexer, quote)) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if (c == '\\' && (quote == '"' || lexer->lookahead != quote) && !runs_out(lexer, quote)) {
      advance(lexer);
    } else if (inner_quote) {
      if (c == inner_quote) inner_quote = 0;
    } else if (is_quote(c)) {
      inner_quote = c;
    } else if (c == '{') {
      nests = true;
    }
  }
  if (lexer->lookahead == '}') {
    if (!nests) return produce(lexer, INTERPOLATION_OPEN);
    advance(lexer);
  }
  lexer->mark_end(lexer);
  return produce(lexer, INVALID_INTERPOLATION);
}

static bool scan_string_part(TSLexer *lexer, Token text, bool has_text) {
  int32_t quote = text == INTERPRETED_TEXT || text == PLAIN_INTERPRETED_TEXT ? '"' : '`';
  bool interpolates = text == INTERPRETED_TEXT || text == RAW_TEXT;

  for (;; has_text = true) {
    int32_t c = lexer->lookahead;
    if (c > '$' && c != '\\' && c != '`') {
      advance(lexer);
      continue;
    }
    lexer->mark_end(lexer);
    if (c == quote || (c == '\\' && quote == '"')) return has_text && produce(lexer, text);
    if (runs_out(lexer, quote)) return produce(lexer, has_text ? text : UNCLOSED_STRING);
    advance(lexer);
    if (c == '\r' && quote == '"' && lexer->lookahead == '\n') return produce(lexer, has_text ? text : UNCLOSED_STRING);
    if (c != '$' || !interpolates || (lexer->lookahead != '$' && lexer->lookahead != '{')) continue;

    bool doubled = lexer->lookahead == '$';
    advance(lexer);
    if (!doubled && lexer->lookahead == quote) continue; // a `${` that ends the string is text
    if (has_text) return produce(lexer, text);
    if (!doubled) return scan_interpolation(lexer, quote);
    lexer->mark_end(lexer);
    return produce(lexer, DOLLAR_ESCAPE);
  }
}

static bool scan_domain_text_start(TSLexer *lexer) {
  bool has_text = lexer->lookahead == '>';
  if (has_text) {
    advance(lexer);
    lexer->mark_end(lexer);
    if (lexer->lookahead == ' ') return produce(lexer, DOMAIN_ARGUMENTS_OPEN);
  }
  return scan_string_part(lexer, PLAIN_RAW_TEXT, has_text);
}

#endif
