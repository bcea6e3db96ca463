/**
 * @file Blocks, statements, and the initialisers of variables.
 */

// @ts-check

import { closingBrace, continued, enclosed, gap, later, noValue, statementLines } from './common.js';

/** @typedef {import('./common.js').Symbols} Symbols */

/**
 * @param {Symbols} $
 * @param {string} name
 */
const blockField = ($, name) => later($, $._block_ahead, field(name, $.block));

/** @param {Symbols} $ */
const lastValue = $ => choice($._expression, $._thread_value);

/** @param {Symbols} $ */
const declaredVariable = $ => seq(
  field('type', $._type),
  optional(field('optional', '?')),
  field('name', $._variable_name),
);

/** @param {Symbols} $ */
const nestedInitializer = $ => alias($._nested_initializer, $.initializer);

/**
 * Elements that are separated by commas or line ends. A nested initialiser needs no separator after it.
 *
 * @param {Symbols} $
 */
const elements = $ => {
  const open = choice($._expression, $.keyed_element);
  const closed = choice(nestedInitializer($), alias($._keyed_initializer, $.keyed_element));
  const lineEnds = optional($._element_breaks);
  const between = choice($._element_breaks, seq(lineEnds, ',', lineEnds));
  return seq(
    lineEnds,
    repeat(choice(seq(open, between), seq(closed, optional(between)))),
    optional(open),
  );
};

/** @param {Symbols} $ */
const key = $ => seq(field('key', $._expression), optional($._element_breaks), ':', optional($._element_breaks));

/** @type {import('./common.js').Rules} */
export default {
  block: $ => enclosed($, statementLines($)),

  // A block that belongs to no statement, as in `whle ok {`. It takes its own `}`, so the block around it stays open.
  invalid_block: $ => seq(choice('{', $.invalid_unopened), statementLines($), closingBrace($)),

  _simple_statement: $ => choice(
    $.expression_statement,
    $.variable_declaration,
    $.return_statement,
    $.break_statement,
    $.continue_statement,
    $.recover_statement,
    $.retry_statement,
  ),

  // These end in a closing brace, and the next statement may follow on the same line.
  _compound_statement: $ => choice(
    $.if_statement,
    $.while_statement,
    $.for_statement,
    $.switch_statement,
    $.try_statement,
    $.local_function_declaration,
    alias($._composite_declaration, $.variable_declaration),
  ),

  expression_statement: $ => choice(lastValue($), noValue($)),

  variable_declaration: $ => seq(
    declaredVariable($),
    choice(
      seq(repeat(field('name', $._variable_name)), optional($.invalid_ending)),
      seq(field('operator', choice('=', '&=')), field('value', lastValue($))),
      seq(field('operator', '='), $._continuation, field('value', lastValue($))),
    ),
  ),

  _composite_declaration: $ => seq(
    declaredVariable($),
    field('operator', choice('=', '&=')),
    field('value', $.initializer),
  ),

  initializer: $ => enclosed($, elements($)),

  // Inside an initialiser a colon always follows a key, so it cannot open a nested initialiser.
  _nested_initializer: $ => seq('{', elements($), closingBrace($)),

  _element_breaks: $ => repeat1(choice($._element_break, ';')),

  keyed_element: $ => seq(key($), field('value', $._expression)),

  _keyed_initializer: $ => seq(key($), field('value', nestedInitializer($))),

  return_statement: $ => seq('return', optional(field('value', choice(lastValue($), noValue($))))),

  break_statement: _ => 'break',
  continue_statement: _ => 'continue',
  recover_statement: _ => 'recover',
  retry_statement: _ => 'retry',

  if_statement: $ => seq(
    'if',
    field('condition', $._expression),
    blockField($, 'consequence'),
    repeat(later($, $._else_ahead, field('alternative', $.elif_clause))),
    choice(later($, $._else_ahead, field('alternative', $.else_clause)), $._no_more_parts),
  ),

  elif_clause: $ => seq('elif', field('condition', $._expression), blockField($, 'consequence')),

  else_clause: $ => seq('else', blockField($, 'body')),

  while_statement: $ => seq('while', field('condition', $._expression), blockField($, 'body')),

  for_statement: $ => seq(
    'for',
    field('item', $._variable_name),
    optional(seq(',', field('index', $._variable_name))),
    'in',
    field('collection', $._expression),
    blockField($, 'body'),
  ),

  switch_statement: $ => seq(
    'switch',
    field('value', $._expression),
    $._case_ahead,
    gap($),
    $.case_clause,
    repeat(later($, $._case_ahead, $.case_clause)),
    choice(later($, $._case_ahead, $.default_clause), $._no_more_parts),
  ),

  case_clause: $ => seq(
    'case',
    field('value', $._expression),
    repeat(seq(continued($, ','), field('value', $._expression))),
    blockField($, 'body'),
  ),

  default_clause: $ => seq('default', blockField($, 'body')),

  try_statement: $ => seq('try', blockField($, 'body'), later($, $._catch_ahead, field('handler', $.catch_clause))),

  catch_clause: $ => seq('catch', field('name', $._variable_name), blockField($, 'body')),
};
