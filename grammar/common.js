/**
 * @file Helpers that several files of the grammar share.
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
 * The `{` of a map literal, of a literal after a type name, or of a trailing block. Where the plain `{` is valid too,
 * the lexer prefers the plain one. So `if a == b {` and `x => {` open blocks, and need no conflict.
 */
export const yieldingBrace = () => alias(token(prec(-1, '{')), '{');

/** @param {RuleOrLiteral} item */
export const commaList = item => seq(item, repeat(seq(',', item)));

/**
 * The same as `repeat(item)`, with fewer hidden nodes. A `repeat` builds two of them for each item. This builds two for
 * each run of `length` items, and none for the items that are left over.
 *
 * @param {RuleOrLiteral} item
 * @param {number} length
 * @param {...RuleOrLiteral} others Rare items, which end a run early. In `item`, they would multiply the states.
 */
export const repeatInRuns = (item, length, ...others) => {
  const items = Array.from({ length }, () => item);
  const fewer = items.slice(2).reduce(rest => optional(seq(item, rest)), optional(item));
  return seq(repeat(choice(seq(...items), ...others.map(other => seq(fewer, other)))), fewer);
};

/**
 * The contents of a list in brackets, where each item ends with a type. Without a trailing comma, the closing bracket
 * must be on the line of the last item.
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
 * An item and its terminator. A request for a closing bracket also ends the item, if no open bracket can use it.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const ended = ($, item) => choice(seq(item, terminator($)), prec(PREC.overrun, seq(item, requests($))));

/**
 * Forbids a line end after a name, a type or a bracket. Operands do not need this, because `_overrun` covers them.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} rule
 */
export const midLine = ($, rule) => choice(rule, prec(PREC.overrun, seq(rule, $._stray_line_end)));

/**
 * Items that each end with a terminator, which is optional after the last one. After an error, the broken item is
 * skipped up to the end of its line.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const itemLines = ($, item) => choice(
  seq(repeat1(choice(ended($, item), $._recovery)), optional(item)),
  item,
);

/**
 * A complete value, such as an argument. A lambda is a value, but it cannot be an operand: `a + x => x` is invalid.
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
 * The name after a dot. A keyword counts as a name here, as in `a.type`, unless white space follows the dot.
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
 * The operand before a dot. A name is not reduced to `_expression` here, because it may be the package in `pkg.T{}`.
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
