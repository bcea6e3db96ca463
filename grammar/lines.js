/**
 * @file Comments, line ends, and recovery from a broken line. docs/internals.md follows some inputs through them.
 */

// @ts-check

import { requests } from './brackets.js';
import { ASSIGNMENT_OPERATORS, lineEnd } from './common.js';

const COMMENT_TEXT = /([^*]|\*+[^*/])*/;
export const COMMENT_TEXT_IN_ONE_LINE = /([^*\n]|\*+[^*/\n])*/;
export const COMMENT_END = /\*+\//;

/**
 * During error recovery, the lexer ignores a token that overlaps another one, unless some state accepts both. This
 * choice creates such a state, so numbers are still recognized after an error. The alias keeps these tokens from
 * appearing as children in node-types.json.
 *
 * @param {import('./common.js').Symbols} $
 */
const afterError = $ => alias(choice(
  '.', $._tuple_index,
  $.int_literal, $.float_literal, $.imaginary_literal, $.rational_literal, $.unit_literal, $.invalid_number,
), '.');

/** @type {import('./common.js').Rules} */
export default {
  // A newline is a token only in states that accept it, such as after an operand. Elsewhere it is white space.
  _newline: _ => /\n/,

  // This rule comes before `comment`, so that the lexer prefers it where both match.
  _multiline_comment: _ => token(seq('/*', COMMENT_TEXT_IN_ONE_LINE, /\**\n/, COMMENT_TEXT, COMMENT_END)),

  _comment_line_end: $ => alias($._multiline_comment, $.comment),

  comment: _ => token(choice(
    seq(choice('//', '#'), optional(/[^\n]*[^\r\n]/)),
    seq('/*', COMMENT_TEXT, COMMENT_END),
  )),

  // A `/*` that is never closed. If there is a `*/`, then `comment` is longer and wins. Without this token, the lexer
  // would read to the end of the file again for each unclosed `/*`.
  invalid_comment: _ => token(seq('/*', COMMENT_TEXT, /\**/)),

  _space_after_dot: _ => token.immediate(/[ \t\r\n]+/),

  // The next three rules can never be completed. See "Rules that never complete" in docs/internals.md.
  //
  // tree-sitter's lexer recognizes only the tokens that the current state accepts. So it would skip the line end in
  // `f(a⏎)` as white space, and read `f(a<-b)` as `f(a < -b)`. The compiler rejects both. These rules accept such
  // tokens and then fail. They also let the same tokens follow every operand, so the places where an expression can
  // appear share most of their parse states.
  //
  // Each rule ends with two tokens that never arrive, because error recovery could insert a single one as MISSING.
  _overrun: $ => choice(
    $._stray_line_end,
    seq(choice(...ASSIGNMENT_OPERATORS, ':=', '<-', '++', '--'), $._never, $._never),
  ),

  _false_start: $ => choice(
    seq(choice('++', '--', '&&', '&^', $._operand_ahead), $._never, afterError($), $._never),
    seq('!', $._stray_line_end),
    // `*⏎p = 1` is an assignment.
    seq(choice('*', '<-'), $._expects_name),
  ),

  _stray_line_end: $ => seq(choice(lineEnd($), requests($)), $._dead_end, $._never),

  // A line end that the lexer produces, but that does not end the statement, as in `if a := f()⏎a > 0 {`.
  _inner_line_end: $ => seq(lineEnd($), optional(seq($._after_line_end, $._never))),

  // The scanner never produces these tokens. Where they are valid, it knows what the next line must contain to continue
  // the statement. `_operand_ahead` in `_false_start` is one more. See "An unfinished line" in docs/internals.md.
  _expects_header: $ => seq($._header_ahead, $._never),
  _expects_assignment: $ => seq($._assignment_ahead, $._never),
  _expects_name: $ => seq($._name_ahead, $._never),
  _expects_spec: $ => seq($._spec_ahead, $._never),

  // The parser continues here when the scanner abandons a statement. See "An unfinished line" in docs/internals.md.
  _recovery: $ => seq($._abandon_statement, $._resume),
};
