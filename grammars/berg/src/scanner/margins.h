// Scans between statements: compares a new line with the margin, closes blocks, and finds the comments that belong to
// the next statement.

#ifndef TREE_SITTER_BERG_SCANNER_MARGINS_H_
#define TREE_SITTER_BERG_SCANNER_MARGINS_H_

#include "code.h"

// A comment with no code after it does not start a statement, so its indentation is never a fault.
static bool is_idle_comment(const State *state, const Gap *gap) {
  return gap->next == AT_COMMENT && state->outlook == NOTHING_FOLLOWS;
}

static Place place_of_line(const State *state, const Gap *gap) {
  Place place = place_of(&state->frames, &gap->indent);
  if (gap->next != AT_COMMENT || place == ON_MARGIN) return place;
  if (place != SHALLOWER) return is_idle_comment(state, gap) ? ON_MARGIN : place;
  // A comment can close blocks, but not brackets.
  FrameKind kind = top_frame(&state->frames).kind;
  return is_bracket(kind) || (kind == IN_FILE && is_idle_comment(state, gap)) ? ON_MARGIN : SHALLOWER;
}

static bool at_margin_comment(const State *state, const Gap *gap) {
  return gap->next == AT_COMMENT && (!gap->broken || place_of_line(state, gap) == ON_MARGIN);
}

// Advances past the comments on the margin, and returns whether a statement follows them on the same margin.
static bool look_for_statement(Scan *scan, Gap *gap) {
  do {
    look_past_comment(scan, gap);
  } while (at_margin_comment(scan->state, gap));
  return gap->next == AT_CODE && (!gap->broken || place_of_line(scan->state, gap) == ON_MARGIN);
}

static bool close_frame(Scan *scan) {
  State *state = scan->state;
  FrameKind kind = top_frame(&state->frames).kind;
  pop_frame(&state->frames);
  if (state->frames_to_close > 0) state->frames_to_close--;
  Mode mode = kind == IN_STRAY_BLOCK ? SEPARATED : kind == IN_INTERPOLATION ? IN_CODE : CLOSED;
  return produce_and_enter(scan, is_bracket(kind) ? INVALID_UNCLOSED : UNDENT, mode);
}

static bool close_frames(Scan *scan, int count) {
  scan->state->frames_to_close = (uint16_t)count;
  return close_frame(scan);
}

// Counts the frames that a less indented line closes, and records whether it closes more than one block.
static int leave_frames(State *state, const Gap *gap) {
  int count = 0, blocks = 0;
  Frame frame = top_frame(&state->frames);
  for (; frame.kind != IN_FILE && gap->indent.width < frame.margin; frame = frame_around(&state->frames, frame)) {
    if (is_bracket(frame.kind) && (gap->next == AT_COMMENT || gap->indent.width > frame.outer_margin)) break;
    count++;
    blocks += frame.kind == IN_BLOCK;
  }
  if (blocks > 1 && !is_idle_comment(state, gap)) state->closed_several = true;
  return count;
}

// Adjusts the frames to a line, after the frames that it closes have been removed. Returns the line's fault, or BEGIN.
static Token settle_margin(State *state, const Gap *gap, Place place) {
  Frames *frames = &state->frames;
  bool closed_several = state->closed_several;
  state->closed_several = false;
  switch (place) {
    case INCONSISTENT: return INVALID_INCONSISTENT_SPACE;
    case SHALLOWER: move_margin(frames, &gap->indent); return INVALID_MISALIGNED_INDENT;
    case DEEPER:
      if (state->mode == OPENED) return move_margin(frames, &gap->indent) ? BEGIN : INVALID_NESTING;
      return push_block(frames, IN_STRAY_BLOCK, &gap->indent) ? STRAY_INDENT : INVALID_NESTING;
    default: return closed_several ? INVALID_MULTIPLE_UNDENT : BEGIN;
  }
}

static bool begin_statement(Scan *scan, Gap *gap) {
  take_gap(scan, gap);
  if (gap->next == AT_COMMENT) {
    bool leads = look_for_statement(scan, gap);
    return produce_and_enter(scan, leads ? BEGIN : NOTE, leads ? JOINED : TRAILING);
  }
  scan->state->outlook = UNKNOWN;
  return produce_and_enter(scan, BEGIN, IN_CODE);
}

static bool scan_new_line(Scan *scan, Gap *gap) {
  Place place = place_of_line(scan->state, gap);
  int left = place == SHALLOWER ? leave_frames(scan->state, gap) : 0;
  if (left > 0) return close_frames(scan, left);
  Token fault = settle_margin(scan->state, gap, place);
  if (fault == BEGIN) return begin_statement(scan, gap);
  take_gap(scan, gap);
  return produce_and_enter(scan, fault, LINE_START);
}

static bool scan_closer(Scan *scan, Gap *gap) {
  State *state = scan->state;
  int inside = frames_inside_bracket(&state->frames, peek(scan));
  if (inside > 0) return close_frames(scan, inside);
  // `()` is a value, but in `\()` the value is missing.
  if (state->mode == OPENED && top_frame(&state->frames).kind == IN_INTERPOLATION) return begin_statement(scan, gap);
  pop_frame(&state->frames);
  state->mode = IN_CODE;
  return scan_character(scan, peek(scan) == ')' ? CLOSE_PARENTHESIS : CLOSE_BRACE);
}

static bool scan_semicolon(Scan *scan) {
  advance(scan);
  take_code(scan);
  return produce_and_enter(scan, look_for_line_end(scan) ? INVALID_SEMICOLON : SEMICOLON, SEPARATED);
}

static bool note_outlook(Scan *scan, Gap *gap) {
  while (gap->next == AT_COMMENT) look_past_comment(scan, gap);
  scan->state->outlook = gap->next == AT_CODE ? CODE_FOLLOWS : NOTHING_FOLLOWS;
  return produce(scan, NOTE);
}

static bool scan_between_statements(Scan *scan, Gap *gap) {
  State *state = scan->state;
  if (gap->next == AT_END) {
    int open = frame_count(&state->frames);
    return open > 0 && close_frames(scan, open);
  }
  if (gap->next == AT_CLOSER) return scan_closer(scan, gap);
  if (gap->next == AT_COMMENT && state->outlook == UNKNOWN) return note_outlook(scan, gap);
  if (state->mode == TRAILING && at_margin_comment(state, gap)) return scan_comment(scan);
  if (gap->broken) return scan_new_line(scan, gap);
  if (gap->next == AT_COMMENT && state->mode != LINE_START) return scan_comment(scan);
  if (peek(scan) == ';' && state->mode == FINISHED) return scan_semicolon(scan);
  return begin_statement(scan, gap);
}

#endif
