import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Language, Parser, Query } from 'web-tree-sitter';

import { suggest, typeLines } from './autoindent.js';
import { CAPTURES, WASM_IMPORTS } from './documented.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'zed-'));
const read = (...path) => readFileSync(join(...path), 'utf8');
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' }).trim();
const readToml = (...path) => JSON.parse(
  run('python3', '-c', 'import json, sys, tomllib; print(json.dumps(tomllib.loads(sys.argv[1])))', read(...path)),
);

// A clone of the working tree, at a path that needs escaping in a URL.
const clone = join(scratch, 'my "100%" clone');
for (const folder of ['editors/zed', 'src', 'grammars']) {
  cpSync(join(root, folder), join(clone, folder), { recursive: true, filter: path => basename(path) !== 'build' });
}
const prepare = join(clone, 'editors/zed/prepare');
const withoutGit = spawnSync(prepare, { encoding: 'utf8' });
run('git', '-C', clone, 'init');
run('git', '-C', clone, 'add', '.');
run('git', '-C', clone, '-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', 'commit', '-m', '.');
run(prepare);

const extension = join(clone, 'editors/zed/build');
const manifest = readToml(extension, 'extension.toml');
const { grammars } = JSON.parse(read(root, 'tree-sitter.json'));

await Parser.init();
const languages = {};
for (const { name } of grammars) {
  run(join(root, 'scripts/build-wasm'), name, join(scratch, `${name}.wasm`));
  languages[name] = await Language.load(join(scratch, `${name}.wasm`));
}
after(() => rmSync(scratch, { recursive: true }));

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
const suggestedDepth = (rules, lines, row) => suggest(rules, lines, row).depth;
const indentRules = name => ({
  parse: source => parse(name, source),
  query: query(name, 'indents'),
  config: readToml(extension, 'languages', name, 'config.toml'),
});

// As in Zed, the last capture that the theme knows wins, and a theme that knows `a` also knows `a.b`.
function colourAt(name, source, place, theme = CAPTURES.highlights) {
  const index = source.indexOf(place);
  return query(name, 'highlights').captures(parse(name, source))
    .filter(({ node }) => node.startIndex <= index && index < node.endIndex)
    .map(capture => theme.filter(key => `${capture.name}.`.startsWith(`${key}.`)).sort().pop())
    .findLast(Boolean);
}

test('the manifest leads git to each parser, by the steps that Zed takes', () => {
  assert.deepEqual(Object.keys(manifest.grammars), grammars.map(({ name }) => name));
  for (const key of ['id', 'name', 'version', 'schema_version']) assert.ok(manifest[key], key);
  for (const [name, { repository, rev, path = '.' }] of Object.entries(manifest.grammars)) {
    const checkout = join(extension, 'grammars', name);
    mkdirSync(checkout, { recursive: true });
    const steps = [['init'], ['remote', 'add', 'origin', repository], ['fetch', '--depth', '1', 'origin', rev]];
    for (const step of [...steps, ['checkout', rev]]) run('git', '-C', checkout, ...step);
    assert.ok(read(checkout, path, 'src/parser.c').includes(`tree_sitter_${name}(void)`));
  }
});

test('prepare can run again, and refuses a folder of other files or a copy without git', () => {
  run(prepare);
  assert.ok(!existsSync(join(extension, 'grammars')));
  assert.throws(() => run(prepare, join(clone, 'editors/zed')), /holds other files/);
  assert.ok(existsSync(join(clone, 'editors/zed/languages/xgo/config.toml')));
  assert.match(withoutGit.stderr, /is not a git clone/);
  assert.equal(withoutGit.status, 1);
});

test('the extension stands beside the official one, and has the language that its server serves', () => {
  assert.notEqual(manifest.id, 'xgo');
  assert.notEqual(manifest.name, 'XGo');
  assert.ok(!('go' in manifest.grammars));
  const config = readToml(extension, 'languages/xgo/config.toml');
  assert.equal(config.name, 'XGo');
  assert.ok(config.modeline_aliases.includes('gop'));
});

