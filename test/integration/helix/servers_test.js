// Language servers and formatting in the real Helix.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

import {
  MENDED, MISTAKE, STAND_INS, TIDY, UNTIDY, ourServer, pathWith, read, root, write,
} from '../editors/support.js';
import { Helix, newHome } from './helix.js';

const docs = read(root, 'docs/helix.md');
const path = pathWith(STAND_INS);

// Opens a file in a project, and waits until xgols has it.
async function openWithXgols(helix, text, marker = 'go.mod') {
  write(helix.project, { [marker]: '' });
  await helix.open(text);
  const generated = join(helix.project, 'xgo_autogen.go');
  const expected = `// xgols got gop in ${pathToFileURL(helix.project)}`;
  await helix.until(() => existsSync(generated) && read(generated).replace(/\/$/, ''), expected);
}

async function mend(helix) {
  await helix.shows('XGo has no `while`');
  helix.type(' a');
  await helix.shows('Write `for n < 3 {`');
  helix.enter();
  await helix.until(() => helix.screen.includes('while'), false);
  assert.equal(await helix.save(), MENDED);
}

test('our server starts, and its quick fix mends a mistake', () => Helix.use({ path: pathWith(ourServer()) },
  async helix => {
    await helix.open(MISTAKE);
    await mend(helix);
    await helix.open('run { 1 +', '.g');
    await helix.shows('● 1');
  }));

test('both servers work together, and xgols answers first', () => Helix.use({ path: pathWith(STAND_INS, ourServer()) },
  async helix => {
    await openWithXgols(helix, MISTAKE);
    await mend(helix);
    helix.type(' k');
    await helix.shows('xgols knows the type');
  }));

test('Helix says nothing where no server is installed', () => Helix.use({}, async helix => {
  write(helix.project, { 'go.mod': '' });
  await helix.open(MISTAKE);
  assert.match(helix.screen, /^while n < 3 \{\s+n\+\+\s+\}[\s~]+NOR [^\n]*\s*$/);
}));

for (const marker of ['go.work', 'go.mod', 'gox.mod', 'gop.mod']) {
  test(`xgols starts where there is a ${marker}`, () => Helix.use({ path }, helix => openWithXgols(helix, '', marker)));
}

test('xgols does not start outside a project', () => Helix.use({ path }, async helix => {
  await helix.open('echo 1');
  helix.command('lsp-stop xgols');
  await helix.shows('Unknown language server: xgols');
}));

test('our server formats on save, and xgols does not', () => Helix.use({ path: pathWith(STAND_INS, ourServer()) },
  async helix => {
    await openWithXgols(helix, MISTAKE);
    await helix.shows('XGo has no `while`');
    assert.equal(await helix.save(), MISTAKE);
    await helix.open(UNTIDY);
    assert.equal(await helix.save(), TIDY);
  }));

test('xgols does not format even without our server', () => Helix.use({ path }, async helix => {
  await openWithXgols(helix, UNTIDY);
  assert.equal(await helix.save(), UNTIDY);
}));

test('the entry in the docs turns formatting on save off, and `:format` still works', () => {
  const home = newHome();
  const file = '.config/helix/languages.toml';
  write(home, { [file]: read(home, file) + docs.match(/```toml\n([^`]*auto-format = false[^`]*)```/)[1] });
  return Helix.use({ home, path: pathWith(ourServer()) }, async helix => {
    await helix.open(MISTAKE);
    await helix.shows('XGo has no `while`');
    await helix.open(UNTIDY);
    assert.equal(await helix.save(), UNTIDY);
    helix.command('format');
    await helix.shows('for x in [');
  });
});
