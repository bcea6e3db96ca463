import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Language, Parser, Query } from 'web-tree-sitter';

import { CAPTURES } from './documented.js';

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

const query = (name, kind) => new Query(languages[name], read(extension, 'languages', name, `${kind}.scm`));
const parse = (name, source) => new Parser().setLanguage(languages[name]).parse(source).rootNode;
const matches = (kind, source) => query('xgo', kind).matches(parse('xgo', source));
const texts = (captures, ...names) => captures.filter(({ name }) => names.includes(name)).map(({ node }) => node.text);
const captured = (kind, name, source) => matches(kind, source).flatMap(({ captures }) => texts(captures, name));

// The last capture wins, as in Zed.
function colourAt(name, source, place) {
  const index = source.indexOf(place);
  return query(name, 'highlights').captures(parse(name, source))
    .findLast(({ node }) => node.startIndex <= index && index < node.endIndex)?.name;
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

for (const { name, 'file-types': fileTypes = [] } of grammars) {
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
    'greet "Ada"': 'function',
    '20ms': 'number',
    'for row': 'keyword',
    '$$5': 'string.escape',
    'mood string': 'variable.parameter',
    'int64': 'type.builtin',
    'USER': 'variable.special',
  };
  for (const [place, colour] of Object.entries(expected)) assert.equal(colourAt('xgo', tour, place), colour, place);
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
  const items = matches('outline', source).map(({ captures }) => texts(captures, 'context', 'name').join(' '));
  assert.deepEqual(items, [
    'type T', 'a', 'type E', 'A', 'const c', 'var v', 'func f', 'func (t *T) m', 'func (a T) +', 'func g',
    'onMsg "go"', 'onStart',
  ]);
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
