// The external scanner of Gentee: line ends, lost braces, dotted names, the header, and the text of strings.

#include <string.h>

#include "scanner/braces.h"
#include "scanner/header.h"
#include "scanner/lines.h"
#include "scanner/lookahead.h"
#include "scanner/names.h"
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

static bool scan_before_word(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  lexer->mark_end(lexer);
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (valid[UNCLOSED_BLOCK] && ends_open_blocks(lexer, word)) return produce_repair(scanner, lexer, UNCLOSED_BLOCK);
  return valid[KEY_AHEAD] && scan_special_name(lexer, word);
}

// Reads the `1` of `1..5`, which the grammar would read as the float `1.`.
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
    // We try this after any operand. When the `(` of `a.b(` is deleted, the token makes the parser take apart the
    // operand that it has reused.
    if (lexer->lookahead == '.' && (valid[NAME_DOT] || valid[OPEN_BRACKET])) return scan_name_dot(lexer);
  }
  while (is_blank(lexer->lookahead)) skip(lexer);

  if (scanner->open_colons > 0) {
    if (at_line_end(lexer)) return scan_colon_end(scanner, lexer, valid);
    // Ends the block before a comment that ends the line.
    if (accept(lexer, '/')) return lexer->lookahead == '/' && scan_colon_end(scanner, lexer, valid);
  }
  if (lexer->lookahead == '\n') return scan_line_end(scanner, lexer, valid);
  if (at_end(lexer)) {
    if (valid[INVALID_ENDING] && !valid[RECOVERING]) return produce(lexer, INVALID_ENDING);
    return scan_file_end(scanner, lexer, valid);
  }
  if (valid[RECOVERING]) return false;
  if (lexer->lookahead == ';') return scan_semicolon(scanner, lexer, valid);
  if (is_at_top_level(valid)) return scan_stray_code(scanner, lexer);

  switch (lexer->lookahead) {
    case '{': return valid[OPEN_BRACE] && scan_open_brace(scanner, lexer);
    case ':': return valid[INVALID_COLON] && scanner->open_colons > 0 && take(lexer, INVALID_COLON);
    case '(': return scan_open_bracket(scanner, lexer, valid, OPEN_PARENTHESIS);
    case '[': return scan_open_bracket(scanner, lexer, valid, OPEN_BRACKET);
    case ')': return scan_close_bracket(scanner, lexer, valid, CLOSE_PARENTHESIS);
    case ']': return scan_close_bracket(scanner, lexer, valid, CLOSE_BRACKET);
    case '}': return scan_close_brace(scanner, lexer, valid);
    default: break;
  }
  if (is_letter(lexer->lookahead)) return scan_before_word(scanner, lexer, valid);
  return valid[INT_LITERAL] && is_digit(lexer->lookahead) && scan_range_start(lexer);
}

void *tree_sitter_gentee_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_gentee_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_gentee_external_scanner_serialize(void *payload, char *buffer) {
  Scanner saved = *(const Scanner *)payload;
  saved.last_repair_mark = 0;
  memcpy(buffer, &saved, sizeof(Scanner));
  return sizeof(Scanner);
}

void tree_sitter_gentee_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  Scanner *scanner = payload;
  *scanner = (Scanner){0};
  if (length == sizeof(Scanner)) memcpy(scanner, buffer, sizeof(Scanner));
  scanner->last_repair_mark = scanner->repair_mark;
  scanner->repair_mark = 0;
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
