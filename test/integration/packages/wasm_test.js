// Runs in an empty folder beside web-tree-sitter. Its argument is the path of a clone.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { test } from 'node:test';
import { Language, Parser, Query } from 'web-tree-sitter';

const clone = process.argv[2];
const buildWasm = join(clone, 'scripts/build-wasm');
const read = path => readFileSync(join(clone, path), 'utf8');
const compile = path => new WebAssembly.Module(readFileSync(path));
const functionNames = entries => entries.filter(entry => entry.kind === 'function').map(entry => entry.name);

const runtime = functionNames(WebAssembly.Module.exports(compile('node_modules/web-tree-sitter/web-tree-sitter.wasm')));

// A language without a file type has no file in examples/.
const INJECTED_SAMPLES = { tpl: ['list = INT % "," => { return self }'] };

function samples(grammar) {
  return INJECTED_SAMPLES[grammar.name] ?? readdirSync(join(clone, 'examples'), { recursive: true })
    .filter(file => grammar['file-types'].includes(extname(file).slice(1)))
    .map(file => read(join('examples', file)));
}

await Parser.init();

for (const grammar of JSON.parse(read('tree-sitter.json')).grammars) {
  test(`${grammar.name} parses and colours its examples`, async () => {
    const file = `tree-sitter-${grammar.name}.wasm`;
    execFileSync(buildWasm, [grammar.name]);

    // A C function that the runtime lacks would fail only once the scanner calls it.
    const imported = functionNames(WebAssembly.Module.imports(compile(file)));
    assert.deepEqual(imported.filter(name => !runtime.includes(name)), []);

    const language = await Language.load(file);
    const parser = new Parser().setLanguage(language);
    const highlights = new Query(language, [grammar.highlights].flat().map(read).join('\n'));
    const sources = samples(grammar);
    assert.notEqual(sources.length, 0);
    for (const source of sources) {
      const root = parser.parse(source).rootNode;
      assert.doesNotMatch(root.toString(), /\((ERROR|MISSING|invalid_)/);
      assert.notEqual(highlights.captures(root).length, 0);
    }
  });
}

test('build-wasm builds XGo by default, and its scanner tells a command by its space', async () => {
  execFileSync(buildWasm, ['', 'out/default.wasm']);
  const parser = new Parser().setLanguage(await Language.load('out/default.wasm'));
  const lines = parser.parse('show -1\nshow - 1\n').rootNode.namedChildren;
  assert.deepEqual(lines.map(line => line.firstChild.type), ['command_call', 'binary_expression']);
});

test('build-wasm names the grammars when it is given an unknown one', () => {
  const { status, stderr } = spawnSync(buildWasm, ['cobol'], { encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stderr, /no grammar is named cobol; choose from xgo/);
});
