/**
 * @file Operators, calls, commands, lambdas, selectors and queries.
 */

// @ts-check

import { closer } from './brackets.js';
import {
  PREC, commaList, dotOperand, fieldName, lineEnd, midLine, nameAfterDot, plainString, typedList, typeName, value,
  yieldingBrace,
} from './common.js';
import { signature, typeLiterals } from './types.js';

/** @typedef {import('./common.js').Symbols} Symbols */

/** @type {[number, string[]][]} */
export const BINARY_OPERATORS = [
  [PREC.or, ['||']],
  [PREC.and, ['&&']],
  [PREC.compare, ['==', '!=', '<', '<=', '>', '>=', '->', '<>']],
  [PREC.add, ['+', '-', '|', '^']],
  [PREC.multiply, ['*', '/', '%', '<<', '>>', '&', '&^']],
];

/**
 * The keywords that can be used as names in an expression.
 *
 * @param {Symbols} $
 */
const keywordAsName = $ => alias(choice('map', 'type', 'goto', 'break', 'continue', 'fallthrough'), $.identifier);

/**
 * Positional arguments, followed by either one `x...` or any number of keyword arguments.
 *
 * @param {Symbols} $
 */
const callArguments = $ => {
  const last = choice($.variadic_argument, commaList(choice($.keyword_argument, $._expects_name)));
  // The second value is outside the `repeat`, so most calls need no hidden node for the repetition.
  const values = seq(value($), optional(seq(',', commaList(value($)))));
  return choice(seq(values, optional(seq(',', last))), last);
};

/** @param {Symbols} $ */
const descendants = $ => seq(field('operand', dotOperand($)), '.', '**', '.');

/** @param {Symbols} $ */
const wildcardSelectors = $ => choice(
  alias($._wildcard_selector, $.selector_expression),
  alias($._wildcard_descendant, $.descendant_selector_expression),
);

/** @param {Symbols} $ */
const callee = $ => field('function', choice(
  $.identifier,
  keywordAsName($),
  $.selector_expression,
  $.error_wrap_expression,
));

/** @param {Symbols} $ */
const errorWrap = $ => seq(field('operand', $._expression), field('operator', choice('!', '?')));

/** @param {Symbols} $ */
const namedType = $ => choice(typeName($), $.qualified_type, $.generic_type);

