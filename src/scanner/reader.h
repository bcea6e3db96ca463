// Reads ahead through code. It recognizes only strings, comments, brackets and the start of a line.

#ifndef TREE_SITTER_XGO_SCANNER_READER_H_
#define TREE_SITTER_XGO_SCANNER_READER_H_

#include "tokens.h"

// What `read_code` returns in place of a character.
enum { END_OF_FILE = -1, COMMENT = -2 };

// In the order of the REQUEST_ tokens.
typedef enum { NO_BRACKET, PAREN, BRACKET, BRACE } Bracket;

static inline Bracket opened_by(int32_t c) {
  return c == '(' ? PAREN : c == '[' ? BRACKET : c == '{' ? BRACE : NO_BRACKET;
}

static inline Bracket closed_by(int32_t c) {
  return c == ')' ? PAREN : c == ']' ? BRACKET : c == '}' ? BRACE : NO_BRACKET;
}

typedef struct {
  TSLexer *lexer;
  // The number of line ends that were read, except those inside `/* */`, which the scanner does not see while parsing.
  uint32_t line;
} Reader;

// Returns false if the string is not closed.
static bool pass_quoted(Reader *reader, int32_t quote) {
  TSLexer *lexer = reader->lexer;
  for (; lexer->lookahead != quote; advance(lexer)) {
    if (lexer->lookahead == '\\' && quote != '`') advance(lexer);
    if (at_end(lexer) || (lexer->lookahead == '\n' && quote != '`')) return false;
    reader->line += lexer->lookahead == '\n';
  }
  advance(lexer);
  return true;
}

static void pass_line(TSLexer *lexer) {
  while (lexer->lookahead != '\n' && !at_end(lexer)) advance(lexer);
}

// Called at the `*` of `/*`. Returns true if the comment ends on the same line.
static bool pass_general_comment(TSLexer *lexer) {
  advance(lexer);
  bool is_inline = true;
  for (int32_t last = 0; !at_end(lexer);) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if (last == '*' && c == '/') return is_inline;
    is_inline &= c != '\n';
    last = c;
  }
  return false;
}

// The lexer also reads comments. It is left the rare ones, such as those that contain control characters.
static bool scan_line_comment(TSLexer *lexer) {
  if (lexer->lookahead != '/' || (advance(lexer), lexer->lookahead != '/')) return false;
  while (lexer->lookahead >= ' ' || lexer->lookahead == '\t') advance(lexer);
  lexer->mark_end(lexer);
  if (lexer->lookahead == '\r') advance(lexer);
  return lexer->lookahead == '\n' && produce(lexer, LINE_COMMENT);
}

// Returns the next character that is not blank. For a string, it reads the whole string and returns the quote.
static inline int32_t read_code(Reader *reader) {
  TSLexer *lexer = reader->lexer;
  for (;;) {
    int32_t c = lexer->lookahead;
    if (at_end(lexer)) return END_OF_FILE;
    advance(lexer);
    if (c > '/' && c != '`') return c;
    if (is_blank(c)) continue;
    if (c == '#' || (c == '/' && lexer->lookahead == '/')) return pass_line(lexer), COMMENT;
    if (c == '/' && lexer->lookahead == '*') return pass_general_comment(lexer), COMMENT;
    if (is_quote(c)) pass_quoted(reader, c);
    if (c == '\n') reader->line++;
    return c < 0 ? 0 : c; // A byte that is not UTF-8 reads as -1.
  }
}

// Advances to the next bracket, line end, or possible start of a string or a comment. Most characters of a file go
// through this loop, so it must be fast.
static inline void pass_plain_code(TSLexer *lexer) {
  static const bool STOPS[128] = {
    [0] = 1, ['\n'] = 1, ['"'] = 1, ['\''] = 1, ['`'] = 1, ['/'] = 1, ['#'] = 1,
    ['('] = 1, [')'] = 1, ['['] = 1, [']'] = 1, ['{'] = 1, ['}'] = 1,
  };
  while ((uint32_t)lexer->lookahead >= sizeof STOPS || !STOPS[lexer->lookahead]) advance(lexer);
}

