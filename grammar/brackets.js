/**
 * @file Brackets and commas that the scanner requests where they are missing.
 *
 * See "An unclosed bracket" in docs/internals.md.
 */

// @ts-check

/** @typedef {import('./common.js').Symbols} Symbols */

const CLOSERS = { ')': '_missing_paren', ']': '_missing_bracket', '}': '_missing_brace' };

/**
 * @param {Symbols} $
 * @param {keyof typeof CLOSERS} bracket
 */
export const closer = ($, bracket) => choice(bracket, $[CLOSERS[bracket]]);

/**
 * The requests for a closing bracket. They are valid wherever a line end is valid, because tree-sitter merges two
 * states only if they accept the same external tokens.
 *
 * @param {Symbols} $
 */
export const requests = $ => choice($._request_paren, $._request_bracket, $._request_brace);

/**
 * The rules for one missing token. The scanner produces a request and then `_supplied`, and leaves out the token
 * between them. tree-sitter repairs that error by inserting a MISSING token, but only if the token completes a rule.
 * That is why `_requested_*` is a rule of its own. `_after_request` is never produced: it shows the scanner that the
 * parser has accepted the request.
 *
 * @param {string} name
 * @param {string} token
 * @returns {import('./common.js').Rules}
 */
const missing = (name, token) => ({
  [`_missing_${name}`]: $ => seq($[`_requested_${name}`], $._supplied),
  [`_requested_${name}`]: $ => seq($[`_request_${name}`], choice(token, seq($._after_request, $._never))),
});

export default {
  ...missing('paren', ')'),
  ...missing('bracket', ']'),
  ...missing('brace', '}'),
  ...missing('opening_brace', '{'),
  ...missing('comma', ','),
  ...missing('call', '()'),
};
