// Decides what a line end is: a separator, white space, or the end of a block that a colon opened.
//
// The caller has marked the end of the previous token, so an empty token is placed there.

#ifndef TREE_SITTER_GENTEE_SCANNER_LINES_H_
#define TREE_SITTER_GENTEE_SCANNER_LINES_H_

#include "braces.h"
#include "lookahead.h"
#include "tokens.h"

// Returns the token that announces a later part of this statement, or LINE_END if no such token is valid.
static Token awaited_part(const bool *valid) {
  for (int token = SIGNATURE_AHEAD; token <= CATCH_AHEAD; token++) {
    if (valid[token]) return (Token)token;
  }
  return LINE_END;
}

// After a block that `else`, `case` or the like may follow. Both possible tokens are empty. NO_MORE_PARTS belongs to
// the statement, so the parser does not reuse the statement after an edit adds an `else` on a later line.
static bool scan_optional_part(const Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Token ahead = awaited_part(valid);
  return produce(lexer, part_follows(scanner, lexer, ahead, &(Line){0}) ? ahead : NO_MORE_PARTS);
}

// After a line end in a list or an expression. Returns true if the next line cannot continue it, for example because a
// closing bracket or an operand has not been typed yet.
static bool is_cut_short(TSLexer *lexer, const bool *valid) {
  if (at_end(lexer)) return true;
  if (valid[ELEMENT_BREAK]) return statement_follows(lexer, true);
  int32_t c = lexer->lookahead;
  if (c == '}') return !valid[INTERPOLATION_CLOSE];
  bool after_operand = valid[OPEN_BRACKET];
  if (after_operand && (is_name_character(c) || c == '$' || c == '"' || c == '`')) return true;
  return statement_follows(lexer, valid[INT_LITERAL]);
}

// After the indentation of `line`. Returns the token for the line end before it, or LINE_END if that is an error.
static Token classify_line_end(const Scanner *scanner, TSLexer *lexer, const bool *valid, Line *line) {
  if (valid[RECOVERING]) return LINE_END;
  Token token = awaited_part(valid);
  if (token != LINE_END) return part_follows(scanner, lexer, token, line) ? token : LINE_END;
  if (valid[LINE_END]) return LINE_END;

  if (valid[CONTINUATION]) token = CONTINUATION;
  if (valid[INVALID_CONTINUATION]) token = INVALID_CONTINUATION;
  if (scanner->open_brackets > 0) token = NEWLINE;
  if (valid[ELEMENT_BREAK]) token = ELEMENT_BREAK;
  return token == LINE_END || is_cut_short(lexer, valid) ? LINE_END : token;
}

// A line end that is an error still gets a token. The parser recovers at it, so the error stays in its line.
static bool scan_line_end(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  advance(lexer);
  lexer->mark_end(lexer);
  Line line = read_line_start(lexer);
  uint8_t next_indent = has_code(line) ? line.indent : UNKNOWN_INDENT;
  Token token = classify_line_end(scanner, lexer, valid, &line);
  bool is_error = token == LINE_END && (!valid[LINE_END] || valid[RECOVERING]);
  if (is_error && body_follows(scanner, lexer, line)) token = INVALID_UNOPENED;

  if (token != NEWLINE) scanner->open_brackets = 0;
  if (token != NEWLINE && token != CONTINUATION && token != INVALID_CONTINUATION) scanner->indent = next_indent;
  return is_error ? produce_repair(scanner, lexer, token) : produce(lexer, token);
}

// The compiler reads a semicolon as a line end, even where a line end is white space. The grammar reads the semicolons
// that separate items.
static bool scan_semicolon(const Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Token ahead = awaited_part(valid);
  if (ahead != LINE_END) return part_follows(scanner, lexer, ahead, &(Line){0}) && produce(lexer, ahead);
  if (valid[LINE_END] || valid[ELEMENT_BREAK]) return false;
  if (scanner->open_brackets > 0) return take(lexer, NEWLINE);
  return valid[CONTINUATION] && take(lexer, CONTINUATION);
}

// At the end of a line that has a colon. Like the compiler's `}`, the token is produced even where it is an error.
static bool scan_colon_end(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[INVALID_ENDING] && !valid[RECOVERING]) return produce(lexer, INVALID_ENDING);
  scanner->open_colons--;
  scanner->open_brackets = 0;
  return produce(lexer, valid[COLON_END_IN_BRACES] && !valid[COLON_END] ? COLON_END_IN_BRACES : COLON_END);
}

#endif
