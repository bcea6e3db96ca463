/**
 * @file Reads and prints tree-sitter's query language.
 */

// @ts-check

/**
 * @typedef {object} Item
 * @property {'node' | 'group' | 'choice' | 'predicate' | 'atom'} type
 * @property {string} text a node's kind, a predicate's name, or an atom: a string, `_`, `.`, `!field` or an argument
 * @property {Item[]} children
 * @property {string} field
 * @property {string} quantifier
 * @property {string[]} captures
 */

const TOKEN = /;.*|"(?:[^"\\\n]|\\.)*"|[()[\]*+?]|#[^\s()[\]";]+|[^\s()[\]*+?";:]+:?|\S/g;
const WIDTH = 110;

/**
 * @param {string} source
 * @returns {Item[]} its patterns
 * @throws {SyntaxError}
 */
export function parseQuery(source) {
  const tokens = [...source.matchAll(TOKEN)].filter(([text]) => !text.startsWith(';'));
  let next = 0;
  const peek = () => tokens[next]?.[0] ?? '';

  /** @param {string} closer empty for the end of the file */
  function itemsUntil(closer) {
    const items = [];
    while (peek() !== closer) items.push(item());
    next++;
    return items;
  }

  /** @returns {Item} */
  function item() {
    const field = /^\w+:$/.test(peek()) ? tokens[next++][0].slice(0, -1) : '';
    const first = peek();
    if (['', ')', ']', '"'].includes(first)) {
      const line = source.slice(0, tokens[next]?.index).split('\n').length;
      throw new SyntaxError(`line ${line}: unexpected ${first || 'end of file'}`);
    }
    next++;

    /** @type {Item} */
    const result = { type: 'atom', text: first, children: [], field, quantifier: '', captures: [] };
    if (first === '[') {
      Object.assign(result, { type: 'choice', text: '', children: itemsUntil(']') });
    } else if (first === '(' && peek().startsWith('#')) {
      Object.assign(result, { type: 'predicate', text: tokens[next++][0] });
      while (!['', ')'].includes(peek())) {
        result.children.push({ ...result, type: 'atom', text: tokens[next++][0], children: [] });
      }
      itemsUntil(')');
    } else if (first === '(') {
      const kind = /^[\w/]+$/.test(peek()) ? tokens[next++][0] : '';
      Object.assign(result, { type: kind ? 'node' : 'group', text: kind, children: itemsUntil(')') });
    }

    while (/^[@*+?]/.test(peek())) {
      const suffix = tokens[next++][0];
      if (suffix.startsWith('@')) result.captures.push(suffix.slice(1));
      else result.quantifier = suffix;
    }
    return result;
  }

  return itemsUntil('');
}

/**
 * @param {Item} item
 * @param {string} indent
 * @returns {string}
 */
export function printPattern(item, indent = '') {
  const field = item.field && `${item.field}: `;
  const suffix = item.quantifier + item.captures.map(name => ` @${name}`).join('');
  if (item.type === 'atom') return field + item.text + suffix;

  const inner = `${indent}  `;
  const children = item.children.map(child => printPattern(child, inner));
  const [open, close] = item.type === 'choice' ? '[]' : '()';
  const oneLine = field + open + [item.text, ...children].filter(Boolean).join(' ') + close + suffix;
  if (!oneLine.includes('\n') && indent.length + oneLine.length <= WIDTH) return oneLine;

  const rows = item.children.every(child => child.type === 'atom') ? fill(children, WIDTH - inner.length) : children;
  const body = rows.map(row => `\n${inner}${row}`).join('');
  if (item.type === 'choice') return `${field}[${body}\n${indent}]${suffix}`;
  return `${field}(${item.type === 'group' ? body.trimStart() : item.text + body})${suffix}`;
}

/**
 * @param {string[]} words
 * @param {number} width
 */
function fill(words, width) {
  /** @type {string[]} */
  const rows = [];
  for (const word of words) {
    if (rows.length > 0 && rows[rows.length - 1].length + word.length < width) rows[rows.length - 1] += ` ${word}`;
    else rows.push(word);
  }
  return rows;
}

/**
 * @param {Item} item
 * @returns {Item[]} the item and all its descendants
 */
export const descendants = item => [item, ...item.children.flatMap(descendants)];

/**
 * Returns a copy of an item, with `change` applied to the children first and then to their parent.
 *
 * @param {Item} item
 * @param {(item: Item) => Item} change
 * @returns {Item}
 */
export const rewrite = (item, change) => change({
  ...item,
  children: item.children.map(child => rewrite(child, change)),
});

/**
 * The value of a string atom.
 *
 * @param {Item} atom
 */
export function stringValue({ text }) {
  /** @type {Record<string, string>} */
  const escapes = { n: '\n', r: '\r', t: '\t', 0: '\0' };
  return text.startsWith('"') ? text.slice(1, -1).replace(/\\(.)/g, (_, letter) => escapes[letter] ?? letter) : text;
}
