// What the scanner remembers. For a valid file that is nothing, unless its brackets are nested very deeply.

#ifndef TREE_SITTER_XGO_SCANNER_STATE_H_
#define TREE_SITTER_XGO_SCANNER_STATE_H_

#include <stddef.h>
#include <string.h>

#include "reader.h"

// The most brackets that are closed in one item. The state must fit in 1,024 bytes.
enum { MAX_REPAIRS = 120 };

// A repair's action is a `Bracket` to close, or one of these.
enum {
  OPEN_FIELDS = BRACE + 1, // supply the `{` that a `type` line has lost
  DROP_CLOSERS,            // make an ERROR of the closing brackets that start the next line
};

// Something to do at the end of a line. Lines count from the start of the item.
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

// How the rest of the file is searched for unclosed brackets. The last two keep the time linear.
typedef enum {
  EXACT,     // read on until the brackets balance or the file ends
  BY_LAYOUT, // many brackets are open, so the file is invalid anyway: stop where the indentation ends the item
  NOT_AT_ALL // the brackets are nested so deeply that a broken line in each would read them all again
} Search;

typedef struct {
  uint8_t phase;
  uint8_t search;
  // The parser may either go back to a state that takes a token, or skip the token. It does not skip one that changes
  // the scanner's state. So ABANDON_STATEMENT sets this byte, which nothing reads, and the next token clears it.
  bool abandoned;
  // The number of tokens that are left to stop the parser from skipping SUPPLIED: see missing.h.
  uint8_t penalties;
  // In phase TO_PLAN: the item's first line, and how many `}` it has too many.
  LineStart first_line;
  uint32_t stray_braces;
  // In phase REPAIRING: the current line, the last one of the item, and how often the next repair was tried.
  uint32_t line;
  uint32_t last_line;
  uint32_t attempts;
  uint32_t skipped_lines;
  uint32_t repair_count;
  // The next one is the last.
  Repair repairs[MAX_REPAIRS];
} Scanner;

static inline unsigned save_state(const Scanner *scanner, char *buffer) {
  if (scanner->phase == IDLE && scanner->search == EXACT && !scanner->abandoned && !scanner->penalties) return 0;
  size_t length = offsetof(Scanner, repairs) + scanner->repair_count * sizeof(Repair);
  memcpy(buffer, scanner, length);
  return (unsigned)length;
}

static inline void load_state(Scanner *scanner, const char *buffer, unsigned length) {
  if (length) memcpy(scanner, buffer, length);
  else memset(scanner, 0, offsetof(Scanner, repairs));
}

#endif
