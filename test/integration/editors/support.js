// What the tests of the real editors share.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  mkdirSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 180_000);

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const read = (...path) => readFileSync(join(...path), 'utf8');
export const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' }).trim();
export const { grammars } = JSON.parse(read(root, 'tree-sitter.json'));

export const readToml = (...path) => JSON.parse(
  run('python3', '-c', 'import json, sys, tomllib; print(json.dumps(tomllib.loads(sys.argv[1])))', read(...path)),
);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'editors-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 10 }));

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: text.toString().startsWith('#!') ? 0o755 : 0o644 });
  }
  return folder;
}

// A new folder with some files. Its name has a space, as many users' folders do.
export const folderWith = (files = {}) => write(mkdtempSync(join(scratch, 'my ')), files);

// A folder with a stand-in for `xgols`, which no package registry has.
export const STAND_INS = fileURLToPath(new URL('stand-ins', import.meta.url));

// A PATH with some folders and the system's tools, but without any `xgo-syntax` or `xgols` that the user has.
export const pathWith = (...folders) => [...folders, links({ node: process.execPath }), '/usr/bin', '/bin'].join(':');

// A new folder with links to some programs.
export function links(programs) {
  const folder = folderWith();
  for (const [name, target] of Object.entries(programs)) symlinkSync(target, join(folder, name));
  return folder;
}

// A folder with the command that `need_xgo_syntax` has built.
export const ourServer = () => links({ 'xgo-syntax': process.env.XGO_SYNTAX });

// A mistake, and what its quick fix makes of it.
export const MISTAKE = 'while n < 3 {\n\tn++\n}';
export const MENDED = 'for n < 3 {\n\tn++\n}';

// A program before and after formatting.
export const UNTIDY = 'for x<-["猫",2]{echo x}';
export const TIDY = 'for x in ["猫", 2] {\n\techo x\n}';

// The programs in examples/ and its folders, each with the name of its grammar.
export const examples = readdirSync(join(root, 'examples'), { recursive: true }).sort().flatMap(path => {
  const grammar = grammars.find(each => each['file-types']?.includes(extname(path).slice(1)));
  return grammar ? [{ path, language: grammar.name, text: read(root, 'examples', path) }] : [];
});

// Waits until a function gives the expected value.
export async function eventually(get, expected, context) {
  const deadline = Date.now() + PATIENCE_MS;
  let actual;
  while (!isDeepStrictEqual(actual = await get(), expected) && Date.now() < deadline) await sleep(10);
  if (!isDeepStrictEqual(actual, expected) && context) console.error(context());
  assert.deepEqual(actual, expected);
}
