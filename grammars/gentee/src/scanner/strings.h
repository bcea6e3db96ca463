// The text of strings and command lines, and what opens an interpolation in it.

#ifndef TREE_SITTER_GENTEE_SCANNER_STRINGS_H_
#define TREE_SITTER_GENTEE_SCANNER_STRINGS_H_

#include "quotes.h"
#include "tokens.h"

// After `${`. A malformed interpolation includes its `}`, unless the line or the string ends first.
static bool scan_env_interpolation(TSLexer *lexer) {
  lexer->mark_end(lexer);
  bool is_name = is_letter(lexer->lookahead);
  while (!at_line_end(lexer) && lexer->lookahead != '`' && lexer->lookahead != '{') {
    if (lexer->lookahead == '}') return is_name ? produce(lexer, DOLLAR_BRACE) : take(lexer, INVALID_INTERPOLATION);
    is_name = is_name && (is_name_character(lexer->lookahead) || lexer->lookahead == '.');
    advance(lexer);
  }
  return produce(lexer, INVALID_INTERPOLATION);
}

// At the `{` that follows `sigil`.
static bool scan_interpolation_open(Scanner *scanner, TSLexer *lexer, int32_t sigil) {
  if (sigil == '$') {
    advance(lexer);
    return scan_env_interpolation(lexer);
  }
  scanner->open_brackets++;
  return take(lexer, sigil == '%' ? PERCENT_BRACE : BACKSLASH_BRACE);
}

static inline int32_t quote_of(Token text) { return text == RAW_TEXT ? '`' : '"'; }

// The grammar reads the closing quote and the backslash escapes. An unclosed string takes only the rest of its line, so
// that the code below keeps its tree.
static bool scan_string_part(Scanner *scanner, TSLexer *lexer, const bool *valid, Token text) {
  if (accept(lexer, quote_of(text))) {
    return text == RAW_TEXT && lexer->lookahead == '`' && take(lexer, DOUBLED_BACKQUOTE);
  }
  if (text == INTERPRETED_TEXT && accept(lexer, '\\')) {
    return lexer->lookahead == '{' && scan_interpolation_open(scanner, lexer, '\\');
  }
  for (bool has_text = false;; has_text = true) {
    int32_t c = lexer->lookahead;
    lexer->mark_end(lexer);
    if (at_end(lexer)) return produce(lexer, UNCLOSED_STRING);
    if (c == quote_of(text) || (text == INTERPRETED_TEXT && c == '\\')) return produce(lexer, text);
    if (valid[FIRST_LINE_OF_TEXT] && (c == '\r' || c == '\n')) {
      bool is_unclosed = string_is_unclosed(scanner, lexer, text == RAW_TEXT ? IN_RAW : IN_INTERPRETED);
      return produce(lexer, is_unclosed ? UNCLOSED_STRING : FIRST_LINE_OF_TEXT);
    }
    advance(lexer);
    if (text == RAW_TEXT && is_raw_sigil(c) && lexer->lookahead == '{') {
      return has_text ? produce(lexer, text) : scan_interpolation_open(scanner, lexer, c);
    }
  }
}

// The text leaves out the carriage returns before the line end.
static bool scan_command_part(Scanner *scanner, TSLexer *lexer) {
  lexer->mark_end(lexer);
  bool has_read = false, has_text = false;
  for (; !at_line_end(lexer); has_read = true) {
    int32_t c = lexer->lookahead;
    if (is_raw_sigil(c)) lexer->mark_end(lexer);
    advance(lexer);
    if (is_raw_sigil(c) && lexer->lookahead == '{') {
      return has_read ? produce(lexer, COMMAND_TEXT) : scan_interpolation_open(scanner, lexer, c);
    }
    if (c == '\r') continue;
    has_text = true;
    lexer->mark_end(lexer);
  }
  if (has_text) return produce(lexer, COMMAND_TEXT);
  return produce(lexer, at_end(lexer) ? INVALID_ENDING : COMMAND_END);
}

#endif
