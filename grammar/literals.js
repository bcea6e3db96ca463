/**
 * @file Names, numbers, runes, strings and domain text.
 */

// @ts-check

import { commaList, terminator, value } from './common.js';
import { COMMENT_END, COMMENT_TEXT_IN_ONE_LINE } from './lines.js';

/** @param {string} digit */
const digits = digit => `${digit}(_?${digit})*`;

/** @param {...string} patterns */
const either = (...patterns) => `(${patterns.join('|')})`;

/** @param {string} pattern */
const regex = pattern => new RustRegex(pattern);

const HEX = '[0-9a-fA-F]';
const DECIMAL_DIGITS = digits('[0-9]');
const HEX_DIGITS = digits(HEX);

const HEX_INT = `0[xX]_?${HEX_DIGITS}`;
const DECIMAL_DIGIT_INT = either(
  `[1-9](_?[0-9])*`,
  `0(_?[0-7])+`,
  `0[oO]_?${digits('[0-7]')}`,
  `0[bB]_?${digits('[01]')}`,
);
const POINT_FLOAT = either(`${DECIMAL_DIGITS}\\.(${DECIMAL_DIGITS})?`, `\\.${DECIMAL_DIGITS}`);
const EXPONENT_FLOAT = either(
  `${either(POINT_FLOAT, DECIMAL_DIGITS)}[eE]`,
  `0[xX]${either(`_?${HEX_DIGITS}(\\.(${HEX_DIGITS})?)?`, `\\.${HEX_DIGITS}`)}[pP]`,
) + `[+-]?${DECIMAL_DIGITS}`;

// Before `i` and `r`, the compiler's scanner accepts any decimal digit in any base: `089i`, and even `0b2i`.
const SUFFIXED_NUMBER = either(`(0[oObB]_?)?${DECIMAL_DIGITS}`, HEX_INT, POINT_FLOAT, EXPONENT_FLOAT);

const NAME_REST = '[\\p{L}\\p{Nd}_]*';

/**
 * The unit in `3ms`. It cannot start with a letter that would continue the number, such as the `e` of an exponent.
 *
 * @param {string} takenLetters
 */
const unit = takenLetters => `[\\p{L}--[${takenLetters}]]${NAME_REST}`;

// Any text that the compiler's scanner reads as one number, whether or not the number is valid.
const LOOSE_EXPONENT = '[+-]?[0-9_]*';
const LOOSE_NUMBER = either(
  `${either('(0[oObB]|[0-9])[0-9_]*(\\.[0-9_]*)?', '\\.[0-9][0-9_]*')}([eEpP]${LOOSE_EXPONENT})?`,
  `0[xX][0-9a-fA-F_]*(\\.[0-9a-fA-F_]*)?([pP]${LOOSE_EXPONENT})?`,
  '0[xX][0-9a-fA-F_]*\\.[0-9a-fA-F_]*[eE][+-][0-9][0-9_]*',
);

const BELOW_SURROGATES = `[0-9a-cA-Ce-fE-F]${HEX}{3}|[dD][0-7]${HEX}{2}`;

/** @param {string} quote */
const escape = quote => '\\\\' + either(
  `[abfnrtv\\\\${quote}]`,
  '[0-3][0-7]{2}',
  `x${HEX}{2}`,
  `(u|U0000)(${BELOW_SURROGATES})`,
  `U00(0[1-9a-fA-F]|10)${HEX}{4}`,
);

/** @typedef {import('./common.js').Symbols} Symbols */

/** @param {Symbols} $ */
const interpolated = $ => [
  alias($._dollar_escape, $.escape_sequence),
  $.interpolation,
  $.invalid_interpolation,
  alias($._empty_interpolation, $.invalid_interpolation),
];

/** @param {Symbols} $ */
const interpretedParts = $ => repeat(choice(
  alias($._interpreted_text, $.interpreted_string_literal_content),
  $.escape_sequence,
  $.invalid_escape,
  ...interpolated($),
));

/** @param {Symbols} $ */
const plainInterpretedParts = $ => repeat(choice(
  alias($._plain_interpreted_text, $.interpreted_string_literal_content),
  $.escape_sequence,
  $.invalid_escape,
));

/** @param {Symbols} $ */
const rawParts = $ => repeat(choice(alias($._raw_text, $.raw_string_literal_content), ...interpolated($)));

/** @param {Symbols} $ */
const plainRawText = $ => optional(alias($._plain_raw_text, $.raw_string_literal_content));

