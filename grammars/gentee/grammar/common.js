/**
 * @file Pieces of rules that several topics share.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {Record<string, ($: Symbols) => RuleOrLiteral>} Rules */

/** What may follow the first letter of a name. The compiler accepts only ASCII digits. */
export const NAME_REST = '[\\p{L}0-9_]*';

/** @param {...string} patterns */
export const either = (...patterns) => `(${patterns.join('|')})`;

/** @param {string} pattern */
export const regex = pattern => new RustRegex(pattern);

/** @param {RuleOrLiteral} item */
export const commaList = item => seq(item, repeat(seq(',', item)));

/** @param {Symbols} $ */
export const separator = $ => choice($._line_end, ';');

/**
 * Any number of line ends and semicolons.
 *
 * @param {Symbols} $
 */
export const gap = $ => optional($._separators);

/**
 * A part of a statement that may start on a later line than the part before it.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} ahead the token that the scanner produces if the part comes after a line end
 * @param {RuleOrLiteral} part
 */
export const later = ($, ahead, part) => seq(optional(seq(ahead, gap($))), part);

/**
 * A gap between two parts of a signature, such as `func`, its name and its block. The scanner allows it only if the
 * signature does continue. Otherwise, in `run⏎ int n = 1`, the `int` would be read as the result type.
 *
 * @param {Symbols} $
 */
export const signatureGap = $ => optional($._signature_gap);

/**
 * An operator or comma after which the expression may continue on the next line.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} operator
 */
export const continued = ($, operator) => seq(operator, optional($._continuation));

/**
 * Contents in braces, or after a colon. The compiler replaces the colon with `{` and adds a `}` at the end of the line.
 * So a written `}` can close a colon's block, and the added one can close a written `{`.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} contents
 */
export const enclosed = ($, contents) => choice(
  seq(choice('{', $.invalid_unopened), contents, closingBrace($)),
  seq(choice(':', $.invalid_colon), $._colon_start, contents, choice('}', $._colon_end, unclosed($))),
);

/** @param {Symbols} $ */
const unclosed = $ => alias($._unclosed_block, $.invalid_unclosed);

/** @param {Symbols} $ */
export const closingBrace = $ => choice('}', $._colon_end_in_braces, unclosed($));

/**
 * Items with a separator after each. The last item needs no separator.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @param {...RuleOrLiteral} selfEnding items that need no separator
 */
export const itemLines = ($, item, ...selfEnding) => seq(
  repeat(choice(seq(item, separator($)), separator($), ...selfEnding)),
  optional(item),
);

/** @param {Symbols} $ */
export const statementLines = $ => itemLines($, $._simple_statement, $._compound_statement, $.invalid_block);

/**
 * `()` compiles to nothing, so it is allowed wherever a value is optional.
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
 * Any word except a keyword. This is for places where capitals and the names of types have no special meaning.
 *
 * @param {Symbols} $
 * @param {SymbolRule<string>} kind
 */
export const anyName = ($, kind) => choice(
  ...[$.identifier, $.constant_identifier, ...typeWords($)].map(word => alias(word, kind)),
  $.invalid_name,
);

/** @param {Symbols} $ */
export const typeWords = $ => [$.predeclared_type, $._arr_word, $._map_word];
