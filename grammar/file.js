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

/** @type {import('./common.js').Rules} */
export default {
  source_file: $ => choice(
    $.package_clause,
    seq(
      optional(ended($, $.package_clause)),
      optional(seq($._items, $._end_of_run, repeat($._run), $._resume)),
      optional($._items),
      optional($._unended_item),
    ),
  ),

  // After an edit, tree-sitter splits a `repeat` and shifts each of its items again. It can reuse a run in one step,
  // because the run starts and ends with a token. See "Runs of items" in docs/internals.md.
  _run: $ => seq($._resume, $._items, $._end_of_run),

  // Each further place that names `_item` makes some queries compile much more slowly.
  _items: $ => repeat1($._item),

  _item: $ => choice(
    ended($, topLevelItem($)),
    $._signature_line,
    $._nameless_function,
    emptyStatement($),
    $._recovery,
    alias($._fields_without_header, $.invalid_body),
    // If other text follows a function's `}` on the same line, only that text becomes an ERROR. An `else` is named
    // so that it stays a keyword there: it is the usual case, after an `if` has lost its `{`.
    seq(choice($.function_declaration, $.method_declaration), choice($._recovery, seq('else', $._dead_end, $._never))),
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
