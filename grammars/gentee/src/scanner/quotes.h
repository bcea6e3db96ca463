// Decides whether a string continues on the next line or has lost its closing quote.
//
// We follow both readings of the text below, one character at a time. The wrong reading sees code as text and text as
// code, so it soon finds impossible code after a string, or it reaches the end of the file inside a string:
//
//     a = `one
//     b = `two`
//
// If the first string continues, it ends before `two`, and no name can follow a string. Neither happens in a valid
// program, so a valid string is never cut short.

#ifndef TREE_SITTER_GENTEE_SCANNER_QUOTES_H_
#define TREE_SITTER_GENTEE_SCANNER_QUOTES_H_

#include "lookahead.h"
#include "tokens.h"

// The search stops after this many quotes, backslashes and interpolations, which keeps the time linear.
enum { SEARCH_LIMIT = 32 };

typedef enum { IN_CODE, IN_INTERPRETED, IN_RAW, IN_COMMAND, IN_CHAR, IN_LINE_COMMENT, IN_BLOCK_COMMENT } Place;

typedef struct {
  Place place;
  uint8_t outer[SEARCH_LIMIT]; // the place to return to after each open interpolation
  unsigned depth;
  bool skips_next;      // after the first character of a pair such as `/*`
  bool is_judging;      // from the end of a string with the doubtful kind of quote to the end of that line
  int32_t previous;     // the last character that was not blank; the closing quote after a string
  char word[WORD_SIZE]; // the start of the name that ends here, if any
  unsigned word_length;
  bool has_failed;
} Reading;

static inline bool is_raw_sigil(int32_t c) { return c == '%' || c == '$'; }

static inline bool is_quote(int32_t c) { return c == '"' || c == '`'; }

static inline bool starts_comment(int32_t c, int32_t next) { return c == '/' && (next == '/' || next == '*'); }

// Whether no valid program has the character `c` at this place in its code.
static bool is_impossible(const Reading *reading, int32_t c, int32_t next) {
  if (c == '\\' || c == '@' || c == '~') return true;
  if (is_quote(c)) return reading->word_length > 0 && !is_keyword(reading->word);
  // Markup such as `</td>`.
  if (reading->previous == '<') return c == '/' && !starts_comment(c, next);
  return is_quote(reading->previous) && (is_name_character(c) || c == '$' || c == '\'' || (c == '%' && next == '{'));
}

static void follow_code(Reading *reading, int32_t c, int32_t next) {
  if (reading->is_judging && is_impossible(reading, c, next)) reading->has_failed = true;
  if (c == '\n') reading->is_judging = false;
  if (!is_blank(c)) reading->previous = c;
  if (!is_name_character(c)) {
    reading->word_length = 0;
  } else if (reading->word_length < WORD_SIZE - 1) {
    reading->word[reading->word_length++] = c < 0x80 ? (char)c : '_';
    reading->word[reading->word_length] = '\0';
  }

  if (c == '"') reading->place = IN_INTERPRETED;
  if (c == '`') reading->place = IN_RAW;
  if (c == '\'') reading->place = IN_CHAR;
  if (c == '$' && next == ' ') reading->place = IN_COMMAND;
  if (c == '}' && reading->depth > 0) reading->place = (Place)reading->outer[--reading->depth];
  if (starts_comment(c, next)) {
    reading->place = next == '/' ? IN_LINE_COMMENT : IN_BLOCK_COMMENT;
    reading->skips_next = true;
  }
}

// Moves a reading past the character `c`. `doubtful` is the kind of string that may have lost its quote.
static void follow(Reading *reading, Place doubtful, int32_t c, int32_t next) {
  Place place = reading->place;
  bool is_skipped = reading->skips_next, ends = false, interpolates = false;
  reading->skips_next = false;
  if (is_skipped) return;
  switch (place) {
    case IN_CODE: follow_code(reading, c, next); break;
    case IN_INTERPRETED:
      reading->skips_next = c == '\\';
      interpolates = c == '\\' && next == '{';
      ends = c == '"';
      break;
    case IN_RAW:
      reading->skips_next = c == '`' && next == '`';
      interpolates = c == '%' && next == '{';
      ends = c == '`' && next != '`';
      break;
    case IN_COMMAND:
      interpolates = c == '%' && next == '{';
      ends = c == '\n';
      break;
    case IN_CHAR:
      reading->skips_next = c == '\\';
      ends = c == '\'' || c == '\n';
      break;
    case IN_LINE_COMMENT: ends = c == '\n'; break;
    case IN_BLOCK_COMMENT: ends = reading->skips_next = c == '*' && next == '/'; break;
  }
  if (interpolates) reading->outer[reading->depth++] = (uint8_t)place;
  if (ends || interpolates) reading->place = IN_CODE;
  if (ends) reading->previous = c;
  if (ends) reading->is_judging = place == doubtful;
  if (interpolates) reading->is_judging = false;
}

static inline bool is_in_plain_code(const Reading *reading) { return reading->place == IN_CODE && reading->depth == 0; }

// At a line end in a string of the kind `doubtful`.
static bool string_is_unclosed(const Scanner *scanner, TSLexer *lexer, Place doubtful) {
  Reading continued = {.place = doubtful}, cut = {.place = IN_CODE};
  for (int budget = SEARCH_LIMIT; !at_end(lexer);) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    int32_t next = lexer->lookahead;
    if ((is_quote(c) || c == '\\' || (is_raw_sigil(c) && next == '{')) && budget-- == 0) return false;
    // This `}` may end an interpolation around the string, and we do not know what kind of text follows it.
    if (c == '}' && scanner->open_brackets > 0 && is_in_plain_code(&continued)) return false;

    follow(&continued, doubtful, c, next);
    follow(&cut, doubtful, c, next);
    if (continued.has_failed) return true;
    // The string has ended without a fault. We stop if the other reading has failed, or if the two agree from here on.
    if (c == '\n' && is_in_plain_code(&continued) && (cut.has_failed || is_in_plain_code(&cut))) return false;
  }
  return continued.place == doubtful || (continued.is_judging && continued.place == IN_BLOCK_COMMENT);
}

#endif
