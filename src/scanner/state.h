// The scanner's state. It stays empty in a valid file, unless the brackets are nested very deeply.

#ifndef TREE_SITTER_XGO_SCANNER_STATE_H_
#define TREE_SITTER_XGO_SCANNER_STATE_H_

#include <stddef.h>
#include <string.h>

#include "reader.h"

// The maximum number of repairs in one item. tree-sitter limits the saved state to 1,024 bytes.
enum { MAX_REPAIRS = 120 };

// A repair's action is a `Bracket` to close, or one of these.
enum {
  OPEN_FIELDS = BRACE + 1, // insert the `{` that is missing from a `type` line
  DROP_CLOSERS,            // turn the closing brackets at the start of the next line into an ERROR
};

// An action at the end of a line. Lines are counted from the start of the item.
typedef struct {
  uint32_t line;
  uint32_t action : 3;
  uint32_t opening_line : 29;
} Repair;

typedef enum {
  IDLE,       // no item with an unclosed bracket is being parsed
  TO_PLAN,    // such an item starts here
  REPAIRING,  // the scanner counts the item's lines, and makes each repair at its line
} Phase;

// How the rest of the file is searched for unclosed brackets. The last two modes keep the parse time linear.
typedef enum {
  EXACT,     // read until the brackets balance or the file ends
  BY_LAYOUT, // many brackets are open, so the file is invalid anyway: stop where the indentation ends the item
  NOT_AT_ALL // do not search: the brackets are nested so deeply that reading them after each error would be slow
} Search;

typedef struct {
  uint8_t phase;
  uint8_t search;
  // After an error, the parser tries both to go back to a state that accepts the next token, and to skip that token. If
  // it can go back, it does not skip a token that changes the scanner's state. It also ignores an empty token that does
  // not. So ABANDON_STATEMENT and REQUEST_CALL set this byte only to change the state, and the next token clears it.
  bool toggled;
  // How many more empty tokens the scanner may produce to stop the parser from skipping SUPPLIED. See missing.h.
  uint8_t penalties;
  // In phase TO_PLAN: the item's first line, and the number of unmatched `}` in the item.
  LineStart first_line;
  uint32_t stray_braces;
  // In phase REPAIRING: the current line, the item's last line, and how often the next repair has been tried.
  uint32_t line;
  uint32_t last_line;
  uint32_t attempts;
  uint32_t skipped_lines;
  uint32_t repair_count;
  // The repairs are in reverse order, so the last element is the next repair.
  Repair repairs[MAX_REPAIRS];
} Scanner;

static inline unsigned save_state(const Scanner *scanner, char *buffer) {
  if (scanner->phase == IDLE && scanner->search == EXACT && !scanner->toggled && !scanner->penalties) return 0;
  size_t length = offsetof(Scanner, repairs) + scanner->repair_count * sizeof(Repair);
  memcpy(buffer, scanner, length);
  return (unsigned)length;
}

static inline void load_state(Scanner *scanner, const char *buffer, unsigned length) {
  if (length) memcpy(scanner, buffer, length);
  else memset(scanner, 0, offsetof(Scanner, repairs));
}

#endif
