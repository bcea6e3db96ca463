/**
 * @file Types, signatures and type parameters.
 */

// @ts-check

import { closer } from './brackets.js';
import { PREC, fieldName, itemLines, midLine, nameAfterDot, plainString, typedList, typeName } from './common.js';

/** @typedef {import('./common.js').Symbols} Symbols */

/**
 * The types that start with a keyword or a bracket. They can also be operands, as in `make([]int, 3)`.
 *
 * @param {Symbols} $
 */
export const typeLiterals = $ => [
  $.array_type, $.slice_type, $.map_type, $.struct_type, $.interface_type, $.channel_type, $.function_type,
];

/** @param {Symbols} $ */
export const signature = $ => seq(
  field('parameters', $.parameter_list),
  optional(field('result', choice($.parameter_list, $._simple_type))),
);

/** @param {Symbols} $ */
const names = $ => choice(midLine($, field('name', $.identifier)), $._several_names);

/** @param {Symbols} $ */
const moreFieldNames = $ => repeat1(seq(',', field('name', fieldName($))));

/** @param {Symbols} $ */
const typeUnion = $ => {
  const term = choice($._type, $.negated_type);
  return seq(term, repeat(seq('|', term)));
};

/** @type {import('./common.js').Rules} */
export default {
  _type: $ => choice($._simple_type, $.parenthesized_type, $.tuple_type),

  _simple_type: $ => choice(
    typeName($),
    $.qualified_type,
    $.generic_type,
    $.pointer_type,
    prec.dynamic(2, choice(...typeLiterals($))),
  ),

  parenthesized_type: $ => seq('(', $._type, optional(choice(',', $._stray_line_end)), ')'),

  qualified_type: $ => prec(PREC.postfix, seq(
    field('package', alias($.identifier, $.package_identifier)),
    '.',
    nameAfterDot($, 'name', $.type_identifier),
  )),

  generic_type: $ => seq($._generic_name, field('type_arguments', $.type_arguments)),

  // This rule is reduced before the `[`. The parser forks there, so types and expressions need no combined states.
  _generic_name: $ => field('type', choice(typeName($), $.qualified_type)),

  type_arguments: $ => seq('[', $._type_elems, ']'),

  _type_elems: $ => typedList($, $.type_elem),

  pointer_type: $ => seq('*', $._type),

  negated_type: $ => seq('~', $._type),

  slice_type: $ => choice(
    prec(1, seq('[', ']', field('element', $._type))),
    prec(PREC.overrun, seq('[', ']', $._stray_line_end, field('element', typeName($)))),
  ),

  array_type: $ => prec.dynamic(1, seq(
    '[',
    field('length', $._expression),
    midLine($, ']'),
    field('element', $._type),
  )),

  implicit_length_array_type: $ => seq('[', '...', ']', field('element', $._type)),

  map_type: $ => prec(1, seq('map', optional($._inner_line_end), '[', $._map_key, field('value', $._type))),

  _map_key: $ => seq(midLine($, field('key', $._type)), ']', optional($._stray_line_end)),

  channel_type: $ => choice(
    seq('chan', optional($._send_arrow), field('value', $._type)),
    prec(1, seq('<-', 'chan', field('value', $._type))),
  ),

  // `chan<- chan T` is a channel for sending channels: the arrow belongs to the `chan` before it.
  _send_arrow: _ => prec(2, '<-'),

  function_type: $ => prec.right(seq('func', signature($))),

  struct_type: $ => seq('struct', $.field_declaration_list),

  field_declaration_list: $ => seq('{', optional($._fields), closer($, '}')),

  // The fields below a `type` line that has lost its `{`.
  _fields_without_header: $ => seq($._missing_opening_brace, optional($._fields), '}'),

  _fields: $ => itemLines($, $.field_declaration),

  field_declaration: $ => seq(
    choice(
      seq(field('name', fieldName($)), field('type', $._type)),
      seq(field('name', fieldName($)), midLine($, moreFieldNames($)), field('type', $._type)),
      seq(optional('*'), field('type', choice(typeName($), $.qualified_type, $.generic_type))),
    ),
    optional(field('tag', plainString($))),
  ),

  interface_type: $ => seq('interface', '{', optional($._interface_elems), closer($, '}')),

  _interface_elems: $ => itemLines($, choice($.method_elem, $.type_elem)),

  method_elem: $ => seq(field('name', fieldName($)), signature($)),

  type_elem: $ => typeUnion($),

  tuple_type: $ => seq('(', optional($._tuple_fields), ')'),

  _tuple_fields: $ => choice(typedList($, $.tuple_field), seq($._type, ',', typedList($, $._type))),

  tuple_field: $ => seq(names($), field('type', $._type)),

  parameter_list: $ => seq('(', optional($._parameters), closer($, ')')),

  // Either every parameter has a name or none has.
  _parameters: $ => choice(
    typedList($, choice($.parameter_declaration, $.variadic_parameter_declaration)),
    typedList($, choice(
      alias($._unnamed_parameter, $.parameter_declaration),
      alias($._unnamed_variadic_parameter, $.variadic_parameter_declaration),
    )),
  ),

  parameter_declaration: $ => seq(names($), field('type', $._type), optional('?')),

  variadic_parameter_declaration: $ => seq(names($), '...', field('type', $._type)),

  _unnamed_parameter: $ => seq(field('type', $._type), optional('?')),

  _unnamed_variadic_parameter: $ => seq('...', field('type', $._type)),

  _several_names: $ => seq(
    field('name', $.identifier),
    repeat1(seq(optional('?'), ',', field('name', $.identifier))),
    optional($._stray_line_end),
  ),

  // As in Go, `type T[P *Q] int` is an array type, but `type T[P *[]int] int` has a type parameter. The array has the
  // dynamic precedence 3, this list has 2, and each type literal in it adds 2 (see `_simple_type`).
  type_parameter_list: $ => prec.dynamic(2, seq('[', typedList($, $.type_parameter_declaration), ']')),

  type_parameter_declaration: $ => seq(names($), field('type', $.type_constraint)),

  type_constraint: $ => typeUnion($),
};
