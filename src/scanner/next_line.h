// Reads the line below an unfinished or broken statement, and decides whether it is part of that statement. See "An
// unfinished line" in docs/internals.md.

#ifndef TREE_SITTER_XGO_SCANNER_NEXT_LINE_H_
#define TREE_SITTER_XGO_SCANNER_NEXT_LINE_H_

#include "reader.h"

// The traits of a line. The first five describe what follows the names, calls and indexes that it starts with.
enum {
  KEYWORD = 1,     // `return`, `if`, `type T`, `func f`
  COMMAND = 2,     // `a.b c`, `a 1`
  LAMBDA = 4,      // `a =>`
  ASSIGNMENT = 8,  // `a[i] =`, `a +=`, `a++`, `a <-`, `a in`
  DEFINITION = 16, // `a, b :=`
  HAS_VALUE = 32,  // `f(1)` or `a b, c`, which cannot be a name and its type
  HAS_BRACE = 64,  // a `{` outside brackets
  HAS_LIST = 128,  // `a, b`: a lambda or a keyword argument may follow the comma
  IS_OPEN = 256,   // the rest is unknown: it continues below, closes an outer bracket or has a `/* */`
};

static inline bool is_statement_keyword(uint64_t word) {
  return word == packed("if") || word == packed("for") || word == packed("switch") || word == packed("select") ||
         word == packed("return") || word == packed("go") || word == packed("defer") || word == packed("var");
}

static inline bool is_operand_keyword(uint64_t word) {
  return word == packed("func") || word == packed("chan") || word == packed("map") || word == packed("range");
}

static unsigned operator_trait(int32_t c, int32_t next) {
  if (c == '=') return next == '>' ? LAMBDA : next == '=' ? 0 : ASSIGNMENT;
  if (c == ':') return next == '=' ? DEFINITION : 0;
  if (c == '<' || c == '>') return c == '<' && next == '-' ? ASSIGNMENT : 0;
  return joins_lines(c) && (next == '=' || (next == c && (c == '+' || c == '-'))) ? ASSIGNMENT : 0;
}

// Reads a line up to its end or its `{`. The caller has read its `first` word.
static unsigned read_traits(TSLexer *lexer, uint64_t first) {
  if (is_statement_keyword(first)) return KEYWORD;
  unsigned traits = 0;
  bool in_head = !is_operand_keyword(first), may_be_spec = true;
  bool before_name = first == packed("func") || first == packed("type");
  for (int32_t last = ' ', depth = 0;;) {
    bool is_spaced = pass_blanks(lexer);
    int32_t c = lexer->lookahead;
    uint64_t word = read_word(lexer);
    if (!word) c = read_code(&(Reader){lexer, 0});
    if (c == COMMENT && lexer->lookahead == '\n') continue;
    bool ends = c == '\n' || c == END_OF_FILE;
    // An item of a list is never taken for a statement.
    if (c == COMMENT || (closed_by(c) && --depth < 0) || (ends && depth == 0 && last == ',')) return IS_OPEN;
    if (ends) return traits | (depth > 0 || joins_lines(last) ? IS_OPEN : 0);
    if (c == '{' && depth == 0) return traits | HAS_BRACE;

    if (may_be_spec && (is_digit(c) || (depth > 0 ? is_quote(c) : c == ',' && traits & COMMAND))) traits |= HAS_VALUE;
    may_be_spec &= c != '=' && c != '[' && c != '{' && c != ';';
    // `type T`, `func f` and `func (a T) f(` start declarations.
    bool is_name = before_name && depth == 0 && word && !is_operand_keyword(word);
    if (is_name && (last == ' ' || lexer->lookahead == '(')) return KEYWORD;
    before_name &= depth > 0 || c == '(' || c == ')';
    if (in_head && depth == 0) {
      bool is_argument = is_spaced && (last == ' ' || is_name_character(last)) && (word || c == '"' || c == '\'');
      in_head = !is_argument && (word ? !closed_by(last) : c == '.' || c == ',' || opened_by(c) || closed_by(c));
      if (!is_argument) traits |= c == ',' ? HAS_LIST : in_head ? 0 : operator_trait(c, lexer->lookahead);
      else if (word == packed("in")) traits |= ASSIGNMENT;
      else if (!is_statement_keyword(word) && !(traits & HAS_LIST)) traits |= COMMAND;
    }
    depth += opened_by(c) != NO_BRACKET;
    last = c == last && (c == '+' || c == '-') ? ')' : c; // `i++` ends its line, as `i)` does.
  }
}

