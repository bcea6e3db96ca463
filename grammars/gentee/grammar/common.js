/**
 * @file Pieces of rules that several topics share.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {Record<string, ($: Symbols) => RuleOrLiteral>} Rules */

/** What may follow the first letter of a name. The compiler takes no digits but those of ASCII. */
export const NAME_REST = '[\\p{L}0-9_]*';

/** @param {...string} patterns */
export const either = (...patterns) => `(${patterns.join('|')})`;

/** @param {string} pattern */
export const regex = pattern => new RustRegex(pattern);

/** @param {RuleOrLiteral} item */
export const commaList = item => seq(item, repeat(seq(',', item)));

/** @param {Symbols} $ */
export const separator = $ => choice($._newline, ';');

/**
 * A place in the head of a declaration where the line may end, as before a block.
 *
 * @param {Symbols} $
 */
export const gap = $ => optional($._separators);

/**
 * An operator or comma after which the expression may go on in the next line.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} operator
 */
export const continued = ($, operator) => seq(operator, optional($._continuation));

/**
 * Contents in braces, or after a colon. The compiler turns the colon into `{` and adds a `}` to the end of its line,
 * so either opener can meet either closer.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} contents
 */
export const enclosed = ($, contents) => choice(
  inBraces($, contents),
  seq(choice(':', $.invalid_colon), $._colon_start, contents, choice('}', $._colon_end)),
);

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} contents
 */
export const inBraces = ($, contents) => seq('{', contents, choice('}', $._colon_end_in_braces));

/**
 * Items between separators, of which the last may go without.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @param {...RuleOrLiteral} selfEnding items that need no separator
 */
export const itemLines = ($, item, ...selfEnding) => seq(
  repeat(choice(seq(item, separator($)), separator($), ...selfEnding)),
  optional(item),
);

/**
 * `()` compiles to nothing, so it can stand wherever a value may be left out.
 *
 * @param {Symbols} $
 */
export const noValue = $ => alias($._empty_parentheses, $.parenthesized_expression);

/**
 * A dot that the compiler reads as part of a name, as in `arr.int` and `box.width`.
 *
 * @param {Symbols} $
 */
export const nameDot = $ => alias($._name_dot, '.');

/**
 * Any word but a keyword, where capitals and the names of types mean nothing special.
 *
 * @param {Symbols} $
 * @param {SymbolRule<string>} kind
 */
export const anyName = ($, kind) => choice(
  ...[$.identifier, $.constant_identifier, ...typeWords($)].map(word => alias(word, kind)),
  $.invalid_name,
);

/** @param {Symbols} $ */
export const typeWords = $ => [$.predeclared_type, $._container_name];
