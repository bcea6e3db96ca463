// Our extension beside a stand-in for the official one, goplus.gop.

import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import { MISTAKE } from '../editors/support.js';
import { VSCode, packExtension } from './vscode.js';

// Like the official extension, it defines the language `gop` with a grammar, and serves the files of that language.
const official = await packExtension({
  publisher: 'goplus',
  name: 'gop',
  main: 'main.js',
  activationEvents: ['onLanguage:gop'],
  contributes: {
    languages: [{ id: 'gop', aliases: ['Goplus'], extensions: ['.xgo', '.gox', '.spx', '.gsh', '.gop'] }],
    grammars: [{ language: 'gop', scopeName: 'source.gop', path: 'grammar.json' }],
    configurationDefaults: { '[gop]': { 'editor.formatOnSave': true } },
  },
}, {
  'grammar.json': JSON.stringify({ scopeName: 'source.gop', patterns: [{ match: 'official', name: 'comment' }] }),
  'main.js': `
    const { languages, window } = require('vscode');
    exports.activate = () => {
      const contents = ['~~~gop\\nthe official hover'];
      languages.registerHoverProvider('gop', { provideHover: () => ({ contents }) });
      languages.registerDocumentFormattingEditProvider('gop', { provideDocumentFormattingEdits: () => [] });
      window.setStatusBarMessage('the official status');
    };`,
});

const code = new VSCode({ others: [official], files: { 'Cat.spx': `n := 0\n${MISTAKE}\n`, 'a.xgo': '' } });
before(() => code.start());
after(() => code.stop());

test('both extensions serve a sprite', async () => {
  await code.open('Cat.spx');
  assert.match(await code.firstError(), /^XGo has no `while`/);
  await code.page.locator('.statusbar').getByText('the official status').waitFor();
  await code.press('Control+k', 'Control+i');
  await code.page.locator('.monaco-hover').getByText('the official hover').waitFor();
});

test('the official grammar still colours code in a hover', async () => {
  await code.page.locator('.monaco-hover .monaco-tokenized-source').getByText('official', { exact: true }).waitFor();
});

test('formatting on save, which the official extension turns on, needs no choice of a formatter', async () => {
  await code.open('a.xgo');
  await code.type('echo   1+2');
  await code.expectText('echo 1+2\n');
});
