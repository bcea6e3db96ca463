/**
 * @file Expressions.
 */

// @ts-check

import { anyName, commaList, continued, nameDot, noValue, regex, signatureGap, typeWords } from './common.js';

/** @typedef {import('./common.js').Symbols} Symbols */

// Unlike in C, `||` binds tighter than `&&`, and the bit operators tighter than comparisons.
const PREC = {
  range: 1,
  assign: 2,
  contextAssign: 3,
  and: 4,
  or: 5,
  compare: 6,
  bitOr: 7,
  bitXor: 8,
  bitAnd: 9,
  shift: 10,
  add: 11,
  multiply: 12,
  postfixUpdate: 13,
  not: 14,
  truth: 15,
  prefix: 16,
  member: 17,
};

/** @type {[number, string[]][]} */
const BINARY_OPERATORS = [
  [PREC.and, ['&&']],
  [PREC.or, ['||']],
  [PREC.compare, ['==', '!=', '<', '<=', '>', '>=']],
  [PREC.bitOr, ['|']],
  [PREC.bitXor, ['^']],
  [PREC.bitAnd, ['&']],
  [PREC.shift, ['<<', '>>']],
  [PREC.add, ['+', '-']],
  [PREC.multiply, ['*', '/', '%']],
];

const ASSIGNMENT_OPERATORS = ['=', '+=', '-=', '*=', '/=', '%=', '<<=', '>>=', '&=', '|=', '^='];

const DOTTED_NAME = '\\p{L}[\\p{L}0-9_.]*';

// Outside brackets, these are the only operators after which a line may end.
const CONTINUING_OPERATORS = ['+', '-', '*', '/', '='];

/**
 * @param {Symbols} $
 * @param {string[]} operators
 */
const operator = ($, operators) => choice(...operators.map(text => (
  CONTINUING_OPERATORS.includes(text) ? continued($, field('operator', text)) : field('operator', text)
)));

/**
 * A line end after `&&` and the like is a common mistake. It gets a node, so that the expression stays in one piece.
 *
 * @param {Symbols} $
 * @param {string} text
 */
const binaryOperator = ($, text) => seq(
  field('operator', text),
  optional(CONTINUING_OPERATORS.includes(text) ? $._continuation : $.invalid_continuation),
);

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} value
 */
const assignment = ($, value) => prec.right(PREC.assign, seq(
  field('left', $._expression),
  operator($, ASSIGNMENT_OPERATORS),
  field('right', value),
));

/**
 * @param {Symbols} $
 * @param {string[]} operators
 */
const prefixed = ($, operators) => seq(operator($, operators), field('operand', $._expression));

/**
 * @param {Symbols} $
 * @param {string[]} operators
 */
const postfixed = ($, operators) => seq(field('operand', $._expression), operator($, operators));

/** @param {Symbols} $ */
const keyName = $ => field('key', anyName($, $.context_key));

