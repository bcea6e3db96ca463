// The inside of a string, and line breaks in its interpolations.

#ifndef TREE_SITTER_BERG_SCANNER_STRINGS_H_
#define TREE_SITTER_BERG_SCANNER_STRINGS_H_

#include "gaps.h"

enum {
  LAST_SCALAR = 0x10FFFF,
  // Limits the search for the end of an interpolation that continues past its line.
  INTERPOLATION_LOOKAHEAD = 512,
};

static bool at_string_limit(const Scan *scan) { return at_end(scan) || peek(scan) == '\n' || peek(scan) == '\r'; }

static bool at_string_text(const Scan *scan) {
  return !at_string_limit(scan) && peek(scan) != '"' && peek(scan) != '\\';
}

// Advances past hexadecimal digits. Returns whether there is at least one, and they form a Unicode scalar value.
static bool pass_scalar(Scan *scan) {
  if (hex_value(peek(scan)) < 0) return false;
  int32_t value = 0;
  for (; hex_value(peek(scan)) >= 0; advance(scan)) {
    if (value <= LAST_SCALAR) value = value * 16 + hex_value(peek(scan));
  }
  return value <= LAST_SCALAR && (value < 0xD800 || value > 0xDFFF);
}

// Call this after `\u{`. If the `}` is missing, the escape ends after its first digits.
static bool scan_escape_block(Scan *scan) {
  while (accept(scan, ' ')) continue;
  bool valid = pass_scalar(scan);
  take(scan);
  while (at_string_text(scan) && peek(scan) != '}') {
    if (hex_value(peek(scan)) >= 0) {
      valid &= pass_scalar(scan);
    } else {
      valid &= peek(scan) == ' ';
      advance(scan);
    }
  }
  if (!accept(scan, '}')) return produce(scan, INVALID_ESCAPE);
  take(scan);
  return produce(scan, valid ? ESCAPE_SEQUENCE : INVALID_ESCAPE);
}

// Call this after the backslash.
static bool scan_escape(Scan *scan) {
  int32_t c = peek(scan);
  bool valid = c == '0' || c == '\\' || c == 't' || c == 'n' || c == 'r' || c == '"';
  if (!at_string_limit(scan)) advance(scan);
  if (c == 'u' || c == 'U') {
    if (accept(scan, '{')) return scan_escape_block(scan);
    valid = pass_scalar(scan);
  }
  take(scan);
  if (c != '(') return produce(scan, valid ? ESCAPE_SEQUENCE : INVALID_ESCAPE);
  if (!push_frame(&scan->state->frames, IN_INTERPOLATION)) return produce(scan, INVALID_NESTING);
  return produce_and_enter(scan, OPEN_INTERPOLATION, OPENED);
}

static bool scan_string_part(Scan *scan) {
  if (scan->state->cut_off || at_string_limit(scan)) {
    scan->state->cut_off = in_interpolation(&scan->state->frames);
    return produce(scan, INVALID_UNCLOSED);
  }
  if (accept(scan, '\\')) return scan_escape(scan);
  if (accept(scan, '"')) {
    take(scan);
    // In `"the "best" tea"`, the quote before `best` was not meant to end the string.
    return produce(scan, is_word_character(peek(scan)) || peek(scan) == '"' ? INVALID_QUOTE : QUOTE);
  }
  while (at_string_text(scan)) advance(scan);
  take(scan);
  return produce(scan, STRING_CONTENT);
}

// Whether a line soon after this one closes a parenthesis that it did not open, and then a string.
static bool look_for_interpolation_end(Scan *scan) {
  int depth = 0;
  bool quoted = false, closed = false;
  for (int budget = INTERPOLATION_LOOKAHEAD; budget > 0 && !at_end(scan); budget--) {
    int32_t c = peek(scan);
    advance(scan);
    if (is_newline(c)) {
      quoted = closed = false;
    } else if (c == '"') {
      if (closed) return true;
      quoted = !quoted;
    } else if (quoted) {
      if (c == '\\') advance(scan);
    } else if (c == '(') {
      depth++;
    } else if (c == ')') {
      closed |= depth == 0;
      depth -= depth > 0;
    }
  }
  return false;
}

// The expression continues if the lines below finish the string. Otherwise they are read as separate statements.
static bool scan_line_end_in_interpolation(Scan *scan, const Gap *gap) {
  State *state = scan->state;
  if (state->break_excused) {
    state->break_excused = false;
    take_gap(scan, gap);
    return produce(scan, NOTE);
  }
  state->break_excused = look_for_interpolation_end(scan);
  state->cut_off = !state->break_excused;
  return produce(scan, state->break_excused ? INVALID_LINE_BREAK : NOTE);
}

#endif
