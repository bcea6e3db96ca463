// Keeps an error from spreading beyond its line. See "An unfinished line" in docs/internals.md.
//
// By default, the parser may read the lines below as part of an unfinished or broken statement. ABANDON_STATEMENT is
// valid only between statements, so the parser must go back there to use it, and the statement becomes one ERROR. The
// scanner produces it at a line end, unless the next line continues the statement.

#ifndef TREE_SITTER_XGO_SCANNER_RECOVERY_H_
#define TREE_SITTER_XGO_SCANNER_RECOVERY_H_

#include "next_line.h"

// Called at a line end inside a statement that has no error so far.
static bool scan_unfinished_line(TSLexer *lexer, const bool *valid) {
  lexer->mark_end(lexer);
  skip_spaces(lexer);
  return !continues_statement(lexer, valid) && produce(lexer, ABANDON_STATEMENT);
}

static bool scan_broken_line(TSLexer *lexer) {
  lexer->mark_end(lexer);
  return !continues_list(lexer, false) && produce(lexer, ABANDON_STATEMENT);
}

// Called after the parser has shifted a line end that is not allowed there. Blank lines are consumed first, because
// each of them would cause the same error again once the parser is back in the list.
static bool scan_after_stray_line_end(TSLexer *lexer) {
  if (!skip_to_line_end(lexer)) return scan_broken_line(lexer);
  advance(lexer);
  return produce_here(lexer, LAYOUT_STEP);
}

// Called after such a line end in the braces of a literal. There the parser can continue as if the line had its comma.
static bool scan_after_line_without_comma(TSLexer *lexer) {
  lexer->mark_end(lexer);
  return produce(lexer, continues_list(lexer, true) ? REQUEST_COMMA : ABANDON_STATEMENT);
}

// Called after `go func() {}` or `go f`.
static bool scan_missing_call(TSLexer *lexer) {
  lexer->mark_end(lexer);
  return (skip_to_line_end(lexer) || at_end(lexer) || lexer->lookahead == '}') && produce(lexer, REQUEST_CALL);
}

// Called at the start of a line in a struct, an interface or a declaration group. To accept an `if` there, the parser
// would discard the whole declaration. So the line becomes one token that the parser can only skip.
static bool scan_misplaced_statement(TSLexer *lexer) {
  skip_spaces(lexer);
  if (lexer->lookahead < 'c' || lexer->lookahead > 'v') return scan_line_comment(lexer);
  uint64_t word = read_word(lexer);
  if (!is_statement_keyword(word) && word != packed("const")) return false;
  lexer->mark_end(lexer);
  for (int32_t c; (c = lexer->lookahead) != '\n' && c != '`' && c != '/' && c != '#' && !at_end(lexer);) {
    advance(lexer);
    if (!is_blank(c)) lexer->mark_end(lexer);
  }
  return produce(lexer, NEVER);
}

// Called during error recovery, when every token is marked as valid. A string is skipped whole. If the parser skipped
// only the opening quote, it would read the text as code, and the closing quote would open another string.
static bool scan_in_error(Reader *reader) {
  TSLexer *lexer = reader->lexer;
  skip_to_line_end(lexer);
  int32_t c = lexer->lookahead;
  if (c != '\n' && c != '"' && c != '`') return false;
  advance(lexer);
  return c == '\n' ? scan_broken_line(lexer) : pass_quoted(reader, c) && produce_here(lexer, SKIPPED_STRING);
}

#endif
