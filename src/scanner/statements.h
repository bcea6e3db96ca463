// Decides whether a statement starts as a command, as a type declaration, or as neither. See "A command" in
// docs/internals.md.

#ifndef TREE_SITTER_XGO_SCANNER_STATEMENTS_H_
#define TREE_SITTER_XGO_SCANNER_STATEMENTS_H_

#include "reader.h"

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
  if (!pass_blanks(lexer) && !spaced && lexer->lookahead != '/') return false;
  lexer->mark_end(lexer);
  if (lexer->lookahead == '/') {
    advance(lexer);
    if (lexer->lookahead != '*' || !pass_general_comment(lexer)) return false;
    pass_blanks(lexer);
  }
  return starts_argument(lexer) && produce(lexer, COMMAND_GAP);
}

// Before `}`, the newline is left to end the statement, so that the statement's node does not include it.
static bool scan_line_goes_on(TSLexer *lexer) {
  enum { MAX_COMMENTS_AND_LINE_ENDS = 32 };
  advance(lexer);
  lexer->mark_end(lexer);
  int32_t c = '\n';
  for (int budget = MAX_COMMENTS_AND_LINE_ENDS; budget > 0 && (c == '\n' || c == COMMENT); budget--) {
    c = read_code(&(Reader){lexer, 0});
  }
  return c != '}' && produce(lexer, LINE_GOES_ON);
}

static bool scan_statement_start(TSLexer *lexer) {
  skip_spaces(lexer);
  int32_t c = lexer->lookahead;
  if (c == '/') return scan_line_comment(lexer);
  if (c == 't') return read_word(lexer) == packed("type") && produce_here(lexer, TYPE_KEYWORD);
  return (c == '(' || c == '[' || c == '$' || is_quote(c) || is_digit(c)) && produce_here(lexer, NO_COMMAND);
}

#endif
