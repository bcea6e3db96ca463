// The extension in the real Zed.

import assert from 'node:assert/strict';
import { extname } from 'node:path';

import { examples, folderWith } from '../editors/support.js';
import { SPRITE, typeProgram } from '../editors/typing.js';
import { checkKeys } from './attempts.js';
import { Zed, install, testInZed } from './zed.js';

function zedTest(title, settings, action) {
  testInZed(title, () => {
    const home = folderWith();
    install(home);
    return Zed.use({ home, settings }, action);
  });
}

zedTest('every example opens in colour, from its first line to its last', {}, async zed => {
  assert.ok(examples.length >= 6);
  for (const { path, text } of examples) {
    await zed.open(text, extname(path));
    for (const key of ['ctrl+Home', 'ctrl+End']) {
      await zed.press(key);
      await zed.until(() => [path, new Set(zed.colours()).size > 1], [path, true]);
      assert.ok(!zed.colours().includes('emphasis.strong'), path);
    }
  }
  assert.doesNotMatch(zed.log, /failed to load language|unrecognized capture|missing required capture/i);
});

zedTest('names, literals and embedded languages have their colours', {}, async zed => {
  for (const [text, colours] of Object.entries({
    'greet int(x), "a" // b': 'function type variable string comment',
    'var int = 4__2': 'keyword variable operator emphasis.strong',
    'tpl`a = "b" => { return 1 }`': 'function operator string operator keyword number',
  })) {
    await zed.open(text);
    await zed.until(() => zed.colours().join(' '), colours);
  }
});

for (const closesBrackets of [true, false]) {
  const settings = { use_autoclose: closesBrackets };
  zedTest(`a program is indented as it is typed, with auto-closing ${closesBrackets ? 'on' : 'off'}`, settings,
    async zed => {
      await zed.openEmpty();
      await typeProgram(zed, SPRITE, closesBrackets);
      await zed.assertTyped(SPRITE);
    });
}

const INDENTED = {
  'unclosed brackets': [
    'func a() {\n\tif x { // why\n\t\tone\n\t\ttwo\n\t}\n\tthree\n}\nfour',
    'onKey KeyA, => { # why\n\tone\n\ttwo\n}\nthree',
    'get("/", ctx => { /* why */\n\tone\n\ttwo\n})\nthree',
    'x := T{\n\ta: 1,\n\tb: [\n\t\t2,\n\t\t3,\n\t],\n}\ny',
    'x = a / b /(\n\tc)\ny',
    'var f = func() {\n\tone\n\treturn g(\n\t\t1,\n\t\t2,\n\t)\n}',
    'import (\n\t"a"\n\t"b"\n)',
    'type T struct {\n\ta int\n\tb int\n}',
    'if a {\n\tone\n} else {\n\ttwo\n\tthree\n}',
  ],
  'cases': [
    'switch n {\ncase 1: // one\n\ta\ncase 2: # two\n\tb\ncase 3: /* three */\n\tc\ndefault: // rest\n\td\n}',
    'switch n {\n/* a */ case 1:\n\ta\ndefault /* b */ :\n\tb\n}',
    'switch n {\ncase 1,\n\t2,\n\t3:\n\ta\ncase 4:\n\tb\n}',
    'switch {\ncase a &&\n\tb:\n\tc\ndefault:\n\td\n}',
    'switch n {\ncase 1:\ncase 2: a\ncase 3:\n\tb\n}',
    'switch n {\ncase 1:\n\tx := a +\n\t\tb\ncase 2:\n\tf => {\n\t\tc\n\t}\ndefault:\n\td\n}',
    'switch n {\ncase 1:\n\tswitch v.(type) {\n\tcase int:\n\t\ta\n\t}\ncase 2:\n\tcases = defaults\n}',
    'switch n {\ncase 1: a\n}\nb',
    'switch n {\ndefault:\n}\na',
    'select {\ncase v := <-c: // why\n\ta\n\t// more\ncase d <- 1:\n\tb\n}',
  ],
  'lines that go on': [
    'x := a +\n\tb +\n\tc\ny',
    'var x = a +\n\tb\ny',
    'echo 1,\n\t2\ny',
    'a.\n\tb().\n\tc()\ny',
    'func f() {\n\treturn a &&\n\t\tb\n}',
    'if a &&\nb {\n\tc\n}\nd',
  ],
};

