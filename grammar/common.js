/**
 * @file Pieces of rules that several topics share.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

import { requests } from './brackets.js';

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {Record<string, ($: Symbols) => RuleOrLiteral>} Rules */

export const ASSIGNMENT_OPERATORS = ['=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=', '&^='];

export const PREC = {
  overrun: -1,
  or: 1,
  and: 2,
  compare: 3,
  add: 4,
  multiply: 5,
  unary: 6,
  postfix: 7,
};

/**
 * The brace of a map literal, of a literal after a type's name, or of a trailing block. It loses to the plain `{`
 * wherever both could stand, which is how `if a == b {` and `x => {` open blocks without a fork.
 */
export const yieldingBrace = () => alias(token(prec(-1, '{')), '{');

/** @param {RuleOrLiteral} item */
export const commaList = item => seq(item, repeat(seq(',', item)));

/**
 * A list in brackets whose items end in a type.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const typedList = ($, item) => choice(seq(commaList(item), ','), midLine($, commaList(item)));

/** @param {Symbols} $ */
export const lineEnd = $ => choice($._newline, $._comment_line_end);

/** @param {Symbols} $ */
export const terminator = $ => choice($._newline, ';', $._comment_line_end);

/**
 * An item and its terminator. A request for a bracket also ends the item, if no open bracket can use the request.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const ended = ($, item) => choice(seq(item, terminator($)), prec(PREC.overrun, seq(item, requests($))));

/**
 * A name, type or bracket after which the line may not end. Operands need no such mark: see `_overrun`.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} rule
 */
export const midLine = ($, rule) => choice(rule, prec(PREC.overrun, seq(rule, $._stray_line_end)));

/**
 * Items between terminators, of which the last may go without. A broken item is dropped up to the end of its line.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const itemLines = ($, item) => choice(
  seq(repeat1(choice(ended($, item), $._recovery)), optional(item)),
  item,
);

/**
 * What may stand wherever a whole value does. A lambda is no operand: `a + x => x` is not XGo.
 *
 * @param {Symbols} $
 */
export const value = $ => choice($._expression, $.lambda_expression);

/** @param {Symbols} $ */
export const typeName = $ => alias($.identifier, $.type_identifier);

/** @param {Symbols} $ */
export const fieldName = $ => alias($.identifier, $.field_identifier);

/** @param {Symbols} $ */
export const labelName = $ => alias($.identifier, $.label_name);

/**
 * The name after a dot, where a keyword is a name too unless space stands between.
 *
 * @param {Symbols} $
 * @param {string} fieldOfName
 * @param {SymbolRule<string>} kind
 */
export const nameAfterDot = ($, fieldOfName, kind) => choice(
  field(fieldOfName, alias(reserved('after_dot', $.identifier), kind)),
  seq($._space_after_dot, field(fieldOfName, alias($.identifier, kind))),
);

/**
 * The operand before a dot. A name stays unreduced there, since it may yet be the package of `pkg.T{}`.
 *
 * @param {Symbols} $
 */
export const dotOperand = $ => choice($.identifier, $._expression, $._wildcard_before_line_end);

/**
 * A string in which `$` is plain text: an import path, a tag or a key of a query.
 *
 * @param {Symbols} $
 */
export const plainString = $ => choice(
  alias($._plain_interpreted_string, $.interpreted_string_literal),
  alias($._plain_raw_string, $.raw_string_literal),
  alias($._invalid_plain_string, $.invalid_string),
);
