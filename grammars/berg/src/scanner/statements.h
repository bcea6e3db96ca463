// Scans within a statement: decides whether a line break continues the statement, opens its child block or ends it.

#ifndef TREE_SITTER_BERG_SCANNER_STATEMENTS_H_
#define TREE_SITTER_BERG_SCANNER_STATEMENTS_H_

#include "margins.h"

static bool finish_statement(Scan *scan) { return produce_and_enter(scan, FINISH, FINISHED); }

// Produces the token for the place where the statement's code stops.
static bool end_code(Scan *scan) {
  if (!wants_operand(scan)) return finish_statement(scan);
  return produce(scan, scan->valid[LIST_END] ? LIST_END : INVALID_MISSING_OPERAND);
}

// What the scanner found between one token of code and the next.
typedef struct {
  bool broken, paragraph;
  Place first_line; // the place of the next line that has code or a comment
} Stretch;

static Stretch look_to_next_code(Scan *scan, Gap *gap) {
  Stretch stretch = {false, false, ON_MARGIN};
  for (;; look_past_comment(scan, gap)) {
    bool is_line = gap->broken && (gap->next == AT_CODE || gap->next == AT_COMMENT);
    if (is_line && !stretch.broken) stretch.first_line = place_of(&scan->state->frames, &gap->indent);
    stretch.broken |= gap->broken;
    stretch.paragraph |= gap->paragraph;
    if (gap->next != AT_COMMENT) return stretch;
  }
}

// Decides once what the comments and line breaks ahead mean.
static bool judge_line_end(Scan *scan, Gap *gap) {
  State *state = scan->state;
  Stretch stretch = look_to_next_code(scan, gap);
  // A child block may follow any operand. The only operator that it may follow is `:`.
  bool takes_block = scan->valid[INDENT];
  bool may_join = gap->next == AT_CODE && !stretch.paragraph;
  if (!wants_operand(scan)) {
    state->outlook = gap->next == AT_CODE ? CODE_FOLLOWS : NOTHING_FOLLOWS;
    // Only a semicolon may follow `end`.
    bool joins = may_join && (peek(scan) == ';' || (takes_block && !(stretch.broken && look_for_operand(scan))));
    return produce_and_enter(scan, NOTE, joins ? JOINED : BROKEN);
  }
  if (takes_block && stretch.broken) {
    bool code_is_deeper = gap->next == AT_CODE && gap->broken && place_of(&state->frames, &gap->indent) == DEEPER;
    if (code_is_deeper || stretch.first_line == DEEPER) {
      state->outlook = CODE_FOLLOWS;
      return produce_and_enter(scan, NOTE, BROKEN);
    }
    // A line with inconsistent indentation is joined to the statement, so that it gets only that one fault.
    may_join &= stretch.first_line == INCONSISTENT;
  }
  if (!may_join) return end_code(scan);
  return look_for_operand(scan) ? produce_and_enter(scan, NOTE, JOINED) : produce(scan, INVALID_MISSING_OPERAND);
}

// Returns the fault of a continuation line, or NOTE if it has none.
static Token continuation_fault(const Scan *scan, const Gap *gap) {
  const Frames *frames = &scan->state->frames;
  Place place = gap->broken ? place_of(frames, &gap->indent) : ON_MARGIN;
  if (place != SHALLOWER) return place == INCONSISTENT ? INVALID_INCONSISTENT_SPACE : NOTE;
  Frame block = top_frame(frames);
  while (block.kind != IN_FILE && block.margin == block.outer_margin) block = frame_around(frames, block);
  if (block.kind != IN_FILE && gap->indent.width <= block.outer_margin) return INVALID_UNDENTED_CONTINUATION;
  return wants_operand(scan) ? INVALID_AMBIGUOUS_CONTINUATION : NOTE;
}

static bool scan_continuation(Scan *scan, const Gap *gap) {
  if (gap->next == AT_COMMENT) return scan_comment(scan);
  take_gap(scan, gap);
  scan->state->outlook = UNKNOWN;
  return produce_and_enter(scan, continuation_fault(scan, gap), IN_CODE);
}

static bool open_block(Scan *scan, const Gap *gap) {
  take_gap(scan, gap);
  if (push_block(&scan->state->frames, IN_BLOCK, &gap->indent)) return produce_and_enter(scan, INDENT, LINE_START);
  return produce_and_enter(scan, INVALID_NESTING, JOINED);
}

// Scans after the statement's last line of code. Comments at the end of a block belong to its last statement, but
// comments at the end of the file do not.
static bool scan_statement_tail(Scan *scan, Gap *gap) {
  State *state = scan->state;
  if (gap->next == AT_END || gap->next == AT_CLOSER) return finish_statement(scan);
  if (!gap->broken) return gap->next == AT_COMMENT ? scan_comment(scan) : finish_statement(scan);
  if (state->mode == BROKEN && scan->valid[INDENT] && place_of_line(state, gap) == DEEPER) return open_block(scan, gap);
  if (wants_operand(scan)) return scan_comment(scan); // between `:` and its block
  if (!at_margin_comment(state, gap) || top_frame(&state->frames).kind == IN_FILE) return finish_statement(scan);
  if (state->mode == TRAILING) return scan_comment(scan);
  return look_for_statement(scan, gap) ? finish_statement(scan) : produce_and_enter(scan, NOTE, TRAILING);
}

static bool scan_in_statement(Scan *scan, Gap *gap) {
  if (scan->state->mode == JOINED) return scan_continuation(scan, gap);
  if (scan->state->mode != IN_CODE) return scan_statement_tail(scan, gap);
  if (gap->broken || gap->next == AT_COMMENT) return judge_line_end(scan, gap);
  return gap->next != AT_CODE || peek(scan) == ';' ? end_code(scan) : scan_code(scan, gap);
}

#endif
