/**
 * @file Comments, numbers, characters, strings and command lines.
 */

// @ts-check

import { NAME_REST, either, regex } from './common.js';

/** @typedef {import('./common.js').Symbols} Symbols */

const COMMENT_TEXT = /([^*]|\*+[^*/])*/;

const HEX = '[0-9a-fA-F]';
const POSITIVE = '[1-9][0-9]*';
const DECIMAL = either('0', POSITIVE);
const EXPONENT = '[eE][+-]?[0-9]+';

const NO_SURROGATE = `[0-9a-cA-Ce-fE-F]${HEX}{3}|[dD][0-7]${HEX}{2}`;

// These are Go's escapes, because the compiler decodes each literal with Go's library.
const ESCAPE = '\\\\' + either(
  '[abfnrtv\\\\"]',
  '[0-3][0-7]{2}',
  `x${HEX}{2}`,
  `(u|U0000)(${NO_SURROGATE})`,
  `U00(0[1-9a-fA-F]|10)${HEX}{4}`,
);

// The manual's form of a byte in octal, which has one digit more than Go's.
const LONG_OCTAL_ESCAPE = '\\\\0[0-3][0-7]{2}';

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} open
 */
const interpolation = ($, open) => seq(open, field('expression', $._expression), alias($._interpolation_close, '}'));

/**
 * What backquoted strings and command lines can hold besides text.
 *
 * @param {Symbols} $
 */
const substitutions = $ => [$.interpolation, $.env_interpolation, $.invalid_interpolation];

/** @param {Symbols} $ */
const interpretedParts = $ => repeat(choice(
  alias($._interpreted_content, $.string_content),
  $.escape_sequence,
  $.invalid_escape,
  alias($._backslash_interpolation, $.interpolation),
));

/** @param {Symbols} $ */
const rawParts = $ => repeat(choice(
  alias($._raw_content, $.string_content),
  alias($._doubled_backquote, $.escape_sequence),
  ...substitutions($),
));

// If two tokens match the same text, the earlier one wins. So each valid form comes before its `invalid_` form.
/** @type {import('./common.js').Rules} */
export default {
  comment: _ => token(choice(seq('//', optional(/[^\n]*[^\r\n]/)), seq('/*', COMMENT_TEXT, /\*+\//))),

  // `comment` is the longer match if there is a `*/`. Without this token, the lexer would read to the end of the file
  // again for each unclosed `/*`.
  invalid_comment: _ => token(seq('/*', COMMENT_TEXT, /\**/)),

  true: _ => 'true',
  false: _ => 'false',

  // The scanner reads the `1` of `1..5`, which would otherwise be the float `1.`.
  int_literal: _ => regex(either(POSITIVE, '0[0-7]*', `0[xX]${HEX}+`)),

  float_literal: _ => regex(either(`${DECIMAL}\\.[0-9]*(${EXPONENT})?`, `${POSITIVE}${EXPONENT}`)),

  invalid_number: _ => regex(
    either('[0-9]', `${DECIMAL}\\.`, '0[0-9]+\\.[0-9]', '[0-9]+(\\.[0-9]*)?[eE][+-]') + NAME_REST,
  ),

  char_literal: _ => regex(`'${either('[^\'"\\\\\\n]', '\\\\\'', ESCAPE, LONG_OCTAL_ESCAPE)}'`),

  // Ends at its closing quote, or else at the end of its line.
  invalid_char: _ => regex(`'(\\r*[^'\\\\\\r\\n]|\\\\[^\\r\\n])*['\\\\]?`),

  // The compiler also takes a backslash at the end of a line.
  escape_sequence: _ => token.immediate(regex(either(ESCAPE, '\\\\[\\r\\n]'))),

  invalid_escape: _ => token.immediate(regex(
    `\\\\${either('[^\\r\\n]', '[0-7]{2,3}', `x${HEX}`, `u${HEX}{1,4}`, `U${HEX}{1,8}`)}?`,
  )),

  interpreted_string_literal: $ => seq('"', interpretedParts($), '"'),

  raw_string_literal: $ => seq('`', rawParts($), '`'),

  _interpreted_content: $ => seq(optional($._first_line_of_text), $._interpreted_text),

  _raw_content: $ => seq(optional($._first_line_of_text), $._raw_text),

  invalid_string: $ => seq(choice(seq('"', interpretedParts($)), seq('`', rawParts($))), $._unclosed_string),

  command: $ => seq(
    alias('$ ', '$'),
    repeat(choice(alias($._command_text, $.command_content), ...substitutions($))),
    choice($._command_end, $.invalid_ending),
  ),

  interpolation: $ => interpolation($, alias($._percent_brace, '%{')),

  _backslash_interpolation: $ => interpolation($, alias($._backslash_brace, '\\{')),

  env_interpolation: $ => seq(alias($._dollar_brace, '${'), field('name', $.env_name), '}'),
};
