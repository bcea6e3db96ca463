// Zed's own build of an extension downloads an SDK, so these tests check what `prepare` gives to that build.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';

import { folderWith, grammars, read, readToml, root, run } from '../editors/support.js';

// A clone of the working tree, at a path that needs escaping in a URL.
const clone = join(folderWith(), 'my "100%" clone');
const isSource = path => !['build', 'target'].includes(basename(path));
for (const folder of ['editors/zed', 'src', 'grammars']) {
  cpSync(join(root, folder), join(clone, folder), { recursive: true, filter: isSource });
}
const prepare = join(clone, 'editors/zed/prepare');
const withoutGit = spawnSync(prepare, { encoding: 'utf8' });
run('git', '-C', clone, 'init');
run('git', '-C', clone, 'add', '.');
run('git', '-C', clone, '-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', 'commit', '-m', '.');
run(prepare);

const extension = join(clone, 'editors/zed/build');
const manifest = readToml(extension, 'extension.toml');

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
