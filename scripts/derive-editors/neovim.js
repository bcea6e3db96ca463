/**
 * @file The derived files of the Neovim plugin.
 */

// @ts-check

import { localsWithKinds } from './locals.js';
import { derivedFile, lines, queryFile, quote, quoteAll } from './output.js';
import { stringValue } from './syntax.js';
import { NEOVIM_LOCAL_KINDS } from './tables.js';
import { highlights, injections, rewriteQuery, withAdditions, withoutLocalTests } from './translate.js';
import { vimRegex } from './vim-regex.js';

/** @typedef {import('./languages.js').Language} Language */

const FOLDER = 'editors/neovim';

/** @param {import('./languages.js').Query} query */
const withVimRegexes = query => rewriteQuery(query, item => {
  if (!/^#.*match\?$/.test(item.text)) return item;
  const [capture, regex] = item.children;
  return { ...item, children: [capture, { ...regex, text: quote(vimRegex(stringValue(regex), query.source)) }] };
});

/** @param {string} highlight */
const localKind = highlight => NEOVIM_LOCAL_KINDS[highlight] ?? NEOVIM_LOCAL_KINDS[highlight.split('.')[0]] ?? 'var';

/** @param {Language} language */
function queryFiles(language) {
  const queries = {
    highlights: withoutLocalTests(highlights(language, 'neovim')),
    injections: injections(language, 'neovim'),
    locals: localsWithKinds(language, localKind),
  };
  return Object.entries(queries).flatMap(([kind, query]) => queryFile(
    `${FOLDER}/queries/${language.name}/${kind}.scm`,
    withAdditions(withVimRegexes(query), `${FOLDER}/additions/${language.name}/${kind}.scm`),
  ));
}

/** @param {string[]} texts */
const list = texts => texts.length > 0 ? `{ ${quoteAll(texts)} }` : '{}';

/** @param {Language} language */
const row = language => lines(
  `  ${language.name} = {`,
  `    path = ${quote(language.path)},`,
  `    extensions = ${list(language.fileTypes)},`,
  `    interpreters = ${list(language.interpreters)},`,
  `    aliases = ${list(language.aliases)},`,
  `    embeds = ${list(language.embeds ?? [])},`,
  `    line_comments = ${list(language.lineComments)},`,
  language.blockComment && `    block_comment = ${list(language.blockComment)},`,
  `    indent = ${quote(language.indent)},`,
  '  },',
);

/**
 * @param {Language[]} languages
 * @returns {import('./output.js').File[]}
 */
export const neovimFiles = languages => [
  derivedFile(
    `${FOLDER}/lua/xgo/languages.lua`, '--', 'tree-sitter.json',
    lines('---@type table<string, xgo.Language>', 'return {', ...languages.map(row), '}'),
  ),
  ...languages.map(({ name }) =>
    derivedFile(`${FOLDER}/ftplugin/${name}.lua`, '--', 'tree-sitter.json', `require("xgo").attach(${quote(name)})`)),
  ...languages.flatMap(queryFiles),
];