// Whether a statement continues after a line that ends with this character.
static inline bool joins_lines(int32_t last) {
  switch (last) {
    case '+': case '-': case '*': case '/': case '%': case '&': case '|': case '^':
    case '<': case '>': case '=': case '.':
      return true;
    default:
      return false;
  }
}

static inline uint32_t indent_after(uint32_t indent, int32_t blank) {
  enum { TAB_WIDTH = 4 };
  return blank == '\t' ? indent + TAB_WIDTH - indent % TAB_WIDTH : blank == ' ' ? indent + 1 : 0;
}

// Returns the indentation, if the spaces include a line end.
static inline uint32_t skip_spaces(TSLexer *lexer) {
  uint32_t indent = 0;
  for (; is_space(lexer->lookahead); skip(lexer)) indent = indent_after(indent, lexer->lookahead);
  return indent;
}

// Skips blanks, and returns true if a line end follows them.
static inline bool skip_to_line_end(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) skip(lexer);
  return lexer->lookahead == '\n';
}

// Returns true if there were any blanks.
static inline bool pass_blanks(TSLexer *lexer) {
  bool is_spaced = is_blank(lexer->lookahead);
  while (is_blank(lexer->lookahead)) advance(lexer);
  return is_spaced;
}

typedef enum {
  CODE_LINE,
  CLOSER_LINE,   // starts with `)`, `]` or `}`
  CASE_LINE,     // starts with `case` or `default`
  FUNCTION_LINE, // starts with `func name` in the first column, which is invalid inside any bracket
  TYPE_LINE,     // starts with `type`
  LABEL_LINE,    // its indentation is ignored, because formatters move a label to the left
  COMMENT_LINE,  // starts with a comment
  BLANK_LINE,
} LineKind;

typedef struct {
  LineKind kind;
  uint32_t indent;
} LineStart;

// Packs a short word into a number, one letter in each byte, so that words can be compared as numbers.
static inline uint64_t packed(const char *word) {
  uint64_t letters = 0;
  while (*word) letters = letters << 8 | (uint8_t)*word++;
  return letters;
}

static inline uint64_t read_counted_word(TSLexer *lexer, unsigned *count) {
  uint64_t word = 0;
  for (; is_name_character(lexer->lookahead); advance(lexer), ++*count) {
    word = word << 8 | (uint8_t)(lexer->lookahead < 0x80 ? lexer->lookahead : '?');
  }
  return word;
}

static inline uint64_t read_word(TSLexer *lexer) { return read_counted_word(lexer, &(unsigned){0}); }

// Reads the indentation of a line and its first word, and adds that word's length to `count`. It never advances over a
// bracket, a string or a comment.
static LineStart read_line_start(TSLexer *lexer, unsigned *count) {
  uint32_t indent = 0;
  for (; is_blank(lexer->lookahead); advance(lexer)) indent = indent_after(indent, lexer->lookahead);
  int32_t c = lexer->lookahead;
  if (closed_by(c)) return (LineStart){CLOSER_LINE, indent};
  if (c == '/' || c == '#') return (LineStart){COMMENT_LINE, indent};
  if (c == '\n' || at_end(lexer)) return (LineStart){BLANK_LINE, indent};

  uint64_t word = read_counted_word(lexer, count);
  if (word == packed("case") || word == packed("default")) return (LineStart){CASE_LINE, indent};
  if (word == packed("type")) return (LineStart){TYPE_LINE, indent};
  if (word == packed("func") && indent == 0) {
    pass_blanks(lexer);
    if (is_name_character(lexer->lookahead)) return (LineStart){FUNCTION_LINE, indent};
  } else if (word && lexer->lookahead == ':') {
    advance(lexer);
    if (lexer->lookahead == '\n' || lexer->lookahead == '\r') return (LineStart){LABEL_LINE, indent};
  }
  return (LineStart){CODE_LINE, indent};
}

#endif
