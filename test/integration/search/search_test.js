// The tests run in order, in one copy of the repository. The first one installs ast-grep there.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

import { examples, folderWith, grammars, read, root, write } from '../editors/support.js';

const PAGE = read(root, 'docs/search.md');
const BLOCKS = Array.from(PAGE.matchAll(/^```(\w+)\n(.*?)^```$/gms), ([, language, text]) => ({ language, text }));

const [clone, prefix] = [folderWith(), folderWith()];
const NEEDED = [
  'bindings', 'examples', 'go.mod', 'package.json', 'package-lock.json', 'scripts/build-wasm', 'search',
  'sgconfig.yml', 'src', 'tree-sitter.json',
];
for (const path of NEEDED) cpSync(join(root, path), join(clone, path), { recursive: true });

// The page's `npm install --global` installs into a new folder.
const env = { ...process.env, npm_config_prefix: prefix, PATH: `${join(prefix, 'bin')}:${process.env.PATH}` };
const options = { cwd: clone, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: Infinity };
const shell = script => execFileSync('bash', ['-euc', script], options);
const matchesOf = command => JSON.parse(shell(`${command} --json=compact`));

function hasGoProxy() {
  return spawnSync('go', ['mod', 'download'], { ...options, cwd: join(clone, 'search') }).status === 0;
}

for (const [index, { language, text }] of BLOCKS.entries()) {
  if (language !== 'sh') continue;
  test(`the page's command: ${text.split('\n')[0]}`, context => {
    if (text.includes('go run') && !hasGoProxy()) {
      context.skip('LEFT OUT, because go-tree-sitter could not be downloaded');
      return;
    }
    const output = shell(text);
    if (BLOCKS[index + 1]?.language === 'text') assert.equal(output.trimEnd(), BLOCKS[index + 1].text.trimEnd());
  });
}

test('the page shows the files as they are, and the configuration has every extension', () => {
  const shown = BLOCKS.filter(block => ['yaml', 'scheme'].includes(block.language)).map(block => block.text);
  const files = ['rules/message-as-text.yml', 'handlers.scm'].map(name => read(root, 'search', name));
  assert.deepEqual(shown, files);
  const extensions = grammars.find(grammar => grammar.name === 'xgo')['file-types'];
  assert.ok(read(root, 'sgconfig.yml').includes(`extensions: [${extensions.join(', ')}]`));
});

const SAMPLE = `import "os"
import (
\t"fmt"
\tm "math"
)
var a int
var (
\tb string
)
func f(n int) {}
func g() int { return 1 }
forever { step 1 }
times n { turn 2 }
ages := {"Ada": 9}
apply x => x + 1
for i in 1:10 {}
switch a { case 1: hide }
echo $HOME, \${PATH}, 3
if a > 1 { show } else { hide }
`;

// What each row of the page's table must find in the sample.
const FOUND = {
  'each imported package': ['"os"', '"fmt"'],
  'an import with a name': ['m "math"'],
  'a variable, also in a group': ['a int', 'b string'],
  'a command with a block': ['forever { step 1 }'],
  'the same, with an argument': ['times n { turn 2 }'],
  'a map': ['{"Ada": 9}'],
  'a lambda': ['x => x + 1'],
  'a range': ['1:10'],
  'a case': ['case 1: hide'],
  'a function, with or without results': ['func f(n int) {}', 'func g() int { return 1 }'],
  'every environment variable': ['$HOME', '${PATH}'],
};

function search(searchOptions) {
  write(clone, { 'sample.spx': SAMPLE });
  const command = `ast-grep run --custom-languages allow -l xgo ${searchOptions} --json=compact sample.spx`;
  // It fails if it finds nothing, and prints nothing if it cannot parse the pattern.
  const { stdout } = spawnSync('bash', ['-c', command], options);
  return JSON.parse(stdout || '[]').map(match => match.text);
}

test('in each row of the table, the first pattern fails and the second works', () => {
  const rows = Array.from(PAGE.matchAll(/^\| ([a-z].*) \| [^`]*`(.*?)`.* \| `(.*)` \|$/gm));
  assert.deepEqual(Object.fromEntries(rows.map(([, goal, , working]) => [goal, search(working)])), FOUND);
  for (const [, goal, failing] of rows) assert.notDeepEqual(search(`-p '${failing}'`), FOUND[goal]);
});

test('a pattern matches longer code, unless it is strict', () => {
  for (const pattern of ['echo $A, $B', 'if $C { $$$B }']) {
    assert.equal(search(`-p '${pattern}'`).length, 1);
    assert.deepEqual(search(`-p '${pattern}' --strictness cst`), []);
  }
});

test('each statement of the examples, used as a pattern, finds itself', () => {
  const scan = rules => {
    write(clone, { 'rules.yml': rules.map(rule => JSON.stringify({ language: 'xgo', ...rule })).join('\n---\n') });
    return matchesOf('ast-grep scan --custom-languages allow --rule rules.yml examples');
  };
  const inside = { any: [{ kind: 'source_file' }, { kind: 'statement_list' }] };
  const kinds = JSON.parse(read(root, 'src/node-types.json')).filter(it => it.named && !it.subtypes).map(it => it.type);
  const any = kinds.filter(kind => !['comment', 'statement_list'].includes(kind)).map(kind => ({ kind }));
  const statements = scan([{ id: 'statement', rule: { any, inside } }]);
  assert.equal(new Set(statements.map(it => it.file)).size, examples.filter(it => it.language === 'xgo').length);
  assert.ok(statements.length > 100, `${statements.length} statements`);

  const place = (id, { file, range }) => `${id} ${file} ${range.byteOffset.start}`;
  const matches = scan(statements.map(({ text }, index) => ({ id: `s${index}`, rule: { pattern: text } })));
  const found = new Set(matches.map(match => place(match.ruleId, match)));
  assert.deepEqual(statements.filter((it, index) => !found.has(place(`s${index}`, it))).map(it => it.text), []);
});
