// Makes the repairs that layout.h planned, as the parser reaches their lines. See "An unclosed bracket" in
// docs/internals.md.

#ifndef TREE_SITTER_XGO_SCANNER_REPAIRS_H_
#define TREE_SITTER_XGO_SCANNER_REPAIRS_H_

#include "state.h"
#include "tokens.h"

static inline const Repair *next_repair(const Scanner *scanner) {
  return scanner->repair_count > 0 ? &scanner->repairs[scanner->repair_count - 1] : NULL;
}

static inline void finish_repair(Scanner *scanner) {
  if (scanner->repair_count > 0) scanner->repair_count--;
  scanner->attempts = 0;
}

// If an error continues to the end of a line, the parser has discarded the brackets that were opened on that line. They
// no longer need a repair.
static bool cancel_repairs_of_line(Scanner *scanner) {
  uint32_t count = scanner->repair_count;
  scanner->repair_count = 0;
  for (uint32_t index = 0; index < count; index++) {
    Repair repair = scanner->repairs[index];
    bool is_cancelled = repair.action <= BRACE && repair.opening_line == scanner->line;
    if (!is_cancelled) scanner->repairs[scanner->repair_count++] = repair;
  }
  return scanner->repair_count < count;
}

// Called at the end of a line or of the file.
static inline bool is_request_due(Scanner *scanner, TSLexer *lexer) {
  for (const Repair *repair; (repair = next_repair(scanner)); finish_repair(scanner)) {
    if (repair->action != DROP_CLOSERS) return repair->line <= scanner->line || at_end(lexer);
    if (repair->line >= scanner->line && !at_end(lexer)) break;
  }
  return false;
}

// The first request for a closing bracket is produced even where it is not valid. In `f(a +`, the parser then discards
// the `+` to accept it. If the request closes nothing, as after `for i := 0;`, the scanner abandons the statement and
// produces the request again.
static Token next_request(Scanner *scanner, const bool *valid) {
  enum { MAX_ATTEMPTS = 4 };
  Token request = REQUEST_PAREN + (next_repair(scanner)->action - PAREN);
  // The parser has discarded the opening bracket after an earlier error, so the repair is skipped.
  if ((is_between_lines(valid) && !valid[request]) || scanner->attempts == MAX_ATTEMPTS) {
    finish_repair(scanner);
    return LAYOUT_STEP;
  }
  bool is_first = scanner->attempts++ == 0;
  if (is_between_lines(valid)) return request;
  if (request != REQUEST_OPENING_BRACE) return is_first ? request : ABANDON_STATEMENT;
  // The `type` line must end before its fields can start.
  return is_first && valid[NEWLINE] && !is_recovering(valid) ? NEWLINE : ABANDON_STATEMENT;
}

static inline bool is_drop_due(const Scanner *scanner, TSLexer *lexer) {
  const Repair *repair = next_repair(scanner);
  return lexer->lookahead == '}' && repair && repair->action == DROP_CLOSERS && repair->line + 1 == scanner->line;
}

// NEVER is not valid here, so the closing brackets become an ERROR.
static bool scan_dropped_closers(Scanner *scanner, TSLexer *lexer) {
  finish_repair(scanner);
  while (closed_by(lexer->lookahead)) advance(lexer);
  return produce_here(lexer, NEVER);
}

#endif
