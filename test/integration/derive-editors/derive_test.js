import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

import { parseQuery, printPattern } from '../../../scripts/derive-editors/syntax.js';
import { vimRegex } from '../../../scripts/derive-editors/vim-regex.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));

// A copy of what the tool reads and writes.
function copy(context) {
  const folder = mkdtempSync(join(tmpdir(), 'derive-'));
  context.after(() => rmSync(folder, { recursive: true }));
  for (const path of ['package.json', 'tree-sitter.json', 'scripts', 'queries', 'src', 'grammars', 'editors']) {
    const filter = file => !/(parser\.c|node_modules|vscode.server|\.vsix)$/.test(file);
    cpSync(join(root, path), join(folder, path), { recursive: true, filter });
  }
  return {
    path: path => join(folder, path),
    read: path => readFileSync(join(folder, path), 'utf8'),
    derive: (...args) => spawnSync('node', [join(folder, 'scripts/derive-editors'), ...args], { encoding: 'utf8' }),
  };
}

function assertFails({ status, stderr }, message) {
  assert.match(stderr, message);
  assert.equal(status, 1);
}

test('a changed query is stale in every editor until the tool runs', context => {
  const { path, read, derive } = copy(context);
  appendFileSync(path('queries/highlights.scm'), '((identifier) @module (#match? @module "^a=") (#is-not? local))');
  assertFails(derive('--check'), /neovim.*highlights.scm is stale\n.*helix.*is stale\n.*zed.*is stale/);
  assert.equal(derive().status, 0);
  assert.equal(derive('--check').status, 0);

  for (const [folder, pattern] of [
    ['neovim/queries', '((identifier) @module (#match? @module "^a\\\\="))'],
    ['helix/queries', '((identifier) @namespace (#match? @namespace "^a=") (#is-not? local))'],
    ['zed/languages', '((identifier) @variable @namespace (#match? @variable "^a="))'],
  ]) {
    const written = read(`editors/${folder}/xgo/highlights.scm`).split('\n');
    assert.deepEqual(written.filter(line => line.includes('"^a')), [pattern]);
  }
});

test('a derived file that is edited, or has lost its source, fails the check', context => {
  const { path, derive } = copy(context);
  appendFileSync(path('editors/helix/languages.toml'), '\n');
  rmSync(path('queries/tags.scm'));
  assertFails(derive('--check'), /languages.toml is stale\neditors\/helix\/queries\/xgo\/tags.scm no longer has/);
  derive();
  assert.ok(!existsSync(path('editors/helix/queries/xgo/tags.scm')));
  assert.ok(existsSync(path('editors/helix/queries/xgo/indents.scm')));
});

for (const [file, addition, message] of [
  ['highlights', '(nil) @mystery', /queries\/highlights.scm: @mystery has no row/],
  ['highlights', '(nil) @constructor', /@constructor has no row/],
  ['highlights', '(_expression/identifier) @variable', /\(_expression\/identifier\) names a supertype.* crash Zed/],
  ['injections', '(block (_statement) @injection.content)', /\(_statement\) names a supertype/],
  ['tags', '(nil) @name @definition.mystery', /queries\/tags.scm: @definition.mystery has no row/],
  ['locals', '(block', /queries\/locals.scm: line \d+: unexpected end of file/],
  ['injections', '((nil) @_a (#match? @_a "a+?"))', /cannot translate \+\? in a\+\?/],
]) {
  test(`${addition} is refused`, context => {
    const { path, derive } = copy(context);
    appendFileSync(path(`queries/${file}.scm`), addition);
    assertFails(derive('--check'), message);
    assertFails(derive(), message);
  });
}

test('a supertype is refused in the queries that are written for Zed too', context => {
  for (const file of ['languages/xgo/outline', 'languages/xgo/textobjects', 'additions/xgo/indents']) {
    const { path, derive } = copy(context);
    appendFileSync(path(`editors/zed/${file}.scm`), '(_type) @item');
    assertFails(derive('--check'), new RegExp(`${file}.scm: \\(_type\\) names a supertype`));
  }
});

test('a grammar needs a row', context => {
  const { path, read, derive } = copy(context);
  writeFileSync(path('tree-sitter.json'), read('tree-sitter.json').replace('"name": "tpl"', '"name": "novel"'));
  assertFails(derive(), /novel has no row/);
});

test('a query is printed as it was read', () => {
  const patterns = [
    '(a/b f: (c)? @d . !g _ @e (_)* ["(" "\\"" ";" "@x"]+) @h.i @j',
    '((a) @b (#any-of? @b "[" c) (#set! d.e false))',
    '(MISSING ";") @a',
  ];
  assert.deepEqual(parseQuery(patterns.join(' ; (comment\n')).map(pattern => printPattern(pattern)), patterns);
});

test('regular expressions keep their meaning in Vim', () => {
  assert.equal(vimRegex('^(?:a|<=>)\\b[\\w@.-]\\d\\.$', ''), '^%(a|\\<\\=\\>)%(<|>)[0-9A-Za-z_@.-][0-9]\\.$');
  assert.throws(() => vimRegex('(?i)a', ''), /cannot translate/);
});
