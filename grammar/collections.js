/**
 * @file Composite, slice, matrix, map and tuple literals, comprehensions, and `for ... in`.
 */

// @ts-check

import { closer } from './brackets.js';
import { PREC, commaList, lineEnd, repeatInRuns, terminator, typeName, value, yieldingBrace } from './common.js';

/** @typedef {import('./common.js').Symbols} Symbols */

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} brace
 */
const literalValue = ($, brace) => seq(brace, optional($._elements), closer($, '}'));

/** @param {Symbols} $ */
const rowElement = $ => choice(value($), $.variadic_argument);

/** @param {Symbols} $ */
const restOfRow = $ => repeat(seq(',', rowElement($)));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} filter
 */
const forIn = ($, filter) => seq(
  $._loop_variables,
  field('iterable', choice(value($), $.range_expression)),
  optional(seq(choice('if', ','), filter)),
);

/** @param {Symbols} $ */
const closingBrace = $ => seq($._for_clauses, closer($, '}'));

/** @type {import('./common.js').Rules} */
export default {
  composite_literal: $ => choice(
    seq(
      field('type', choice(typeName($), $.qualified_type)),
      field('body', choice($.literal_value, alias($._touching_literal_value, $.literal_value))),
    ),
    // Before a block, an index expression is preferred: `if a[i] {}` does not contain the literal `a[i]{}`.
    prec.dynamic(-1, seq(
      field('type', $.generic_type),
      field('body', choice($.literal_value, alias($._touching_literal_value, $.literal_value))),
    )),
    prec(1, seq(
      field('type', choice($.array_type, $.implicit_length_array_type, $.slice_type, $.map_type, $.struct_type)),
      field('body', alias($._firm_literal_value, $.literal_value)),
    )),
  ),

  literal_value: $ => literalValue($, yieldingBrace()),

  // A brace with no space before it opens a literal, so `show T{...}` is never a command with a trailing block.
  _touching_literal_value: $ => literalValue($, alias(token.immediate(prec(-1, '{')), '{')),

  // After a type such as `[]T`, a brace always opens a literal, even in the header of a `for`.
  _firm_literal_value: $ => literalValue($, '{'),

  _elements: $ => {
    const element = choice($.literal_element, $.keyed_element);
    const comma = choice(',', $._line_without_comma);
    return seq(element, repeatInRuns(seq(comma, element), 4), optional(comma));
  },

  _line_without_comma: $ => seq(lineEnd($), $._missing_comma),

  literal_element: $ => choice($._expression, prec(1, $.literal_value)),

  keyed_element: $ => seq(
    field('key', $.literal_element),
    ':',
    field('value', choice($.literal_element, alias($._lambda_element, $.literal_element))),
    optional($._second_colon),
  ),

  // This rule can never be completed. If `a:` has no value, the `b: 1` on the next line adds a second colon. Without
  // this rule, the parser would insert a MISSING `}` before that colon and read the whole literal as a key. See "Rules
  // that never complete" in docs/internals.md.
  _second_colon: $ => seq(':', $._never, $._never),

  _lambda_element: $ => $.lambda_expression,

  slice_literal: $ => seq('[', optional(seq(value($), restOfRow($), optional(','))), closer($, ']')),

  matrix_literal: $ => seq('[', $._rows, closer($, ']')),

  _rows: $ => seq(
    alias($._first_row, $.matrix_row),
    terminator($),
    repeat(seq($.matrix_row, terminator($))),
    optional(choice($.matrix_row, alias($._row_with_comma, $.matrix_row))),
  ),

  matrix_row: $ => seq(rowElement($), restOfRow($)),

  _first_row: $ => seq(value($), restOfRow($)),

  _row_with_comma: $ => seq(rowElement($), restOfRow($), ','),

  tuple_literal: $ => seq('(', optional($._tuple_elements), closer($, ')')),

  _tuple_elements: $ => choice(
    seq(value($), repeat1(seq(',', value($)))),
    seq(optional(seq(commaList(value($)), ',')), $.variadic_argument),
  ),

  list_comprehension: $ => seq('[', field('element', value($)), $._for_clauses, closer($, ']')),

  map_comprehension: $ => seq(yieldingBrace(), field('element', $.keyed_element), closingBrace($)),

  select_comprehension: $ => seq(yieldingBrace(), field('element', $._expression), closingBrace($)),

  exists_comprehension: $ => seq(yieldingBrace(), closingBrace($)),

  _for_clauses: $ => repeat1(seq('for', alias($._comprehension_clause, $.for_in_clause))),

  for_in_clause: $ => forIn($, field('condition', value($))),

  _comprehension_clause: $ => forIn($, $._condition),

  _loop_variables: $ => seq(
    optional(seq(field('key', $.identifier), ',', optional($._expects_assignment))),
    choice(
      prec(1, seq(field('value', $.identifier), choice('<-', seq('in', optional($._stray_line_end))))),
      prec(PREC.overrun, seq(field('value', $.identifier), $._stray_line_end)),
    ),
  ),

  range_expression: $ => seq(
    optional(field('start', $._expression)),
    ':',
    field('end', $._expression),
    optional(seq(':', field('step', $._expression))),
  ),
};
