/**
 * @file Turns a grammar's queries into an editor's.
 */

// @ts-check

import { readQuery } from './languages.js';
import { SourceError, quote } from './output.js';
import { descendants, printPattern, rewrite, stringValue } from './syntax.js';
import { EDITORS, HIGHLIGHTS, INJECTED_LANGUAGES } from './tables.js';

/** @typedef {import('./languages.js').Language} Language */
/** @typedef {import('./languages.js').Query} Query */
/** @typedef {import('./syntax.js').Item} Item */
/** @typedef {import('./tables.js').Editor} Editor */

/**
 * @param {Query} query
 * @param {(item: Item) => Item} change
 * @returns {Query}
 */
export const rewriteQuery = (query, change) => ({
  ...query,
  patterns: query.patterns.map(pattern => rewrite(pattern, change)),
});

/**
 * @param {Query} query
 * @param {(name: string) => string[]} rename
 */
export const renameCaptures = (query, rename) => rewriteQuery(query, item => {
  const isArgument = item.type === 'atom' && item.text.startsWith('@');
  if (isArgument) return { ...item, text: `@${rename(item.text.slice(1))[0]}` };
  return { ...item, captures: item.captures.flatMap(rename) };
});

/**
 * @template T
 * @param {Record<string, T>} table
 * @param {string} key
 * @param {string} what names the capture and its file
 */
export function lookUp(table, key, what) {
  if (!Object.hasOwn(table, key)) throw new SourceError(`${what} has no row in scripts/derive-editors/tables.js`);
  return table[key];
}

/**
 * @param {Language} language
 * @param {string} capture
 * @param {Editor} editor
 */
export function highlightNames({ queries }, capture, editor) {
  return lookUp(HIGHLIGHTS, capture, `${queries.highlights.source}: @${capture}`)[EDITORS.indexOf(editor)].split(' ');
}

/**
 * @param {Language} language
 * @param {Editor} editor
 */
export const highlights = (language, editor) => renameCaptures(
  language.queries.highlights,
  name => name.startsWith('_') ? [name] : highlightNames(language, name, editor),
);

/**
 * Adapts a query for editors whose highlighting does not use the locals query.
 *
 * @param {Query} query
 */
export const withoutLocalTests = query => rewriteQuery(query, item => ({
  ...item,
  children: item.children.filter(child => child.text !== '#is-not?'),
}));

/**
 * @param {Language} language
 * @param {Editor} editor
 * @returns {Query}
 */
export function injections({ queries }, editor) {
  /** @param {Item} item */
  const setsLanguage = item => item.text === '#set!' && stringValue(item.children[0]) === 'injection.language';

  const { source, patterns } = rewriteQuery(queries.injections, item => {
    if (!setsLanguage(item)) return item;
    const [key, value] = item.children;
    const name = INJECTED_LANGUAGES[stringValue(value)]?.[EDITORS.indexOf(editor)] ?? stringValue(value);
    return { ...item, children: [key, { ...value, text: quote(name) }] };
  });
  /** @param {Item} item */
  const setsNoLanguage = item => setsLanguage(item) && stringValue(item.children[1]) === '';
  return { source, patterns: patterns.filter(pattern => !descendants(pattern).some(setsNoLanguage)) };
}

/**
 * Returns the definitions of the tags query, so that each is matched only once. Editors show no doc comments. Unlike
 * tree-sitter's tagger, they list a name again for each pattern that matches it.
 *
 * @param {Language} language
 * @returns {Query}
 */
export function definitions({ queries }) {
  /** @param {Item | undefined} item */
  const isDoc = item => Boolean(item?.captures.includes('doc') || item?.children.some(({ text }) => text === '@doc'));

  /**
   * A pattern that requires a comment is a repeat: it only adds the doc to another pattern that does not.
   *
   * @param {Item} item
   * @returns {boolean}
   */
  const demandsDoc = item => (item.captures.includes('doc') && ['', '+'].includes(item.quantifier)) ||
    (item.type !== 'choice' && item.children.some(demandsDoc));

  /** @param {Item[]} forms */
  const withoutRepeats = forms => forms.filter(form => !demandsDoc(form));

  const undocumented = rewriteQuery(
    { ...queries.tags, patterns: withoutRepeats(queries.tags.patterns) },
    item => item.type === 'choice' ? { ...item, children: withoutRepeats(item.children) } : item,
  );
  const { source, patterns } = rewriteQuery(undocumented, item => {
    const children = item.children.filter(
      (child, index) => !isDoc(child) && !(child.text === '.' && isDoc(item.children[index - 1])),
    );
    const isBare = !item.text && !item.field && !item.quantifier && item.captures.length === 0;
    return isBare && children.length === 1 ? children[0] : { ...item, children };
  });

  /** @param {Item} item */
  const defines = item => item.captures.some(name => name.startsWith('definition.'));
  const byText = new Map(
    patterns.filter(pattern => descendants(pattern).some(defines)).map(pattern => [printPattern(pattern), pattern]),
  );
  /** @param {Item} pattern */
  const holdsAnother = pattern => descendants(pattern).slice(1).some(item => byText.has(printPattern(item)));
  return { source, patterns: [...byText.values()].filter(pattern => !holdsAnother(pattern)) };
}

/**
 * Appends the patterns that are written for only one editor.
 *
 * @param {Query} query
 * @param {string} path
 * @returns {Query}
 */
export function withAdditions(query, path) {
  const { patterns } = readQuery(path);
  if (patterns.length === 0) return query;
  return { source: `${query.source} and ${path}`, patterns: [...query.patterns, ...patterns] };
}
