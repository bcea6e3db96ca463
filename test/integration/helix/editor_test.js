// Colours and text objects in the real Helix.

import assert from 'node:assert/strict';
import { extname } from 'node:path';
import { test } from 'node:test';

import { examples, read, root } from '../editors/support.js';
import { Helix } from './helix.js';

function hasColours(helix, expected) {
  return helix.until(() => {
    const { text, scopes } = helix.colours();
    return Object.fromEntries(Object.keys(expected).map(place => [place, scopes[text.indexOf(place)]]));
  }, expected);
}

test('every example opens in its language, in colour', () => Helix.use({}, async helix => {
  assert.ok(examples.length >= 6);
  for (const { path, language, text } of examples) {
    await helix.open(text, extname(path));
    helix.command('echo "it is %{language}."');
    await helix.shows(`it is ${language}.`);
    await helix.until(() => [path, new Set(helix.colours().scopes).size > 3], [path, true]);
    assert.ok(!helix.colours().scopes.includes('error'), path);
  }
}));

test('the tour is coloured through two injections', () => Helix.use({}, async helix => {
  await helix.open(read(root, 'examples/tour.xgo'));
  await hasColours(helix, {
    'greet "Ada"': 'function',
    'echo million': 'function.builtin',
    '20ms': 'constant.numeric',
    '1_000_000': 'constant.numeric.integer',
    '\'本\'': 'constant.character',
    '$$5': 'constant.character.escape',
    'for row': 'keyword.control.repeat',
    'Cents int64': 'variable.other.member',
    '# Statements': 'comment',
    'total = INT': 'function',
    'return len(self)': 'keyword.control.return',
    '14, "wrap"': 'constant.numeric',
  });
}));

test('a reference has the colour of its definition', () => Helix.use({}, async helix => {
  await helix.open(
    'const k = 1\nfunc f(p T) {\n\tp.a k+1, p-1, T{p: 2}, p`x`, $p?\n\tfor p in xs { echo p*3 }\n}\nf p/4',
  );
  await hasColours(helix, {
    'p.a': 'variable.parameter',
    'k+1': 'constant',
    'p-1': 'variable.parameter',
    'p: 2': 'variable.other.member',
    'p`x`': 'tag',
    'p?': 'constant',
    'p*3': 'variable',
    'p/4': 'variable',
  });
}));

test('an edit turns a subtraction into a command', () => Helix.use({}, async helix => {
  await helix.openAt('turn|-1');
  await hasColours(helix, { 'turn-1': 'variable' });
  helix.type('i ');
  await hasColours(helix, { 'turn -1': 'function' });
}));

test('a Markdown fence holds XGo under each of its names', () => Helix.use({}, async helix => {
  const names = ['xgo', 'gop', 'goplus', 'go+', 'gox', 'spx'];
  await helix.open(names.map((name, index) => `\`\`\`${name}\nwait ${index}ms\n\`\`\``).join('\n\n'), '.md');
  await hasColours(helix, Object.fromEntries(names.map((_, index) => [`${index}ms`, 'constant.numeric'])));
}));

test('each language makes a comment that it colours as one', () => Helix.use({}, async helix => {
  for (const suffix of ['.xgo', '.g', '.berg', '.stack']) {
    await helix.open('note', suffix);
    helix.press('C-c');
    await hasColours(helix, { note: 'comment' });
  }
}));

// In each case, the keys are typed at the `|`, and must select what stands between `«` and `»`.
function selectionTest(title, cases) {
  test(title, () => Helix.use({}, async helix => {
    for (const [keys, marked] of cases) {
      await helix.openAt(marked.replace(/[«»]/g, ''));
      helix.type(`${keys}cX`);
      assert.equal(await helix.save(), marked.replace(/«[^]*»/, 'X').replace('|', ''), `${keys} in ${marked}`);
    }
  }));
}

selectionTest('`maf` takes a handler whole', [
  ['maf', '«onKey KeyA, => {\n\t|step 1\n}»\necho 2'],
  ['maf', '«onKey |KeyA, => {\n\tstep 1\n}»'],
  ['maf', '«get("/", ctx => {\n\t|step 1\n})»'],
  ['maf', '«onClick func() {\n\t|step 1\n}»'],
  ['maf', '«repeat 3 {\n\t|step 1\n}»'],
  ['maf', 'onStart => {\n\t«forever => { |step }»\n}'],
  ['mif', 'onKey KeyA, => «{\n\t|step 1\n}»'],
  ['mif', 'repeat 3 «{\n\t|step 1\n}»'],
]);

selectionTest('`maf` takes a function, or a closure that is no handler\'s', [
  ...['|step', '|step 1', 'f(|1)', 'x := |1', 'if a { |b }'].map(line => ['maf', `«func f() {\n\t${line}\n}»`]),
  ...[
    'g «x => |x+1»', 'g «=> { |a }», 2', 'x := «func() { |a }»', 'x := g(1, «=> { |a }»)', 'go «func() { |a }»()',
    'x := T{a: «func() { |a }»}', 'echo g(«=> { |a }»)', 'g(«=> { |a }»).h', 'defer g(«=> { |a }»)',
  ].map(line => ['maf', `func f() {\n\t${line}\n}`]),
  ['mif', 'g x => «|x+1»'],
]);

selectionTest('`mia` takes one argument, or one name of a group', [
  ['mia', 'func f(«|a», b, c int) {}'],
  ['mia', 'func f(a, «|b», c int) {}'],
  ['mia', 'func f(a, b, «|c» int) {}'],
  ['maa', 'func f(«|a,» b int) {}'],
  ['maa', 'func f(a«, |b» int) {}'],
  ['mia', 'func f[«|K», V any]() {}'],
  ['mia', 'func f(«|a int», b T) {}'],
  ['maa', 'func f(«|a int,» b T) {}'],
  ['mia', 'move 1, «|speed = 2»'],
]);

selectionTest('types, entries, tests and comments are text objects', [
  ['mit', 'type T struct«{ |a int }»'],
  ['mae', 'x := {«|"a": 1», "b": 2}'],
  ['miT', 'func TestA(t T) «{ |a }»'],
  ['mac', '«// a\n# |b»\nstop'],
]);
