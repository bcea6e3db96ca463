/**
 * @file Gentee grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

import declarations from './grammar/declarations.js';
import expressions from './grammar/expressions.js';
import literals from './grammar/literals.js';
import names from './grammar/names.js';
import statements from './grammar/statements.js';

const KEYWORDS = [
  'break', 'case', 'catch', 'const', 'continue', 'default', 'elif', 'else', 'fn', 'for', 'func', 'go', 'if', 'import',
  'in', 'include', 'local', 'pub', 'recover', 'retry', 'return', 'run', 'struct', 'switch', 'try', 'while',
];

export default grammar({
  name: 'gentee',

  word: $ => $.identifier,

  reserved: {
    everywhere: $ => [...KEYWORDS, $.true, $.false],
  },

  extras: $ => [new RustRegex('[\\p{White_Space}--\\n]'), $._line_break, $.comment, $.invalid_comment],

  // In the order of src/scanner/tokens.h, which says what each one means.
  externals: $ => [
    $._newline,
    $._continuation,
    $._line_break,
    $._element_break,
    $._block_ahead,
    $._else_ahead,
    $._case_ahead,
    $._catch_ahead,
    $._no_more_parts,
    $.invalid_ending,
    $._colon_start,
    $._colon_end,
    $._colon_end_in_braces,
    $.invalid_colon,
    '(',
    ')',
    '[',
    ']',
    $._name_dot,
    $.int_literal,
    $.shebang,
    $.header_line,
    $.header_block,
    $.invalid_header_block,
    $._interpreted_text,
    $._raw_text,
    $._first_line_of_text,
    $._command_text,
    $._doubled_backquote,
    $._backslash_brace,
    $._percent_brace,
    $._dollar_brace,
    $._interpolation_close,
    $.invalid_interpolation,
    $._unclosed_string,
    $._command_end,
    $._recovering,
  ],

  supertypes: $ => [$._declaration, $._simple_statement, $._compound_statement, $._expression, $._type],

  conflicts: $ => [
    // `point ? origin` declares an optional variable, and `point?` converts one to bool.
    [$._type, $._expression],
  ],

  rules: {
    ...declarations,
    ...statements,
    ...expressions,
    ...literals,
    ...names,
  },
});