/** @type {import('./common.js').Rules} */
export default {
  _expression: $ => choice(
    $.identifier,
    $.constant_identifier,
    $.int_literal,
    $.float_literal,
    $.char_literal,
    $.true,
    $.false,
    $.interpreted_string_literal,
    $.raw_string_literal,
    $.command,
    $.env_expression,
    $.context_expression,
    $.context_key,
    $.function_reference,
    $.parenthesized_expression,
    $.conditional_expression,
    $.call_expression,
    $.method_call_expression,
    $.field_expression,
    $.index_expression,
    $.unary_expression,
    $.update_expression,
    $.truth_expression,
    $.binary_expression,
    $.range_expression,
    $.context_assignment_expression,
    $.assignment_expression,
    $.invalid_name,
    ...typeWords($).map(word => alias(word, $.invalid_name)),
    $.invalid_number,
    $.invalid_char,
    $.invalid_string,
    $.invalid_field_expression,
    $.invalid_range,
  ),

  // `go` cannot be an operand, because its block ends the statement.
  _thread_value: $ => choice($.go_expression, alias($._thread_assignment, $.assignment_expression)),

  _thread_assignment: $ => assignment($, $._thread_value),

  go_expression: $ => seq(
    'go',
    signatureGap($),
    optional(seq(field('arguments', alias($._go_arguments, $.argument_list)), signatureGap($))),
    field('body', $.block),
  ),

  _go_arguments: $ => seq('(', optional(seq(commaList($.named_argument), optional(','))), ')'),

  env_expression: $ => seq('$', field('name', $.env_name)),

  env_name: _ => token.immediate(regex(DOTTED_NAME)),

  context_expression: $ => seq('#', keyName($), repeat(seq(nameDot($), keyName($)))),

  function_reference: $ => seq(
    '&',
    field('function', $._callee),
    nameDot($),
    field('type', alias($.identifier, $.type_identifier)),
  ),

  parenthesized_expression: $ => seq('(', $._expression, ')'),

  _empty_parentheses: $ => seq('(', optional(noValue($)), ')'),

  conditional_expression: $ => seq(
    '?',
    '(',
    field('condition', $._expression),
    ',',
    field('consequence', $._expression),
    ',',
    field('alternative', $._expression),
    optional(','),
    ')',
  ),

  call_expression: $ => seq(field('function', $._callee), field('arguments', $.argument_list)),

  method_call_expression: $ => prec(PREC.member, seq(
    field('receiver', $._expression),
    '.',
    field('function', $._callee),
    field('arguments', $.argument_list),
  )),

  argument_list: $ => seq(
    '(',
    repeat(seq(choice($._expression, noValue($)), ',')),
    optional(choice($._expression, noValue($), seq(commaList($.named_argument), optional(',')))),
    ')',
  ),

  named_argument: $ => seq(field('name', anyName($, $.identifier)), ':', field('value', $._expression)),

  field_expression: $ => seq(
    field('operand', choice($.identifier, alias($.constant_identifier, $.identifier), $.field_expression)),
    nameDot($),
    field('field', $._field_name),
  ),

  // The compiler finds fields only in an unbroken dotted name: not in `points[0].x`, nor in `origin . x`.
  invalid_field_expression: $ => prec(PREC.member, seq(
    choice(
      seq(field('operand', $._expression), '.'),
      seq(
        field('operand', choice(
          $.call_expression,
          $.method_call_expression,
          $.index_expression,
          $.parenthesized_expression,
          $.invalid_field_expression,
        )),
        nameDot($),
      ),
    ),
    field('field', $._field_name),
  )),

  index_expression: $ => prec(PREC.member, seq(
    field('operand', $._expression),
    '[',
    field('index', $._expression),
    ']',
  )),

  unary_expression: $ => choice(
    prec(PREC.prefix, prefixed($, ['-', '*', '^', '|', '||', '##'])),
    prec(PREC.not, prefixed($, ['!'])),
  ),

  update_expression: $ => choice(
    prec(PREC.prefix, prefixed($, ['++', '--'])),
    prec(PREC.postfixUpdate, postfixed($, ['++', '--'])),
  ),

  truth_expression: $ => prec(PREC.truth, seq(field('operand', $._expression), '?')),

  binary_expression: $ => choice(...BINARY_OPERATORS.map(([level, operators]) => prec.left(level, seq(
    field('left', $._expression),
    choice(...operators.map(text => binaryOperator($, text))),
    field('right', $._expression),
  )))),

  range_expression: $ => prec.right(PREC.range, seq(field('start', $._expression), '..', field('end', $._expression))),

  // The compiler reads `a..b` as one name, which no variable can have.
  invalid_range: $ => seq($._joined_range_ahead, $._dotted_name, optional($.argument_list)),

  context_assignment_expression: $ => prec.left(PREC.contextAssign, seq(
    field('key', $._expression),
    '#=',
    field('value', $._expression),
  )),

  // A name directly before `#=` is text, not a variable. So `s + k #= 1` sets the key `s + "k"`.
  context_key: $ => seq($._key_ahead, $._dotted_name),

  _dotted_name: _ => regex(DOTTED_NAME),

  assignment_expression: $ => assignment($, $._expression),
};
