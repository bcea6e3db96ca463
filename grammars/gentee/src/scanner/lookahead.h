// Reads the text after a token, to decide which token it is. Nothing here changes where the token ends.

#ifndef TREE_SITTER_GENTEE_SCANNER_LOOKAHEAD_H_
#define TREE_SITTER_GENTEE_SCANNER_LOOKAHEAD_H_

#include "tokens.h"

enum {
  WORD_SIZE = 10,         // holds the longest keyword and one character more
  CLOSING_RUN_LIMIT = 80, // keeps the time linear on a long line of `}`
};

typedef struct {
  uint8_t indent;
  int32_t first; // the first character after the indentation
} Line;

// Reads the start of a name. A character outside ASCII is stored as `_`, which no keyword contains.
static void read_word(TSLexer *lexer, char word[WORD_SIZE]) {
  int length = 0;
  for (; length < WORD_SIZE - 1 && is_name_character(lexer->lookahead); advance(lexer)) {
    word[length++] = lexer->lookahead < 0x80 ? (char)lexer->lookahead : '_';
  }
  word[length] = '\0';
}

// Whether `word` is one of `words`, each of which ends in a space.
static bool is_among(const char *word, const char *words) {
  while (*words) {
    const char *rest = word;
    for (; *rest == *words; words++) rest++;
    if (*rest == '\0' && *words == ' ') return true;
    while (*words++ != ' ') continue;
  }
  return false;
}

static bool starts_declaration(const char *word) {
  return is_among(word, "const fn func import include pub run struct ");
}

static bool starts_statement(const char *word) {
  return is_among(word, "break case catch continue default elif else for if local recover retry return switch try "
                        "while ");
}

static bool is_keyword(const char *word) {
  return starts_declaration(word) || starts_statement(word) || is_among(word, "false go in true ");
}

// After a `/`. If it starts a comment, reads the comment and returns true.
static bool read_comment(TSLexer *lexer) {
  if (accept(lexer, '/')) {
    while (!at_line_end(lexer)) advance(lexer);
    return true;
  }
  if (!accept(lexer, '*')) return false;
  while (!at_end(lexer)) {
    if (!accept(lexer, '*')) {
      advance(lexer);
    } else if (accept(lexer, '/')) {
      break;
    }
  }
  return true;
}

// At the start of a line. Reads its indentation, in which a tab counts as one character.
static Line read_line_start(TSLexer *lexer) {
  Line line = {0};
  for (; is_blank(lexer->lookahead); advance(lexer)) {
    if (line.indent < UNKNOWN_INDENT) line.indent++;
  }
  line.first = lexer->lookahead;
  return line;
}

// Reads separators and comments, but not past the end of a colon's block. Updates `line` at each new line. Returns
// false after a `/` that starts no comment.
static bool read_separators(const Scanner *scanner, TSLexer *lexer, Line *line) {
  for (;;) {
    int32_t c = lexer->lookahead;
    if (!is_blank(c) && c != ';' && c != '/' && (c != '\n' || scanner->open_colons > 0)) return true;
    advance(lexer);
    if (c == '\n') *line = read_line_start(lexer);
    if (c == '/' && !read_comment(lexer)) return false;
  }
}

static inline bool at_block_start(TSLexer *lexer) { return lexer->lookahead == '{' || lexer->lookahead == ':'; }

// Whether only names and the punctuation of a parameter list come before the next `{` or `:`.
static bool signature_follows(const Scanner *scanner, TSLexer *lexer, Line *line) {
  while (read_separators(scanner, lexer, line)) {
    if (accept(lexer, '(') || accept(lexer, ')') || accept(lexer, ',') || accept(lexer, '.')) continue;
    if (!is_name_character(lexer->lookahead)) return at_block_start(lexer);
    char word[WORD_SIZE];
    read_word(lexer, word);
    if (is_keyword(word)) return false;
    while (is_name_character(lexer->lookahead)) advance(lexer);
  }
  return false;
}

// After `const`. Whether its `{` or its value follows, and not a line such as `LIMIT = 5` from inside the braces.
static bool constants_follow(TSLexer *lexer) {
  if (lexer->lookahead == '}' || at_end(lexer)) return false;
  char word[WORD_SIZE];
  read_word(lexer, word);
  while (is_name_character(lexer->lookahead)) advance(lexer);
  while (is_blank(lexer->lookahead)) advance(lexer);
  return !starts_declaration(word) && !(accept(lexer, '=') && lexer->lookahead != '=');
}

// Whether the part that the token `ahead` announces comes after the separators and comments here.
static bool part_follows(const Scanner *scanner, TSLexer *lexer, Token ahead, Line *line) {
  if (ahead == SIGNATURE_AHEAD) return signature_follows(scanner, lexer, line);
  if (!read_separators(scanner, lexer, line)) return false;
  if (ahead == CONSTANTS_AHEAD) return constants_follow(lexer);
  if (ahead == BLOCK_AHEAD) return at_block_start(lexer);
  char word[WORD_SIZE];
  read_word(lexer, word);
  return is_among(word, ahead == ELSE_AHEAD ? "elif else " : ahead == CASE_AHEAD ? "case default " : "catch ");
}

// Whether a keyword here starts a statement or a declaration. If `in_expression` is set, a type and a name count too.
// Elsewhere they could be a parameter.
static bool statement_follows(TSLexer *lexer, bool in_expression) {
  if (!is_letter(lexer->lookahead)) return false;
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (starts_declaration(word) || starts_statement(word)) return true;
  bool ends_in_dot = false;
  for (; is_name_character(lexer->lookahead) || lexer->lookahead == '.'; advance(lexer)) {
    ends_in_dot = lexer->lookahead == '.';
  }
  while (is_blank(lexer->lookahead)) advance(lexer);
  return in_expression && !ends_in_dot && is_letter(lexer->lookahead);
}

// At a `}` in a colon's block. In `{ if ok : stop() }` it makes no difference to the program which block ends first.
// We end the colon's block first, so that the written braces form a pair.
static bool only_closers_follow(TSLexer *lexer) {
  int budget = CLOSING_RUN_LIMIT;
  while (budget-- > 0 && (lexer->lookahead == '}' || is_blank(lexer->lookahead))) advance(lexer);
  return at_line_end(lexer) || (accept(lexer, '/') && lexer->lookahead == '/');
}

#endif
