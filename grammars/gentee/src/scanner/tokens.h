#ifndef TREE_SITTER_GENTEE_SCANNER_TOKENS_H_
#define TREE_SITTER_GENTEE_SCANNER_TOKENS_H_

#include "../tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
typedef enum {
  NEWLINE,               // a line end that separates, or that may not stand where it does
  CONTINUATION,          // the one line end that may follow `+`, `-`, `*`, `/`, `=` or the comma of a `case`
  LINE_BREAK,            // line ends in brackets, which are white space
  ELEMENT_BREAK,         // a line end in an initialiser
  BLOCK_AHEAD,           // a line end that leads to a statement's `{` or `:`; empty before a `;` that does
  ELSE_AHEAD,            // the same for `elif` or `else`
  CASE_AHEAD,            // the same for `case` or `default`
  CATCH_AHEAD,           // the same for `catch`
  NO_MORE_PARTS,         // empty, at the end of an `if` or `switch` that could have gone on
  INVALID_ENDING,        // empty, where the compiler needs a line end and the block or the file ends
  COLON_START,           // empty, after a colon that opens a block
  COLON_END,             // empty: the `}` that the compiler adds to the line of such a colon
  COLON_END_IN_BRACES,   // the same, where what it closes began with `{`
  INVALID_COLON,         // a second such colon in one line
  OPEN_PARENTHESIS,      // the four brackets, which the scanner counts
  CLOSE_PARENTHESIS,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  NAME_DOT,              // a dot between two words, of which the second is not called
  INT_LITERAL,           // only a decimal before `..`
  SHEBANG,
  HEADER_LINE,
  HEADER_BLOCK,          // from `###` to `###`
  INVALID_HEADER_BLOCK,  // from a `###` that nothing closes
  INTERPRETED_TEXT,      // a run of text between "..."
  RAW_TEXT,              // a run of text between `...`
  FIRST_LINE_OF_TEXT,    // of either, where the run goes on in the next line
  COMMAND_TEXT,          // a run of text after `$ `
  DOUBLED_BACKQUOTE,
  BACKSLASH_BRACE,       // `\{`
  PERCENT_BRACE,         // `%{`
  DOLLAR_BRACE,          // the `${` of `${NAME}`
  INTERPOLATION_CLOSE,   // the `}` of `\{` or `%{`
  INVALID_INTERPOLATION, // any other `${`
  UNCLOSED_STRING,       // the rest of the line, in a string that lacks its closing quote
  COMMAND_END,           // empty, at the end of a command line
  RECOVERING,            // never produced: valid only after an error, when every token is
} Token;

// Both counts are zero between statements, and a line end that separates restores that after an error.
typedef struct {
  uint32_t open_brackets; // `(`, `[`, `\{` and `%{`
  uint32_t open_colons;   // colons in this line that still want their `}`
  // Nothing reads this. In recovery the parser does not skip a token that changes the scanner's state, and so a line
  // end that is an error still ends its statement.
  uint32_t is_stray_newline;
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

// Produces a token that ends with the next character.
static inline bool take(TSLexer *lexer, Token token) {
  advance(lexer);
  lexer->mark_end(lexer);
  return produce(lexer, token);
}

// Unicode's White_Space, but for the line feed.
static inline bool is_blank(int32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r' && c != '\n');
  return c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 ||
         c == 0x202F || c == 0x205F || c == 0x3000;
}

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

// Outside strings and comments, all that is neither ASCII nor blank is a letter or an error.
static inline bool is_letter(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= 0x80 && !is_blank(c));
}

static inline bool is_name_character(int32_t c) { return is_letter(c) || is_digit(c) || c == '_'; }

#endif
