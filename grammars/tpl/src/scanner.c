// The external scanner of tpl. It reads the code of an action and the text of a string. It also ends a `(` or `{` that
// is never closed, so that the tpl rules below it keep their nodes.
//
// A `(` is unclosed if its rule ends first. A `{` is unclosed only if the rest of the text has no matching `}`, so the
// layout of a valid action does not matter. An unclosed action ends before the next line that looks like a rule.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
typedef enum {
  ACTION_CODE,      // everything between the braces of an action
  STRING_TEXT,      // external, because a normal token would also match the rest of a line after an error
  INVALID_UNCLOSED, // empty, in place of a missing `)` or `}`
  RECOVERING,       // never produced: it is valid only during error recovery, when all tokens are valid
} Token;

typedef struct {
  // Once this is set, the search for an action's `}` stops at the next rule. Otherwise many unclosed actions would take
  // quadratic time.
  bool has_unclosed_action;
} Scanner;

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool accept(TSLexer *lexer, int32_t c) {
  if (lexer->lookahead != c) return false;
  advance(lexer);
  return true;
}

static bool produce(TSLexer *lexer, Token token) {
  lexer->result_symbol = (TSSymbol)token;
  return true;
}

static bool at_line_end(TSLexer *lexer) { return lexer->lookahead == '\n' || lexer->eof(lexer); }

static bool is_blank(int32_t c) { return c == ' ' || c == '\t' || c == '\r'; }

static bool is_name_character(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c >= 0x80;
}

// Returns the indentation of the next line that is not empty.
static uint32_t pass_white_space(TSLexer *lexer) {
  uint32_t indent = 0;
  for (; is_blank(lexer->lookahead) || lexer->lookahead == '\n'; advance(lexer)) {
    indent = lexer->lookahead == '\n' ? 0 : indent + 1;
  }
  return indent;
}

// Whether `name =` follows. This never advances past a bracket, a quote or a line end.
static bool pass_rule_start(TSLexer *lexer) {
  if (!is_name_character(lexer->lookahead)) return false;
  while (is_name_character(lexer->lookahead)) advance(lexer);
  while (is_blank(lexer->lookahead)) advance(lexer);
  return accept(lexer, '=') && lexer->lookahead != '=' && lexer->lookahead != '>';
}

// Advances past one character, or past a whole XGo string or comment.
static void pass_code(TSLexer *lexer) {
  int32_t first = lexer->lookahead;
  advance(lexer);
  if (first == '"' || first == '\'') {
    while (!at_line_end(lexer) && !accept(lexer, first)) {
      if (!accept(lexer, '\\') || !at_line_end(lexer)) advance(lexer);
    }
  } else if (first == '`') {
    while (!lexer->eof(lexer) && !accept(lexer, '`')) advance(lexer);
  } else if (first == '#' || (first == '/' && lexer->lookahead == '/')) {
    while (!at_line_end(lexer)) advance(lexer);
  } else if (first == '/' && accept(lexer, '*')) {
    for (bool after_star = false; !lexer->eof(lexer) && !(after_star && accept(lexer, '/')); advance(lexer)) {
      after_star = lexer->lookahead == '*';
    }
  }
}

// Call this after the `{`. The code of an unclosed action may be empty.
static bool scan_action_code(Scanner *scanner, TSLexer *lexer) {
  if (lexer->lookahead == '}') return false;
  // A new rule must be indented less than the first line of code. If that code is on the line of the `{`, a rule may
  // have any indentation.
  uint32_t depth = 0, code_indent = UINT32_MAX;
  bool has_code = false, has_end = false;
  while (!lexer->eof(lexer) && !(depth == 0 && lexer->lookahead == '}')) {
    int32_t c = lexer->lookahead;
    if ((c == '\n' || c == '\r') && !has_end) {
      lexer->mark_end(lexer);
      uint32_t indent = pass_white_space(lexer);
      has_end = lexer->eof(lexer) || (pass_rule_start(lexer) && (indent == 0 || (has_code && indent < code_indent)));
      if (has_end && scanner->has_unclosed_action) return produce(lexer, ACTION_CODE);
      if (!has_code) code_indent = indent;
      has_code = true;
      continue;
    }
    if (c == '{') depth++;
    if (c == '}') depth--;
    has_code = has_code || !is_blank(c);
    pass_code(lexer);
  }
  if (lexer->eof(lexer)) scanner->has_unclosed_action = true;
  if (!lexer->eof(lexer) || !has_end) lexer->mark_end(lexer);
  return produce(lexer, ACTION_CODE);
}

static bool scan_string_text(TSLexer *lexer) {
  bool has_text = false;
  for (; !at_line_end(lexer) && lexer->lookahead != '"' && lexer->lookahead != '\\'; advance(lexer)) has_text = true;
  return has_text && produce(lexer, STRING_TEXT);
}

// Call this where a `)` or `}` could come. Returns whether the body of the rule ends here.
static bool rule_body_ends(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) advance(lexer);
  if (accept(lexer, '=')) return lexer->lookahead == '>';
  if (!at_line_end(lexer)) return lexer->lookahead == ';';
  pass_white_space(lexer);
  // A comment there most likely belongs to the next rule.
  return lexer->eof(lexer) || lexer->lookahead == '/' || lexer->lookahead == '#' || pass_rule_start(lexer);
}

void *tree_sitter_tpl_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_tpl_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_tpl_external_scanner_serialize(void *payload, char *buffer) {
  buffer[0] = 1;
  return ((const Scanner *)payload)->has_unclosed_action ? 1 : 0;
}

void tree_sitter_tpl_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  (void)buffer;
  ((Scanner *)payload)->has_unclosed_action = length > 0;
}

bool tree_sitter_tpl_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  if (valid[RECOVERING]) return false;
  if (valid[ACTION_CODE]) return scan_action_code(payload, lexer);
  if (valid[STRING_TEXT]) return scan_string_text(lexer);
  lexer->mark_end(lexer);
  return valid[INVALID_UNCLOSED] && rule_body_ends(lexer) && produce(lexer, INVALID_UNCLOSED);
}