/** @param {Symbols} $ */
const domainText = $ => seq(
  field('domain', $.identifier),
  alias(token.immediate('`'), '`'),
  optional(seq(domainArguments($), terminator($))),
  optional(field('content', alias($._plain_raw_text, $.domain_text_content))),
);

/** @param {Symbols} $ */
const domainArguments = $ => seq(
  alias($._domain_arguments_open, '>'),
  field('arguments', alias($._domain_arguments, $.argument_list)),
);

const cStringOpen = () => choice('c"', 'C"');

// If two tokens match the same text, the earlier one wins. So each valid form comes before its `invalid_` form.
/** @type {import('./common.js').Rules} */
export default {
  // This matches a letter followed by NAME_REST. ASCII has its own branch, so that the lexer rarely needs to search its
  // Unicode tables.
  identifier: _ => regex(either(
    `[a-zA-Z_][a-zA-Z0-9_]*([\\p{L}\\p{Nd}--\\p{ASCII}]${NAME_REST})?`,
    `[\\p{L}--\\p{ASCII}]${NAME_REST}`,
  )),

  true: _ => 'true',
  false: _ => 'false',
  nil: _ => 'nil',
  iota: _ => 'iota',

  int_literal: _ => regex(either('0', DECIMAL_DIGIT_INT, HEX_INT)),
  float_literal: _ => regex(either(POINT_FLOAT, EXPONENT_FLOAT)),
  imaginary_literal: _ => regex(`${SUFFIXED_NUMBER}i`),
  rational_literal: _ => regex(`${SUFFIXED_NUMBER}r`),

  unit_literal: _ => regex(either(
    `0${unit('eEpPxXoObB')}`,
    `${either(DECIMAL_DIGIT_INT, POINT_FLOAT)}${unit('eEpP')}`,
    `${HEX_INT}${unit('a-fA-FpP')}`,
    `${EXPONENT_FLOAT}\\p{L}${NAME_REST}`,
  )),

  invalid_number: _ => regex(`${LOOSE_NUMBER}(\\p{L}${NAME_REST})?`),

  rune_literal: _ => regex(`'${either('[^\'\\\\\\n]', escape('\''))}'`),

  // The token ends at its closing quote, or at the end of the line if there is none.
  invalid_rune: _ => regex(`'(\\r*[^'\\\\\\r\\n]|\\\\[^\\r\\n])*['\\\\]?`),

  escape_sequence: _ => token.immediate(regex(escape('"'))),

  invalid_escape: _ => token.immediate(regex(
    `\\\\${either('[^\\r\\n]', '[0-7]{2,3}', `x${HEX}`, `u${HEX}{1,4}`, `U${HEX}{1,8}`)}?`,
  )),

  interpreted_string_literal: $ => seq('"', interpretedParts($), '"'),
  raw_string_literal: $ => seq('`', rawParts($), '`'),
  c_string_literal: $ => seq(cStringOpen(), plainInterpretedParts($), '"'),
  python_string_literal: $ => seq('py"', plainInterpretedParts($), '"'),

  invalid_string: $ => seq(
    choice(
      seq('"', interpretedParts($)),
      seq('`', rawParts($)),
      seq(choice(cStringOpen(), 'py"'), plainInterpretedParts($)),
      domainText($),
    ),
    $._unclosed_string,
  ),

  _plain_interpreted_string: $ => seq('"', plainInterpretedParts($), '"'),
  _plain_raw_string: $ => seq('`', plainRawText($), '`'),

  _invalid_plain_string: $ => seq(
    choice(seq('"', plainInterpretedParts($)), seq('`', plainRawText($))),
    $._unclosed_string,
  ),

  interpolation: $ => seq(
    alias($._interpolation_open, '${'),
    field('expression', value($)),
    optional($._inner_line_end),
    '}',
  ),

  // Error recovery also uses this rule when it finds no expression, as in `${/}`, so that the string can continue.
  _empty_interpolation: $ => seq(alias($._interpolation_open, '${'), '}'),

  domain_text_literal: $ => choice(
    seq(domainText($), '`'),
    // This alternative can never be completed. `token.immediate` alone would allow a comment before the backquote.
    seq(field('domain', $.identifier), $._detached_text, $._never, $._never),
    seq(
      field('domain', $.identifier),
      alias(token.immediate('`'), '`'),
      domainArguments($),
      // After a last argument that is a name, this backquote closes the literal. It does not open new domain text.
      alias(token(prec(1, '`')), '`'),
    ),
  ),

  _detached_text: _ => token(seq('/*', COMMENT_TEXT_IN_ONE_LINE, COMMENT_END, /`[^`]*`/)),

  _domain_arguments: $ => commaList(value($)),
};
