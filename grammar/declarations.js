/**
 * @file Declarations.
 */

// @ts-check

import { closer } from './brackets.js';
import {
  ASSIGNMENT_OPERATORS, PREC, commaList, fieldName, ended, itemLines, lineEnd, midLine, nameAfterDot, plainString,
  typeName,
} from './common.js';
import { BINARY_OPERATORS } from './expressions.js';
import { signature } from './types.js';

/** @typedef {import('./common.js').Symbols} Symbols */

const OVERLOADABLE_OPERATORS = [
  ...BINARY_OPERATORS.flatMap(([, operators]) => operators), ...ASSIGNMENT_OPERATORS, '!', '<-', '++', '--',
];

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} spec
 */
const group = ($, spec) => seq('(', optional(itemLines($, spec)), closer($, ')'));

/** @param {Symbols} $ */
const valueNames = $ => commaList(field('name', choice($.identifier, $.static_member_name)));

/** @param {Symbols} $ */
const values = $ => seq('=', field('value', $.expression_list));

/** @param {Symbols} $ */
const typeOrValues = $ => choice(seq(field('type', $._type), optional(values($))), values($));

/** @param {Symbols} $ */
const tag = $ => field('tag', plainString($));

/** @param {Symbols} $ */
const constants = $ => choice(
  $.const_spec,
  $._expects_spec,
  seq('(', optional(choice($.const_spec, seq(ended($, $.const_spec), optional($._later_constants)))), closer($, ')')),
  seq('(', $._recovery, optional($._later_constants), closer($, ')')),
);

/** @param {Symbols} $ */
const decorators = $ => optional($._decorators);

/** @type {import('./common.js').Rules} */
export default {
  import_declaration: $ => seq('import', choice($.import_spec, $.import_spec_list)),

  import_spec_list: $ => group($, $.import_spec),

  import_spec: $ => seq(
    optional(choice(
      field('name', $.dot),
      seq(
        field('name', choice($.blank_identifier, alias($.identifier, $.package_identifier))),
        optional($._stray_line_end),
      ),
    )),
    field('path', plainString($)),
  ),

  dot: _ => '.',

  blank_identifier: _ => '_',

  const_declaration: $ => seq('const', constants($)),

  const_spec: $ => seq(midLine($, seq(valueNames($), optional(field('type', $._type)))), values($)),

  _later_constants: $ => itemLines($, choice($.const_spec, alias($._repeating_const_spec, $.const_spec))),

  _repeating_const_spec: $ => valueNames($),

  var_declaration: $ => seq('var', optional($._expects_spec), choice($.var_spec, $.var_spec_list)),

  var_spec_list: $ => group($, choice($.var_spec, alias($._class_field, $.var_spec))),

  var_spec: $ => choice(
    seq(valueNames($), typeOrValues($)),
    prec(PREC.overrun, seq(valueNames($), $._stray_line_end)),
  ),

  _lone_class_field: $ => seq('var', alias($._class_field, $.var_spec)),

  _class_field: $ => prec(1, choice(
    seq(field('type', choice($._embedded_class, alias($._embedded_class_pointer, $.pointer_type))), optional(tag($))),
    prec(0, seq(valueNames($), typeOrValues($), tag($))),
  )),

  _embedded_class: $ => prec(1, choice(typeName($), alias($._embedded_qualified_class, $.qualified_type))),

  _embedded_class_pointer: $ => seq('*', $._embedded_class),

  _embedded_qualified_class: $ => prec(1, seq(
    field('package', alias($.identifier, $.package_identifier)),
    '.',
    field('name', alias(reserved('after_dot', $.identifier), $.type_identifier)),
  )),

  static_member_name: $ => seq(
    optional(field('type', typeName($))),
    '.',
    field('name', alias(reserved('after_dot', $.identifier), $.field_identifier)),
  ),

  type_declaration: $ => seq(
    alias($._type_keyword, 'type'),
    choice($.type_spec, $.type_alias, $._expects_spec, group($, choice($.type_spec, $.type_alias))),
  ),

  type_spec: $ => seq($._type_head, field('type', choice($._type, $.enum_type))),

  type_alias: $ => seq($._type_head, '=', field('type', choice($._type, $.enum_type))),

  _type_head: $ => seq(
    field('name', typeName($)),
    optional(field('type_parameters', $.type_parameter_list)),
    optional($._stray_line_end),
  ),

  enum_type: $ => seq('const', constants($)),

  function_declaration: $ => seq($._function_head, field('body', $.block)),

  method_declaration: $ => seq($._method_head, field('body', $.block)),

  _function_head: $ => seq(
    decorators($),
    'func',
    choice(midLine($, field('name', $.identifier)), field('name', $.operator_name)),
    $._signature,
  ),

  _method_head: $ => seq(
    decorators($),
    'func',
    choice(
      seq(field('receiver', $.parameter_list), field('name', choice(fieldName($), $.operator_name))),
      midLine($, $._static_method_name),
    ),
    $._signature,
  ),

  _signature: $ => seq(optional(field('type_parameters', $.type_parameter_list)), signature($)),

  _static_method_name: $ => seq(
    optional(field('receiver', typeName($))),
    '.',
    nameAfterDot($, 'name', $.field_identifier),
  ),

  // `func (a T) * (b T)` declares an operator. It is not a function literal that returns a pointer.
  operator_name: _ => prec(1, choice(...OVERLOADABLE_OPERATORS)),

  _decorators: $ => repeat1(seq($.decorator, repeat(lineEnd($)))),

  decorator: $ => seq('@', field('name', $.identifier), optional(field('arguments', $.argument_list))),

  overload_declaration: $ => seq(
    decorators($),
    'func',
    choice(
      field('name', choice($.identifier, $.operator_name)),
      seq(
        field('receiver', $.parameter_list),
        '.',
        choice(
          nameAfterDot($, 'name', $.field_identifier),
          seq(optional($._space_after_dot), field('name', $.operator_name)),
        ),
      ),
    ),
    '=',
    $._overloads,
  ),

  _overloads: $ => seq(
    '(',
    repeat(choice(field('overload', $._overload), ended($, field('overload', $._overload)), $._recovery)),
    closer($, ')'),
  ),

  _overload: $ => choice(
    $.identifier,
    $.func_literal,
    $.parenthesized_expression,
    alias($._overloaded_method, $.selector_expression),
  ),

  _overloaded_method: $ => seq(
    field('operand', $.parenthesized_expression),
    '.',
    nameAfterDot($, 'field', $.field_identifier),
  ),
};
