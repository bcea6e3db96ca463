#ifndef TREE_SITTER_BERG_SCANNER_TOKENS_H_
#define TREE_SITTER_BERG_SCANNER_TOKENS_H_

// In the order of `externals` in grammar.js.
typedef enum {
  BEGIN,        // empty, before a statement and the comments above it
  FINISH,       // empty, after a statement and the comments that trail it
  INDENT,       // empty, at the start of a child block
  STRAY_INDENT, // like INDENT, but the block has no statement above it
  UNDENT,       // empty, at the end of either kind of block
  NOTE,         // empty and valid anywhere: saves the result of a lookahead in the state
  COMMENT,
  END_KEYWORD, // `end`, where it is a whole statement
  SEMICOLON,
  OPEN_PARENTHESIS,
  CALL_PARENTHESIS, // a `(` that touches the operand before it
  CLOSE_PARENTHESIS,
  OPEN_BRACE,
  CLOSE_BRACE,
  COMMA,
  LIST_END, // empty, after a trailing comma
  COLON,
  PREFIX_COLON, // in `:name`
  ELSE_COLON,   // in `a ? b : c`
  QUESTION,
  PREFIX,
  POSTFIX,
  TIGHT_DOT, // infix operators that touch both operands
  TIGHT_MULTIPLY,
  TIGHT_ADD,
  TIGHT_COMPARE,
  TIGHT_AND,
  TIGHT_OR,
  TIGHT_ASSIGN,
  SPACED_DOT, // the other infix operators, in the same order
  SPACED_MULTIPLY,
  SPACED_ADD,
  SPACED_COMPARE,
  SPACED_AND,
  SPACED_OR,
  SPACED_ASSIGN,
  QUOTE,
  STRING_CONTENT,
  ESCAPE_SEQUENCE,
  OPEN_INTERPOLATION,
  UNDECODABLE, // zero bytes, and bytes that are not valid UTF-8
  INVALID_MISSING_OPERAND, // from here on, the nodes that docs/berg.md lists
  INVALID_SEMICOLON,
  INVALID_BRACE,
  INVALID_CLOSER,
  INVALID_UNCLOSED,
  INVALID_QUOTE,
  INVALID_ESCAPE,
  INVALID_MISALIGNED_INDENT,
  INVALID_MULTIPLE_UNDENT,
  INVALID_INCONSISTENT_SPACE,
  INVALID_UNDENTED_CONTINUATION,
  INVALID_AMBIGUOUS_CONTINUATION,
  INVALID_ZERO_WIDTH_SPACE,
  INVALID_LINE_BREAK,
  INVALID_NESTING,
  RECOVERING, // never produced: valid only while the parser recovers from an error
} Token;

#endif
