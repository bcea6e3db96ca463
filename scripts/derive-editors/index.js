/**
 * @file Generates files in editors/ from tree-sitter.json and each grammar's queries.
 * Usage: node scripts/derive-editors [--check]
 */

// @ts-check

import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { helixFiles } from './helix.js';
import { ROOT, loadLanguages } from './languages.js';
import { neovimFiles } from './neovim.js';
import { MARK, SourceError } from './output.js';
import { vscodeFiles } from './vscode.js';
import { zedFiles } from './zed.js';

const BUILT_FOLDERS = ['build', 'node_modules', 'server', 'target'];

/** @param {string} path */
const read = path => existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : undefined;

/**
 * The files that an earlier run wrote.
 *
 * @param {string} folder
 * @returns {string[]}
 */
function derivedFilesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap(entry => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return BUILT_FOLDERS.includes(entry.name) ? [] : derivedFilesIn(path);
    return entry.isFile() && read(path)?.split('\n', 1)[0].includes(MARK) ? [path] : [];
  });
}

/**
 * @param {boolean} checkOnly
 * @returns {number} the exit status
 */
function derive(checkOnly) {
  const languages = loadLanguages();
  const wanted = new Map([neovimFiles, helixFiles, zedFiles, vscodeFiles].flatMap(files => files(languages)));
  const stale = [...wanted].filter(([path, text]) => read(path) !== text);
  const orphans = derivedFilesIn('editors').filter(path => !wanted.has(path));

  if (checkOnly) {
    for (const [path] of stale) console.error(`${path} is stale`);
    for (const path of orphans) console.error(`${path} no longer has a source`);
    if (stale.length + orphans.length > 0) {
      console.error('Run `node scripts/derive-editors` and commit the result.');
      return 1;
    }
  } else {
    for (const [path, text] of stale) {
      mkdirSync(dirname(join(ROOT, path)), { recursive: true });
      writeFileSync(join(ROOT, path), text);
      console.log(`wrote ${path}`);
    }
    for (const path of orphans) {
      rmSync(join(ROOT, path));
      console.log(`removed ${path}`);
    }
  }
  console.log(`${wanted.size} derived files of ${languages.length} languages are up to date`);
  return 0;
}

const options = process.argv.slice(2);
if (options.some(option => option !== '--check')) {
  console.error('usage: node scripts/derive-editors [--check]');
  process.exitCode = 2;
} else {
  try {
    process.exitCode = derive(options.length > 0);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    console.error(`derive-editors: ${error.message}`);
    process.exitCode = 1;
  }
}
