// The external scanner of XGo. docs/internals.md follows some inputs through it.
//
// It does three jobs that the parse table cannot:
//
// - It uses the spaces to decide whether a statement is a command (statements.h), and it splits strings into their
//   parts (strings.h).
// - It ends an unfinished or broken statement at its line end (recovery.h), unless the next line continues it
//   (next_line.h).
// - It closes unclosed brackets. Before each top-level item, it reads ahead and counts brackets (balance.h). If one
//   stays open, the indentation shows where it should end (layout.h). There the scanner makes the parser insert a
//   MISSING bracket (repairs.h). The brackets of a valid program balance, so its indentation cannot change its tree.

#include "scanner/balance.h"
#include "scanner/layout.h"
#include "scanner/missing.h"
#include "scanner/recovery.h"
#include "scanner/repairs.h"
#include "scanner/state.h"
#include "scanner/statements.h"
#include "scanner/strings.h"
#include "tree_sitter/alloc.h"

// `spaced` is true if the caller has already skipped blanks. `reader` counts the line ends in a string.
static inline bool scan_token(Reader *reader, const bool *valid, bool spaced) {
  TSLexer *lexer = reader->lexer;
  if (is_recovering(valid)) return scan_in_error(reader);
  if (valid[AFTER_LINE_END]) return scan_unfinished_line(lexer, valid);
  if (valid[DEAD_END]) return scan_after_stray_line_end(lexer);
  if (valid[COMMAND_GAP]) return scan_command_gap(lexer, spaced);
  if (valid[LINE_GOES_ON] && skip_to_line_end(lexer)) return scan_line_goes_on(lexer);
  if (valid[NO_COMMAND]) return scan_statement_start(lexer);
  if (valid[NEWLINE]) return false;
  if (valid[UNCLOSED_STRING]) return scan_in_string(reader, valid);
  if (valid[ABANDON_STATEMENT]) return scan_misplaced_statement(lexer);
  if (valid[REQUEST_COMMA]) return scan_after_line_without_comma(lexer);
  if (valid[RESUME]) return produce_here(lexer, RESUME);
  return skip_to_line_end(lexer) && scan_unfinished_line(lexer, valid);
}

static bool scan_item_start(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  lexer->mark_end(lexer);
  uint32_t indent = skip_spaces(lexer);
  if (lexer->lookahead == '/' || lexer->lookahead == '#') return scan_line_comment(lexer);
  // A `{` may be the late body of the function above it, so no run ends there.
  bool may_end_run = valid[END_OF_RUN] && lexer->lookahead != '{' && !at_end(lexer);
  bool found = scan_statement_start(lexer);
  LineStart line = {found && lexer->result_symbol == TYPE_KEYWORD ? TYPE_LINE : CODE_LINE, indent};
  Item item = start_item(lexer, line);
  bool is_broken = is_unbalanced(scanner, &item);
  // At a stray `}` the parser may discard all the earlier items of the run, so such an item starts a new one.
  if (may_end_run && !found && (is_broken ? scanner->stray_braces > 0 : starts_run(&item))) {
    return produce(lexer, END_OF_RUN);
  }
  if (is_broken) {
    scanner->phase = TO_PLAN;
    scanner->first_line = line;
  }
  // tree-sitter saves the scanner's state only with a token, so a change of state needs one.
  if (found || scanner->search == NOT_AT_ALL) return found || produce(lexer, LAYOUT_STEP);
  return is_broken && produce(lexer, ABANDON_STATEMENT);
}

static bool scan_plan(Scanner *scanner, TSLexer *lexer) {
  skip_spaces(lexer);
  lexer->mark_end(lexer);
  plan_repairs(scanner, lexer);
  scanner->phase = REPAIRING;
  scanner->first_line = (LineStart){CODE_LINE, 0};
  scanner->stray_braces = 0;
  return produce(lexer, LAYOUT_STEP);
}

// At each error the parser looks through all the extras on top of its stack, so a long run of broken lines would need
// quadratic time. An empty ABANDON_STATEMENT is not an extra, so it ends the run. Most broken items start with one too.
static bool ends_run_of_extras(Scanner *scanner, const bool *valid) {
  enum { LONGEST_RUN = 64 };
  if (scanner->skipped_lines < LONGEST_RUN || !is_between_lines(valid)) return false;
  scanner->skipped_lines = 0;
  return true;
}

