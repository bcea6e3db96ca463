// Repairs a lost `{` or `}`, so that the code around it keeps its tree.
//
// These functions look at indentation only after the text is known to be wrong. So layout never changes the tree of a
// valid program.

#ifndef TREE_SITTER_GENTEE_SCANNER_BRACES_H_
#define TREE_SITTER_GENTEE_SCANNER_BRACES_H_

#include <string.h>

#include "lookahead.h"
#include "tokens.h"

static inline bool has_code(Line line) { return line.first != '\n' && line.first != '/'; }

// Somewhere in `line`, which follows a broken line. Tells whether the broken line lost its `{`. It did if the lines
// below it are indented deeper, up to a `}` that lines up with it:
//
//     if ready
//         Start()
//     }
static bool body_follows(const Scanner *scanner, TSLexer *lexer, Line line) {
  if (scanner->indent == UNKNOWN_INDENT) return false;
  while (!has_code(line) || line.indent > scanner->indent) {
    while (!at_line_end(lexer)) advance(lexer);
    if (!accept(lexer, '\n')) return false;
    line = read_line_start(lexer);
  }
  return line.indent == scanner->indent && line.first == '}';
}

// The indentation no longer matters: a `}` that lines up with this line belongs to this `{`.
static bool scan_open_brace(Scanner *scanner, TSLexer *lexer) {
  scanner->indent = UNKNOWN_INDENT;
  return take(lexer, OPEN_BRACE);
}

// After `word`. No block can hold a declaration, so a declaration at the margin ends all open blocks.
static bool ends_open_blocks(TSLexer *lexer, const char *word) {
  return starts_declaration(word) && lexer->get_column(lexer) == strlen(word);
}

// At the end of the file, which ends all open blocks. In the middle of a statement the token is not valid, but we
// produce it once. The parser then drops the unfinished part and keeps the blocks around it.
static bool scan_file_end(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[RECOVERING] || !valid[UNCLOSED_BLOCK]) {
    bool is_complete = valid[STRAY_CODE_AHEAD] && !valid[RECOVERING];
    if (is_complete || scanner->has_closed_file) return false;
    scanner->has_closed_file = true;
  }
  return produce_repair(scanner, lexer, UNCLOSED_BLOCK);
}

// Whether a declaration could start here. After `fn name`, a word is the result type instead.
static inline bool is_at_top_level(const bool *valid) { return valid[STRAY_CODE_AHEAD] && !valid[INVALID_ENDING]; }

// At the top level, before anything but a separator.
static bool scan_stray_code(Scanner *scanner, TSLexer *lexer) {
  lexer->mark_end(lexer);
  char word[WORD_SIZE];
  read_word(lexer, word);
  bool is_comment = word[0] == '\0' && accept(lexer, '/') && (lexer->lookahead == '/' || lexer->lookahead == '*');
  return !is_comment && !starts_declaration(word) && produce_repair(scanner, lexer, STRAY_CODE_AHEAD);
}

#endif
