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

  // `xgo-syntax check` can blame a line end only where a token named `_newline` is valid. An extra is valid everywhere.
  extras: $ => [new RustRegex('[\\p{White_Space}--\\n]'), $._newline, $.comment, $.invalid_comment],

  // In the order of src/scanner/tokens.h, which says what each one means.
  externals: $ => [
    $._line_end,
    $._continuation,
    $._newline,
    $._element_break,
    $.invalid_continuation,
    $._signature_ahead,
    $._constants_ahead,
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
    $.invalid_unopened,
    $._unclosed_block,
    $._stray_code_ahead,
    '{',
    '(',
    ')',
    '[',
    ']',
    $._name_dot,
    $._key_ahead,
    $._joined_range_ahead,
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
    // The same for `arr ? rows`.
    [$._container_name, $._expression],
  ],

  rules: {
    ...declarations,
    ...statements,
    ...expressions,
    ...literals,
    ...names,
  },
});
