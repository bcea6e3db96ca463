/**
 * @file Brackets and commas that the scanner requests where they are missing. See docs/internals.md.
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
 * Two states merge only if they take the same external tokens. So these are taken wherever a line end is.
 *
 * @param {Symbols} $
 */
export const requests = $ => choice($._request_paren, $._request_bracket, $._request_brace);

/**
 * The scanner sends a request and then `_supplied`, without the token between them. tree-sitter mends that error with
 * a MISSING token, but only if a rule ends with that token. That is why there are two rules.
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
};
