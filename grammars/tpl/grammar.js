/**
 * @file Grammar of tpl, the notation for text grammars inside XGo's tpl`...` literals
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

import { lineEnd, terminator } from '../../grammar/common.js';
import lines from '../../grammar/lines.js';
import literals from '../../grammar/literals.js';

/** @typedef {import('../../grammar/common.js').Symbols} Symbols */

/** @param {Symbols} $ */
const stringParts = $ => repeat(choice($._string_text, $.escape_sequence, $.invalid_escape));

/** @param {Symbols} $ */
const strayLineEnd = $ => optional($.invalid_line_end);

export default grammar({
  name: 'tpl',

  extras: $ => [/[ \t\r\n]/, $.comment, $.invalid_comment],

  // In the order of src/scanner.c, which says what each one means.
  externals: $ => [$.action_code, $._string_text, $.invalid_unclosed, $._recovering],

  rules: {
    source_file: $ => seq(repeat(seq($.rule, terminator($))), optional($.rule)),

    // XGo's name. It comes before the other tokens, so that error recovery inserts a name where an item is missing.
    identifier: literals.identifier,

    rule: $ => seq(
      field('name', $.identifier),
      '=',
      field('body', $._expression),
      optional(field('action', $.action)),
    ),

    // From the lowest precedence to the highest.
    _expression: $ => choice($.choice, $._alternative),
    _alternative: $ => choice($.sequence, $._term),
    _term: $ => choice($.separated_list, $._adjoined),
    _adjoined: $ => choice($.adjacency, $._factor),

    _factor: $ => choice(
      $.identifier,
      $.rune_literal,
      $.interpreted_string_literal,
      $.raw_string_literal,
      $.repetition,
      $.option,
      $.group,
      $.invalid_rune,
      $.invalid_string,
    ),

    choice: $ => seq($._alternative, repeat1(seq('|', $._alternative))),
    sequence: $ => seq($._term, repeat1($._term)),
    separated_list: $ => seq(field('item', $._term), '%', field('separator', $._adjoined)),
    adjacency: $ => prec(1, seq(field('left', $._adjoined), '++', strayLineEnd($), field('right', $._factor))),

    repetition: $ => seq(
      // `++a` starts with the binary operator, and is not `+(+a)`.
      field('operator', choice('*', '+', alias('++', $.invalid_operator))),
      field('operand', $._factor),
    ),

    option: $ => seq('?', strayLineEnd($), field('operand', $._factor)),

    group: $ => seq(
      '(',
      $._expression,
      repeat(seq($.invalid_line_end, optional(seq(optional('|'), $._expression)))),
      choice(')', $.invalid_unclosed),
    ),

    // As in XGo, a line end after an operand, `?` or `++` ends the rule, even where the rule cannot end.
    invalid_line_end: lineEnd,

    // The code is XGo. It is one token, so that all of it is injected.
    action: $ => seq('=>', '{', choice('}', seq(field('code', $.action_code), choice('}', $.invalid_unclosed)))),

    interpreted_string_literal: $ => seq('"', stringParts($), alias(token.immediate(prec(1, '"')), '"')),
    raw_string_literal: _ => /`[^`]*`/,
    invalid_string: $ => choice(seq('"', stringParts($)), /`[^`]*/),

    // tpl shares XGo's runes, escapes and comments. If two of them match the same text, the earlier one wins.
    rune_literal: literals.rune_literal,
    invalid_rune: literals.invalid_rune,
    escape_sequence: literals.escape_sequence,
    invalid_escape: literals.invalid_escape,
    _newline: lines._newline,
    _multiline_comment: lines._multiline_comment,
    _comment_line_end: lines._comment_line_end,
    comment: lines.comment,
    invalid_comment: lines.invalid_comment,
  },
});
