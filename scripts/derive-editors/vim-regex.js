/**
 * @file Neovim reads `#match?` as a "very magic" Vim pattern, where more characters are special than in Rust's.
 */

// @ts-check

import { SourceError } from './output.js';

/** @type {Record<string, string>} */
const CLASSES = {
  '\\d': '0-9',
  '\\s': '[:space:]',
  '\\w': '0-9A-Za-z_',
  '\\p{Ll}': '[:lower:]',
  '\\p{Lu}': '[:upper:]',
};

const PIECE = /\[(?:\\.|[^\]\\])+\]|\\p\{\w+\}|\\.|\(\?.|[*+?}]\?|[^]/g;

/**
 * @param {string} regex
 * @param {string} source the file that holds it
 */
export function vimRegex(regex, source) {
  /**
   * @param {string} piece
   * @returns {never}
   */
  function refuse(piece) {
    throw new SourceError(`${source}: scripts/derive-editors/vim-regex.js cannot translate ${piece} in ${regex}`);
  }

  /** @param {string} escape */
  function inClass(escape) {
    if (/^\\[-\\\]^nrt]$/.test(escape)) return escape;
    return CLASSES[escape] ?? (/^\\\W$/.test(escape) ? escape[1] : refuse(escape));
  }

  return regex.replace(PIECE, piece => {
    if (piece.startsWith('[')) return piece.replace(/\\p\{\w+\}|\\./g, inClass);
    if (piece in CLASSES) return `[${CLASSES[piece]}]`;
    if (piece === '\\b') return '%(<|>)';
    if (piece === '(?:') return '%(';
    if ('=<>@%&~'.includes(piece)) return `\\${piece}`;
    return piece.length === 1 || /^\\[\WnrtDSW]$/.test(piece) ? piece : refuse(piece);
  });
}
