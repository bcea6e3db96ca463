// Runs in a project that has installed the `npm pack` tarball.

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import Parser from 'tree-sitter';
import XGo from 'tree-sitter-xgo';

const root = new URL('node_modules/tree-sitter-xgo/', import.meta.url);
const { grammars } = JSON.parse(readFileSync(new URL('tree-sitter.json', root), 'utf8'));

test('the package loads by its name', () => {
  const parser = new Parser();
  parser.setLanguage(XGo);
  assert.equal(parser.parse('echo [n for n in 1:4]').rootNode.descendantsOfType('list_comprehension').length, 1);
});

for (const { name, path, highlights } of grammars) {
  test(`the tarball holds the sources of ${name}`, async () => {
    for (const file of [`${path}/src/parser.c`, `${path}/src/tree_sitter/parser.h`, highlights].flat()) {
      assert.ok(existsSync(new URL(file, root)), file);
    }
    // Enough of the CLI's globals to load grammar.js with all that it imports.
    Object.assign(globalThis, { grammar: definition => definition, RustRegex: String });
    const { default: definition } = await import(new URL(`${path}/grammar.js`, root));
    assert.equal(definition.name, name);
  });
}
