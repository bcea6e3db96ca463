// The external tokens, the scanner's state, and small helpers for reading characters.

#ifndef TREE_SITTER_GENTEE_SCANNER_TOKENS_H_
#define TREE_SITTER_GENTEE_SCANNER_TOKENS_H_

#include "../tree_sitter/parser.h"

// In the order of `externals` in grammar.js. An "empty" token covers no text.
typedef enum {
  LINE_END,              // a line end that separates items, or one that is an error
  CONTINUATION,          // the one line end that may follow `+`, `-`, `*`, `/`, `=` or the comma of a `case`
  NEWLINE,               // a line end in brackets, where it is white space
  ELEMENT_BREAK,         // a line end in an initialiser
  INVALID_CONTINUATION,  // a line end after any other binary operator, if an operand follows
  SIGNATURE_AHEAD,       // a line end before the next part of a signature; empty if a `;` is used instead
  CONSTANTS_AHEAD,       // the same before the value or the list that follows `const`
  BLOCK_AHEAD,           // the same before a statement's `{` or `:`
  ELSE_AHEAD,            // the same before `elif` or `else`
  CASE_AHEAD,            // the same before `case` or `default`
  CATCH_AHEAD,           // the same before `catch`
  NO_MORE_PARTS,         // empty, at the end of an `if` without `else` or a `switch` without `default`
  INVALID_ENDING,        // empty, where the compiler needs a line end but the block or the file ends
  COLON_START,           // empty, after a colon that opens a block
  COLON_END,             // empty: the `}` that the compiler adds to the line of such a colon
  COLON_END_IN_BRACES,   // the same, if the block that it closes began with `{`
  INVALID_COLON,         // a second such colon in one line
  INVALID_UNOPENED,      // a line end that should have a `{` before it
  UNCLOSED_BLOCK,        // empty, in place of a missing `}`
  STRAY_CODE_AHEAD,      // empty, before top-level code that is not a declaration
  OPEN_BRACE,
  OPEN_PARENTHESIS,      // the scanner counts these four brackets
  CLOSE_PARENTHESIS,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  NAME_DOT,              // a dot between two words, if no `(` follows the second
  KEY_AHEAD,             // empty, before a name that `#=` follows
  JOINED_RANGE_AHEAD,    // empty, before a name such as `a..b`
  INT_LITERAL,           // only a decimal number before `..`; the grammar reads all others
  SHEBANG,
  HEADER_LINE,
  HEADER_BLOCK,          // from `###` to `###`
  INVALID_HEADER_BLOCK,  // from an unclosed `###` to the end of the file
  INTERPRETED_TEXT,      // a run of text in "..."
  RAW_TEXT,              // a run of text in `...`
  FIRST_LINE_OF_TEXT,    // the first line of either run, if it has several lines
  COMMAND_TEXT,          // a run of text after `$ `
  DOUBLED_BACKQUOTE,
  BACKSLASH_BRACE,       // `\{`
  PERCENT_BRACE,         // `%{`
  DOLLAR_BRACE,          // the `${` of `${NAME}`
  INTERPOLATION_CLOSE,   // the `}` of `\{` or `%{`
  INVALID_INTERPOLATION, // any other `${`
  UNCLOSED_STRING,       // the rest of the line, in a string that has no closing quote
  COMMAND_END,           // empty, at the end of a command line
  RECOVERING,            // never produced; it is valid only during error recovery, when all tokens are valid
} Token;

// Deeper indentation counts as unknown. That limits how often the search for a lost `{` can read one line.
enum { UNKNOWN_INDENT = 64 };

typedef struct {
  // Both counts are zero between statements. After an error, the next LINE_END resets `open_brackets`.
  uint32_t open_brackets; // `(`, `[`, `\{` and `%{`
  uint32_t open_colons;   // colons in this line whose blocks are still open
  uint8_t indent;         // of the line on which the statement starts; unknown once that line has a `{`
  uint8_t repair_mark;    // see `produce_repair`
  uint8_t last_repair_mark;
  bool has_closed_file;   // whether UNCLOSED_BLOCK was produced at the end of the file, where it was not valid
} Scanner;

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static inline bool at_line_end(TSLexer *lexer) { return lexer->lookahead == '\n' || at_end(lexer); }

static inline bool accept(TSLexer *lexer, int32_t c) {
  if (lexer->lookahead != c) return false;
  advance(lexer);
  return true;
}

// Produces a token that ends at the last mark.
static inline bool produce(TSLexer *lexer, Token token) {
  lexer->result_symbol = (TSSymbol)token;
  return true;
}

// Produces a token that repairs an error. During recovery the parser may skip a token, and it ignores an empty one,
// unless the token changes the scanner's state. So the mark always differs from that of the token before.
static inline bool produce_repair(Scanner *scanner, TSLexer *lexer, Token token) {
  scanner->repair_mark = scanner->last_repair_mark == 1 ? 2 : 1;
  return produce(lexer, token);
}

// Produces a token that ends with the next character.
static inline bool take(TSLexer *lexer, Token token) {
  advance(lexer);
  lexer->mark_end(lexer);
  return produce(lexer, token);
}

// Unicode's White_Space, except the line feed.
static inline bool is_blank(int32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r' && c != '\n');
  return c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 ||
         c == 0x202F || c == 0x205F || c == 0x3000;
}

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

// Outside strings and comments, a character that is neither ASCII nor blank is a letter or an error.
static inline bool is_letter(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= 0x80 && !is_blank(c));
}

static inline bool is_name_character(int32_t c) { return is_letter(c) || is_digit(c) || c == '_'; }

#endif
