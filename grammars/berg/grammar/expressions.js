/**
 * @file Operators, declarations and calls.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** @typedef {import('./statements.js').Symbols} Symbols */

const PREC = {
  tuple: 2,
  conditional: 3,
  suffix: 30,
  prefix: 31,
};

// An operator that touches both operands binds tighter than one with space beside it: `1+2 * 3` is `(1+2) * 3`.
const SPACINGS = {spaced: 0, tight: 10};
const BINARY_LEVELS = {or: 4, and: 5, compare: 6, add: 7, multiply: 8};
const ASSIGN_LEVEL = 1;
const DOT_LEVEL = 9;

/**
 * The rule for one level of infix operators, both with and without space around them.
 *
 * @param {Symbols} $
 * @param {string} name
 * @param {number} level
 */
const infix = ($, name, level) => Object.entries(SPACINGS).map(([spacing, base]) => prec.left(base + level, seq(
  field('left', $._expression),
  field('operator', alias($[`_${spacing}_${name}`], $.operator)),
  field('right', $._expression),
)));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} dot
 */
const member = ($, dot) => seq(
  field('object', $._expression),
  dot,
  field('property', choice(alias($.identifier, $.field_identifier), $._term)),
);

/** @type {import('./statements.js').Rules} */
export default {
  // Adjacency, as in `f a`, has a lower precedence than any operator. `:` has the next lowest.
  call_expression: $ => seq(
    field('function', $._argument),
    repeat1(field('argument', choice($._argument, $.block))),
  ),

  _argument: $ => choice($._expression, $.declaration),

  declaration: $ => $._name_and_value,

  _name_and_value: $ => seq(field('name', $._argument), ':', field('value', choice($._expression, $.block))),

  _expression: $ => choice(
    $.identifier,
    $._term,
    $.member_expression,
    $.apply_expression,
    $.postfix_expression,
    $.binary_expression,
    $.conditional_expression,
    $.tuple_expression,
    $.assignment_expression,
  ),

  _term: $ => choice(
    $.integer_literal,
    $.float_literal,
    $.imaginary_literal,
    $.string_literal,
    $.parenthesized_expression,
    $.braced_block,
    $.prefix_expression,
    $.invalid_number,
    $.invalid_character,
    alias($._undecodable, $.invalid_character),
    $.invalid_closer,
    $.invalid_missing_operand,
  ),

  prefix_expression: $ => prec(PREC.prefix, seq(
    field('operator', choice(alias($._prefix, $.operator), alias($._prefix_colon, ':'))),
    field('operand', $._expression),
  )),

  postfix_expression: $ => prec(PREC.suffix, seq(
    field('operand', $._expression),
    field('operator', alias($._postfix, $.operator)),
  )),

  member_expression: $ => choice(
    prec(PREC.suffix, member($, '.')),
    prec(DOT_LEVEL, member($, alias($._spaced_dot, '.'))),
  ),

  apply_expression: $ => prec(PREC.suffix, seq(field('function', $._expression), field('arguments', $.argument_list))),

  binary_expression: $ => choice(...Object.entries(BINARY_LEVELS).flatMap(([name, level]) => infix($, name, level))),

  assignment_expression: $ => choice(...infix($, 'assign', ASSIGN_LEVEL)),

  conditional_expression: $ => prec.right(PREC.conditional, seq(
    field('condition', $._expression),
    alias($._question, '?'),
    field('consequence', $._expression),
    optional(seq(alias($._else_colon, ':'), field('alternative', $._expression))),
  )),

  tuple_expression: $ => prec.right(seq(prec(PREC.tuple, seq($._expression, $._next_item)), repeat($._next_item))),

  // tree-sitter keeps a `repeat` balanced. A recursive hidden rule would make the tree as deep as the list is long.
  _next_item: $ => prec.left(PREC.tuple, seq(',', choice($._expression, $._list_end))),
};
