// Keeps the damage of a broken line to that line.
//
// Left alone, the parser would resume inside the unclosed bracket of `f(a`, and take the lines below for more
// arguments. ABANDON_STATEMENT is valid only between statements, so the parser must go back there to use it, and
// the broken statement becomes one ERROR. It is produced at the end of a broken line, unless the next line shows
// that a list in brackets goes on.

#ifndef TREE_SITTER_XGO_SCANNER_RECOVERY_H_
#define TREE_SITTER_XGO_SCANNER_RECOVERY_H_

#include "reader.h"
#include "strings.h"
#include "tokens.h"

// Bounds the work for each error.
enum { LOOKAHEAD_LIMIT = 2048 };

// Whether the next lines read as an item of a list: it ends in a comma, closes a bracket that it did not open, or,
// between braces, holds a `key:`.
static bool list_goes_on(TSLexer *lexer, bool in_braces) {
  Reader reader = {lexer, 0};
  int32_t last = 0;
  int depth = 0;
  for (int budget = LOOKAHEAD_LIMIT; budget > 0; budget--) {
    int32_t c = read_code(&reader);
    bool line_ends = c == '\n' && last && (depth == 0 ? !joins_lines(last) : !in_braces);
    if (line_ends || c == END_OF_FILE) return last == ',' && depth == 0;
    if (c == '\n' || c == COMMENT) continue;
    if (opened_by(c)) depth++;
    if (closed_by(c) && --depth < 0) return c != '}' || in_braces || lexer->lookahead == ',';
    if (in_braces && depth == 0 && last == ':' && c != '=') return true;
    last = c;
  }
  return in_braces;
}

static bool scan_abandon(TSLexer *lexer) {
  lexer->mark_end(lexer);
  return !list_goes_on(lexer, false) && produce(lexer, ABANDON_STATEMENT);
}

// After a line end that may not stand there, and which the parser has already taken. Blank lines are passed first,
// because each of them would be the same error again once the parser is back in the list.
static bool scan_after_stray_line_end(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead != '\n') return scan_abandon(lexer);
  advance(lexer);
  return produce_here(lexer, LAYOUT_STEP);
}

// The same in the braces of a literal, where the parser can go on as if the line had its comma.
static bool scan_after_line_without_comma(TSLexer *lexer) {
  lexer->mark_end(lexer);
  return produce(lexer, list_goes_on(lexer, true) ? REQUEST_COMMA : ABANDON_STATEMENT);
}

// At a line of a struct, an interface or a group. To take an `if` there, the parser would drop the whole declaration.
// So the line becomes a token that no state takes.
static bool scan_misplaced_statement(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead < 'c' || lexer->lookahead > 'v') return false;
  uint64_t word = read_word(lexer);
  bool is_statement = word == packed("if") || word == packed("for") || word == packed("switch") ||
                      word == packed("select") || word == packed("return") || word == packed("go") ||
                      word == packed("defer") || word == packed("var") || word == packed("const");
  if (!is_statement) return false;
  lexer->mark_end(lexer);
  for (int32_t c; (c = lexer->lookahead) != '\n' && c != '`' && c != '/' && c != '#' && !at_end(lexer);) {
    advance(lexer);
    if (!is_blank(c)) lexer->mark_end(lexer);
  }
  return produce(lexer, NEVER);
}

// Were its opening quote skipped alone, a string's text would be read as code and its closing quote would open another.
static bool scan_skipped_string(TSLexer *lexer) {
  int32_t quote = lexer->lookahead;
  for (advance(lexer); lexer->lookahead != quote; advance(lexer)) {
    if (quote == '"' && lexer->lookahead == '\\') advance(lexer);
    if (runs_out(lexer, quote)) return false;
  }
  advance(lexer);
  return produce_here(lexer, SKIPPED_STRING);
}

// While the parser is recovering, and every token counts as valid.
static bool scan_in_error(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead == '"' || lexer->lookahead == '`') return scan_skipped_string(lexer);
  if (lexer->lookahead != '\n') return false;
  advance(lexer);
  return scan_abandon(lexer);
}

#endif
