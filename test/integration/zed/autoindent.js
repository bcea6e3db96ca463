/**
 * @file A model of how Zed indents a line, after `suggest_autoindents` and `compute_autoindents` in its source.
 */

// @ts-check

/** @typedef {import('web-tree-sitter').Point} Point */
/** @typedef {{start: Point, end: Point}} Range */

/**
 * @typedef {object} Rules
 * @property {(source: string) => import('web-tree-sitter').Node} parse
 * @property {import('web-tree-sitter').Query} query indents.scm
 * @property {{increase_indent_pattern?: string, decrease_indent_pattern?: string}} config
 */

/** @type {(a: Point, b: Point) => boolean} */
const isAfter = (a, b) => a.row > b.row || (a.row === b.row && a.column > b.column);

/** @param {string} line */
const depthOf = line => line.search(/[^\t]|$/);

/** @type {(pattern: string | undefined, line: string) => boolean} */
const fits = (pattern, line) => pattern !== undefined && new RegExp(pattern).test(line);

/**
 * Zed ignores a range within one line, and keeps the longest of those that start together.
 *
 * @param {import('web-tree-sitter').QueryMatch[]} matches
 * @returns {Range[]}
 */
function indentRanges(matches) {
  const ranges = matches.flatMap(({ captures }) => {
    const [whole, closer] = ['indent', 'end'].map(wanted => captures.find(({ name }) => name === wanted)?.node);
    return whole ? [{ start: whole.startPosition, end: closer?.startPosition ?? whole.endPosition }] : [];
  });
  /** @type {(a: Range, b: Range) => boolean} */
  const outlasts = (a, b) => !isAfter(a.start, b.start) && !isAfter(b.start, a.start) && isAfter(a.end, b.end);
  return ranges.filter(range => range.end.row > range.start.row && !ranges.some(other => outlasts(other, range)));
}

/**
 * @param {Rules} rules
 * @param {string[]} lines indented with tabs
 * @param {number} row
 * @returns {{depth: number, isWithinError: boolean}} the depth is in tabs
 */
export function suggest({ parse, query, config }, lines, row) {
  const above = Math.max(0, lines.slice(0, row).findLastIndex(line => line.trim() !== ''));
  const [previous, current] = [above, row].map(index => ({ row: index, column: depthOf(lines[index]) }));
  const root = parse(lines.join('\n'));
  const ranges = indentRanges(query.matches(root));

  const followsPattern = above === row - 1 && fits(config.increase_indent_pattern, lines[above]);
  const goesIn = followsPattern || ranges.some(({ start, end }) => start.row === above && isAfter(end, current));
  const goesOut = fits(config.decrease_indent_pattern, lines[row]);
  const ended = ranges.filter(({ end }) => isAfter(end, previous) && !isAfter(end, current));
  const basis = Math.min(...ended.map(({ start }) => start.row));
  const isWithinError = !followsPattern && !goesOut &&
    root.descendantsOfType('ERROR').some(node => node.startPosition.row < row && isAfter(node.endPosition, current));

  if (basis === above || (goesIn && goesOut)) return { depth: previous.column, isWithinError };
  if (goesIn) return { depth: previous.column + 1, isWithinError };
  if (basis < above) return { depth: depthOf(lines[basis]), isWithinError };
  return { depth: Math.max(0, previous.column - Number(goesOut)), isWithinError };
}

/**
 * Types lines key by key without their indentation, and closes no bracket by itself.
 *
 * @param {Rules} rules
 * @param {string} text
 * @param {string} below what already stands below the cursor
 * @returns {string} the lines as Zed indents them
 */
export function typeLines(rules, text, below) {
  const [first, ...rest] = text.split('\n');
  const lines = [first, ...below.split('\n')];
  for (const [index, line] of rest.entries()) {
    const row = index + 1;
    lines.splice(row, 0, '\t'.repeat(depthOf(lines[index])));
    lines[row] = '\t'.repeat(suggest(rules, lines, row).depth);
    for (const key of line.trim()) {
      const before = suggest(rules, lines, row);
      lines[row] += key;
      const { depth, isWithinError } = suggest(rules, lines, row);
      const moves = depth !== before.depth && (!isWithinError || before.isWithinError);
      if (moves) lines[row] = '\t'.repeat(depth) + lines[row].trimStart();
    }
  }
  return lines.slice(0, rest.length + 1).join('\n');
}
