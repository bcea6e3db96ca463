// What the real Helix cannot show. Its release 25.07 reads no tags and no rainbows, and it ignores an unknown scope.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Language, Parser, Query } from 'web-tree-sitter';

import { descendants, parseQuery } from '../../../scripts/derive-editors/syntax.js';
import { folderWith, grammars, read, root, run } from '../editors/support.js';
import { SCOPES } from './helix.js';

const wasm = join(folderWith(), 'xgo.wasm');
run(join(root, 'scripts/build-wasm'), 'xgo', wasm);
await Parser.init();
const xgo = await Language.load(wasm);

const pathOf = (name, kind) => join(root, 'editors/helix/queries', name, `${kind}.scm`);

// Each match as its texts by the names of their captures.
const matches = (kind, source) => new Query(xgo, read(pathOf('xgo', kind)))
  .matches(new Parser().setLanguage(xgo).parse(source).rootNode)
  .map(({ captures }) => captures.map(({ name, node }) => [name, node.text]).sort());

test('every capture is one that Helix documents', () => {
  const kinds = 'class constant enum field function interface macro module section struct type'.split(' ');
  const known = {
    highlights: SCOPES,
    rainbows: ['rainbow.scope', 'rainbow.bracket'],
    tags: ['name', ...kinds.map(kind => `definition.${kind}`)],
  };
  for (const [kind, names] of Object.entries(known)) {
    const captures = grammars.map(({ name }) => pathOf(name, kind)).filter(path => existsSync(path))
      .flatMap(path => parseQuery(read(path))).flatMap(descendants).flatMap(item => item.captures);
    assert.ok(captures.length > 0);
    assert.deepEqual(captures.filter(name => name[0] !== '_' && !names.includes(name)), [], kind);
  }
});

test('the symbol picker gets each definition once', () => {
  const source = `// T.\ntype T[K any] int\ntype E const (A = 1)\n// v.\nvar v int\nconst c = 1
    func f() { var local int }\nfunc (a T) + (b T) T\nfunc g = (f; h)`;
  assert.deepEqual(
    matches('tags', source).map(([[kind], [, name]]) => `${kind.replace('definition.', '')} ${name}`),
    ['type T', 'enum E', 'constant A', 'field v', 'constant c', 'function f', 'function +', 'function g'],
  );
});

test('the symbol picker tells handlers apart, since they have no name but their first line', () => {
  const handlers = [
    'onStart => {\n\tforEver {\n\t}\n}', 'onKey KeyA, => {\n}', 'get("/", ctx => {\n})', 'onClick func() {\n}',
    'forEver {\n\tstep 1\n}',
  ];
  const source = `// Once.\n${handlers.join('\n')}\necho 1\n`;
  assert.deepEqual(matches('tags', source), handlers.map(text => [['definition.function', text]]));
});

test('each pair of brackets is one rainbow scope', () => {
  const captures = matches('rainbows', read(root, 'examples/tour.xgo')).flat();
  const count = wanted => captures.filter(([name]) => name === wanted).length;
  assert.ok(count('rainbow.bracket') > 50);
  assert.equal(count('rainbow.scope') * 2, count('rainbow.bracket'));
});
