/**
 * @file The derived files of the Zed extension.
 */

// @ts-check

import { readJson, readQuery } from './languages.js';
import { SourceError, derivedFile, escapeRegex, lines, queryFile, quote, quoteAll } from './output.js';
import { descendants, parseQuery, printPattern } from './syntax.js';
import {
  definitions, highlights, injections, renameCaptures, rewriteQuery, withAdditions, withoutLocalTests,
} from './translate.js';

/** @typedef {import('./languages.js').Language} Language */
/** @typedef {import('./languages.js').Query} Query */

const FOLDER = 'editors/zed';
const BRACKETS = ['{}', '[]', '()'];

/** The id must not be `xgo`: Zed would then uninstall the official extension, which starts the language server. */
const EXTENSION_ID = 'xgo-tree-sitter';

/**
 * The queries that are not derived. XGo's outline shows more than the tags query knows, such as a method's receiver.
 *
 * @type {Record<string, string[] | undefined>}
 */
const WRITTEN_BY_HAND = { xgo: ['outline', 'textobjects'] };

/**
 * The node that stands for a supertype in Zed, where the supertype is in exactly this form. The file
 * additions/xgo/highlights.scm then gives their own colours back to the identifiers that are not expressions.
 *
 * @type {Record<string, string | undefined>}
 */
const SUPERTYPE_REPLACEMENTS = { '(_expression/identifier) @type.builtin': 'identifier' };

/** @param {Query} query */
const withReplacedSupertypes = query =>
  rewriteQuery(query, item => ({ ...item, text: SUPERTYPE_REPLACEMENTS[printPattern(item)] ?? item.text }));

/**
 * Until May 2026, Zed did not load the supertype tables of a wasm parser, and crashed on a query that needs them.
 *
 * @param {Language} language
 * @param {Query} query
 */
function refuseSupertypes({ supertypes }, { source, patterns }) {
  const found = patterns.flatMap(descendants)
    .find(({ type, text }) => type === 'node' && supertypes.has(text.split('/')[0]));
  if (found) throw new SourceError(`${source}: (${found.text}) names a supertype, which can crash Zed`);
}

/**
 * @param {Language} language
 * @param {string[]} pairs
 */
const knownPairs = ({ tokens }, pairs) => pairs.filter(([open, close]) => tokens.has(open) && tokens.has(close));

/**
 * @param {Language} language
 * @param {(open: string, close: string) => string} pattern
 * @param {string[]} pairs
 * @returns {Query}
 */
function forEachPair(language, pattern, pairs) {
  const text = knownPairs(language, pairs).map(([open, close]) => pattern(quote(open), quote(close))).join('\n');
  return { source: 'the tokens of the grammar', patterns: parseQuery(text) };
}

/** @type {(open: string, close: string) => string} */
const bracketPattern = (open, close) => open === close
  ? `((${open} @open ${close} @close) (#set! rainbow.exclude))`
  : `(${open} @open ${close} @close)`;

/**
 * A MISSING closing bracket has no text, so it fails the `#eq?` test. This is intended: it is at the end of the line
 * that is being typed, so Zed would indent the next line as if it were outside the brackets.
 *
 * @type {(open: string, close: string) => string}
 */
const indentPattern = (open, close) => `((_ ${open} ${close} @end) @indent (#eq? @end ${close}))`;

/**
 * A regular expression for a line whose code ends in an opening bracket. No query can indent the line after it while
 * the bracket is unclosed, because no node reaches that line.
 *
 * @param {Language} language
 */
function openingLine(language) {
  const { lineComments, blockComment, quotes } = language;
  const openers = knownPairs(language, BRACKETS).map(([open]) => escapeRegex(open)).join('');
  const blockComments = blockComment ? [blockComment.map(escapeRegex).join('.*')] : [];
  const strings = [...quotes].map(mark => mark === '`' ? '`[^`]*`' : `${mark}([^${mark}\\\\]|\\\\.)*${mark}`);
  // Rust's regular expressions cannot look ahead, so a lone `/` is matched together with the character after it.
  const special = [...new Set([...quotes, ...lineComments.map(([first]) => first)])].join('');
  const division = special.includes('/') ? [`/[^*${special}]`] : [];
  const code = [`[^${special}]`, ...division, ...strings, ...blockComments].join('|');
  const comment = [...lineComments.map(start => `${escapeRegex(start)}.*`), ...blockComments].join('|');
  return `^(${code})*${division.length > 0 ? '/?' : ''}[${openers}]\\s*(${comment})?\\s*$`;
}

/**
 * A regular expression for a line that starts with a closing bracket, which must not be indented after an empty `case`.
 *
 * @param {Language} language
 */
const closingLine = language =>
  `^\\s*[${knownPairs(language, BRACKETS).map(([, close]) => escapeRegex(close)).join('')}]`;

/**
 * The places where Zed must not close a quote automatically: everything that is coloured as a comment or a string.
 *
 * @param {Language} language
 * @returns {Query}
 */