/** @type {import('./common.js').Rules} */
export default {
  _expression: $ => choice(
    $.identifier,
    keywordAsName($),
    $.true,
    $.false,
    $.nil,
    $.iota,
    $.int_literal,
    $.float_literal,
    $.imaginary_literal,
    $.rational_literal,
    $.unit_literal,
    $.invalid_number,
    $.rune_literal,
    $.invalid_rune,
    $.interpreted_string_literal,
    $.raw_string_literal,
    $.c_string_literal,
    $.python_string_literal,
    $.invalid_string,
    $.domain_text_literal,
    $.env_expression,
    $.func_literal,
    $.composite_literal,
    $.slice_literal,
    $.matrix_literal,
    alias($.literal_value, $.map_literal),
    $.tuple_literal,
    $.list_comprehension,
    $.map_comprehension,
    $.select_comprehension,
    $.exists_comprehension,
    $.parenthesized_expression,
    $.unary_expression,
    $.binary_expression,
    $.selector_expression,
    $.descendant_selector_expression,
    wildcardSelectors($),
    $.filter_expression,
    $.index_expression,
    $.slice_expression,
    $.call_expression,
    $.type_assertion_expression,
    $.type_conversion_expression,
    $.type_instantiation_expression,
    $.error_wrap_expression,
    alias($._error_wrap_with_default, $.error_wrap_expression),
    ...typeLiterals($),
  ),

  expression_list: $ => commaList(value($)),

  parenthesized_expression: $ => seq('(', value($), closer($, ')')),

  unary_expression: $ => choice(
    prec(PREC.unary, seq(
      field('operator', choice('+', '-', '!', '^', '*', '&', '<-')),
      field('operand', $._expression),
    )),
    // This alternative can never be completed. The two fields only keep `operator` and `operand` required in
    // node-types.json. See "Rules that never complete" in docs/internals.md.
    seq($._false_start, field('operator', '*'), field('operand', $.nil)),
  ),

  binary_expression: $ => choice(
    ...BINARY_OPERATORS.map(([precedence, operators]) => prec.left(precedence, seq(
      field('left', $._expression),
      field('operator', operators.length > 1 ? choice(...operators) : operators[0]),
      field('right', $._expression),
    ))),
    // This alternative can never be completed, and any real use of the same token has a higher precedence. It is in
    // this rule because `left` can be any operand. The parser never reaches the last two fields: they keep `operator`
    // and `right` required in node-types.json. See "Rules that never complete" in docs/internals.md.
    prec(PREC.overrun, seq(field('left', $._expression), $._overrun, field('operator', '*'), field('right', $.nil))),
  ),

  error_wrap_expression: $ => prec(PREC.postfix, errorWrap($)),

  // A colon after `?` or `!` always starts a default value, even in `{k()!: 1}`.
  _error_wrap_with_default: $ => prec(PREC.unary, seq(
    prec(PREC.postfix + 1, seq(errorWrap($), field('operator', ':'))),
    field('default', $._expression),
  )),

  selector_expression: $ => prec(PREC.postfix, seq(
    field('operand', dotOperand($)),
    '.',
    choice(
      nameAfterDot($, 'field', $.field_identifier),
      field('field', choice(alias($._tuple_index, $.field_identifier), $.attribute_name, plainString($))),
    ),
  )),

  _tuple_index: _ => token.immediate(prec(-1, /[0-9]+/)),

  wildcard: _ => '*',

  _wildcard_selector: $ => prec(PREC.postfix, seq(field('operand', dotOperand($)), '.', field('field', $.wildcard))),

  _wildcard_descendant: $ => prec(PREC.postfix, seq(descendants($), field('field', $.wildcard))),

  // The compiler's scanner treats `*` as an operator, so the statement continues on the line after `doc.*`.
  _wildcard_before_line_end: $ => prec(PREC.postfix, seq(
    wildcardSelectors($),
    choice($._line_goes_on, $._comment_line_end),
  )),

  attribute_name: $ => seq(
    '$',
    // This sequence can never be completed, so a space after `$` is an error.
    optional(seq($._space_after_dot, $._never, $._never)),
    field('name', choice(fieldName($), plainString($))),
  ),

  descendant_selector_expression: $ => prec(PREC.postfix, seq(
    descendants($),
    choice(
      nameAfterDot($, 'field', $.field_identifier),
      seq(optional($._space_after_dot), field('field', plainString($))),
    ),
  )),

  filter_expression: $ => prec(PREC.postfix, seq(
    field('operand', choice($._expression, $._wildcard_before_line_end)),
    '@',
    field('condition', choice(
      $.parenthesized_expression,
      $.identifier,
      alias($._filter_call, $.call_expression),
      plainString($),
    )),
  )),

  _filter_call: $ => prec(PREC.postfix + 1, seq(field('function', $.identifier), field('arguments', $.argument_list))),

  env_expression: $ => seq('$', choice(
    field('name', choice($.identifier, plainString($))),
    seq('{', field('name', $.identifier), choice('}', $._stray_line_end)),
  )),

  index_expression: $ => prec(PREC.postfix, seq(
    field('operand', $._expression),
    '[',
    field('index', value($)),
    optional(','),
    closer($, ']'),
  )),

  type_instantiation_expression: $ => prec(PREC.postfix, seq(
    field('type', $._expression),
    '[',
    choice(midLine($, $._first_type_argument), prec.dynamic(-1, $._expression)),
    $._more_type_arguments,
    ']',
  )),

  // The other types, such as `[]T`, are the same nodes as expressions.
  _first_type_argument: $ => choice(namedType($), alias($._pointer_to_name, $.pointer_type)),

  _pointer_to_name: $ => seq('*', namedType($)),

  _more_type_arguments: $ => seq(',', typedList($, $._type)),

  slice_expression: $ => prec(PREC.postfix, seq(
    field('operand', $._expression),
    '[',
    optional(field('start', $._expression)),
    ':',
    optional(seq(field('end', $._expression), optional(seq(':', field('capacity', $._expression))))),
    closer($, ']'),
  )),

  type_assertion_expression: $ => prec(PREC.postfix, seq(
    field('operand', dotOperand($)),
    '.',
    optional($._space_after_dot),
    '(',
    field('type', $._type),
    choice(')', $._stray_line_end),
  )),

  type_conversion_expression: $ => prec(PREC.postfix, seq(
    field('type', choice(...typeLiterals($))),
    '(',
    optional(seq(commaList(field('operand', value($))), optional(','))),
    closer($, ')'),
  )),

  call_expression: $ => prec(PREC.postfix, seq(field('function', $._expression), field('arguments', $.argument_list))),

  argument_list: $ => seq('(', optional(seq(callArguments($), optional(','))), closer($, ')')),

  variadic_argument: $ => seq($._expression, '...'),

  keyword_argument: $ => seq(
    choice(
      prec(1, seq(field('name', choice($.identifier, keywordAsName($))), '=')),
      prec(PREC.overrun, seq(field('name', $.identifier), $._stray_line_end)),
    ),
    field('value', value($)),
  ),

  command_call: $ => choice(
    seq(callee($), $._command_gap, field('arguments', alias($._command_arguments, $.argument_list))),
    // A line end after `goto` does not end the statement, even if `goto` is the name of a command.
    prec(1, seq(
      field('function', alias('goto', $.identifier)),
      lineEnd($),
      field('arguments', alias($._command_arguments, $.argument_list)),
    )),
    // A command with a trailing block, such as `times n { step 1 }`. If the braces are also valid as a literal, as in
    // `show {"a": 1}`, the literal is preferred.
    prec.dynamic(-2, seq(
      callee($),
      choice($._block_gap, seq($._command_gap, field('arguments', alias($._command_arguments, $.argument_list)))),
      field('body', alias($._trailing_block, $.block)),
    )),
  ),

  _command_arguments: $ => callArguments($),

  // This rule makes the parser fork before the brace, so blocks and map literals do not need combined parse states.
  _block_gap: $ => $._command_gap,

  _trailing_block: $ => seq(yieldingBrace(), optional($.statement_list), closer($, '}')),

  func_literal: $ => seq('func', signature($), field('body', $.block)),

  lambda_expression: $ => seq(
    optional(field('parameters', $.lambda_parameters)),
    '=>',
    choice(field('body', value($)), midLine($, field('body', $.block))),
  ),

  lambda_parameters: $ => choice($.identifier, seq('(', optional(commaList($.identifier)), midLine($, ')'))),
};
