/**
 * @file Blocks, simple statements and control flow.
 */

// @ts-check

import { closer, requests } from './brackets.js';
import {
  ASSIGNMENT_OPERATORS, PREC, commaList, dotOperand, ended, labelName, lineEnd, repeatInRuns, value,
} from './common.js';

/** @typedef {import('./common.js').Symbols} Symbols */

/**
 * Only a statement that starts with a name can be a command, so `(a).b (c)` is a call. See "A command" in
 * docs/internals.md.
 *
 * @param {Symbols} $
 */
export const statement = $ => choice($._statement, seq($._no_command, $._simple_statement));

/** @param {Symbols} $ */
export const emptyStatement = $ => choice($.empty_statement, alias($._labeled_empty_statement, $.labeled_statement));

/**
 * The statement is optional before `}`. So a line end after the colon is a token, and the rule must accept it.
 *
 * @param {Symbols} $
 */
const label = $ => seq(field('label', labelName($)), ':', repeat(choice($._line_goes_on, $._comment_line_end)));

/** @param {Symbols} $ */
const plainLine = $ => seq($._statement, $._newline);

/** @param {Symbols} $ */
const targets = $ => alias($._targets, $.expression_list);

/** @param {Symbols} $ */
const left = $ => field('left', targets($));

/**
 * One part of the header of an `if`, `for` or `switch`. Only `;` can end an empty part, because a line end is a
 * terminator only after an operand.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} part
 */
const headerPart = ($, part) => choice(
  seq(part, choice(';', $._inner_line_end)),
  prec(PREC.overrun, seq(part, requests($))),
  ';',
  $._expects_header,
);

/** @param {Symbols} $ */
const initializer = $ => headerPart($, field('initializer', $._simple_statement));

/** @param {Symbols} $ */
const caseBody = $ => seq(':', optional($.statement_list));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} clause
 */
const cases = ($, clause) => seq('{', repeat(choice(clause, $.default_case)), closer($, '}'));

/** @param {Symbols} $ */
const call = $ => choice(
  $.call_expression,
  $.type_conversion_expression,
  alias($._uncalled_function, $.call_expression),
);

