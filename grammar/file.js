/**
 * @file The top level of a file.
 */

// @ts-check

import { requests } from './brackets.js';
import { ended, terminator } from './common.js';
import { emptyStatement, statement } from './statements.js';

/** @typedef {import('./common.js').Symbols} Symbols */

/** @param {Symbols} $ */
const bodilessFunction = $ => choice(
  alias($._function_head, $.function_declaration),
  alias($._method_head, $.method_declaration),
);

/** @param {Symbols} $ */
const topLevelItem = $ => choice(
  statement($),
  $.import_declaration,
  $.function_declaration,
  $.method_declaration,
  $.overload_declaration,
  alias($._lone_class_field, $.var_declaration),
);

/** @param {Symbols} $ */
const items = $ => seq($._item, repeat($._item));

/** @type {import('./common.js').Rules} */
export default {
  source_file: $ => choice(
    $.package_clause,
    seq(optional(ended($, $.package_clause)), repeat($._run), optional(items($)), optional($._unended_item)),
  ),

  // After an edit, tree-sitter splits a `repeat` and shifts each of its items again. It can reuse a run in one step,
  // because the run neither starts nor ends with a `repeat`. See "Runs of items" in docs/internals.md.
  _run: $ => seq(items($), $._end_of_run),

  _item: $ => choice(
    ended($, topLevelItem($)),
    $._signature_line,
    $._nameless_function,
    emptyStatement($),
    $._recovery,
    alias($._fields_without_header, $.invalid_body),
    // If other text follows a function's `}` on the same line, only that text becomes an ERROR.
    seq(choice($.function_declaration, $.method_declaration), $._recovery),
    // These alternatives can never be completed. The scanner knows that a top-level item starts where `_top_level` is
    // valid. See "An unclosed bracket" in docs/internals.md.
    seq($._top_level, $._never, $._never),
    seq('func', $._expects_name),
    seq('import', $._expects_spec),
  ),

  _unended_item: $ => choice(topLevelItem($), bodilessFunction($)),

  // The compiler rejects a body that starts on the line after its signature.
  _signature_line: $ => prec.right(seq(
    bodilessFunction($),
    choice(terminator($), requests($)),
    optional(alias($._late_body, $.invalid_body)),
  )),

  _late_body: $ => prec.right(1, seq($.block, optional(choice(terminator($), requests($))))),

  // This rule can never be completed. At the top level, a function must have a name or be called immediately.
  _nameless_function: $ => prec(1, seq(choice($.func_literal, $.function_type), $._stray_line_end)),

  package_clause: $ => seq('package', alias($.identifier, $.package_identifier)),
};
