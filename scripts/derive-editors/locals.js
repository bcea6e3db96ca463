/**
 * @file Adds a kind to each local definition. tree-sitter takes the kind from the highlights, but editors need it in
 * the name of the capture.
 */

// @ts-check

import { descendants } from './syntax.js';

/** @typedef {import('./syntax.js').Item} Item */
/** @typedef {{kind: string, field: string}[]} Path a node, and then its ancestors */

/**
 * Returns the paths of the nodes that an item matches.
 *
 * @param {Item} item
 * @param {Path} parents
 * @param {string} field
 * @returns {Path[]}
 */
function pathsOf(item, parents, field) {
  if (item.type === 'predicate') return [];
  if (item.text) return [[{ kind: item.text, field: item.field || field }, ...parents]];
  return item.children.flatMap(child => pathsOf(child, parents, item.field || field));
}

/**
 * @param {Item} item
 * @param {Path} parents
 * @param {string} field
 * @returns {{item: Item, capture: string, path: Path}[]}
 */
function capturesIn(item, parents = [], field = '') {
  const paths = pathsOf(item, parents, field);
  return [
    ...item.captures.flatMap(capture => paths.map(path => ({ item, capture, path }))),
    ...item.children.flatMap(
      child => item.type === 'node' ? capturesIn(child, paths[0]) : capturesIn(child, parents, item.field || field),
    ),
  ];
}

/**
 * @param {Path} general
 * @param {Path} specific
 */
const covers = (general, specific) => general.every(({ kind, field }, depth) =>
  depth < specific.length && ['_', specific[depth].kind].includes(kind) && ['', specific[depth].field].includes(field));

/**
 * @param {import('./languages.js').Language} language
 * @param {(highlight: string) => string} kindOf
 * @returns {import('./languages.js').Query}
 */
export function localsWithKinds({ queries }, kindOf) {
  /**
   * Whether the item tests a node's text or siblings, which a path cannot describe.
   *
   * @param {Item} item
   */
  const asksForMore = item => item.type === 'predicate' || (item.type === 'group' && item.children.length > 1);

  const colours = queries.highlights.patterns
    .filter(pattern => !descendants(pattern).some(asksForMore))
    .flatMap(pattern => capturesIn(pattern))
    .reverse();

  const locals = structuredClone(queries.locals);
  for (const { item, capture, path } of locals.patterns.flatMap(pattern => capturesIn(pattern))) {
    if (capture !== 'local.definition') continue;
    const kind = kindOf(colours.find(colour => covers(colour.path, path))?.capture ?? 'variable');
    item.captures = item.captures.map(name => name === capture ? `${capture}.${kind}` : name);
  }
  return locals;
}
