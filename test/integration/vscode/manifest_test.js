import assert from 'node:assert/strict';
import { test } from 'node:test';

import { grammars, read, root } from '../editors/support.js';

const readJson = name => JSON.parse(read(root, 'editors/vscode', name));
const { contributes } = readJson('package.json');

test('the languages are those of tree-sitter.json', () => {
  assert.deepEqual(
    contributes.languages.map(({ aliases, extensions, firstLine }) => [aliases[0], extensions, firstLine]),
    grammars.filter(grammar => grammar['file-types']).map(grammar =>
      [grammar.title, grammar['file-types'].map(type => `.${type}`), grammar['first-line-regex']]),
  );
});

test('there is no setting, so a folder cannot choose the program', () => {
  assert.equal(contributes.configuration, undefined);
  assert.doesNotMatch(read(root, 'editors/vscode/src/extension.js'), /getConfiguration/);
});

test('each text of the extension is there in Chinese too', () => {
  assert.deepEqual(Object.keys(readJson('package.nls.zh-cn.json')), Object.keys(readJson('package.nls.json')));
  const calls = read(root, 'editors/vscode/src/extension.js').matchAll(/l10n\.t\(\s*'([^']*)'/g);
  assert.deepEqual(Object.keys(readJson('l10n/bundle.l10n.zh-cn.json')), [...calls].map(([, text]) => text));
});
