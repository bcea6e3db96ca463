// The state that the scanner keeps between tokens, and the functions that produce a token.

#ifndef TREE_SITTER_BERG_SCANNER_STATE_H_
#define TREE_SITTER_BERG_SCANNER_STATE_H_

#include "../tree_sitter/parser.h"
#include "characters.h"
#include "frames.h"
#include "tokens.h"

typedef enum {
  OPENED,     // at the start of the file or after an opening bracket: the next line sets the margin
  LINE_START, // between statements, at the start of a line whose indentation has been handled
  IN_CODE,    // in a statement
  JOINED,     // in a statement that continues after the next comments and line breaks
  BROKEN,     // after a statement's last line of code: comments and a child block may follow
  TRAILING,   // in comments that are not followed by a statement on their margin
  CLOSED,     // after a statement's child block
  FINISHED,   // after a statement
  SEPARATED,  // after a semicolon or a stray block
} Mode;

// What follows the next comments. The scanner remembers it, so that many comments in a row take linear time.
typedef enum { UNKNOWN, CODE_FOLLOWS, NOTHING_FOLLOWS } Outlook;

// All fields are zero at the start of a file. The struct is serialized as raw bytes, up to the last byte in use.
typedef struct {
  uint16_t frames_to_close;
  uint8_t mode;
  uint8_t outlook;
  bool closed_several; // the line ahead has closed more than one block
  bool spaced;         // an empty token has consumed the space before the next operator
  bool sign_is_prefix; // the `+` or `-` ahead is a prefix operator although space follows it
  bool break_excused;  // the next line break is in an interpolation, and already has its `invalid_line_break`
  bool cut_off;        // the line ended in an interpolation, so everything open in the string is being closed
  Frames frames;
} State;

// One call of the scanner. The token ends where the call began, until `take` moves its end.
typedef struct {
  State *state;
  TSLexer *lexer;
  const bool *valid;
} Scan;

static inline int32_t peek(const Scan *scan) { return scan->lexer->lookahead; }

static inline void advance(Scan *scan) { scan->lexer->advance(scan->lexer, false); }

static inline bool at_end(const Scan *scan) { return peek(scan) == 0 && scan->lexer->eof(scan->lexer); }

static inline bool accept(Scan *scan, int32_t c) {
  if (peek(scan) != c) return false;
  advance(scan);
  return true;
}

// Ends the token here.
static inline void take(Scan *scan) { scan->lexer->mark_end(scan->lexer); }

// Whether the current statement needs an operand next. FINISH or COLON is valid after any operand, even after one that
// an incremental parse has reused as a whole.
static inline bool wants_operand(const Scan *scan) { return !scan->valid[FINISH] && !scan->valid[COLON]; }

static inline bool produce(Scan *scan, Token token) {
  scan->lexer->result_symbol = (TSSymbol)token;
  return scan->valid[token];
}

static inline bool produce_and_enter(Scan *scan, Token token, Mode mode) {
  scan->state->mode = (uint8_t)mode;
  return produce(scan, token);
}

// Ends a token of code here, and clears what the state remembers about the text before it.
static inline void take_code(Scan *scan) {
  take(scan);
  scan->state->spaced = scan->state->sign_is_prefix = false;
  scan->state->outlook = UNKNOWN;
}

#endif
