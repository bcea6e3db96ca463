// The external scanner of XGo. It is called only at the start of a statement, after a name that could be a command,
// inside strings, and after an error. No decision depends on an earlier call.

#include "scanner/recovery.h"
#include "scanner/statements.h"
#include "scanner/strings.h"
#include "scanner/tokens.h"
#include "tree_sitter/alloc.h"

// The parser may either go back to a state that takes a token, or skip it. It does not skip one that changes the
// scanner's state. So ABANDON_STATEMENT carries one byte of state, which nothing reads, and RESUME drops it again.
typedef struct {
  bool abandoned;
} Scanner;

void *tree_sitter_xgo_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_xgo_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_xgo_external_scanner_serialize(void *payload, char *buffer) {
  buffer[0] = 1;
  return ((Scanner *)payload)->abandoned ? 1 : 0;
}

void tree_sitter_xgo_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  (void)buffer;
  (void)length;
  ((Scanner *)payload)->abandoned = false;
}

bool tree_sitter_xgo_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  if (valid[DEAD_END] || valid[DEAD_END_IN_BRACES]) {
    bool recovering = valid[RESUME];
    bool found = recovering ? scan_in_error(lexer) : scan_after_stray_line_end(lexer, valid[DEAD_END_IN_BRACES]);
    ((Scanner *)payload)->abandoned = found && lexer->result_symbol == ABANDON_STATEMENT;
    return found;
  }
  if (valid[COMMAND_GAP]) return scan_command_gap(lexer);
  if (valid[NO_COMMAND]) return scan_statement_start(lexer);
  if (valid[LINE_GOES_ON]) return scan_line_goes_on(lexer);
  if (valid[INTERPRETED_TEXT]) return scan_string_part(lexer, INTERPRETED_TEXT, false);
  if (valid[RAW_TEXT]) return scan_string_part(lexer, RAW_TEXT, false);
  if (valid[PLAIN_INTERPRETED_TEXT]) return scan_string_part(lexer, PLAIN_INTERPRETED_TEXT, false);
  if (valid[DOMAIN_ARGUMENTS_OPEN]) return scan_domain_text_start(lexer);
  if (valid[PLAIN_RAW_TEXT] || valid[UNCLOSED_STRING]) return scan_string_part(lexer, PLAIN_RAW_TEXT, false);
  return valid[RESUME] && produce(lexer, RESUME);
}
