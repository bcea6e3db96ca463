/**
 * @file The derived files for Helix.
 */

// @ts-check

import { posix } from 'node:path';

import { localsWithKinds } from './locals.js';
import { derivedFile, lines, queryFile, quote, quoteAll } from './output.js';
import { descendants, rewrite } from './syntax.js';
import { HELIX_TAG_KINDS } from './tables.js';
import { definitions, highlightNames, highlights, injections, lookUp, renameCaptures } from './translate.js';

/** @typedef {import('./languages.js').Language} Language */

const FOLDER = 'editors/helix';

/**
 * For most requests Helix asks only the first server that can answer, and xgols checks types. Helix joins the symbols
 * of all servers, and ours has the handlers too. xgols can lose code when it formats. It knows XGo by its former
 * name. Helix formats Go on save, so it does that for XGo too.
 */
const XGO_SERVERS =
  `language-servers = [{ name = "xgols", except-features = ["document-symbols", "format"] }, "xgo-syntax"]
language-id = "gop"
auto-format = true`;

/**
 * xgols writes a file into the project, so it must not start outside one.
 *
 * @param {Language[]} languages
 */
const servers = languages => lines(
  '[language-server.xgo-syntax]',
  'command = "xgo-syntax"',
  'args = ["lsp"]',
  '',
  '[language-server.xgols]',
  'command = "xgols"',
  `required-root-patterns = [${quoteAll(languages.find(({ name }) => name === 'xgo')?.roots ?? [])}]`,
);

/**
 * Helix takes a symbol's name from one node, and no node contains only `onKey KeyA`. Without a name, Helix shows the
 * first line of the definition, which is enough to tell the handlers apart.
 *
 * @param {import('./languages.js').Query} query
 */
const withoutNamesOfHandlers = query => ({
  ...query,
  patterns: query.patterns.map(pattern => descendants(pattern).some(({ field }) => field === 'arguments')
    ? rewrite(pattern, item => ({ ...item, captures: item.captures.filter(name => name !== 'name') }))
    : pattern),
});

/** @param {Language} language */
const tags = language => renameCaptures(withoutNamesOfHandlers(definitions(language)), name => {
  const [role, kind] = name.split('.');
  if (role !== 'definition') return [name];
  return [`${role}.${lookUp(HELIX_TAG_KINDS, kind, `${language.queries.tags.source}: @${name}`)}`];
});

/** @param {Language} language */
function queryFiles(language) {
  const queries = {
    highlights: highlights(language, 'helix'),
    injections: injections(language, 'helix'),
    locals: localsWithKinds(language, highlight => highlightNames(language, highlight, 'helix')[0]),
    tags: tags(language),
  };
  return Object.entries(queries)
    .flatMap(([kind, query]) => queryFile(`${FOLDER}/queries/${language.name}/${kind}.scm`, query));
}

/** @param {Language} language */
const entry = ({ blockComment, ...language }) => lines(
  '[[language]]',
  `name = ${quote(language.name)}`,
  `scope = ${quote(language.scope)}`,
  `injection-regex = ${quote(language.injectionRegex)}`,
  `file-types = [${quoteAll(language.fileTypes)}]`,
  language.interpreters.length > 0 && `shebangs = [${quoteAll(language.interpreters)}]`,
  language.roots && `roots = [${quoteAll(language.roots)}]`,
  language.name === 'xgo' ? XGO_SERVERS : 'language-servers = ["xgo-syntax"]',
  `comment-tokens = [${quoteAll(language.lineComments)}]`,
  blockComment && `block-comment-tokens = { start = ${quote(blockComment[0])}, end = ${quote(blockComment[1])} }`,
  `indent = { tab-width = 4, unit = ${quote(language.indent)} }`,
  '',
  '[[grammar]]',
  `name = ${quote(language.name)}`,
  `source = { path = ${quote(posix.join('/path/to/tree-sitter-xgo', language.path))} }`,
);

/**
 * @param {Language[]} languages
 * @returns {import('./output.js').File[]}
 */
export const helixFiles = languages => [
  derivedFile(
    `${FOLDER}/languages.toml`, '#', 'tree-sitter.json',
    [servers(languages), ...languages.map(entry)].join('\n\n'),
  ),
  ...languages.flatMap(queryFiles),
];