// The traits that the next line may have. The `_AHEAD` tokens show what the parser expects.
static unsigned allowed_traits(const bool *valid, bool in_header) {
  unsigned allowed = 0;
  if (valid[OPERAND_AHEAD]) allowed |= HAS_VALUE | (in_header ? 0 : LAMBDA);
  if (valid[HEADER_AHEAD] || valid[ASSIGNMENT_AHEAD]) allowed |= ASSIGNMENT | DEFINITION | HAS_VALUE;
  if (valid[NAME_AHEAD]) allowed |= ASSIGNMENT;
  if (valid[SPEC_AHEAD]) allowed |= ASSIGNMENT | COMMAND;
  return (allowed ? allowed : COMMAND | LAMBDA | ASSIGNMENT | HAS_VALUE) | HAS_BRACE | HAS_LIST | IS_OPEN;
}

// Called at the start of a line. Returns false only if the statement above cannot continue with it.
static bool continues_statement(TSLexer *lexer, const bool *valid) {
  // A statement, or an item of a list in brackets, may start here.
  if (valid[NO_COMMAND] || valid[ABANDON_STATEMENT]) return true;
  if (valid[REQUEST_PAREN] || valid[REQUEST_BRACKET] || valid[REQUEST_BRACE]) return true;
  pass_blanks(lexer);
  uint64_t word = read_word(lexer);
  if (!valid[IDENTIFIER]) return word ? word == packed("if") || word == packed("chan") : !at_end(lexer);
  if (!word) return true;

  bool in_header = valid[HEADER_AHEAD] || valid[AFTER_LINE_END];
  unsigned traits = read_traits(lexer, word);
  if (traits & ~allowed_traits(valid, in_header) & ~(traits & HAS_LIST ? ASSIGNMENT | LAMBDA : 0)) return false;
  if (!in_header) return !valid[ASSIGNMENT_AHEAD] || traits & ~HAS_VALUE;
  // A header needs its `{`. A line end can take the place of each `;`, so it may be up to three lines further down.
  for (int lines = 3; lines > 0 && !(traits & (HAS_BRACE | IS_OPEN | KEYWORD | COMMAND)); lines--) {
    skip_spaces(lexer);
    lines += lexer->lookahead == '/' || lexer->lookahead == '#';
    traits = closed_by(lexer->lookahead) ? KEYWORD : read_traits(lexer, read_word(lexer));
  }
  return traits & (HAS_BRACE | IS_OPEN) && !(traits & COMMAND);
}

// Whether the text below a broken line looks like an item of a list. It does if it ends with a comma, if it closes a
// bracket that it did not open, or if it is between braces and contains a `key:`.
static bool continues_list(TSLexer *lexer, bool in_braces) {
  enum { LOOKAHEAD_LIMIT = 2048 };
  int32_t last = 0;
  for (int depth = 0, budget = LOOKAHEAD_LIMIT; budget > 0; budget--) {
    int32_t c = read_code(&(Reader){lexer, 0});
    bool line_ends = c == '\n' && last && (depth == 0 ? !joins_lines(last) : !in_braces);
    if (line_ends || c == END_OF_FILE) return last == ',' && depth == 0;
    if (c == '\n' || c == COMMENT) continue;
    if (opened_by(c)) depth++;
    if (closed_by(c) && --depth < 0) return c != '}' || in_braces || lexer->lookahead == ',';
    if (in_braces && depth == 0 && last == ':' && c != '=') return true;
    last = c;
  }
  return in_braces;
}

#endif
