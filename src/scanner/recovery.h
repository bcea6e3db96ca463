// Keeps an error from spreading beyond its line. See "A broken line" in docs/internals.md.
//
// By default, the parser resumes in the nearest state that accepts the next token, and may read the lines below as part
// of the broken statement. ABANDON_STATEMENT is valid only between statements, so the parser must go back there to use
// it, and the broken statement becomes one ERROR. The scanner produces it at the end of a broken line, unless the next
// line shows that a list in brackets continues.

#ifndef TREE_SITTER_XGO_SCANNER_RECOVERY_H_
#define TREE_SITTER_XGO_SCANNER_RECOVERY_H_

#include "reader.h"
#include "strings.h"
#include "tokens.h"

// Limits how far the scanner reads ahead for each error.
enum { LOOKAHEAD_LIMIT = 2048 };

// Whether the text that follows looks like an item of a list. It does if it ends with a comma, if it closes a bracket
// that it did not open, or if it is between braces and contains a `key:`.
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

// Called after the parser has shifted a line end that is not allowed there. Blank lines are consumed first, because
// each of them would cause the same error again once the parser is back in the list.
static bool scan_after_stray_line_end(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead != '\n') return scan_abandon(lexer);
  advance(lexer);
  return produce_here(lexer, LAYOUT_STEP);
}

// Called after such a line end in the braces of a literal. There the parser can continue as if the line had its comma.
static bool scan_after_line_without_comma(TSLexer *lexer) {
  lexer->mark_end(lexer);
  return produce(lexer, list_goes_on(lexer, true) ? REQUEST_COMMA : ABANDON_STATEMENT);
}

// Called at the start of a line in a struct, an interface or a declaration group. To accept an `if` there, the parser
// would discard the whole declaration. So the line becomes one token that the parser can only skip.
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

// Skips a whole string. If the parser skipped only the opening quote, it would read the text as code, and the closing
// quote would open another string.
static bool scan_skipped_string(TSLexer *lexer) {
  int32_t quote = lexer->lookahead;
  for (advance(lexer); lexer->lookahead != quote; advance(lexer)) {
    if (quote == '"' && lexer->lookahead == '\\') advance(lexer);
    if (runs_out(lexer, quote)) return false;
  }
  advance(lexer);
  return produce_here(lexer, SKIPPED_STRING);
}

// Called during error recovery, when every token is marked as valid.
static bool scan_in_error(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead == '"' || lexer->lookahead == '`') return scan_skipped_string(lexer);
  if (lexer->lookahead != '\n') return false;
  advance(lexer);
  return scan_abandon(lexer);
}

#endif
