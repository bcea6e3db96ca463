// Language servers in the real Zed.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

import {
  MENDED, MISTAKE, STAND_INS, TIDY, UNTIDY, folderWith, links, ourServer, pathWith, read, root, write,
} from '../editors/support.js';
import { checkKeys } from './attempts.js';
import { Zed, addBuiltFiles, extensionsIn, install, testInZed } from './zed.js';

// `prepare` only looks for rustup. The `run` script builds the code in Zed's place.
const path = pathWith(ourServer(), links({ rustup: '/bin/true' }));

const settingInDocs = key => JSON.parse(read(root, 'docs/zed.md').match(new RegExp(`^\\{.*"${key}".*`, 'm'))[0]);

async function mend(zed) {
  await zed.startServer('xgo-syntax');
  await zed.open(`n := 0\n${MISTAKE}`);
  await zed.until(() => zed.showsError(), true);
  // Zed asks for actions only when the cursor has rested. The menu opens when they arrive, and F12 does nothing before.
  await zed.press('ctrl+Home', 'Down', 'Right', 'ctrl+period');
  await checkKeys(() => zed.until(async () => {
    await zed.press('F12');
    return zed.showsError();
  }, false));
  await zed.assertTyped(`n := 0\n${MENDED}`);
}

testInZed('our server starts, and its quick fix mends a mistake', () => {
  const home = folderWith();
  install(home, path);
  return Zed.use({ home, path }, async zed => {
    await mend(zed);
    await zed.open('run { 1 +', '.g');
    await zed.until(() => zed.showsError(), true);
  });
});

async function assertSavedAs(zed, expected) {
  // The mark of an error shows that the server is ready.
  await zed.open(MISTAKE);
  await zed.until(() => zed.showsError(), true);
  await zed.open(UNTIDY);
  assert.equal(await zed.save(), expected);
}

for (const [title, settings, expected] of [
  ['our server formats on save by default', {}, TIDY],
  ['the setting in the docs turns formatting on save off', settingInDocs('format_on_save'), UNTIDY],
]) {
  testInZed(title, () => {
    const home = folderWith();
    install(home, path);
    return Zed.use({ home, path, settings: { format_on_save: undefined, ...settings } }, async zed => {
      await zed.startServer('xgo-syntax');
      await assertSavedAs(zed, expected);
    });
  });
}

testInZed('the setting in the docs colours a name by its declaration', () => {
  const home = folderWith();
  install(home, path);
  return Zed.use({ home, path, settings: settingInDocs('semantic_tokens') }, async zed => {
    await zed.startServer('xgo-syntax');
    await zed.open('type T int\nconst c = 1\nT(c)');
    await zed.until(() => zed.colours().join(' '), 'keyword type keyword constant operator number type constant');
  });
});

testInZed('without xgo-syntax, the extension has no server, and Zed says nothing', () => {
  const home = folderWith();
  install(home, path);
  assert.match(install(home), /left out, because xgo-syntax is not on the PATH/);
  assert.ok(!existsSync(join(extensionsIn(home), 'xgo-tree-sitter/Cargo.toml')));
  return Zed.use({ home }, async zed => {
    await zed.openEmpty();
    assert.doesNotMatch(zed.log, /xgo-syntax/);
  });
});

// It has the official extension's id, language and server. A setting gives the path of the server.
const OFFICIAL = {
  'extension.toml': `id = "xgo"\nname = "XGo"\nversion = "0.1.0"\nschema_version = 1
    [language_servers.xgols]\nlanguages = ["XGo"]\nlanguage_ids = { XGo = "gop" }\n`,
  'languages/xgo/config.toml': 'name = "XGo"\ngrammar = "go"\npath_suffixes = ["xgo"]\n',
  'languages/xgo/highlights.scm': '(source_file) @string\n',
};

testInZed('after the steps in the docs, our grammar and both servers work beside the official one', async () => {
  const home = folderWith();
  const official = write(join(extensionsIn(home), 'xgo'), OFFICIAL);
  addBuiltFiles(official);
  const settings = {
    ...settingInDocs('formatter'),
    format_on_save: 'on',
    lsp: { xgols: { binary: { path: join(STAND_INS, 'xgols') } } },
  };
  const xgolsHasFile = zed => zed.until(() => existsSync(join(zed.project, 'xgo_autogen.go')), true);
  await Zed.use({ home, path, settings }, async zed => {
    await zed.startServer('xgols');
    await zed.open('wait 1s');
    await zed.until(() => zed.colours(), ['string']);
    await xgolsHasFile(zed);
  });

  execFileSync('bash', ['-c', install(home, path).match(/^ +mv .*/m)[0]]);
  assert.doesNotMatch(install(home, path), /mv /);
  await Zed.use({ home, path, settings }, async zed => {
    await zed.startServer('xgols');
    // Zed's status bar would show an unknown name in any open file as an error.
    write(zed.project, { 'wait.xgo': 'func wait(time any) {}' });
    // The cursor is on the empty line, because the highlight of a name would hide its colour.
    await zed.open('\nwait 1s');
    await zed.until(() => zed.colours(), ['function', 'number']);
    await xgolsHasFile(zed);
    await mend(zed);
    await assertSavedAs(zed, TIDY);
  });
});
