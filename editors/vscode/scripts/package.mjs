/**
 * @file Writes a .vsix file with the language server inside.
 * Usage: npm run package [-- [--server PROGRAM] [--target PLATFORM] [--out FILE]]
 */

// @ts-check

import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

import { createVSIX } from '@vscode/vsce';

const EXTENSION = fileURLToPath(new URL('..', import.meta.url));

/**
 * npm runs a script in the package's folder, but the user's paths start in the folder of the command.
 *
 * @param {string} path
 */
const userPath = path => resolve(process.env.INIT_CWD ?? '.', path);

/** This machine's platform, by VS Code's name for it. */
function ownTarget() {
  const { header } = /** @type {{header: {glibcVersionRuntime?: string}}} */ (process.report.getReport());
  const system = process.platform === 'linux' && !header.glibcVersionRuntime ? 'alpine' : process.platform;
  return `${system}-${process.arch === 'arm' ? 'armhf' : process.arch}`;
}

/** @returns {string} the path of the program, which depends on the user's settings for Cargo */
function buildServer() {
  const command = 'build --release --locked --package xgo-syntax --message-format json-render-diagnostics';
  const output = execFileSync('cargo', command.split(' '), {
    cwd: join(EXTENSION, '../..'),
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return output.trim().split('\n').map(line => JSON.parse(line)).findLast(message => message.executable).executable;
}

async function main() {
  const { values: { server, target = ownTarget(), out } } = parseArgs({
    options: { server: { type: 'string' }, target: { type: 'string' }, out: { type: 'string' } },
  });
  if (!server && target !== ownTarget()) throw new Error(`--target ${target} needs --server, with a program for it`);
  const program = server ? userPath(server) : buildServer();

  const folder = join(EXTENSION, 'server');
  const packed = join(folder, target.startsWith('win32') ? 'xgo-syntax.exe' : 'xgo-syntax');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  copyFileSync(program, packed);
  chmodSync(packed, 0o755);

  await createVSIX({ cwd: EXTENSION, target, packagePath: out && userPath(out), allowMissingRepository: true });
}

try {
  await main();
} catch (error) {
  if (!(error instanceof Error)) throw error;
  const lacksCargo = 'syscall' in error && error.message.startsWith('spawnSync cargo ENOENT');
  console.error(`package: ${lacksCargo ? 'Rust is not installed. Install it, or use --server.' : error.message}`);
  process.exitCode = 1;
}
