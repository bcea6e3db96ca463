import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';

const folder = mkdtempSync(join(tmpdir(), 'growth-'));
after(() => rmSync(folder, { recursive: true }));

const CHECK = ['check'];
const ALL = [CHECK, ['parse'], ['highlight', '--color', 'always']];

const repeated = (before, piece, end = '') => (count) =>
  before + Array.from({ length: count }, (_, index) => piece.replaceAll('N', index)).join('') + end;
const bytes = (hex) => (count) => Buffer.from(hex.repeat(count), 'hex');

// The name, the text for a count, the smaller count, and the commands.
const SHAPES = [
  ['an executable', bytes('7f454c4602010100000000000300c3e80a'), 5000, ALL],
  ['a program in GBK', bytes('6563686f2022c4e3bac3220a'), 5000, ALL],
  ['a table with wide marks', repeated('t := {\n', '\t“kN”：N，\n', '}\n'), 200, ALL],
  ['lines with wide marks', repeated('', '“kN”：N，\n'), 300, [CHECK]],
  ['a JSON object', repeated('{', '"kN":{"a":[N,null],"b":"c"},', '"z":0}'), 200, ALL],
  ['a JSON object that is cut off', repeated('{', '"kN":{"a":[N,null],"b":"c"},'), 200, ALL],
  ['a JSON array', repeated('[', '{"id":N,"a":{"b":"$c"},"d":[]},', '{}]'), 300, ALL],
  ['commands', repeated('', 'echo 1\n'), 2000, ALL],
  ['slips', repeated('', 'f(a b\nc := 1\n'), 100, [CHECK]],
  ['slips in one line', repeated('', 'a ? \\ '), 100, [CHECK]],
  ['known mistakes', repeated('', 'if a and b:\n\tstep\n'), 50, [CHECK]],
  ['direction marks', repeated('', '// \u202e\n'), 2000, [CHECK]],
  ['names in one function', repeated('func f(v int) {\n', '\tvN := v + vN\n', '}\n'), 1000, ALL.slice(2)],
  ['late functions and imports', repeated('wait\n', 'func (a T) * (b T) {}\nimport "a b"\n'), 200, [CHECK]],
  ['unclosed comments', repeated('', '#* a\n'), 500, [CHECK]],
  ['actions of tpl', repeated('p := tpl`\n', 'a = b => { return 1_ }\n', '`'), 200, [CHECK]],
  ['literals in a header', repeated('if x := ', '(a, b) + T{} + {} + ', '1; ok {}'), 150, [CHECK]],
  ['embedded fields', repeated('var (\n', '\t*A\n', ')'), 500, [CHECK]],
];

async function instructions(command, text) {
  const file = join(folder, `${text.length}.xgo`);
  writeFileSync(file, text);
  const valgrind = ['--tool=cachegrind', '--cache-sim=no', '--cachegrind-out-file=/dev/null'];
  // With one thread, no instructions go to waiting.
  const options = { maxBuffer: 1 << 30, env: { ...process.env, RAYON_NUM_THREADS: '1' } };
  const run = promisify(execFile)('valgrind', [...valgrind, process.env.XGO_SYNTAX, ...command, file], options);
  const { code = 0, stderr } = await run.catch((failure) => failure);
  assert.ok([0, 1, 2].includes(code), stderr);
  return Number(/I\s+refs:\s+([\d,]+)/.exec(stderr)[1].replaceAll(',', ''));
}

for (const [name, text, count, commands] of SHAPES) {
  for (const command of commands) {
    test(`${command[0]} on ${name}`, async (context) => {
      const [small, large] = await Promise.all([count, 10 * count].map((each) => instructions(command, text(each))));
      context.diagnostic(`${small} and ${large} instructions: ${(large / small).toFixed(1)} times`);
      assert.ok(large <= 15 * small);
    });
  }
}
