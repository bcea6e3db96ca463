// The external scanner of Gentee: line ends and the blocks that they close, the header, and the text of strings.

#include <string.h>

#include "scanner/header.h"
#include "scanner/lines.h"
#include "scanner/lookahead.h"
#include "scanner/strings.h"
#include "scanner/tokens.h"
#include "tree_sitter/alloc.h"

static bool scan_open_bracket(Scanner *scanner, TSLexer *lexer, const bool *valid, Token token) {
  if (!valid[token]) return false;
  scanner->open_brackets++;
  return take(lexer, token);
}

static bool scan_close_bracket(Scanner *scanner, TSLexer *lexer, const bool *valid, Token token) {
  if (!valid[token]) return false;
  if (scanner->open_brackets > 0) scanner->open_brackets--;
  return take(lexer, token);
}

static bool scan_close_brace(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[INVALID_ENDING]) return produce(lexer, INVALID_ENDING);
  if (valid[COLON_END] && scanner->open_colons > 0) {
    return only_closers_follow(lexer) && scan_colon_end(scanner, lexer, valid);
  }
  return scan_close_bracket(scanner, lexer, valid, INTERPOLATION_CLOSE);
}

// The compiler reads `a.b.c` as one name, and `a.b.c(` as the name `a.b` and a call.
static bool scan_name_dot(TSLexer *lexer) {
  take(lexer, NAME_DOT);
  if (!is_name_character(lexer->lookahead)) return false;
  while (is_name_character(lexer->lookahead)) advance(lexer);
  return lexer->lookahead != '(';
}

static bool scan_range_start(TSLexer *lexer) {
  if (!accept(lexer, '0')) {
    while (is_digit(lexer->lookahead)) advance(lexer);
  }
  lexer->mark_end(lexer);
  return accept(lexer, '.') && lexer->lookahead == '.' && produce(lexer, INT_LITERAL);
}

// Outside the header, strings and command lines.
static bool scan_code(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  lexer->mark_end(lexer);
  if (!valid[RECOVERING]) {
    if (valid[NO_MORE_PARTS]) return scan_optional_part(scanner, lexer, valid);
    // After any operand, so that the parser takes apart one that it reused from before the `(` of `a.b(` was deleted.
    if (lexer->lookahead == '.' && (valid[NAME_DOT] || valid[OPEN_BRACKET])) return scan_name_dot(lexer);
  }
  while (is_blank(lexer->lookahead)) skip(lexer);

  if (scanner->open_colons > 0) {
    if (at_line_end(lexer)) return scan_colon_end(scanner, lexer, valid);
    // Ends the block before a comment that ends the line.
    if (accept(lexer, '/')) return lexer->lookahead == '/' && scan_colon_end(scanner, lexer, valid);
  }
  if (valid[RECOVERING]) return lexer->lookahead == '\n' && scan_line_end(scanner, lexer, valid);

  switch (lexer->lookahead) {
    case '\n': return scan_line_end(scanner, lexer, valid);
    case ';': return scan_semicolon(scanner, lexer, valid);
    case ':': return valid[INVALID_COLON] && scanner->open_colons > 0 && take(lexer, INVALID_COLON);
    case '(': return scan_open_bracket(scanner, lexer, valid, OPEN_PARENTHESIS);
    case '[': return scan_open_bracket(scanner, lexer, valid, OPEN_BRACKET);
    case ')': return scan_close_bracket(scanner, lexer, valid, CLOSE_PARENTHESIS);
    case ']': return scan_close_bracket(scanner, lexer, valid, CLOSE_BRACKET);
    case '}': return scan_close_brace(scanner, lexer, valid);
    default: break;
  }
  if (at_end(lexer)) return valid[INVALID_ENDING] && produce(lexer, INVALID_ENDING);
  return valid[INT_LITERAL] && is_digit(lexer->lookahead) && scan_range_start(lexer);
}

void *tree_sitter_gentee_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_gentee_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_gentee_external_scanner_serialize(void *payload, char *buffer) {
  const Scanner *scanner = payload;
  if (scanner->open_brackets == 0 && scanner->open_colons == 0 && !scanner->is_stray_newline) return 0;
  memcpy(buffer, scanner, sizeof(Scanner));
  return sizeof(Scanner);
}

void tree_sitter_gentee_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  Scanner *scanner = payload;
  *scanner = (Scanner){0};
  if (length == sizeof(Scanner)) memcpy(scanner, buffer, sizeof(Scanner));
  scanner->is_stray_newline = false;
}

bool tree_sitter_gentee_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  Scanner *scanner = payload;
  if (valid[RECOVERING]) return scan_code(scanner, lexer, valid);
  if (valid[INTERPRETED_TEXT]) return scan_string_part(scanner, lexer, valid, INTERPRETED_TEXT);
  if (valid[RAW_TEXT]) return scan_string_part(scanner, lexer, valid, RAW_TEXT);
  if (valid[COMMAND_TEXT]) return scan_command_part(scanner, lexer);
  if (valid[COLON_START]) {
    scanner->open_colons++;
    return produce(lexer, COLON_START);
  }
  if (valid[SHEBANG]) {
    if (lexer->lookahead == '#' && lexer->get_column(lexer) == 0) return scan_header_part(lexer, true);
  } else if (valid[HEADER_LINE]) {
    return scan_after_header_part(lexer);
  }
  return scan_code(scanner, lexer, valid);
}