// Produces the usual tokens, and also those for the repairs. tree-sitter does not tell a scanner its position, so this
// produces each line end too, and counts it in `reader`.
static bool scan_counted_token(Scanner *scanner, Reader *reader, const bool *valid) {
  TSLexer *lexer = reader->lexer;
  bool recovering = is_recovering(valid);
  if (!recovering && (valid[UNCLOSED_STRING] || valid[RESUME] || valid[REQUEST_COMMA])) {
    return scan_token(reader, valid, false);
  }
  lexer->mark_end(lexer);
  if (ends_run_of_extras(scanner, valid)) return produce(lexer, ABANDON_STATEMENT);
  bool spaced = is_blank(lexer->lookahead);
  if (!skip_to_line_end(lexer) && !at_end(lexer)) {
    return is_drop_due(scanner, lexer) ? scan_dropped_closers(scanner, lexer) : scan_token(reader, valid, spaced);
  }

  // This token must be one that the parser skips. If the parser could use it, it would scan it again from the previous
  // scanner state, and the cancellation would be lost.
  if (recovering && scanner->attempts == 0 && cancel_repairs_of_line(scanner)) return produce(lexer, NEVER);
  if (is_request_due(scanner, lexer)) return produce(lexer, next_request(scanner, valid));
  if (at_end(lexer)) return false;
  reader->line++;
  if (recovering || valid[LINE_GOES_ON]) return scan_token(reader, valid, spaced) || produce(lexer, NEWLINE);
  advance(lexer);
  lexer->mark_end(lexer);
  if (valid[NEWLINE]) return produce(lexer, NEWLINE);
  scanner->skipped_lines++;
  return produce(lexer, continues_statement(lexer, valid) ? LAYOUT_STEP : ABANDON_STATEMENT);
}

// The parser cannot reuse nodes while the scanner has a state, so the repairs end as early as possible. After an error,
// the parser may reach the next item before the planned last line.
static bool scan_while_repairing(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Reader reader = {lexer, scanner->line};
  bool is_next_item = starts_item(valid) && reader.line > 0 && is_name_character(lexer->lookahead);
  is_next_item &= scanner->search == EXACT;
  if (!(is_next_item ? produce_here(lexer, LAYOUT_STEP) : scan_counted_token(scanner, &reader, valid))) return false;
  scanner->line = reader.line;
  if (is_next_item || (scanner->repair_count == 0 && scanner->line > scanner->last_line)) {
    scanner->phase = IDLE;
    scanner->line = scanner->last_line = scanner->attempts = scanner->skipped_lines = scanner->repair_count = 0;
  }
  return true;
}

static bool scan(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if ((valid[AFTER_REQUEST] || valid[SUPPLIED]) && !is_recovering(valid)) {
    if (scanner->attempts > 0) finish_repair(scanner);
    return scan_supplied(scanner, lexer);
  }
  if (scanner->penalties > 0) return scan_after_supplied(scanner, lexer, valid);
  if (valid[REQUEST_CALL] && !is_recovering(valid)) return scan_missing_call(lexer);
  if (scanner->phase == REPAIRING) return scan_while_repairing(scanner, lexer, valid);
  if (scanner->phase == TO_PLAN) return scan_plan(scanner, lexer);
  if (starts_item(valid) && scanner->search != NOT_AT_ALL) return scan_item_start(scanner, lexer, valid);
  return scan_token(&(Reader){lexer, 0}, valid, false);
}

void *tree_sitter_xgo_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_xgo_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_xgo_external_scanner_serialize(void *payload, char *buffer) { return save_state(payload, buffer); }

void tree_sitter_xgo_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  load_state(payload, buffer, length);
}

bool tree_sitter_xgo_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  Scanner *scanner = payload;
  // The scanner is called before every token, so it returns early in the most common case: after an operand that cannot
  // be the name of a command.
  bool has_choice = valid[COMMAND_GAP] | valid[NO_COMMAND] | valid[LINE_GOES_ON] | valid[REQUEST_CALL];
  if (scanner->phase == IDLE && scanner->penalties == 0 && valid[NEWLINE] && !has_choice) return false;
  if (!scan(scanner, lexer, valid)) return false;
  scanner->toggled = lexer->result_symbol == ABANDON_STATEMENT || lexer->result_symbol == REQUEST_CALL;
  return true;
}
