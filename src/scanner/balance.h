// Checks whether a top-level item leaves a bracket open. See "An unclosed bracket" in docs/internals.md.
//
// A valid program may be indented in any way, so the check counts brackets. It runs once for every item, so it does as
// little as possible. If the brackets do not balance, layout.h does the rest.

#ifndef TREE_SITTER_XGO_SCANNER_BALANCE_H_
#define TREE_SITTER_XGO_SCANNER_BALANCE_H_

#include "reader.h"
#include "state.h"

enum {
  // Each unclosed item may be read to the end of the file. If more brackets than this stay open, later items are not.
  MANY_OPEN = 8,
  VERY_DEEP = 100,
  // Outside brackets, `a +⏎b` continues after the line end and `if a; b {` after the `;`, but only the parser knows for
  // sure. This many such places are passed. Reading too far only costs time.
  MAX_DOUBTFUL_ENDS = 12,
  // After each error in a long line a new item starts. This limits how much of the line is read again each time.
  MAX_READ_OUTSIDE_BRACKETS = 1280,
};

// The state for reading an item up to its end.
typedef struct {
  Reader reader;
  uint32_t indent;
  LineStart line;
  int32_t last;
  bool is_decorator;
  unsigned doubtful_ends;
  unsigned read_outside_brackets;
  // An FNV hash of the text outside brackets.
  uint32_t hash;
} Item;

static inline Item start_item(TSLexer *lexer, LineStart line) {
  return (Item){.reader = {lexer, 0}, .indent = line.indent, .line = line};
}

// True for about one item in 16. It depends only on the item's own text, so an edit moves few ends of runs.
static inline bool starts_run(const Item *item) { return item->hash >> 28 == 7; }

static inline bool starts_next_item(LineStart line, uint32_t indent) {
  return line.kind == FUNCTION_LINE || ((line.kind == CODE_LINE || line.kind == TYPE_LINE) && line.indent <= indent);
}

// Handles a character outside all brackets, and returns true if the item ends there. Lines that are indented more
// deeply are part of the item, because they may be a body whose `{` is missing.
static inline bool ends_outside_brackets(Item *item, int32_t c) {
  if (++item->read_outside_brackets > MAX_READ_OUTSIDE_BRACKETS) return true;
  if (c == ';') return ++item->doubtful_ends > MAX_DOUBTFUL_ENDS;
  if (c != '\n') {
    item->hash = (item->hash ^ (uint32_t)c) * 16777619;
    item->is_decorator |= c == '@';
    if (c != COMMENT) item->last = c;
    return false;
  }
  bool may_go_on = item->is_decorator || item->last == ',' || item->last == ':' || joins_lines(item->last);
  item->is_decorator = false;
  item->line = read_line_start(item->reader.lexer, &item->read_outside_brackets);
  if (item->line.indent > item->indent || item->line.kind == BLANK_LINE || item->line.kind == CLOSER_LINE) return false;
  return !may_go_on || ++item->doubtful_ends > MAX_DOUBTFUL_ENDS;
}

// Returns the next character of the item, or END_OF_FILE at its end. After a line end, `line` describes the new line.
static inline int32_t read_item(Item *item, Search search, bool in_brackets) {
  int32_t c = read_code(&item->reader);
  if (!in_brackets) return ends_outside_brackets(item, c) ? END_OF_FILE : c;
  if (c != '\n') return c;
  item->last = 0;
  item->line = read_line_start(item->reader.lexer, &(unsigned){0});
  bool trusts_line = item->line.kind == FUNCTION_LINE || search == BY_LAYOUT;
  return trusts_line && starts_next_item(item->line, item->indent) ? END_OF_FILE : c;
}

// Counts the unmatched `}` up to the line that looks like the next item. The text is already known to be invalid.
static uint32_t count_stray_braces(Item *item, int32_t open_braces) {
  for (int32_t c; open_braces > -MANY_OPEN && (c = read_item(item, BY_LAYOUT, open_braces > 0)) != END_OF_FILE;) {
    open_braces += (c == '{') - (c == '}');
  }
  return open_braces < 0 ? (uint32_t)-open_braces : 0;
}

// Never returns true for a valid program.
static bool is_unbalanced(Scanner *scanner, Item *item) {
  TSLexer *lexer = item->reader.lexer;
  uint64_t open = 0; // The innermost 32 brackets, two bits each.
  uint32_t depth = 0;
  int32_t open_braces = 0;
  bool is_very_deep = false, is_mismatched = false;
  while (!is_mismatched) {
    if (depth > 0) pass_plain_code(lexer);
    if (depth > 0 && lexer->lookahead == '\n' && scanner->search == EXACT) {
      // Only a `func` in the first column can end the item here, so most lines need no further check.
      advance(lexer);
      item->reader.line++;
      item->last = 0;
      if (lexer->lookahead == 'f' && read_line_start(lexer, &(unsigned){0}).kind == FUNCTION_LINE) break;
      continue;
    }
    int32_t c = read_item(item, scanner->search, depth > 0);
    if (c == END_OF_FILE) break;
    if (opened_by(c)) {
      open = open << 2 | opened_by(c);
      open_braces += c == '{';
      is_very_deep |= ++depth > VERY_DEEP;
    } else if (closed_by(c)) {
      // There is nothing to repair in a line like `f(a))`.
      if (depth == 0 && item->reader.line == 0) return false;
      is_mismatched = depth == 0 || ((open & 3) != closed_by(c) && (open & 3) != NO_BRACKET);
      open >>= 2;
      open_braces -= c == '}';
      depth -= !is_mismatched;
    }
  }
  if (depth > MANY_OPEN && !is_mismatched) scanner->search = BY_LAYOUT;
  else if (is_very_deep) scanner->search = NOT_AT_ALL;
  if (is_mismatched) scanner->stray_braces = count_stray_braces(item, open_braces);
  return is_mismatched || depth > 0;
}

#endif
