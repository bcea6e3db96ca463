// What cannot be read from Zed's window: the names of captures, and the text of the outline.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Language, Parser, Query } from 'web-tree-sitter';

import { loadLanguages } from '../../../scripts/derive-editors/languages.js';
import { printPattern } from '../../../scripts/derive-editors/syntax.js';
import { highlights } from '../../../scripts/derive-editors/translate.js';
import { grammars, read, readToml, root } from '../editors/support.js';
import { CAPTURES } from './documented.js';

const extension = join(root, 'editors/zed');

await Parser.init();
const languages = {};
for (const { name } of grammars) {
  languages[name] = await Language.load(join(process.env.ZED_WASM, 'grammars', `${name}.wasm`));
}

const compiled = {};
const query = (name, kind) =>
  compiled[`${name}/${kind}`] ??= new Query(languages[name], read(extension, 'languages', name, `${kind}.scm`));
const parser = new Parser();
const parse = (name, source) => parser.setLanguage(languages[name]).parse(source).rootNode;
const matches = (kind, source) => query('xgo', kind).matches(parse('xgo', source));
const texts = (captures, ...names) => captures.filter(({ name }) => names.includes(name)).map(({ node }) => node.text);
const captured = (kind, name, source) => matches(kind, source).flatMap(({ captures }) => texts(captures, name));

const outline = source => matches('outline', source)
  .filter(({ captures }) => texts(captures, 'item').length > 0)
  .map(({ captures }) => texts(captures, 'context', 'name').join(' '));

// As in Zed, the last capture that the theme knows wins, and a theme that knows `a` also knows `a.b`.
function colourAt(name, source, place, theme = CAPTURES.highlights) {
  const index = source.indexOf(place);
  return query(name, 'highlights').captures(parse(name, source))
    .filter(({ node }) => node.startIndex <= index && index < node.endIndex)
    .map(capture => theme.filter(key => `${capture.name}.`.startsWith(`${key}.`)).sort().pop())
    .findLast(Boolean);
}

for (const { name, 'file-types': fileTypes = [] } of grammars) {
  test(`${name}: brackets have rainbow colours, and quotes have none`, () => {
    const pairs = query(name, 'brackets').matches(parse(name, name === 'tpl' ? 'a = ("b")' : 'run { "b" }'));
    const isExcluded = ({ setProperties = {} }) => 'rainbow.exclude' in setProperties;
    assert.deepEqual(pairs.filter(isExcluded).flatMap(({ captures }) => texts(captures, 'open')), ['"']);
    assert.equal(pairs.length, 2);
  });

  test(`${name}: each query compiles, with documented captures`, () => {
    const kinds = readdirSync(join(extension, 'languages', name)).flatMap(file => file.match(/.*(?=\.scm$)/) ?? []);
    if (name === 'xgo') assert.deepEqual(kinds.sort(), Object.keys(CAPTURES).sort());
    for (const kind of kinds) {
      const unknown = query(name, kind).captureNames.filter(each => each[0] !== '_' && !CAPTURES[kind].includes(each));
      assert.deepEqual(unknown, [], kind);
    }
  });

  test(`${name}: the configuration fits the grammar and the queries`, () => {
    const config = readToml(extension, 'languages', name, 'config.toml');
    assert.equal(config.grammar, name);
    assert.deepEqual(config.path_suffixes, fileTypes);
    for (const start of config.line_comments) assert.equal(colourAt(name, `${start}note\n`, 'note'), 'comment');
    assert.deepEqual(
      new Set(config.brackets.flatMap(pair => pair.not_in ?? [])),
      new Set(query(name, 'overrides').captureNames.map(scope => scope.replace('.inclusive', ''))),
    );
  });
}

test('without supertypes, a name such as `int` has the colour that the common query gives it, in every place', () => {
  const [xgo] = loadLanguages();
  const common = new Query(languages.xgo, highlights(xgo, 'zed').patterns.map(each => printPattern(each)).join('\n'));
  const corpus = readdirSync(join(root, 'test/corpus'), { recursive: true }).filter(path => path.endsWith('.txt'))
    .flatMap(path => [...read(root, 'test/corpus', path).matchAll(/^=+\n[^]*?\n=+\n([^]*?)\n---/gm)])
    .map(([, source]) => source);
  const notExpressions = `var a T
    for a, b in c {}
    switch a.(type) {}
    f a.b, a.(T), a.**.b, a@b, a@f(1)
    func f = (g)`;
  let count = 0;
  for (const original of [notExpressions, read(root, 'examples/tour.xgo'), ...corpus]) {
    const source = parse('xgo', original).descendantsOfType('identifier').reduceRight(
      (text, { startIndex, endIndex }) => `${text.slice(0, startIndex)}int${text.slice(endIndex)}`,
      original,
    );
    const tree = parse('xgo', source);
    if (tree.hasError) continue;
    const [expected, actual] = [common, query('xgo', 'highlights')].map(each => {
      const colours = new Map(each.captures(tree).map(({ node, name }) => [node.id, name]));
      return tree.descendantsOfType('identifier').map(node => colours.get(node.id));
    });
    assert.deepEqual(actual, expected, source);
    count += actual.length;
  }
  assert.ok(count > 300, `${count} names`);
});

