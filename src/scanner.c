// The external scanner of XGo. docs/internals.md follows some inputs through it.
//
// It does three jobs that the parse table cannot:
//
// - It uses the spaces to decide whether a statement is a command (statements.h), and it splits strings into their
//   parts (strings.h).
// - It ends a broken statement at the end of its line (recovery.h).
// - It closes unclosed brackets. Before each top-level item, it reads ahead and counts brackets (balance.h). If one
//   stays open, the indentation shows where it should end (layout.h). There the scanner makes the parser insert a
//   MISSING bracket (repairs.h). The brackets of a valid program balance, so its indentation cannot change its tree.

#include "scanner/balance.h"
#include "scanner/layout.h"
#include "scanner/line_counter.h"
#include "scanner/missing.h"
#include "scanner/recovery.h"
#include "scanner/repairs.h"
#include "scanner/state.h"
#include "scanner/statements.h"
#include "scanner/strings.h"
#include "scanner/tokens.h"
#include "tree_sitter/alloc.h"

static bool scan_in_string(TSLexer *lexer, const bool *valid) {
  if (valid[INTERPRETED_TEXT]) return scan_string_part(lexer, INTERPRETED_TEXT, false);
  if (valid[RAW_TEXT]) return scan_string_part(lexer, RAW_TEXT, false);
  if (valid[PLAIN_INTERPRETED_TEXT]) return scan_string_part(lexer, PLAIN_INTERPRETED_TEXT, false);
  if (valid[DOMAIN_ARGUMENTS_OPEN]) return scan_domain_text_start(lexer);
  return scan_string_part(lexer, PLAIN_RAW_TEXT, false);
}

// `spaced` is true if the caller has already skipped blanks.
static inline bool scan_token(TSLexer *lexer, const bool *valid, bool spaced) {
  if (valid[DEAD_END]) return is_recovering(valid) ? scan_in_error(lexer) : scan_after_stray_line_end(lexer);
  if (valid[COMMAND_GAP]) return scan_command_gap(lexer, spaced);
  if (valid[LINE_GOES_ON]) return scan_line_goes_on(lexer);
  if (valid[NO_COMMAND]) return scan_statement_start(lexer);
  if (valid[NEWLINE]) return false;
  if (valid[UNCLOSED_STRING]) return scan_in_string(lexer, valid);
  if (valid[ABANDON_STATEMENT]) return scan_misplaced_statement(lexer);
  if (valid[REQUEST_COMMA]) return scan_after_line_without_comma(lexer);
  return valid[RESUME] && produce_here(lexer, RESUME);
}

static bool scan_item_start(Scanner *scanner, TSLexer *lexer) {
  uint32_t indent = 0;
  for (; is_space(lexer->lookahead); skip(lexer)) indent = indent_after(indent, lexer->lookahead);
  if (lexer->lookahead == '/' || lexer->lookahead == '#') return false;
  bool found = scan_statement_start(lexer);
  LineStart line = {found && lexer->result_symbol == TYPE_KEYWORD ? TYPE_LINE : CODE_LINE, indent};
  if (is_unbalanced(scanner, lexer, line)) {
    scanner->phase = TO_PLAN;
    scanner->first_line = line;
  }
  // tree-sitter saves the scanner's state only with a token, so a change of state needs one.
  if (found || scanner->search == NOT_AT_ALL) return found || produce(lexer, LAYOUT_STEP);
  return scanner->phase == TO_PLAN && produce(lexer, ABANDON_STATEMENT);
}

static bool scan_plan(Scanner *scanner, TSLexer *lexer) {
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

// Produces the usual tokens, and also those for the repairs. It produces the line ends too, so that it can count them.
static bool scan_counted_token(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  bool recovering = is_recovering(valid);
  if (!recovering && (valid[UNCLOSED_STRING] || valid[RESUME] || valid[REQUEST_COMMA])) {
    return scan_token(lexer, valid, false);
  }
  lexer->mark_end(lexer);
  if (ends_run_of_extras(scanner, valid)) return produce(lexer, ABANDON_STATEMENT);
  bool spaced = is_blank(lexer->lookahead);
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (is_drop_due(scanner, lexer)) return scan_dropped_closers(scanner, lexer);
  if (lexer->lookahead != '\n' && !at_end(lexer)) return scan_token(lexer, valid, spaced);

  // This token must be one that the parser skips. If the parser could use it, it would scan it again from the previous
  // scanner state, and the cancellation would be lost.
  if (recovering && scanner->attempts == 0 && cancel_repairs_of_line(scanner)) return produce(lexer, NEVER);
  if (is_request_due(scanner, lexer)) return produce(lexer, next_request(scanner, valid));
  if (at_end(lexer)) return false;
  if (recovering || valid[LINE_GOES_ON]) return scan_token(lexer, valid, spaced) || produce(lexer, NEWLINE);
  advance(lexer);
  scanner->skipped_lines += !valid[NEWLINE];
  return produce_here(lexer, valid[NEWLINE] ? NEWLINE : LAYOUT_STEP);
}

static bool scan_while_repairing(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  LineCounter counter = line_counter(lexer);
  if (!scan_counted_token(scanner, &counter.view, valid)) return false;
  scanner->line += counter.lines_in_token;
  if (scanner->repair_count == 0 && scanner->line > scanner->last_line) {
    scanner->phase = IDLE;
    scanner->line = scanner->last_line = scanner->attempts = scanner->skipped_lines = 0;
  }
  return produce(lexer, counter.view.result_symbol);
}

static inline bool scan(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if ((valid[AFTER_REQUEST] || valid[SUPPLIED]) && !is_recovering(valid)) {
    if (scanner->attempts > 0) finish_repair(scanner);
    return scan_supplied(scanner, lexer);
  }
  if (scanner->penalties > 0) return scan_after_supplied(scanner, lexer, valid);
  if (scanner->phase == REPAIRING) return scan_while_repairing(scanner, lexer, valid);
  if (scanner->phase == TO_PLAN) return scan_plan(scanner, lexer);
  bool starts_item = valid[TOP_LEVEL] && !is_recovering(valid) && scanner->search != NOT_AT_ALL;
  return starts_item ? scan_item_start(scanner, lexer) : scan_token(lexer, valid, false);
}

static bool scan_and_note(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (!scan(scanner, lexer, valid)) return false;
  scanner->abandoned = lexer->result_symbol == ABANDON_STATEMENT;
  return true;
}

void *tree_sitter_xgo_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_xgo_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_xgo_external_scanner_serialize(void *payload, char *buffer) { return save_state(payload, buffer); }

void tree_sitter_xgo_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  load_state(payload, buffer, length);
}

bool tree_sitter_xgo_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  const Scanner *scanner = payload;
  // The scanner is called before every token, so it returns early in the most common case: after an operand that cannot
  // be the name of a command.
  bool is_idle = scanner->phase == IDLE && scanner->penalties == 0;
  if (is_idle && valid[NEWLINE] && !(valid[COMMAND_GAP] | valid[NO_COMMAND] | valid[LINE_GOES_ON])) return false;
  return scan_and_note(payload, lexer, valid);
}
