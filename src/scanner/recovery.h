// Keeps the damage of a broken line to that line.
//
// Left alone, the parser would resume inside the unclosed bracket of `f(a`, and take the lines below for more
// arguments. ABANDON_STATEMENT is valid only between statements, so the parser must go back there to use it, and
// the broken statement becomes one ERROR. It is produced at the end of a broken line, unless the next line shows
// that a list in brackets goes on.

#ifndef TREE_SITTER_XGO_SCANNER_RECOVERY_H_
#define TREE_SITTER_XGO_SCANNER_RECOVERY_H_

#include "statements.h"
#include "strings.h"
#include "tokens.h"

// Bounds the work for each error.
enum { LOOKAHEAD_LIMIT = 2048 };

// Whether the next line of code reads as part of a list: it ends in a comma, closes a bracket that it did not open,
// or, between braces, holds a `key:`.
static bool list_goes_on(TSLexer *lexer, bool in_braces) {
  int32_t last = 0, quote = 0;
  int depth = 0;
  bool in_comment = false;
  for (int budget = LOOKAHEAD_LIMIT; budget > 0 && !at_end(lexer); budget--) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if (c == '\n') {
      if (last) break;
      in_comment = false;
    } else if (in_comment || is_blank(c)) {
      continue;
    } else if (quote) {
      if (c == '\\') advance(lexer);
      if (c == quote) quote = 0;
    } else if (c == '#' || (c == '/' && lexer->lookahead == '/')) {
      in_comment = true;
    } else {
      if (is_quote(c)) quote = c;
      if (c == '(' || c == '[' || c == '{') depth++;
      if ((c == ')' || c == ']' || c == '}') && --depth < 0) return c != '}' || in_braces || lexer->lookahead == ',';
      if (in_braces && depth == 0 && last == ':' && c != '=') return true;
      last = c;
    }
  }
  return last == ',' && depth == 0;
}

// After a line end that may not stand there, and which the parser has already taken.
static bool scan_after_stray_line_end(TSLexer *lexer, bool in_braces) {
  lexer->mark_end(lexer);
  return !list_goes_on(lexer, in_braces) && produce(lexer, ABANDON_STATEMENT);
}

// Were its opening quote skipped alone, a string's text would be read as code and its closing quote would open another.
static bool scan_skipped_string(TSLexer *lexer) {
  int32_t quote = lexer->lookahead;
  for (advance(lexer); lexer->lookahead != quote; advance(lexer)) {
    if (quote == '"' && lexer->lookahead == '\\') advance(lexer);
    if (runs_out(lexer, quote)) return false;
  }
  advance(lexer);
  return produce(lexer, SKIPPED_STRING);
}

// While the parser is recovering, and every token counts as valid.
static bool scan_in_error(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead == '"' || lexer->lookahead == '`') return scan_skipped_string(lexer);
  if (lexer->lookahead != '\n') return false;
  advance(lexer);
  return scan_after_stray_line_end(lexer, false);
}

#endif
