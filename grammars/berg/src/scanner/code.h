// The tokens within one line of a statement. Names and numbers are left to the generated lexer.

#ifndef TREE_SITTER_BERG_SCANNER_CODE_H_
#define TREE_SITTER_BERG_SCANNER_CODE_H_

#include "operators.h"

static bool scan_character(Scan *scan, Token token) {
  advance(scan);
  take_code(scan);
  return produce(scan, token);
}

static bool scan_opener(Scan *scan, FrameKind kind, Token token) {
  if (!push_frame(&scan->state->frames, kind)) return scan_character(scan, INVALID_NESTING);
  scan->state->mode = OPENED;
  if (!scan_character(scan, token)) return false;
  // A brace at the end of a line is redundant where indentation could open the block.
  bool redundant = token == OPEN_BRACE && scan->valid[INDENT] && look_for_line_end(scan);
  return produce(scan, redundant ? INVALID_BRACE : token);
}

static bool scan_end_keyword(Scan *scan) {
  if (!accept(scan, 'e') || !accept(scan, 'n') || !accept(scan, 'd')) return false;
  take_code(scan);
  return (look_for_line_end(scan) || peek(scan) == ';') && produce(scan, END_KEYWORD);
}

static bool scan_undecodable(Scan *scan) {
  while (peek(scan) <= 0 && !at_end(scan)) advance(scan);
  take_code(scan);
  return produce(scan, UNDECODABLE);
}

static bool scan_code(Scan *scan, const Gap *gap) {
  bool spaced = gap->spaced || scan->state->spaced;
  int32_t c = peek(scan);
  switch (c) {
    case '(':
      return scan_opener(scan, IN_PARENTHESES, spaced || wants_operand(scan) ? OPEN_PARENTHESIS : CALL_PARENTHESIS);
    case '{': return scan_opener(scan, IN_BRACES, OPEN_BRACE);
    case ')':
    case '}': return scan_character(scan, INVALID_CLOSER);
    case '"': return scan_character(scan, QUOTE);
    case ',': return wants_operand(scan) ? produce(scan, INVALID_MISSING_OPERAND) : scan_character(scan, COMMA);
    case ':': return scan_colon(scan, spaced);
    case 'e': return scan->valid[END_KEYWORD] && scan_end_keyword(scan);
    default: break;
  }
  if (c <= 0) return scan_undecodable(scan);
  if (!is_operator_character(c)) return false;
  return wants_operand(scan) ? scan_operator_before_operand(scan) : scan_operator_after_operand(scan, spaced);
}

#endif
