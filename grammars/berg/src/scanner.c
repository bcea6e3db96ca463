// The external scanner of Berg. It reads every token except names and numbers, and keeps the stack of margins. A margin
// is the indentation at which the statements of a block start. docs/berg.md defines the other terms.
//
// Blocks and statements end in empty tokens. The scanner looks past white space to find such an end, but places the
// token before that space, so that no node ends in white space.

#include <stddef.h>
#include <string.h>

#include "scanner/statements.h"
#include "scanner/strings.h"
#include "tree_sitter/alloc.h"

enum { HEADER_SIZE = offsetof(State, frames) + offsetof(Frames, bytes) };

// A compile-time check in a form that MSVC accepts without C11.
typedef char StateFitsBuffer[sizeof(State) <= TREE_SITTER_SERIALIZATION_BUFFER_SIZE ? 1 : -1];

void *tree_sitter_berg_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_berg_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_berg_external_scanner_serialize(void *payload, char *buffer) {
  unsigned length = HEADER_SIZE + ((State *)payload)->frames.size;
  memcpy(buffer, payload, length);
  return length;
}

void tree_sitter_berg_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  memset(payload, 0, HEADER_SIZE);
  if (length > 0) memcpy(payload, buffer, length);
}

static bool scan_gap_and_token(Scan *scan) {
  State *state = scan->state;
  bool at_file_start = state->mode == OPENED && state->frames.size == 0;
  if (!at_file_start && look_for_hidden_space(scan)) {
    take(scan);
    return produce(scan, INVALID_ZERO_WIDTH_SPACE);
  }
  Gap gap;
  read_gap(scan, &gap, true);
  gap.broken |= at_file_start;
  if ((gap.newline || gap.next == AT_END || gap.next == AT_COMMENT) && in_interpolation(&state->frames)) {
    return gap.newline || gap.next == AT_END ? scan_line_end_in_interpolation(scan, &gap) : scan_comment(scan);
  }
  return scan->valid[BEGIN] ? scan_between_statements(scan, &gap) : scan_in_statement(scan, &gap);
}

bool tree_sitter_berg_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  if (valid[RECOVERING]) return false;
  State *state = payload;
  Scan scan = {state, lexer, valid};
  take(&scan);
  if (valid[STRING_CONTENT]) return scan_string_part(&scan);
  if (state->mode == CLOSED) return finish_statement(&scan);
  if (state->cut_off || state->frames_to_close > 0) return valid[BEGIN] ? close_frame(&scan) : end_code(&scan);
  return scan_gap_and_token(&scan);
}
