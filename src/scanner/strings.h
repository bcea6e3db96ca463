// Scans the inside of a string: text, `$$`, `${`, and the place where an unclosed string ends.

#ifndef TREE_SITTER_XGO_SCANNER_STRINGS_H_
#define TREE_SITTER_XGO_SCANNER_STRINGS_H_

#include "reader.h"

static inline bool runs_out(TSLexer *lexer, int32_t quote) {
  return (quote == '"' && lexer->lookahead == '\n') || at_end(lexer);
}

// Returns the character that ends the quote or comment that starts with `c`, or 0 if none starts. `*` means `*/`.
static int32_t closer_of(int32_t c, int32_t next) {
  if (is_quote(c)) return c;
  if (c == '#' || (c == '/' && next == '/')) return '\n';
  return c == '/' && next == '*' ? '*' : 0;
}

// The compiler finds the end of the string first, and then ends `${` at the first `}`. So braces cannot be nested, and
// a quote or comment must end before that `}`. The token for an invalid interpolation includes all the text that was
// read, so that a long run of `${` is scanned in linear time.
static bool scan_interpolation(Reader *reader, int32_t quote) {
  TSLexer *lexer = reader->lexer;
  lexer->mark_end(lexer);
  uint32_t lines = 0;
  int32_t closer = 0;
  bool is_code = true;
  while (lexer->lookahead != '}' && lexer->lookahead != quote && !runs_out(lexer, quote)) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    lines += c == '\n';
    if (c == '\\') {
      if (!closer) is_code = false;
      bool escapes = quote == '"' || (closer != '\n' && lexer->lookahead != quote && lexer->lookahead != '\n');
      if (escapes && lexer->lookahead != '}' && !runs_out(lexer, quote)) advance(lexer);
    } else if (!closer) {
      if (c == '{') is_code = false;
      closer = closer_of(c, lexer->lookahead);
      if (closer == '*') advance(lexer);
    } else if (c == closer && (c != '*' || lexer->lookahead == '/')) {
      if (c == '*') advance(lexer);
      closer = 0;
    }
  }
  if (lexer->lookahead == '}') {
    if (is_code && !closer) return produce(lexer, INTERPOLATION_OPEN);
    advance(lexer);
  }
  reader->line += lines;
  return produce_here(lexer, INVALID_INTERPOLATION);
}

static bool scan_string_part(Reader *reader, Token text, bool has_text) {
  TSLexer *lexer = reader->lexer;
  int32_t quote = text == INTERPRETED_TEXT || text == PLAIN_INTERPRETED_TEXT ? '"' : '`';
  bool interpolates = text == INTERPRETED_TEXT || text == RAW_TEXT;

  for (;; has_text = true) {
    int32_t c = lexer->lookahead;
    if ((c > '$' && c != '\\' && c != '`') || c == ' ' || c == '\t') {
      advance(lexer);
      continue;
    }
    lexer->mark_end(lexer);
    if (c == quote || (c == '\\' && quote == '"')) return has_text && produce(lexer, text);
    if (runs_out(lexer, quote)) return produce(lexer, has_text ? text : UNCLOSED_STRING);
    advance(lexer);
    reader->line += c == '\n';
    if (c == '\r' && quote == '"' && lexer->lookahead == '\n') return produce(lexer, has_text ? text : UNCLOSED_STRING);
    if (c != '$' || !interpolates || (lexer->lookahead != '$' && lexer->lookahead != '{')) continue;

    bool doubled = lexer->lookahead == '$';
    advance(lexer);
    if (!doubled && lexer->lookahead == quote) continue; // a `${` that ends the string is text
    if (has_text) return produce(lexer, text);
    if (!doubled) return scan_interpolation(reader, quote);
    return produce_here(lexer, DOLLAR_ESCAPE);
  }
}

static bool scan_in_string(Reader *reader, const bool *valid) {
  if (valid[INTERPRETED_TEXT]) return scan_string_part(reader, INTERPRETED_TEXT, false);
  if (valid[RAW_TEXT]) return scan_string_part(reader, RAW_TEXT, false);
  if (valid[PLAIN_INTERPRETED_TEXT]) return scan_string_part(reader, PLAIN_INTERPRETED_TEXT, false);
  TSLexer *lexer = reader->lexer;
  bool has_text = valid[DOMAIN_ARGUMENTS_OPEN] && lexer->lookahead == '>';
  if (has_text && (advance(lexer), lexer->lookahead == ' ')) return produce_here(lexer, DOMAIN_ARGUMENTS_OPEN);
  return scan_string_part(reader, PLAIN_RAW_TEXT, has_text);
}

#endif
