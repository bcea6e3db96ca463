/**
 * @file Comments, line ends, and recovery from a broken line. docs/internals.md follows some inputs through them.
 */

// @ts-check

import { requests } from './brackets.js';
import { ASSIGNMENT_OPERATORS, lineEnd } from './common.js';

const COMMENT_TEXT = /([^*]|\*+[^*/])*/;
const COMMENT_TEXT_IN_ONE_LINE = /([^*\n]|\*+[^*/\n])*/;
const COMMENT_END = /\*+\//;

/**
 * After an error, tree-sitter reads no token that overlaps another unless some state takes both. Naming these in one
 * place keeps numbers readable there. The alias keeps them out of node-types.json.
 *
 * @param {import('./common.js').Symbols} $
 */
const afterError = $ => alias(choice(
  '.', $._tuple_index,
  $.int_literal, $.float_literal, $.imaginary_literal, $.rational_literal, $.unit_literal, $.invalid_number,
), '.');

/** @type {import('./common.js').Rules} */
export default {
  // A token only where the parse table has a use for it, which is after an operand. Elsewhere it is white space.
  _newline: _ => /\n/,

  // Stands before `comment`, so that it wins where both match.
  _multiline_comment: _ => token(seq('/*', COMMENT_TEXT_IN_ONE_LINE, /\**\n/, COMMENT_TEXT, COMMENT_END)),

  _comment_line_end: $ => alias($._multiline_comment, $.comment),

  comment: _ => token(choice(
    seq(choice('//', '#'), optional(/[^\n]*[^\r\n]/)),
    seq('/*', COMMENT_TEXT, COMMENT_END),
  )),

  // Shorter than `comment` unless `*/` never comes. Without it each such `/*` would be read to the end of the file.
  invalid_comment: _ => token(seq('/*', COMMENT_TEXT, /\**/)),

  _space_after_dot: _ => token.immediate(/[ \t\r\n]+/),

  // The next three rules never complete. tree-sitter reads only the tokens that a state can use, so it would take
  // the line end of `f(a⏎)` for white space and `f(a<-b)` for `a < -b`. The compiler does not, and these rules give
  // such tokens a use. As the same tokens can then follow every operand, most parse states are shared between the
  // places where an expression stands. Each ends in two dead tokens, since recovery would make up a single one.
  _overrun: $ => choice(
    $._stray_line_end,
    seq(choice(...ASSIGNMENT_OPERATORS, ':=', '<-', '++', '--'), $._never, $._never),
  ),

  _false_start: $ => choice(
    seq(choice('++', '--', '&&', '&^'), $._never, afterError($), $._never),
    seq('!', $._stray_line_end),
  ),

  _stray_line_end: $ => seq(choice(lineEnd($), requests($)), $._dead_end, $._never),

  // Where the parser lands when the scanner gives up a broken line: see src/scanner/recovery.h.
  _recovery: $ => seq($._abandon_statement, $._resume),
};