for (const data of ['.local/share/zed', 'Library/Application Support/Zed']) {
  test(`prepare gives the command that settles a clash in ${data}`, () => {
    const home = mkdtempSync(join(scratch, 'my home '));
    const other = join(home, data, 'extensions/installed/xgo');
    const env = { ...process.env, HOME: home, XDG_DATA_HOME: '' };
    const advice = () => execFileSync(prepare, { encoding: 'utf8', env }).match(/^ {2}.*/gm) ?? [];
    mkdirSync(join(other, '..'), { recursive: true });
    assert.deepEqual(advice(), []);

    symlinkSync(extension, other);
    run('bash', '-c', ...advice());
    assert.ok(!existsSync(other));
    assert.ok(existsSync(join(extension, 'languages')));

    mkdirSync(join(other, 'languages/xgo'), { recursive: true });
    const commands = advice();
    assert.deepEqual(readdirSync(other), ['languages']);
    run('bash', '-c', ...commands);
    assert.deepEqual(readdirSync(other), ['languages.off']);
    assert.deepEqual(advice(), []);
  });
}

for (const { name, 'file-types': fileTypes = [] } of grammars) {
  test(`${name}: the parser imports only what Zed offers`, () => {
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(join(scratch, `${name}.wasm`))));
    assert.ok(imports.length > 0);
    assert.deepEqual(imports.map(each => each.name).filter(each => !WASM_IMPORTS.includes(each)), []);
  });

  test(`${name}: brackets have rainbow colours, and quotes have none`, () => {
    const pairs = query(name, 'brackets').matches(parse(name, name === 'tpl' ? 'a = ("b")' : 'run { "b" }'));
    const isExcluded = ({ setProperties = {} }) => 'rainbow.exclude' in setProperties;
    assert.deepEqual(pairs.filter(isExcluded).flatMap(({ captures }) => texts(captures, 'open')), ['"']);
    assert.equal(pairs.length, 2);
  });

  test(`${name}: Enter indents after an unclosed bracket, but not after one in a comment or a string`, () => {
    const rules = indentRules(name);
    const [comment] = rules.config.line_comments;
    const depths = { 'a {': 1, [`a { ${comment}b`]: 1, [`a "${comment}" {`]: 1, [`a ${comment}{`]: 0, 'a "{"': 0 };
    for (const [line, depth] of Object.entries(depths)) assert.equal(suggestedDepth(rules, [line, ''], 1), depth, line);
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

test('highlights', () => {
  const tour = read(root, 'examples/tour.xgo');
  const expected = {
    'greet "Ada"': 'function.call',
    '20ms': 'number',
    'for row': 'keyword',
    '$$5': 'string.escape',
    'mood string': 'variable.parameter',
    'int64': 'type.builtin',
    'USER': 'variable.special',
  };
  for (const [place, colour] of Object.entries(expected)) assert.equal(colourAt('xgo', tour, place), colour, place);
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

const HANDLERS = {
  'onStart => {BODY}': 'onStart',
  'onKey KeyA, => {BODY}': 'onKey KeyA',
  'onKey KeyB, => {BODY}': 'onKey KeyB',
  'onKey [KeyA, KeyB], key => {BODY}': 'onKey [KeyA, KeyB]',
  'on "a", 2, c, (x, y) => {BODY}': 'on "a" 2 c',
  'on "a", // why\n\t"b", => {BODY}': 'on "a" "b"',
  'on /* why */ "a" /* not */, => {BODY}': 'on "a"',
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
    assert.deepEqual(captured('textobjects', 'function.around', source), [source]);
    assert.deepEqual(captured('textobjects', 'function.inside', source).map(text => text.trim()), [
      'step 1\n\twait => { turn 2 }',
    ]);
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

const INDENTED = {
  'unclosed brackets': [
    'func a() {\n\tif x { // why\n\t\tone\n\t\ttwo\n\t}\n\tthree\n}\nfour',
    'onKey KeyA, => { # why\n\tone\n\ttwo\n}\nthree',
    'get("/", ctx => { /* why */\n\tone\n\ttwo\n})\nthree',
    'x := T{\n\ta: 1,\n\tb: [\n\t\t2,\n\t\t3,\n\t],\n}\ny',
    'x = a / b /(\n\tc)\ny',
    'var f = func() {\n\tone\n\treturn g(\n\t\t1,\n\t\t2,\n\t)\n}',
    'import (\n\t"a"\n\t"b"\n)',
    'type T struct {\n\ta int\n\tb int\n}',
    'if a {\n\tone\n} else {\n\ttwo\n\tthree\n}',
  ],
  'cases': [
    'switch n {\ncase 1: // one\n\ta\ncase 2: # two\n\tb\ncase 3: /* three */\n\tc\ndefault: // rest\n\td\n}',
    'switch n {\n/* a */ case 1:\n\ta\ndefault /* b */ :\n\tb\n}',
    'switch n {\ncase 1,\n\t2,\n\t3:\n\ta\ncase 4:\n\tb\n}',
    'switch {\ncase a &&\n\tb:\n\tc\ndefault:\n\td\n}',
    'switch n {\ncase 1:\ncase 2: a\ncase 3:\n\tb\n}',
    'switch n {\ncase 1:\n\tx := a +\n\t\tb\ncase 2:\n\tf => {\n\t\tc\n\t}\ndefault:\n\td\n}',
    'switch n {\ncase 1:\n\tswitch v.(type) {\n\tcase int:\n\t\ta\n\t}\ncase 2:\n\tcases = defaults\n}',
    'switch n {\ncase 1: a\n}\nb',
    'switch n {\ndefault:\n}\na',
    'select {\ncase v := <-c: // why\n\ta\n\t// more\ncase d <- 1:\n\tb\n}',
  ],
  'lines that go on': [
    'x := a +\n\tb +\n\tc\ny',
    'var x = a +\n\tb\ny',
    'echo 1,\n\t2\ny',
    'a.\n\tb().\n\tc()\ny',
    'func f() {\n\treturn a &&\n\t\tb\n}',
    'if a &&\nb {\n\tc\n}\nd',
  ],
};

for (const [title, samples] of Object.entries(INDENTED)) {
  test(`typing indents ${title}`, () => {
    const rules = indentRules('xgo');
    for (const below of ['', '\nfunc z() {\n}\n']) {
      assert.deepEqual(samples.map(sample => typeLines(rules, sample, below)), samples);
    }
  });
}

test('Enter indents after an unclosed brace in a finished function, and between two braces', () => {
  const rules = indentRules('xgo');
  assert.equal(suggestedDepth(rules, ['func a() {', '\tif x {', '\t', '\tone', '}'], 2), 2);
  assert.equal(suggestedDepth(rules, ['func a() {', '\tif x {', '\t\tone', '\t\t', '\ttwo', '}'], 3), 2);
  assert.deepEqual([1, 2].map(row => suggestedDepth(rules, ['onStart => {', '', '}'], row)), [1, 0]);
});

test('brackets, indents, injections, overrides and text objects', () => {
  const pairs = matches('brackets', 'f([1], "${a}")').map(({ captures }) => texts(captures, 'open', 'close').join(''));
  assert.deepEqual(pairs.sort(), ['""', '${}', '()', '[]']);
  const indented = captured('indents', 'indent', 'forEver {\nstep 1,\n2\n}');
  assert.deepEqual(indented.sort(), ['step 1,\n2', '{\nstep 1,\n2\n}']);
  assert.deepEqual(captured('injections', 'injection.language', 'printf "%s", json`1`'), ['json']);
  assert.deepEqual(captured('injections', 'injection.content', 'printf "%s", json`1`'), ['1']);
  assert.deepEqual(captured('overrides', 'string', 'echo "a", b, json`1`'), ['"a"', 'json`1`']);
  assert.deepEqual(captured('textobjects', 'function.inside', 'func f() { a }\nonStart => { b }'), ['a', 'b']);
  assert.deepEqual(captured('textobjects', 'class.inside', 'type T struct { a int }'), ['a int']);
});
