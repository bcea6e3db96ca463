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
const FMT = ['fmt'];
const ALL = [CHECK, ['parse'], ['highlight', '--color', 'always']];

const repeated = (before, piece, end = '') => (count) =>
  before + Array.from({ length: count }, (_, index) => piece.replaceAll('N', index)).join('') + end;
const bytes = (hex) => (count) => Buffer.from(hex.repeat(count), 'hex');

// `parse` and `highlight` must refuse bytes that are no text. Any other refusal would skip the work that is measured.
const NO_TEXT = /invalid UTF-8|NUL byte|not text|GBK/;

// The name, the text for a count, the smaller count, the commands, and the refusal if one is expected.
const SHAPES = [
  ['an executable', bytes('7f454c4602010100000000000300c3e80a'), 5000, ALL, NO_TEXT],
  ['a program in GBK', bytes('6563686f2022c4e3bac3220a'), 5000, ALL, NO_TEXT],
  ['a table with wide marks', repeated('t := {\n', '\t“kN”：N，\n', '}\n'), 200, ALL],
  ['lines with wide marks', repeated('', '“kN”：N，\n'), 300, [CHECK]],
  ['a JSON object', repeated('{', '"kN":{"a":[N,null],"b":"c"},', '"z":0}'), 200, ALL],
  ['a JSON object that is cut off', repeated('{', '"kN":{"a":[N,null],"b":"c"},'), 200, ALL],
  ['a JSON array', repeated('[', '{"id":N,"a":{"b":"$c"},"d":[]},', '{}]'), 300, ALL],
  ['commands', repeated('', 'echo 1\n'), 2000, ALL],
  ['slips', repeated('', 'f(a b\nc := 1\n'), 100, [CHECK]],
  ['a slip in one long handler', repeated('onStart => {\n\tf(a,, b)\n', '\tstep N\n', '}\n'), 1000, [CHECK]],
  ['slips in one line', repeated('', 'a ? \\ '), 100, [CHECK]],
  ['known mistakes', repeated('', 'if a and b:\n\tstep\n'), 50, [CHECK]],
  ['direction marks', repeated('', '// \u202e\n'), 2000, [CHECK]],
  ['names in one function', repeated('func f(v int) {\n', '\tvN := v + vN\n', '}\n'), 1000, ALL.slice(2)],
  ['late functions and imports', repeated('wait\n', 'func (a T) * (b T) {}\nimport "a b"\n'), 200, [CHECK]],
  ['unclosed comments', repeated('', '#* a\n'), 500, [CHECK]],
  ['actions of tpl', repeated('p := tpl`\n', 'a = b => { return 1_ }\n', '`'), 200, [CHECK]],
  ['literals in a header', repeated('if x := ', '(a, b) + T{} + {} + ', '1; ok {}'), 150, [CHECK]],
  ['embedded fields', repeated('var (\n', '\t*A\n', ')'), 500, [CHECK]],
  ['lines of a map', repeated('m := {\n', '"kN":N, // N\n', '}'), 500, [FMT]],
  ['imports in no order', repeated('import (\n', '"bN" // N\n"aN"\n', ')'), 300, [FMT]],
  ['imports in one line', repeated('import (', '"bN"; "aN"; ', ')'), 300, [FMT]],
  ['a chain of calls', repeated('a', '.\nb(N+1)'), 300, [FMT]],
  ['a sum', repeated('a := b', '+c*N'), 600, [FMT]],
  ['nested functions', (count) => `a := ${'func() { f('.repeat(count)}${') }'.repeat(count)}`, 20, [FMT]],
  ['nested lists', (count) => `a := ${'[ 1,'.repeat(count)}${']'.repeat(count)}`, 600, [FMT]],
  ['comments in a call', repeated('f(a,', ' /* N */', 'b)'), 1000, [FMT]],
];

async function instructions(command, text, refusal) {
  const file = join(folder, `${text.length}.xgo`);
  writeFileSync(file, text);
  const valgrind = ['--tool=cachegrind', '--cache-sim=no', '--cachegrind-out-file=/dev/null'];
  // With one thread, no instructions go to waiting.
  const options = { maxBuffer: 1 << 30, env: { ...process.env, RAYON_NUM_THREADS: '1' } };
  const run = promisify(execFile)('valgrind', [...valgrind, process.env.XGO_SYNTAX, ...command, file], options);
  const { code = 0, stderr } = await run.catch((failure) => failure);
  if (refusal && command !== CHECK) {
    assert.equal(code, 2, stderr);
    assert.match(stderr, refusal);
  } else {
    assert.ok(code === 0 || code === 1, stderr);
  }
  return Number(/I\s+refs:\s+([\d,]+)/.exec(stderr)[1].replaceAll(',', ''));
}

for (const [name, text, count, commands, refusal] of SHAPES) {
  for (const command of commands) {
    test(`${command[0]} on ${name}`, async (context) => {
      const texts = [text(count), text(10 * count)];
      const [small, large] = await Promise.all(texts.map((each) => instructions(command, each, refusal)));
      context.diagnostic(`${small} and ${large} instructions: ${(large / small).toFixed(1)} times`);
      assert.ok(large <= 15 * small);
    });
  }
}