test('what Go has too gets the capture of Go, and falls back in a theme that lacks it', () => {
  const source = `package main
    //go:generate stringer
    // +build linux
    type Shape interface { Area() fmt.Stringer }
    func (s T) Grow() { s.scale(nil); draw(iota); len(s) }`;
  const plainTheme = ['comment', 'constant', 'function', 'type', 'variable'];
  const expected = {
    'main': ['namespace', 'variable'],
    'fmt': ['namespace', 'variable'],
    '//go': ['preproc', 'comment'],
    '+build': ['preproc', 'comment'],
    'Shape': ['type.definition', 'type'],
    'Area': ['function.method', 'function'],
    'Grow': ['function.method', 'function'],
    'scale': ['function.method.call', 'function'],
    'draw': ['function.call', 'function'],
    'len': ['function.call', 'function'],
    'nil': ['constant.builtin', 'constant'],
    'iota': ['constant.builtin', 'constant'],
  };
  for (const [place, colours] of Object.entries(expected)) {
    assert.deepEqual([colourAt('xgo', source, place), colourAt('xgo', source, place, plainTheme)], colours, place);
  }
});

test('outline', () => {
  const source = `type T struct { a int }
    type E const (A = 1)
    const c = 1
    var (v int)
    func f() { var local int }
    func (t *T) m()
    func (a T) + (b T) T
    func g = (f; h)
    onMsg "go", => { step 1 }
    onStart => { step 2 }`;
  assert.deepEqual(outline(source), [
    'type T', 'a', 'type E', 'A', 'const c', 'var v', 'func f', 'func (t *T) m', 'func (a T) +', 'func g',
    'onMsg "go"', 'onStart',
  ]);
});

test('a declaration of several names is one item of the outline', () => {
  const source = `type T struct { w, h int; a, /* b */ c, d T }
    type E const (A, B = 1, 2)
    const m, n = 1, 2
    var x, y, z int
    var (p, q = 1, 2)`;
  assert.deepEqual(outline(source), [
    'type T', 'w , h', 'a , c , d', 'type E', 'A , B', 'const m , n', 'var x , y , z', 'var p , q',
  ]);
});

const HANDLERS = {
  'onStart => {BODY}': 'onStart',
  'onKey KeyA, => {BODY}': 'onKey KeyA',
  'onKey KeyB, => {BODY}': 'onKey KeyB',
  'onKey [KeyA, KeyB], key => {BODY}': 'onKey [KeyA, KeyB]',
  'on "a", 2, c, (x, y) => {BODY}': 'on "a" 2 c',
  'on "a",\n\t"b", => {BODY}': 'on "a" "b"',
  'on /* why */ "a", => {BODY}': 'on "a"',
  'get("/", ctx => {BODY})': 'get "/"',
  'get(\n\t"/a",\n\tctx => {BODY},\n)': 'get "/a"',
  'onClick func() {BODY}': 'onClick',
  'onMsg("go", func() {BODY})': 'onMsg "go"',
  'Monkey.onTurning info => {BODY}': 'Monkey.onTurning',
  'serve! ":80", => {BODY}': 'serve! ":80"',
  'forEver {BODY}': 'forEver',
  'repeat 3 {BODY}': 'repeat 3',
};

test('each handler that the tags query knows is one outline item and one text object', () => {
  const tags = new Query(languages.xgo, read(root, 'queries/tags.scm'));
  for (const [form, title] of Object.entries(HANDLERS)) {
    const source = form.replace('BODY', '\n\tstep 1\n\twait => { turn 2 }\n');
    const tagged = tags.captures(parse('xgo', source));
    assert.ok(tagged.some(({ name }) => name === 'definition.function'), form);
    assert.deepEqual(outline(source), [title]);
    assert.deepEqual(captured('textobjects', 'function.around', source).sort(), [source, 'wait => { turn 2 }'].sort());
  }
  assert.deepEqual(outline('onStart => {}\nonClick func() {}'), ['onStart', 'onClick']);
  assert.deepEqual(captured('textobjects', 'function.around', 'onStart => {}'), ['onStart => {}']);
});

test('other commands are no handlers', () => {
  const source = 'echo 1\napply x => x + 1\nafter => { a }, 2\nf(1)\nx := g(=> { a })';
  assert.deepEqual(outline(source), []);
  assert.deepEqual(captured('textobjects', 'function.around', source), []);
});

test('the wasm parser closes an unclosed bracket where the indentation ends it', () => {
  const source = 'func a() {\n\tfor {\n}\n\nfunc b() {\n}';
  assert.deepEqual(outline(source), ['func a', 'func b']);
  // The unclosed brace keeps a pair of its own, or Zed would take the function's braces for the enclosing ones.
  const braces = matches('brackets', source).filter(({ captures }) => texts(captures, 'open')[0] === '{');
  const rows = braces.map(({ captures }) => captures.map(({ node }) => node.startPosition.row));
  assert.deepEqual(rows.sort(), [[0, 2], [1, 1], [4, 5]]);
});

test('brackets, injections and overrides', () => {
  const pairs = matches('brackets', 'f([1], "${a}")').map(({ captures }) => texts(captures, 'open', 'close').join(''));
  assert.deepEqual(pairs.sort(), ['""', '${}', '()', '[]']);
  assert.deepEqual(captured('injections', 'injection.language', 'printf "%s", json`1`'), ['json']);
  assert.deepEqual(captured('injections', 'injection.content', 'printf "%s", json`1`'), ['1']);
  assert.deepEqual(captured('overrides', 'string', 'echo "a", b, json`1`'), ['"a"', 'json`1`']);
});
