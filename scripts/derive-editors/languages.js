/**
 * @file The languages of tree-sitter.json, with the other facts that editors need about them.
 */

// @ts-check

import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

import { SourceError } from './output.js';
import { parseQuery } from './syntax.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @typedef {object} Row
 * @property {string[]} lineComments the first is the one that editors insert
 * @property {[string, string]} [blockComment]
 * @property {string} indent one level
 * @property {string} quotes the quote characters that come in pairs
 * @property {string} [interpolation] a regular expression for code inside a string, with its marks
 * @property {string[]} [roots] files that mark the top of a project
 * @property {string[]} [embeds] grammars of this repository that it injects
 * @property {string} [caseLine] a regular expression for the start of a line that is indented less than the next lines
 */

/** @type {Record<string, Row>} */
const ROWS = {
  xgo: {
    lineComments: ['//', '#'],
    blockComment: ['/*', '*/'],
    indent: '\t',
    quotes: '"\'`',
    interpolation: '\\$\\{[^}"`]*\\}?',
    roots: ['go.work', 'go.mod', 'gox.mod', 'gop.mod'],
    embeds: ['tpl'],
    caseLine: '^\\s*(/\\*.*\\*/\\s*)?(case\\b|default\\s*(/\\*.*\\*/\\s*)?:)',
  },
  tpl: { lineComments: ['//'], blockComment: ['/*', '*/'], indent: '\t', quotes: '"\'`', embeds: ['xgo'] },
  gentee: { lineComments: ['//'], blockComment: ['/*', '*/'], indent: '    ', quotes: '"\'`' },
  berg: { lineComments: ['#'], indent: '    ', quotes: '"' },
  stack_lang: { lineComments: ['//'], indent: '    ', quotes: '"\'' },
};

/**
 * @typedef {object} Query
 * @property {string} source its path
 * @property {import('./syntax.js').Item[]} patterns
 */

/**
 * @typedef {object} Grammar
 * @property {string} name
 * @property {string} title
 * @property {string} scope
 * @property {string} path
 * @property {string[]} fileTypes
 * @property {string} [firstLineRegex]
 * @property {string} injectionRegex
 * @property {string[]} interpreters the names that a `#!` line may give
 * @property {string[]} aliases its other names, as after a Markdown fence
 * @property {Set<string>} tokens the anonymous nodes
 * @property {Set<string>} supertypes
 * @property {Record<'highlights' | 'injections' | 'locals' | 'tags', Query>} queries
 */

/** @typedef {Row & Grammar} Language */

/** @param {string} path */
export const readJson = path => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

/**
 * @param {string} source
 * @returns {Query} without patterns if there is no such file
 */
export function readQuery(source) {
  if (!existsSync(join(ROOT, source))) return { source, patterns: [] };
  try {
    return { source, patterns: parseQuery(readFileSync(join(ROOT, source), 'utf8')) };
  } catch (error) {
    throw error instanceof SyntaxError ? new SourceError(`${source}: ${error.message}`) : error;
  }
}

/**
 * Returns the words in a regular expression that it matches when they follow a prefix.
 *
 * @param {string} regex
 * @param {string} prefix
 */
function acceptedWords(regex, prefix) {
  const words = regex.replace(/\\./g, ' ').match(/[a-z][\w-]*/gi) ?? [];
  return words.filter(word => new RegExp(regex).test(prefix + word));
}

/**
 * @param {Record<string, any>} entry of tree-sitter.json
 * @returns {Language}
 */
function loadLanguage(entry) {
  const { name, scope, path = '.' } = entry;
  if (!Object.hasOwn(ROWS, name)) throw new SourceError(`${name} has no row in scripts/derive-editors/languages.js`);

  /** @param {string} kind */
  const query = kind => readQuery(posix.join(path, 'queries', `${kind}.scm`));
  const highlights = query('highlights');
  if (highlights.patterns.length === 0) throw new SourceError(`${highlights.source} is missing or empty`);

  /** @type {{type: string, named: boolean, subtypes?: unknown}[]} */
  const nodeTypes = readJson(join(path, 'src/node-types.json'));
  const injectionRegex = entry['injection-regex'] ?? `^${name}$`;
  return {
    ...ROWS[name],
    name,
    title: entry.title ?? name,
    scope,
    path,
    fileTypes: entry['file-types'] ?? [],
    firstLineRegex: entry['first-line-regex'],
    injectionRegex,
    interpreters: acceptedWords(entry['first-line-regex'] ?? '', '#!/usr/bin/env '),
    aliases: acceptedWords(injectionRegex, '').filter(alias => alias !== name),
    tokens: new Set(nodeTypes.filter(node => !node.named).map(node => node.type)),
    supertypes: new Set(nodeTypes.filter(node => node.subtypes).map(node => node.type)),
    queries: { highlights, injections: query('injections'), locals: query('locals'), tags: query('tags') },
  };
}

/** @returns {Language[]} */
export const loadLanguages = () => readJson('tree-sitter.json').grammars.map(loadLanguage);
