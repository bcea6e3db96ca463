// Reads a gap: the space, newlines and comments between two tokens.

#ifndef TREE_SITTER_BERG_SCANNER_GAPS_H_
#define TREE_SITTER_BERG_SCANNER_GAPS_H_

#include "state.h"

typedef enum { AT_END, AT_COMMENT, AT_CLOSER, AT_CODE } Next;

typedef struct {
  bool spaced;    // the gap is not empty
  bool newline;   // it contains a newline of any kind
  bool broken;    // it contains a newline that can separate statements
  bool paragraph; // it contains PS (U+2029), which always separates statements
  Next next;      // what follows the gap; an unmatched closing bracket counts as code
  Indent indent;  // the space after the last newline
} Gap;

static Next next_thing(const Scan *scan) {
  int32_t c = peek(scan);
  if (c == '#') return AT_COMMENT;
  if ((c == ')' || c == '}') && frames_inside_bracket(&scan->state->frames, c) >= 0) return AT_CLOSER;
  return at_end(scan) ? AT_END : AT_CODE;
}

// Set `skipped` only for the gap before a token. Skipping during a lookahead would move the start of the token.
static void read_gap(Scan *scan, Gap *gap, bool skipped) {
  gap->spaced = gap->newline = gap->broken = gap->paragraph = false;
  gap->indent.width = 0;
  for (int32_t c = peek(scan); is_space(c); c = peek(scan)) {
    gap->spaced = true;
    if (is_newline(c)) {
      gap->newline = true;
      gap->broken |= is_line_break(c);
      gap->paragraph |= c == PARAGRAPH_SEPARATOR;
      gap->indent.width = 0;
    } else if (c != ZERO_WIDTH_SPACE) {
      if (gap->indent.width < FRAMES_CAPACITY) gap->indent.codes[gap->indent.width] = space_code(c);
      gap->indent.width++;
    }
    scan->lexer->advance(scan->lexer, skipped);
  }
  gap->next = next_thing(scan);
}

// Places the next empty token after the gap instead of before it.
static void take_gap(Scan *scan, const Gap *gap) {
  int32_t c = peek(scan);
  take(scan);
  // Set these flags only before a token that the scanner reads, because only such a token clears them again.
  if (is_operator_character(c) || c == ':' || c == '(') scan->state->spaced |= gap->spaced;
  if (is_sign(c)) scan->state->sign_is_prefix |= gap->paragraph;
}

static void pass_comment(Scan *scan) {
  while (!at_end(scan) && !is_newline(peek(scan))) advance(scan);
}

static void look_past_comment(Scan *scan, Gap *gap) {
  pass_comment(scan);
  read_gap(scan, gap, false);
}

static bool scan_comment(Scan *scan) {
  pass_comment(scan);
  take(scan);
  return produce(scan, COMMENT);
}

// Advances past space, and returns whether the code of the line ends there. LS (U+2028) does not end it.
static bool look_for_line_end(Scan *scan) {
  while (is_space(peek(scan)) && !is_line_break(peek(scan))) advance(scan);
  return at_end(scan) || is_line_break(peek(scan)) || peek(scan) == '#';
}

// Whether U+FEFF is between two printable characters here. Call this directly after a printable character.
static bool look_for_hidden_space(Scan *scan) {
  if (peek(scan) != ZERO_WIDTH_SPACE) return false;
  while (accept(scan, ZERO_WIDTH_SPACE)) continue;
  return !at_end(scan) && !is_space(peek(scan));
}

#endif
