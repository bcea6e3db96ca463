/**
 * @file Berg grammar for tree-sitter
 * @license MIT
 *
 * No text gives an `ERROR` node: wherever the rules need something that is missing from the text, the scanner produces
 * an `invalid_*` node.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

import expressions from './grammar/expressions.js';
import literals, {SPACE} from './grammar/literals.js';
import statements from './grammar/statements.js';

export default grammar({
  name: 'berg',

  extras: $ => [
    new RustRegex(`[${SPACE}]`),
    $.comment,
    $._note,
    $.invalid_inconsistent_space,
    $.invalid_undented_continuation,
    $.invalid_ambiguous_continuation,
    $.invalid_zero_width_space,
    $.invalid_line_break,
    $.invalid_nesting,
  ],

  // In the order of src/scanner/tokens.h, which says what each one means.
  externals: $ => [
    $._begin,
    $._finish,
    $._indent,
    $._stray_indent,
    $._undent,
    $._note,
    $.comment,
    $._end_keyword,
    ';',
    '(',
    $._call_parenthesis,
    ')',
    '{',
    '}',
    ',',
    $._list_end,
    ':',
    $._prefix_colon,
    $._else_colon,
    $._question,
    $._prefix,
    $._postfix,
    '.',
    $._tight_multiply,
    $._tight_add,
    $._tight_compare,
    $._tight_and,
    $._tight_or,
    $._tight_assign,
    $._spaced_dot,
    $._spaced_multiply,
    $._spaced_add,
    $._spaced_compare,
    $._spaced_and,
    $._spaced_or,
    $._spaced_assign,
    '"',
    $.string_content,
    $.escape_sequence,
    '\\(',
    $._undecodable,
    $.invalid_missing_operand,
    $.invalid_semicolon,
    $.invalid_brace,
    $.invalid_closer,
    $.invalid_unclosed,
    $.invalid_quote,
    $.invalid_escape,
    $.invalid_misaligned_indent,
    $.invalid_multiple_undent,
    $.invalid_inconsistent_space,
    $.invalid_undented_continuation,
    $.invalid_ambiguous_continuation,
    $.invalid_zero_width_space,
    $.invalid_line_break,
    $.invalid_nesting,
    $._recovering,
  ],

  supertypes: $ => [$._expression],

  inline: $ => [$._term, $._argument],

  rules: {
    ...statements,
    ...expressions,
    ...literals,
  },
});