for (const [title, samples] of Object.entries(INDENTED)) {
  zedTest(`typing indents ${title}, above other code`, { use_autoclose: false }, async zed => {
    const below = '\n\nfunc z() {\n}';
    const typed = [];
    for (const sample of samples) {
      await zed.open(below);
      await zed.until(() => zed.colours(), ['keyword', 'function']);
      await typeProgram(zed, sample, false);
      typed.push(await zed.save());
    }
    await checkKeys(() => assert.deepEqual(typed, samples.map(sample => sample + below)));
  });
}

zedTest('in each language, Enter indents after an unclosed bracket, but not after one in text', {
  use_autoclose: false,
}, async zed => {
  for (const [suffix, comment, indent] of [
    ['.xgo', '//', '\t'], ['.g', '//', '    '], ['.berg', '#', '    '], ['.stack', '//', '    '],
  ]) {
    for (const [line, expected] of [[`a "${comment}" { ${comment} b`, indent], [`a "{" ${comment} {`, '']]) {
      await zed.open(line, suffix);
      await zed.until(() => zed.colours().includes('comment'), true);
      await zed.press('End', 'Return', 'c');
      await zed.assertTyped(`${line}\n${expected}c`);
    }
  }
});

// A search with a space looks at the path of each item, and Enter goes to the item that it finds.
zedTest('the outline has no name of a declaration inside another', {}, async zed => {
  const text = 'first 1\ntype T struct {\n\twide, high int\n}\nvar up, down int\nconst more, less = 1, 2';
  for (const [search, line] of [['T wide, high', '\t|wide'], ['var up, down', '|up'], ['const more, less', '|more']]) {
    await zed.open(text);
    await zed.until(() => zed.colours().includes('keyword'), true);
    await zed.press('ctrl+shift+o');
    await zed.type(search);
    await zed.press('Return', 'bar');
    await zed.assertTyped(text.replace(line.replace('|', ''), line));
  }
});

zedTest('in Vim mode, `af` takes a handler whole, and `if` its body', { vim_mode: true }, async zed => {
  for (const [text, keys, expected] of [
    ['onKey KeyA, => {\n\tstep 1\n}', 'jcaf', 'X'],
    ['onKey KeyA, => {\n\tstep 1\n}', 'caf', 'X'],
    ['onKey KeyA, => {\n\tif a {\n\t\tstep 1\n\t}\n\tturn 2\n}', 'jjvafc', 'X'],
    ['onKey KeyA, => {\n}', 'jcaf', 'X'],
    ['get("/", ctx => {\n\tstep 1\n})', 'jcaf', 'X'],
    ['forEver {\n\tstep 1\n}', 'jcaf', 'X'],
    ['func main() {\n\tonKey KeyA, => {\n\t\tstep 1\n\t}\n}', 'jjcaf', 'func main() {\n\tX\n}'],
    ['onKey KeyA, => {\n\tstep 1\n}', 'j$cif', 'onKey KeyA, => {\n\tX\n}'],
    ['onKey KeyA, => {\n\tstep 1\n\tturn 2\n\tsay 3\n}', 'jj$cif', 'onKey KeyA, => {\n\tX\n}'],
    ['func f() {\n\tstep 1\n\tturn 2\n\tsay 3\n}', 'cif', 'func f() {\n\tX\n}'],
    ['type T struct {\n\ta int\n\tb [1]T\n}', 'j$cic', 'type T struct {\n\tX\n}'],
  ]) {
    await zed.open(`${text}\necho 2`);
    await zed.until(() => zed.colours().includes('number'), true);
    await zed.type(`${keys}X`);
    await zed.press('Escape');
    await zed.assertTyped(`${expected}\necho 2`, `${keys} in ${text}`);
  }
});
