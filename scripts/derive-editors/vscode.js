/**
 * @file The derived files of the VS Code extension.
 */

// @ts-check

import { MARK, escapeRegex } from './output.js';

/** @typedef {import('./languages.js').Language} Language */

const BRACKETS = [['{', '}'], ['[', ']'], ['(', ')']];

/**
 * The TextMate grammars of official extensions. VS Code keeps one grammar for a language, and may choose ours. So ours
 * includes the official one, which VS Code skips if it is not installed.
 *
 * @type {Record<string, string | undefined>}
 */
const OFFICIAL_SCOPES = { xgo: 'source.gop' };

/**
 * JSON has no comments, so the mark is the first key.
 *
 * @param {string} name
 * @param {object} value
 * @returns {import('./output.js').File}
 */
function jsonFile(name, value) {
  const text = JSON.stringify({ $comment: `${MARK} from its table of languages.`, ...value }, undefined, 2);
  return [`editors/vscode/languages/${name}.json`, `${text.replace('{\n ', '{')}\n`];
}

/**
 * Without these rules, VS Code indents by brackets alone. It hides the brackets in strings and comments from them.
 *
 * @param {Language} language
 */
function indentationRules({ caseLine, lineComments }) {
  if (!caseLine) return undefined;
  const comment = `(${[...lineComments, '/*'].map(escapeRegex).join('|')}).*`;
  // VS Code does not move a line back, so it must wait for the colon: `case` may yet become `cases`.
  const wholeCaseLine = `^(?=.*:)${caseLine.slice(1)}`;
  return {
    increaseIndentPattern: `[{[(]\\s*(${comment})?$|${wholeCaseLine}`,
    decreaseIndentPattern: `^\\s*[}\\])]|${wholeCaseLine}`,
  };
}

/** @param {Language} language */
function configuration(language) {
  const quotes = [...language.quotes].map(mark => [mark, mark]);
  return jsonFile(`${language.name}.language-configuration`, {
    comments: { lineComment: language.lineComments[0], blockComment: language.blockComment },
    brackets: BRACKETS,
    autoClosingPairs: [
      ...BRACKETS.map(([open, close]) => ({ open, close })),
      ...quotes.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    ],
    surroundingPairs: [...BRACKETS, ...quotes],
    // VS Code's own pattern takes Chinese punctuation for a part of a word.
    wordPattern: { pattern: '[\\p{L}\\p{M}\\p{N}_]+', flags: 'u' },
    indentationRules: indentationRules(language),
  });
}

/**
 * Only backquotes span lines, and they have no escapes.
 *
 * @param {Language} language
 * @param {string} mark
 */
function stringRule({ interpolation }, mark) {
  const isRaw = mark === '`';
  /** @type {{match: string, name?: string}[]} */
  const patterns = isRaw ? [] : [{ match: '\\\\.' }];
  if (interpolation && mark !== "'") {
    patterns.push({ match: '\\$\\$' }, { match: interpolation, name: 'meta.embedded' });
  }
  return { name: 'string.quoted', begin: mark, end: isRaw ? mark : `${mark}|$`, patterns };
}

/**
 * The colours come from the server. But VS Code asks a TextMate grammar where the strings and comments are, to match
 * brackets, close quotes and open the list of completions.
 *
 * @param {Language} language
 */
function grammar(language) {
  const { name, scope, lineComments, blockComment, quotes } = language;
  /** @type {object[]} */
  const patterns = lineComments.map(start => ({ name: 'comment.line', match: `${escapeRegex(start)}.*` }));
  if (blockComment) {
    const [begin, end] = blockComment.map(escapeRegex);
    patterns.push({ name: 'comment.block', begin, end });
  }
  patterns.push(...[...quotes].map(mark => stringRule(language, mark)));
  if (OFFICIAL_SCOPES[name]) patterns.push({ include: OFFICIAL_SCOPES[name] });
  return jsonFile(`${name}.tmLanguage`, { scopeName: scope, patterns });
}

/**
 * @param {Language[]} languages
 * @returns {import('./output.js').File[]}
 */
export function vscodeFiles(languages) {
  const withFiles = languages.filter(({ fileTypes }) => fileTypes.length > 0);
  return withFiles.flatMap(language => [configuration(language), grammar(language)]);
}
