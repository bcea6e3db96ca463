import assert from 'node:assert/strict';
import { test } from 'node:test';

import { SPRITE, typeProgram } from '../editors/typing.js';
import { Helix } from './helix.js';

// In each case, the lines between the two `|` are typed without their tabs, at the place of the first `|`.
function typingTest(title, editor, cases) {
  test(title, () => Helix.use({ editor }, async helix => {
    const wrong = [];
    for (const marked of cases) {
      const [above, lines, below] = marked.split('|');
      await helix.openAt(`${above}|${below}`);
      helix.type(`i${lines.replaceAll('\t', '').replaceAll('\n', '\r')}`);
      const [actual, expected] = [await helix.save(), above + lines + below];
      if (actual !== expected) wrong.push(`expected ${JSON.stringify(expected)}\n but got ${JSON.stringify(actual)}`);
    }
    assert.equal(wrong.length, 0, `\n${wrong.join('\n')}`);
  }));
}

test('a program is indented as it is typed', () => Helix.use({}, async helix => {
  await helix.open('');
  helix.type('i');
  await typeProgram(helix, SPRITE, true);
  // Enter between two brackets always indents, in Go too.
  assert.equal(await helix.save(), SPRITE.replace('case', '\tcase'));
}));

const CONTINUED = [
  'n := 1 +\n\t2', 'n := 1 +\n\t2 -\n\t3', 'n = a &&\n\tb', 'say 1,\n\t2', 'say 1,\n\t2,\n\t3', 'a, b := 1,\n\t2',
  'query.\n\twhere(1).\n\tlimit(2)', 'return a +\n\tb', 'echo a +\n\tb', 'var n = 1 +\n\t2', 'n :=\n\t2',
  'n := 1 + // why\n\t2',
];
const indented = (text, depth) => text.replace(/\n/g, `\n${'\t'.repeat(depth)}`);

typingTest('a continued line goes one level in, and the next line comes back', '', CONTINUED.flatMap(lines => [
  `step|\n${lines}\nturn|`,
  `onStart => {|${indented(`\n${lines}\nturn`, 1)}|\n}`,
  `func f() {\n\tstep|${indented(`\n${lines}\nturn`, 1)}|\n\tstop\n}`,
  `func f() {\n\tif ok {\n\t\tstep|${indented(`\n${lines}\nturn`, 2)}|\n\t}\n}\n\nfunc g() {\n}`,
]));

typingTest('the items of a list stay level', '', [
  'x := [\n\t1,|\n\t2,\n\t3,|\n]',
  'f(\n\t1,|\n\t2 +\n\t\t3,\n\t4,|\n)',
  'func f() {\n\tx := {\n\t\t"a": 1,|\n\t\t"b": 2,\n\t\t"c": 3,|\n\t}\n}',
]);

typingTest('a case is level with its switch, and its body is one level in', '', [
  'switch n {|\ncase 1:\n\ta\n\tb|\n}',
  'switch n {|\ncase 0:\n\ta|\ncase 1:\n\tb\n}',
  'func f() {\n\tswitch a.(type) {|\n\tcase T:\n\t\ta|\n\tdefault:\n\t}\n}',
  'func f() {\n\tselect {|\n\tcase <-a:\n\t\tb|\n\tcase <-b:\n\t}\n}',
  'switch n {\ncase 1:\n\ta\ncase 2:|\n\tb|\n}',
  'switch n {\ncase 1:|\n\ta|\n\tb\ncase 2:\n}',
  'switch n {\ncase 1: // why|\n\ta // why\n\t// b\n\tc|\ncase 2:\n}',
  'switch n {\ncase 1:\n\tswitch m {\n\tcase 2:\n\t\ta\n\t}|\n\tb|\n}',
  'switch n {\ncase 1:\n\tswitch m {\n\tcase 2:\n\t\ta\n\t}\ncase 3:|\n\tb|\n}',
]);

typingTest('a case that was left too deep does not push its body deeper', '', [
  'switch n {\ncase 1:\n\ta|\n\tcase 2:\n\tb\n\tdefault:\n\tc|\n}',
  'func f() {\n\tselect {\n\tcase <-a:\n\t\tb|\n\t\tdefault:\n\t\tc|\n\t}\n}',
]);

test('`o` on a switch line opens a line for a case', () => Helix.use({}, async helix => {
  await helix.openAt('func f() {\n\t|switch n {\n\tcase 1:\n\t\tb\n\t}\n}');
  helix.type('ocase 0:\ra');
  assert.equal(await helix.save(), 'func f() {\n\tswitch n {\n\tcase 0:\n\t\ta\n\tcase 1:\n\t\tb\n\t}\n}');
}));

const HEADS = ['func a() {', 'onStart => {', 'if ok {', 'type T struct {', 'get("/", ctx => {', 'for { // why'];

typingTest('without auto-pairs, an unclosed bracket indents the next lines', 'auto-pairs = false', [
  ...HEADS.flatMap(head => [`|${head}\n\ta\n\tb|`, `step\n|${head}\n\ta\n\tb|\n\nfunc z() {\n}`]),
  '|switch n {\ncase 1:\n\ta\n\tb|',
  '|import (\n\t"os"\n\t"io"|',
  '|x := [\n\t1,\n\t2,|',
  '|func a() {\n\tfor {\n\t\tif b {\n\t\t\tc\n\t\t\td|',
  'func a() {|\n\tfor {\n\t\tb\n\t\tc|\n}',
  'func a() {\n\tif b {|\n\t\tc|\n\td\n}',
  'onStart => {|\n\tx := [\n\t\t1,|\n}',
  'onStart => {\n\tsay 1|\n\tsay 2|\n\nonClick => {\n}',
]);
