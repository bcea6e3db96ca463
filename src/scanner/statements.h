// Decides whether a statement starts as a command, as a type declaration, or as neither. See "A command" in
// docs/internals.md.

#ifndef TREE_SITTER_XGO_SCANNER_STATEMENTS_H_
#define TREE_SITTER_XGO_SCANNER_STATEMENTS_H_

#include "tokens.h"

// Advances over a `/* */` that ends on the same line, and over the blanks after it.
static bool pass_inline_comment(TSLexer *lexer) {
  advance(lexer);
  if (lexer->lookahead != '*') return false;
  advance(lexer);
  bool after_star = false;
  while (!(after_star && lexer->lookahead == '/')) {
    if (lexer->lookahead == '\n' || at_end(lexer)) return false;
    after_star = lexer->lookahead == '*';
    advance(lexer);
  }
  do advance(lexer);
  while (is_blank(lexer->lookahead));
  return true;
}

static inline bool touches_operand(int32_t c) { return !is_space(c) && c != '/' && c != '#' && c != 0; }

static bool starts_argument(TSLexer *lexer) {
  int32_t first = lexer->lookahead;
  if (is_name_character(first) || is_quote(first) || first == '(' || first == '[' || first == '{' || first == '$') {
    return true;
  }
  advance(lexer);
  int32_t second = lexer->lookahead;
  switch (first) {
    case '.': return is_digit(second);
    case '=': return second == '>';
    case '!': return second != '=';
    case '+': return touches_operand(second) && second != '=' && second != '+';
    case '-': return touches_operand(second) && second != '=' && second != '-' && second != '>';
    case '&': return touches_operand(second) && second != '=' && second != '&' && second != '^';
    case '*':
    case '^': return touches_operand(second) && second != '=';
    case '<':
      if (second != '-') return false;
      advance(lexer);
      return touches_operand(lexer->lookahead);
    default: return false;
  }
}

// This looks past only one comment. If there are several, the call of the scanner before the last comment decides.
static bool scan_command_gap(TSLexer *lexer, bool spaced) {
  if (!spaced && !is_blank(lexer->lookahead) && lexer->lookahead != '/') return false;
  while (is_blank(lexer->lookahead)) advance(lexer);
  lexer->mark_end(lexer);
  if (lexer->lookahead == '/' && !pass_inline_comment(lexer)) return false;
  return starts_argument(lexer) && produce(lexer, COMMAND_GAP);
}

// Before `}`, the newline is left to end the statement, so that the statement's node does not include it.
static bool scan_line_goes_on(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead != '\n') return false;
  while (is_space(lexer->lookahead)) advance(lexer);
  lexer->mark_end(lexer);
  return lexer->lookahead != '}' && produce(lexer, LINE_GOES_ON);
}

static bool scan_type_keyword(TSLexer *lexer) {
  for (const char *letter = "type"; *letter; letter++) {
    if (lexer->lookahead != *letter) return false;
    advance(lexer);
  }
  return !is_name_character(lexer->lookahead) && produce_here(lexer, TYPE_KEYWORD);
}

static bool scan_statement_start(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) skip(lexer);
  lexer->mark_end(lexer);
  int32_t c = lexer->lookahead;
  if (c == 't') return scan_type_keyword(lexer);
  return (c == '(' || c == '[' || c == '$' || is_quote(c) || is_digit(c)) && produce(lexer, NO_COMMAND);
}

#endif