/** @type {import('./common.js').Rules} */
export default {
  block: $ => seq('{', optional($.statement_list), closer($, '}')),

  // This is like `itemLines`, but it needs fewer hidden nodes.
  statement_list: $ => choice(
    seq(choice(plainLine($), $._other_line), repeatInRuns(plainLine($), 4, $._other_line), optional(statement($))),
    statement($),
  ),

  _other_line: $ => choice(
    seq($._statement, choice(';', $._comment_line_end)),
    prec(PREC.overrun, seq($._statement, requests($))),
    ended($, seq($._no_command, $._simple_statement)),
    $._recovery,
    emptyStatement($),
    alias($._fields_without_header, $.invalid_body),
  ),

  _statement: $ => choice(
    $._simple_statement,
    alias($._command_statement, $.expression_statement),
    $.const_declaration,
    $.var_declaration,
    $.type_declaration,
    $.return_statement,
    $.go_statement,
    $.defer_statement,
    $.break_statement,
    $.continue_statement,
    $.goto_statement,
    $.fallthrough_statement,
    $.labeled_statement,
    $.block,
    $.if_statement,
    $.for_statement,
    $.expression_switch_statement,
    $.type_switch_statement,
    $.select_statement,
  ),

  // The statements that are allowed in the header of an `if`, `for` or `switch`. A command is not allowed there.
  _simple_statement: $ => choice(
    $.expression_statement,
    $.send_statement,
    $.inc_statement,
    $.dec_statement,
    $.assignment_statement,
    $.short_var_declaration,
  ),

  empty_statement: _ => prec(1, ';'),

  expression_statement: $ => $._expression,

  _command_statement: $ => $.command_call,

  send_statement: $ => seq(
    field('channel', $._expression),
    '<-',
    choice(commaList(field('value', value($))), field('value', $.variadic_argument)),
  ),

  inc_statement: $ => seq($._expression, '++'),

  dec_statement: $ => seq($._expression, '--'),

  _targets: $ => seq($._expression, repeat(seq(',', choice($._expression, $._expects_assignment)))),

  assignment_statement: $ => seq(
    left($),
    field('operator', choice(...ASSIGNMENT_OPERATORS)),
    field('right', $.expression_list),
  ),

  short_var_declaration: $ => seq(left($), ':=', field('right', $.expression_list)),

  return_statement: $ => seq('return', optional($.expression_list)),

  go_statement: $ => prec(1, seq('go', call($))),

  defer_statement: $ => prec(1, seq('defer', call($))),

  // `go func() {}` gets a MISSING `()`. Otherwise the whole function would be an ERROR while it is typed. So does
  // `defer f`, to which the parser goes back after `defer f.` in the last line of a block.
  _uncalled_function: $ => seq(
    field('function', choice($.func_literal, $.identifier)),
    field('arguments', alias($._missing_call, $.argument_list)),
  ),

  // These statements are preferred to the same keywords used as names. `goto target, 2` is a command, so the scanner
  // produces a command gap before a label too.
  break_statement: $ => prec(1, seq('break', optional(seq($._command_gap, labelName($))))),

  continue_statement: $ => prec(1, seq('continue', optional(seq($._command_gap, labelName($))))),

  goto_statement: $ => prec(1, seq('goto', choice($._command_gap, lineEnd($)), labelName($))),

  fallthrough_statement: _ => prec(1, 'fallthrough'),

  labeled_statement: $ => prec.right(seq(label($), optional(statement($)))),

  // The `;` is the labelled statement, so no terminator follows it.
  _labeled_empty_statement: $ => prec(1, seq(label($), emptyStatement($))),

  if_statement: $ => seq(
    'if',
    $._condition,
    field('consequence', $.block),
    optional(seq('else', field('alternative', choice($.block, $.if_statement)))),
  ),

  // In a comprehension, a request for the closing bracket ends the condition. It does not end an initializer.
  _condition: $ => seq(optional(initializer($)), prec(1, field('condition', $._expression))),

  for_statement: $ => seq(
    'for',
    optional(choice($._expression, $.for_clause, $.range_clause, $.for_in_clause, $.range_expression)),
    field('body', $.block),
  ),

  for_clause: $ => seq(
    initializer($),
    headerPart($, field('condition', $._expression)),
    optional(choice(seq(field('update', $._simple_statement), optional($._stray_line_end)), $._expects_header)),
  ),

  range_clause: $ => seq(
    optional(seq(left($), choice('=', ':='))),
    'range',
    optional($._expects_header),
    field('right', choice(value($), $.range_expression)),
  ),

  expression_switch_statement: $ => seq(
    'switch',
    optional(choice(
      seq(optional(initializer($)), field('value', $._expression)),
      seq(initializer($), optional($._expects_header)),
    )),
    cases($, $.expression_case),
  ),

  expression_case: $ => seq('case', field('value', $.expression_list), caseBody($)),

  default_case: $ => seq('default', caseBody($)),

  type_switch_statement: $ => seq('switch', optional(initializer($)), $._type_guard, cases($, $.type_case)),

  _type_guard: $ => prec(PREC.postfix, seq(
    optional(seq(field('alias', targets($)), ':=')),
    field('value', dotOperand($)),
    '.',
    optional($._space_after_dot),
    '(',
    'type',
    ')',
    optional($._stray_line_end),
  )),

  type_case: $ => seq('case', commaList(field('type', $._type)), optional($._stray_line_end), caseBody($)),

  select_statement: $ => seq('select', cases($, choice($.communication_case, seq('case', $._expects_assignment)))),

  communication_case: $ => seq(
    'case',
    field('communication', choice($.send_statement, $.receive_statement)),
    caseBody($),
  ),

  receive_statement: $ => seq(optional(seq(left($), choice('=', ':='))), field('right', $._expression)),
};