function overrides({ queries: { highlights: { source, patterns } } }) {
  /** @param {string} name */
  const scopeOf = name => name.startsWith('comment') ? 'comment.inclusive' : 'string';
  return {
    source,
    patterns: patterns
      .filter(({ captures: [name = ''] }) => /^(comment|string)\b/.test(name) && name !== 'string.escape')
      .map(pattern => ({ ...pattern, captures: [scopeOf(pattern.captures[0])] })),
  };
}

/** @param {Language} language */
function queryFiles(language) {
  const quotes = [...language.quotes].map(mark => mark + mark);
  /** @type {Record<string, Query>} */
  const queries = {
    highlights: withoutLocalTests(highlights(language, 'zed')),
    injections: injections(language, 'zed'),
    brackets: forEachPair(language, bracketPattern, [...BRACKETS, ...quotes]),
    indents: forEachPair(language, indentPattern, BRACKETS),
    overrides: overrides(language),
  };
  if (!WRITTEN_BY_HAND[language.name]?.includes('outline')) {
    const tags = withoutLocalTests(definitions(language));
    queries.outline = renameCaptures(tags, name => [name.startsWith('definition.') ? 'item' : name]);
  }
  /** @param {string} kind */
  const pathOf = kind => `${FOLDER}/languages/${language.name}/${kind}.scm`;
  for (const kind of WRITTEN_BY_HAND[language.name] ?? []) refuseSupertypes(language, readQuery(pathOf(kind)));
  return Object.entries(queries).flatMap(([kind, query]) => {
    const whole = withAdditions(withReplacedSupertypes(query), `${FOLDER}/additions/${language.name}/${kind}.scm`);
    refuseSupertypes(language, whole);
    return queryFile(pathOf(kind), whole);
  });
}

/** @param {Language} language */
function config(language) {
  const { blockComment, caseLine } = language;
  // Zed refuses a language whose configuration names a scope that its overrides query lacks.
  const scopes = [...new Set(overrides(language).patterns.map(({ captures }) => captures[0].split('.')[0]))].sort();
  /** @type {(start: string, end: string) => string} */
  const delimiters = (start, end) => `start = ${quote(start)}, end = ${quote(end)}`;
  /** @type {(start: string, end: string, rest: string) => string} */
  const pair = (start, end, rest) => `  { ${delimiters(start, end)}, close = true, ${rest} },`;
  /** @param {string} regex */
  const orCaseLine = regex => quote(caseLine ? `${regex}|${caseLine}` : regex);
  const onlyInCode = `newline = false, not_in = [${quoteAll(scopes)}]`;

  return derivedFile(`${FOLDER}/languages/${language.name}/config.toml`, '#', 'tree-sitter.json', lines(
    `name = ${quote(language.title)}`,
    `grammar = ${quote(language.name)}`,
    `path_suffixes = [${quoteAll(language.fileTypes)}]`,
    language.aliases.length > 0 && `modeline_aliases = [${quoteAll(language.aliases)}]`,
    language.firstLineRegex && `first_line_pattern = ${quote(language.firstLineRegex)}`,
    `line_comments = [${quoteAll(language.lineComments.map(start => `${start} `))}]`,
    blockComment && `block_comment = { ${delimiters(...blockComment)}, prefix = "", tab_size = 0 }`,
    `hard_tabs = ${language.indent === '\t'}`,
    `tab_size = ${language.indent === '\t' ? 4 : language.indent.length}`,
    `increase_indent_pattern = ${orCaseLine(openingLine(language))}`,
    `decrease_indent_pattern = ${orCaseLine(closingLine(language))}`,
    'autoclose_before = ")]},;:."',
    'brackets = [',
    ...BRACKETS.map(([open, close]) => pair(open, close, 'newline = true')),
    ...[...language.quotes].map(mark => pair(mark, mark, onlyInCode)),
    blockComment && pair(blockComment[0], ` ${blockComment[1]}`, onlyInCode),
    ']',
  ));
}

/** @param {Language[]} languages */
function manifest(languages) {
  /** @type {{version: string, authors: {name: string}[]}} */
  const { version, authors } = readJson('tree-sitter.json').metadata;
  return derivedFile(`${FOLDER}/extension.toml`, '#', 'tree-sitter.json', lines(
    `id = ${quote(EXTENSION_ID)}`,
    'name = "XGo (tree-sitter)"',
    `description = ${quote(`Syntax support for ${languages.map(({ title }) => title).join(', ')}`)}`,
    `version = ${quote(version)}`,
    'schema_version = 1',
    `authors = [${quoteAll(authors.map(({ name }) => name))}]`,
    ...languages.flatMap(({ name, path }) => [
      '',
      `[grammars.${name}]`,
      'repository = "file:///path/to/tree-sitter-xgo"',
      'rev = "HEAD"',
      path !== '.' && `path = ${quote(path)}`,
    ]),
    // editors/zed/prepare can cut the file here, so this table stays last.
    '',
    '[language_servers.xgo-syntax]',
    `languages = [${quoteAll(languages.map(({ title }) => title))}]`,
    `language_ids = { ${languages.map(({ name, title }) => `${quote(title)} = ${quote(name)}`).join(', ')} }`,
  ));
}

/**
 * @param {Language[]} languages
 * @returns {import('./output.js').File[]}
 */
export const zedFiles = languages => [manifest(languages), ...languages.map(config), ...languages.flatMap(queryFiles)];
