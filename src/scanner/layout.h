// Uses the indentation to decide which brackets of a broken item are unclosed, and where each of them should end. See
// "An unclosed bracket" in docs/internals.md.
//
// A closing bracket at the start of a line matches the innermost opening bracket whose line is not indented more
// deeply. Any brackets that are still open inside that pair are unclosed. An unclosed bracket ends before the first
// line that is not indented more deeply than the line that opened it:
//
//     func a() {
//         if ok {     <- unclosed, because the `}` below belongs to `func`
//             one     <- so it ends here
//         two
//     }

#ifndef TREE_SITTER_XGO_SCANNER_LAYOUT_H_
#define TREE_SITTER_XGO_SCANNER_LAYOUT_H_

#include "balance.h"
#include "reader.h"
#include "state.h"

#define NO_LINE UINT32_MAX

// Twice the indentation, plus one for a `case`. That puts a `case` inside its `switch`, and outside its statements.
typedef uint32_t Level;

typedef struct {
  Bracket bracket;
  Level level;
  uint32_t first_line;
  // The line on which the bracket ends, if it turns out to be unclosed.
  uint32_t last_line;
} Opening;

typedef struct {
  Scanner *scanner;
  Opening open[MAX_REPAIRS];
  uint32_t depth;
  // The number of open brackets that do not fit in `open`. They are not repaired.
  uint32_t overflow;
  // The level of the line on which the current statement or list item started.
  Level level;
  uint32_t last_code_line;
  // The last comment below `last_code_line` that is indented at least as deeply as the comments before it.
  uint32_t comment_line;
  Level comment_level;
  // The `type` line that the current line is indented under, or NO_LINE.
  uint32_t type_line;
  Level type_level;
} Layout;

static uint32_t last_line_inside(const Layout *layout, const Opening *opening) {
  return layout->comment_level > opening->level ? layout->comment_line : layout->last_code_line;
}

static void note_dedent(Layout *layout, Level level) {
  for (uint32_t index = layout->depth; index-- > 0 && layout->open[index].level >= level;) {
    Opening *opening = &layout->open[index];
    if (opening->last_line == NO_LINE) opening->last_line = last_line_inside(layout, opening);
  }
}

// Repairs on the same line are made in the order in which they were added.
static void add_repair(Scanner *scanner, Repair repair) {
  if (scanner->repair_count == MAX_REPAIRS) return;
  uint32_t index = scanner->repair_count++;
  for (; index > 0 && scanner->repairs[index - 1].line <= repair.line; index--) {
    scanner->repairs[index] = scanner->repairs[index - 1];
  }
  scanner->repairs[index] = repair;
}

// A repair is always at the end of a line. An error within a line, as in `{ f(a }`, is left to the parser's recovery.
static void give_up_brackets(Layout *layout, uint32_t depth, bool at_line_start) {
  while (layout->depth > depth) {
    const Opening *opening = &layout->open[--layout->depth];
    if (opening->last_line == NO_LINE && !at_line_start) continue;
    uint32_t line = opening->last_line != NO_LINE ? opening->last_line : last_line_inside(layout, opening);
    add_repair(layout->scanner, (Repair){line, opening->bracket, opening->first_line});
  }
}

static Opening *find_opening(Layout *layout, Bracket bracket, bool at_line_start) {
  Opening *innermost = NULL;
  for (uint32_t index = layout->depth; index-- > 0;) {
    Opening *opening = &layout->open[index];
    if (opening->bracket != bracket) continue;
    if (!at_line_start || opening->level / 2 <= layout->level / 2) return opening;
    if (!innermost) innermost = opening;
  }
  return innermost;
}

static void close_bracket(Layout *layout, Bracket bracket, bool at_line_start) {
  if (layout->overflow > 0) {
    layout->overflow--;
    return;
  }
  const Opening *opening = find_opening(layout, bracket, at_line_start);
  if (!opening) {
    if (at_line_start) note_dedent(layout, layout->level);
    return;
  }
  give_up_brackets(layout, (uint32_t)(opening - layout->open) + 1, at_line_start);
  layout->depth--;
  layout->level = opening->level;
  // No outer bracket can end inside this pair, however its lines are indented.
  for (uint32_t index = layout->depth; index-- > 0 && layout->open[index].last_line >= opening->first_line;) {
    layout->open[index].last_line = NO_LINE;
  }
}

