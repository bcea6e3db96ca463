// Looks at what comes after a token's end. Nothing here moves the mark.

#ifndef TREE_SITTER_GENTEE_SCANNER_LOOKAHEAD_H_
#define TREE_SITTER_GENTEE_SCANNER_LOOKAHEAD_H_

#include "tokens.h"

enum {
  WORD_SIZE = 10,         // holds the longest keyword and one character more
  CLOSING_RUN_LIMIT = 80, // keeps a line of nothing but `}` linear
};

// Reads the start of a name. What is not ASCII becomes a character that no keyword has.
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

// After a `/`. Tells whether that began a comment.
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

// Whether the part of a statement that `ahead` announces follows the separators and comments here, before a colon's
// block ends.
static bool part_follows(const Scanner *scanner, TSLexer *lexer, Token ahead) {
  for (;;) {
    int32_t c = lexer->lookahead;
    if (!is_blank(c) && c != ';' && c != '/' && (c != '\n' || scanner->open_colons > 0)) break;
    advance(lexer);
    if (c == '/' && !read_comment(lexer)) return false;
  }
  if (ahead == BLOCK_AHEAD) return lexer->lookahead == '{' || lexer->lookahead == ':';
  char word[WORD_SIZE];
  read_word(lexer, word);
  return is_among(word, ahead == ELSE_AHEAD ? "elif else " : ahead == CASE_AHEAD ? "case default " : "catch ");
}

// Whether a keyword follows that no expression has or, unless in a list of parameters, a type and a name.
static bool statement_follows(TSLexer *lexer, bool in_expression) {
  if (!is_letter(lexer->lookahead)) return false;
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (is_among(word, "break case catch const continue default elif else fn for func if import include local pub "
                     "recover retry return run struct switch try while ")) {
    return true;
  }
  bool ends_in_dot = false;
  for (; is_name_character(lexer->lookahead) || lexer->lookahead == '.'; advance(lexer)) {
    ends_in_dot = lexer->lookahead == '.';
  }
  while (is_blank(lexer->lookahead)) advance(lexer);
  return in_expression && !ends_in_dot && is_letter(lexer->lookahead);
}

// At a `}` in a colon's block. In `{ if ok : stop() }` the order of the two closers makes no difference to the
// program, so the colon's comes first and the braces stay a pair.
static bool only_closers_follow(TSLexer *lexer) {
  int budget = CLOSING_RUN_LIMIT;
  while (budget-- > 0 && (lexer->lookahead == '}' || is_blank(lexer->lookahead))) advance(lexer);
  return at_line_end(lexer) || (accept(lexer, '/') && lexer->lookahead == '/');
}

#endif
