/**
 * @file Names, numbers and strings. The tokens that need Unicode's tables are here; the scanner reads all others.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** The inside of a character class: every horizontal space and newline. */
export const SPACE = String.raw`\t-\r\x{85}\x{2028}\x{2029}\x{FEFF}\p{Zs}`;

const JOINERS = String.raw`\x{200C}\x{200D}`;
const NAME_START = String.raw`_\p{ID_Start}`;
const NAME_PART = String.raw`[\p{ID_Continue}--[${JOINERS}]]`;
const NAME_REST = `([${JOINERS}]*${NAME_PART})*`;
const PUNCTUATION = String.raw`+\-*/%=<>\&|!?.,:;(){}"\#`;

const EXPONENT = '[eE][+-]?[0-9]+';
const FLOAT = `[0-9]+([.][0-9]+(${EXPONENT})?|${EXPONENT})`;

/** @type {import('./statements.js').Rules} */
export default {
  identifier: _ => new RustRegex(`[${NAME_START}]${NAME_REST}`),

  integer_literal: _ => /0|[1-9][0-9]*|0[xX][0-9a-fA-F]+|0[oO][0-7]+|0[bB][01]+/,

  float_literal: _ => new RustRegex(FLOAT),

  imaginary_literal: _ => new RustRegex(`([0-9]+|${FLOAT})[iI]`),

  // This also matches the three tokens above, but it wins only where its match is longer.
  invalid_number: _ => new RustRegex(
    `(([0-9]+|[0-9]*[.][0-9]+)(${EXPONENT})?|0([xX][0-9a-fA-F]*|[oObB][0-9]*)[.][0-9])${NAME_PART}*`,
  ),

  invalid_character: _ => new RustRegex(`[^\\x00${NAME_START}0-9${SPACE}${PUNCTUATION}]+`),

  string_literal: $ => seq(
    '"',
    repeat(choice($.string_content, $.escape_sequence, $.invalid_escape, $.interpolation)),
    choice('"', $.invalid_quote, $.invalid_unclosed),
  ),
};
