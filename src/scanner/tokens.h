#ifndef TREE_SITTER_XGO_SCANNER_TOKENS_H_
#define TREE_SITTER_XGO_SCANNER_TOKENS_H_

#include "../tree_sitter/parser.h"

// The order must match `externals` in grammar.js. docs/internals.md shows how the tokens are used.
typedef enum {
  COMMAND_GAP,            // the space between a command and its first argument
  NO_COMMAND,             // empty, before a statement that does not start with a name and so is not a command
  TYPE_KEYWORD,           // `type` at the start of a statement, where it is never a name
  LINE_GOES_ON,           // a newline after `doc.*` or a label, which does not end the statement
  INTERPRETED_TEXT,       // a run of text between "..."
  RAW_TEXT,               // a run of text between `...`
  PLAIN_INTERPRETED_TEXT, // the same two, in strings where `$` is plain text
  PLAIN_RAW_TEXT,
  DOLLAR_ESCAPE,          // `$$`
  INTERPOLATION_OPEN,     // `${`
  INVALID_INTERPOLATION,  // a `${` with no `}`, or with a `{`, a backslash or an open quote or comment before it
  DOMAIN_ARGUMENTS_OPEN,  // the `>` of tag`> a, b
  UNCLOSED_STRING,        // empty, where a string ends without its closing quote
  NEVER,                  // ends a rule that cannot be completed; produced only for text that must be an ERROR
  DEAD_END,               // never produced: valid after a line end that is not allowed, as in `f(a⏎)`
  ABANDON_STATEMENT,      // sends the parser back to the start of a broken statement
  RESUME,                 // empty, after ABANDON_STATEMENT and END_OF_RUN
  SKIPPED_STRING,         // a whole string, inside an ERROR
  NEWLINE,                // produced here only while lines are counted
  TOP_LEVEL,              // never produced: valid where a top-level item starts
  END_OF_RUN,             // empty, before about one top-level item in 16
  LAYOUT_STEP,            // an extra that saves a new scanner state: empty, or a line end that is white space
  REQUEST_PAREN,          // empty, where an unclosed `(` should end
  REQUEST_BRACKET,        // the same for `[`
  REQUEST_BRACE,          // the same for `{`
  REQUEST_OPENING_BRACE,  // empty, before the fields below a `type` line that has no `{`
  REQUEST_COMMA,          // empty, after a line of a literal that has no comma
  REQUEST_CALL,           // empty, at the line end after `go func() {}`
  AFTER_REQUEST,          // never produced: valid where the requested token should be
  SUPPLIED,               // empty, after the requested token
  LINE_COMMENT,           // a `//` comment on a line of its own, which is read faster here than by the lexer
  // These are never produced. They are valid where the parser expects the thing that they name.
  IDENTIFIER,
  OPERAND_AHEAD,
  HEADER_AHEAD,           // a part of the header of an `if`, `for` or `switch`
  ASSIGNMENT_AHEAD,       // the rest of an assignment, as after `a,`
  NAME_AHEAD,             // a name that `=` may follow, as after `func` or `show a,`
  SPEC_AHEAD,             // a name and its type or value, as after `var`
  AFTER_LINE_END,         // the rest of a statement whose line end the parser has shifted, as in `if a⏎`
} Token;

// During error recovery, every token is marked as valid. No ordinary state accepts both of these tokens.
static inline bool is_recovering(const bool *valid) { return valid[DEAD_END] && valid[INTERPRETED_TEXT]; }

static inline bool starts_item(const bool *valid) { return valid[TOP_LEVEL] && !is_recovering(valid); }

// Whether a statement, a field or a line of a declaration group can start here.
static inline bool is_between_lines(const bool *valid) { return valid[ABANDON_STATEMENT] && !valid[NEWLINE]; }

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static inline bool produce(TSLexer *lexer, Token token) {
  lexer->result_symbol = (TSSymbol)token;
  return true;
}

static inline bool produce_here(TSLexer *lexer, Token token) {
  lexer->mark_end(lexer);
  return produce(lexer, token);
}

static inline bool is_blank(int32_t c) { return c == ' ' || c == '\t' || c == '\r'; }

static inline bool is_space(int32_t c) { return is_blank(c) || c == '\n'; }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

// Outside strings and comments, a character that is not ASCII is either part of a name or an error.
static inline bool is_name_character(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c) || c >= 0x80;
}

static inline bool is_quote(int32_t c) { return c == '"' || c == '`' || c == '\''; }

#endif
