// What a line end means: a separator, white space, or the end of a block that a colon opened.
//
// Each function is entered with the token's end marked just after the token before, where an empty token belongs.

#ifndef TREE_SITTER_GENTEE_SCANNER_LINES_H_
#define TREE_SITTER_GENTEE_SCANNER_LINES_H_

#include "lookahead.h"
#include "tokens.h"

// The one of the _AHEAD tokens that is valid, or else NEWLINE.
static Token awaited_part(const bool *valid) {
  for (int token = BLOCK_AHEAD; token <= CATCH_AHEAD; token++) {
    if (valid[token]) return (Token)token;
  }
  return NEWLINE;
}

// Either token is empty. One that says no is part of the statement, so an edit that adds an `else` in a later line
// keeps the parser from reusing the statement.
static bool scan_optional_part(const Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Token ahead = awaited_part(valid);
  return produce(lexer, part_follows(scanner, lexer, ahead) ? ahead : NO_MORE_PARTS);
}

// After a line end in a list or an expression. Tells whether the next line cannot go on with it, as when a bracket or
// an operand is yet to be typed.
static bool is_cut_short(TSLexer *lexer, const bool *valid) {
  while (is_blank(lexer->lookahead)) advance(lexer);
  if (at_end(lexer)) return true;
  if (valid[ELEMENT_BREAK]) return statement_follows(lexer, true);
  int32_t c = lexer->lookahead;
  if (c == '}') return !valid[INTERPOLATION_CLOSE];
  bool after_operand = valid[OPEN_BRACKET];
  if (after_operand && (is_name_character(c) || c == '$' || c == '"' || c == '`')) return true;
  return statement_follows(lexer, valid[INT_LITERAL]);
}

// After a line feed. A NEWLINE that the parser has no use for is an error, and a good place to recover at.
static Token classify_line_end(const Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[RECOVERING]) return NEWLINE;
  Token token = awaited_part(valid);
  if (token != NEWLINE) return part_follows(scanner, lexer, token) ? token : NEWLINE;
  if (valid[NEWLINE]) return NEWLINE;

  if (valid[CONTINUATION]) token = CONTINUATION;
  if (scanner->open_brackets > 0) token = LINE_BREAK;
  if (valid[ELEMENT_BREAK]) token = ELEMENT_BREAK;
  return token == NEWLINE || is_cut_short(lexer, valid) ? NEWLINE : token;
}

static bool scan_line_end(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  advance(lexer);
  lexer->mark_end(lexer);
  Token token = classify_line_end(scanner, lexer, valid);
  if (token != LINE_BREAK) scanner->open_brackets = 0;
  scanner->is_stray_newline = token == NEWLINE && (!valid[NEWLINE] || valid[RECOVERING]);
  return produce(lexer, token);
}

// The compiler reads a semicolon as a line end, also where that is white space. One that separates is the grammar's.
static bool scan_semicolon(const Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Token ahead = awaited_part(valid);
  if (ahead != NEWLINE) return part_follows(scanner, lexer, ahead) && produce(lexer, ahead);
  if (valid[NEWLINE] || valid[ELEMENT_BREAK]) return false;
  if (scanner->open_brackets > 0) return take(lexer, LINE_BREAK);
  return valid[CONTINUATION] && take(lexer, CONTINUATION);
}

// At the end of a line that has a colon. The token comes even where it is an error, as the compiler's `}` does.
static bool scan_colon_end(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[INVALID_ENDING] && !valid[RECOVERING]) return produce(lexer, INVALID_ENDING);
  scanner->open_colons--;
  scanner->open_brackets = 0;
  return produce(lexer, valid[COLON_END_IN_BRACES] && !valid[COLON_END] ? COLON_END_IN_BRACES : COLON_END);
}

#endif
