/**
 * @file The form of a derived file.
 */

// @ts-check

import { printPattern } from './syntax.js';

/** @typedef {[path: string, text: string]} File */

/** This text is in the first line of every derived file, and of no other file. */
export const MARK = 'Written by scripts/derive-editors';

/** An error in the queries or tables, and not a bug in this tool. */
export class SourceError extends Error {}

/**
 * @param {string} path
 * @param {string} comment what starts a comment in the file's language
 * @param {string} source where to make changes instead
 * @param {string} text
 * @returns {File}
 */
export const derivedFile = (path, comment, source, text) => [path, `${comment} ${MARK} from ${source}.\n\n${text}\n`];

/**
 * @param {string} path
 * @param {import('./languages.js').Query} query
 * @returns {File[]} no file for an empty query
 */
export function queryFile(path, { source, patterns }) {
  if (patterns.length === 0) return [];
  return [derivedFile(path, ';', source, patterns.map(pattern => printPattern(pattern)).join('\n\n'))];
}

/**
 * Quotes a string in a way that is valid in both Lua and TOML.
 *
 * @param {string} text
 */
export const quote = text => JSON.stringify(text);

/** @param {string} text */
export const escapeRegex = text => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** @param {string[]} texts */
export const quoteAll = texts => texts.map(quote).join(', ');

/**
 * Joins the lines of a file, and skips those that a condition has turned into `false` or `undefined`.
 *
 * @param {...(string | false | undefined)} candidates
 */
export const lines = (...candidates) => candidates.filter(line => typeof line === 'string').join('\n');