// If a `}` is indented more deeply than every open `{`, its own `{` is missing. It must not close another one.
static bool repair_stray_brace(Layout *layout, Reader *reader) {
  Scanner *scanner = layout->scanner;
  const Opening *opening = find_opening(layout, BRACE, false);
  if (scanner->stray_braces == 0 || (opening && opening->level / 2 >= layout->level / 2)) return false;
  bool ends_fields = layout->type_line != NO_LINE && layout->type_level == layout->level;
  if (!opening && !ends_fields) return false;

  scanner->stray_braces--;
  give_up_brackets(layout, opening ? (uint32_t)(opening - layout->open) + 1 : 0, true);
  if (ends_fields) add_repair(scanner, (Repair){layout->type_line, OPEN_FIELDS, 0});
  else add_repair(scanner, (Repair){reader->line - 1, DROP_CLOSERS, 0});
  layout->type_line = NO_LINE;
  while (closed_by(reader->lexer->lookahead)) advance(reader->lexer);
  return true;
}

// The list in `f(a, b⏎` cannot continue without a comma. So it ends on that line, unless a later `)` closes it.
static void note_line_end(Layout *layout, int32_t last) {
  if (last == ',' || opened_by(last) || joins_lines(last)) return;
  for (uint32_t index = layout->depth; index-- > 0;) {
    Opening *opening = &layout->open[index];
    if (opening->bracket != PAREN || opening->first_line != layout->last_code_line) break;
    opening->last_line = opening->first_line;
  }
}

static void open_bracket(Layout *layout, Bracket bracket, uint32_t line) {
  if (layout->depth == MAX_REPAIRS) layout->overflow++;
  else layout->open[layout->depth++] = (Opening){bracket, layout->level, line, NO_LINE};
}

static void note_line_start(Layout *layout, LineStart line, uint32_t number, int32_t last) {
  Level level = 2 * line.indent + (line.kind == CASE_LINE);
  if (line.kind == BLANK_LINE || line.kind == COMMENT_LINE) return;
  if (line.kind != CLOSER_LINE && line.kind != LABEL_LINE) note_dedent(layout, level);
  if (line.kind == CLOSER_LINE || !joins_lines(last) || level < layout->level) layout->level = level;
  if (line.kind != CLOSER_LINE && level <= layout->type_level) layout->type_line = NO_LINE;
  if (line.kind == TYPE_LINE) {
    layout->type_line = number;
    layout->type_level = level;
  }
}

// Fills the scanner's list of repairs for the item that starts here.
static void plan_repairs(Scanner *scanner, TSLexer *lexer) {
  Layout layout = {.scanner = scanner, .type_line = NO_LINE};
  Item item = start_item(lexer, scanner->first_line);
  Reader *reader = &item.reader;
  note_line_start(&layout, item.line, 0, 0);
  int32_t last = 0;
  bool at_line_start = false;
  for (int32_t c; (c = read_item(&item, scanner->search, layout.depth > 0)) != END_OF_FILE;) {
    if (c == COMMENT) {
      if (at_line_start && 2 * item.line.indent >= layout.comment_level) {
        layout.comment_line = reader->line;
        layout.comment_level = 2 * item.line.indent;
      }
      continue;
    }
    if (c == '\n') {
      bool is_outdented = item.line.kind != BLANK_LINE && item.line.indent <= item.indent;
      if (layout.depth > MANY_OPEN && is_outdented) scanner->search = BY_LAYOUT;
      if (!at_line_start) note_line_end(&layout, last);
      note_line_start(&layout, item.line, reader->line, last);
      at_line_start = item.line.kind == CLOSER_LINE || item.line.kind == BLANK_LINE || item.line.kind == COMMENT_LINE;
      if (at_line_start) continue;
    } else if (opened_by(c)) {
      open_bracket(&layout, opened_by(c), reader->line);
    } else if (closed_by(c) && !(c == '}' && at_line_start && repair_stray_brace(&layout, reader))) {
      close_bracket(&layout, closed_by(c), at_line_start);
    }
    last = c;
    at_line_start = false;
    layout.last_code_line = reader->line;
    layout.comment_level = 0;
  }
  // Counting lines up to `last_line` keeps them from being read again as new items. The exception is an item that is
  // still open after an EXACT search, which may have read far into the items below it. There are only a few of those.
  scanner->last_line = layout.depth == 0 || scanner->search == BY_LAYOUT ? layout.last_code_line : 0;
  give_up_brackets(&layout, 0, true);
}

#endif
