/**
 * @file A script, its header and its top-level declarations.
 */

// @ts-check

import {
  commaList, continued, enclosed, gap, itemLines, later, separator, signatureGap, statementLines,
} from './common.js';

/** @typedef {import('./common.js').Symbols} Symbols */

/** @param {Symbols} $ */
const visibility = $ => optional(seq('pub', gap($)));

/**
 * What follows `func` or `local`.
 *
 * @param {Symbols} $
 */
const functionDefinition = $ => seq(
  signatureGap($),
  field('name', $._function_name),
  signatureGap($),
  optional(seq(field('parameters', $.parameter_list), signatureGap($))),
  optional(seq(field('result', $._type), signatureGap($))),
  field('body', $.block),
);

/** @param {Symbols} $ */
const typedNames = $ => seq(field('type', $._type), repeat1(field('name', $._variable_name)));

/** @type {import('./common.js').Rules} */
export default {
  source_file: $ => seq(optional($.header), repeat(choice($._declaration, separator($), $.invalid_top_level))),

  // Statements outside any function. After a lost `{`, a function ends one `}` too early. With this rule, the rest of
  // its body keeps its tree and its colours.
  invalid_top_level: $ => seq(
    choice($._stray_code_ahead, $.invalid_unopened),
    statementLines($),
    choice('}', $._colon_end_in_braces, $._unclosed_block),
  ),

  header: $ => choice(seq($.shebang, repeat($._header_part)), repeat1($._header_part)),

  _header_part: $ => choice($.header_line, $.header_block, $.invalid_header_block),

  _separators: $ => repeat1(separator($)),

  _signature_gap: $ => seq($._signature_ahead, gap($)),

  _declaration: $ => choice(
    $.run_declaration,
    $.function_declaration,
    $.function_type_declaration,
    $.struct_declaration,
    $.const_declaration,
    $.include_declaration,
    $.import_declaration,
  ),

  run_declaration: $ => seq(
    'run',
    signatureGap($),
    optional(seq(field('name', $._script_name), signatureGap($))),
    optional(seq(field('result', $._type), signatureGap($))),
    field('body', $.block),
  ),

  // Only the compiler knows whether `report` in `run report {` is a declared type. We read it as the script's name.
  _script_name: $ => prec(1, choice($.identifier, alias($.constant_identifier, $.identifier), $.invalid_name)),

  function_declaration: $ => seq(visibility($), 'func', functionDefinition($)),

  local_function_declaration: $ => seq('local', functionDefinition($)),

  parameter_list: $ => seq(
    '(',
    optional(seq(
      repeat(seq($.parameter_declaration, ',')),
      choice($.parameter_declaration, $.variadic_parameter_declaration),
    )),
    ')',
  ),

  parameter_declaration: $ => typedNames($),

  variadic_parameter_declaration: $ => seq(typedNames($), '...'),

  function_type_declaration: $ => seq(
    visibility($),
    'fn',
    field('name', $._new_type_name),
    optional(field('parameters', $.parameter_type_list)),
    optional(choice(field('result', $._type), $.invalid_ending)),
  ),

  parameter_type_list: $ => seq('(', optional(commaList(repeat1($._type))), ')'),

  struct_declaration: $ => seq(
    visibility($),
    'struct',
    signatureGap($),
    field('name', $._new_type_name),
    signatureGap($),
    field('body', $.field_declaration_list),
  ),

  field_declaration_list: $ => enclosed($, itemLines($, $.field_declaration)),

  field_declaration: $ => seq(field('type', $._type), field('name', $._field_name)),

  const_declaration: $ => seq(
    visibility($),
    'const',
    optional(seq($._constants_ahead, gap($))),
    choice(
      field('body', $.const_spec_list),
      seq(field('value', $._expression), later($, $._block_ahead, field('body', $.const_name_list))),
    ),
  ),

  const_spec_list: $ => enclosed($, itemLines($, $.const_spec)),

  const_spec: $ => seq(field('name', $._constant_name), continued($, '='), field('value', $._expression)),

  const_name_list: $ => enclosed($, repeat(choice(field('name', $._constant_name), separator($)))),

  include_declaration: $ => seq('include', field('body', $.path_list)),

  import_declaration: $ => seq('import', field('body', $.path_list)),

  path_list: $ => enclosed($, repeat(choice(
    field('path', choice($.interpreted_string_literal, $.raw_string_literal, $.invalid_string)),
    separator($),
  ))),
};
