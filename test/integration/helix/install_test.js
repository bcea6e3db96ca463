// How the installer treats the user's languages.toml.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

import { folderWith, grammars, read, readToml, write } from '../editors/support.js';
import { Helix, install } from './helix.js';

const BEGIN = '# BEGIN tree-sitter-xgo: editors/helix/install rewrites these lines\n';

// A compiler that only creates its output, which saves time.
const tools = folderWith({ 'no-cc': '#!/bin/sh\nfor last; do :; done\n: >"$last"\n' });
const PATH = [tools, dirname(process.env.HELIX), process.env.PATH].join(':');

function userWith(settings) {
  const home = folderWith({ '.config/helix/languages.toml': settings });
  const config = join(home, '.config/helix');
  return {
    home,
    config,
    text: () => read(config, 'languages.toml'),
    toml: () => readToml(config, 'languages.toml'),
    tryInstall: (CC = 'no-cc') => install(config, { CC, PATH }),
    install() {
      const { status, stdout, stderr } = this.tryInstall();
      assert.equal(status, 0, stderr);
      return stdout;
    },
  };
}

async function assertLanguage(home, suffix, language) {
  await Helix.use({ home }, async helix => {
    await helix.open('', suffix);
    helix.command('echo "it is %{language}."');
    await helix.shows(`it is ${language}.`);
  });
}

test('the user\'s settings stay, and a second run changes nothing', () => {
  const own = '# Mine\n[[language]]\nname = "rust"\nauto-format = false';
  const user = userWith(own);
  user.install();
  const first = user.text();
  assert.ok(first.trimEnd().endsWith(own));
  assert.equal(user.toml().language.length, grammars.length + 1);
  assert.deepEqual(user.toml().grammar.map(({ name }) => name), grammars.map(({ name }) => name));
  for (const { source } of user.toml().grammar) assert.ok(existsSync(join(source.path, 'src/parser.c')));
  user.install();
  assert.equal(user.text(), first);
});

test('the user\'s keys are merged over ours', async () => {
  const own = '[[language]] # mine\r\nname = \'xgo\'\r\nfile-types = [\'mine\']\r\n';
  const earlierRun = `${BEGIN}[[grammar]]\nname = 'gone'\n# END tree-sitter-xgo\n`;
  const topKeys = 'use-grammars = { only = [\n  \'xgo\',\n] }\n\n# About XGo\n';
  for (const file of [own, `\uFEFF${own}`, `${own}\n${earlierRun}`, topKeys + own]) {
    const user = userWith(file);
    user.install();
    await assertLanguage(user.home, '.mine', 'xgo');
    assert.equal(user.toml().grammar.length, grammars.length);
    assert.equal('use-grammars' in user.toml(), file.startsWith(topKeys));
    assert.equal(user.text().includes('# About XGo\n[[language]] # mine'), file.startsWith(topKeys));
  }
});

test('the installer says when another entry of the user\'s takes one of our file types', async () => {
  const notes = user => [...user.install().matchAll(/open (\S+) files as (\w+), and not as (\w+)/g)]
    .map(words => words.slice(1).join(' '));
  for (const [types, expected] of [
    ['["go", "spx", "gop"]', ['.spx go xgo', '.gop go xgo']],
    ['[\r\n  \'go\', # not "gox"\r\n  \'spx\',\r\n]', ['.spx go xgo']],
    ['[{ glob = "*.spx" }, "g"]', ['.spx go xgo', '.g go gentee']],
    ['["go", "spx2"]', []],
  ]) {
    const user = userWith(`[[language]]\nfile-types = ${types}\nname = "go"\n[[language]]\nname = "c"\n`);
    assert.deepEqual(notes(user), expected);
    await assertLanguage(user.home, '.spx', expected.length > 0 ? 'go' : 'xgo');
  }
  assert.deepEqual(notes(userWith('[[language]]\nname = "xgo"\nfile-types = ["spx"]')), []);
});

test('a language server is ours unless the user defines it', () => {
  for (const [own, command] of [
    ['', 'xgols'],
    ['[language-server.gopls]\ncommand = "mine"', 'xgols'],
    ['[language-server.xgols.config]\nverbose = true', 'xgols'],
    ['[language-server.xgols]\ncommand = "mine"', 'mine'],
    ['[ language-server . "xgols" ] # note\r\ncommand = \'mine\'', 'mine'],
    ['[language-server]\nxgols = { command = "mine" }', 'mine'],
    ['[language-server]\nxgols.command = "mine"', 'mine'],
    ['language-server.xgols.command = "mine"', 'mine'],
  ]) {
    const user = userWith(own);
    user.install();
    assert.equal(user.toml()['language-server'].xgols.command, command, own);
  }
  const user = userWith('[language-server.xgo-syntax]\ncommand = "mine"');
  user.install();
  assert.deepEqual(Object.values(user.toml()['language-server']).map(({ command }) => command), ['xgols', 'mine']);
});

// Helix's own build looks only at the dates of parser.c and scanner.c, and misses a change to a header.
test('every run builds the parsers again', () => {
  const user = userWith('');
  user.install();
  write(user.config, { 'runtime/grammars/xgo.so': 'stale' });
  user.install();
  assert.equal(read(user.config, 'runtime/grammars/xgo.so'), '');
});

test('a failure names its cause, and leaves the settings alone', () => {
  for (const [settings, compiler, cause] of [
    ['', 'no-such-cc', /no C compiler/],
    ['', 'false', /cannot compile/],
    ['language = [{ name = "c" }]', 'no-cc', /inline array/],
    ['language-server = { a = { command = "a" } }', 'no-cc', /inline table/],
    [`${BEGIN}[[language]]\n`, 'no-cc', /has lost the line/],
    ['[[language]]\nname = "xgo"\nno-such-key = 1\n', 'no-cc', /Helix would not load[^]*unknown field/],
  ]) {
    const user = userWith(settings);
    const { status, stderr } = user.tryInstall(compiler);
    assert.match(stderr, cause);
    assert.equal(status, 1);
    assert.equal(user.text(), settings);
  }
});
