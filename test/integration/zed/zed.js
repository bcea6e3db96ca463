// Drives the real Zed on a virtual screen. It has no network, and its home is a new folder.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, openSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

import { eventually, folderWith, pathWith, read, root, write } from '../editors/support.js';
import { withoutTrailingSpace } from '../editors/typing.js';
import { checkKeys, withAttempts } from './attempts.js';

// `need_zed` in ../editors/tools.sh sets these.
const { ZED_PREFIX, ZED_WASM } = process.env;

const [WIDTH, HEIGHT] = [640, 400];

// Each of these captures is drawn as a block of its own colour, so that it can be found on the screen.
const CAPTURES = [
  'comment', 'constant', 'emphasis.strong', 'function', 'keyword', 'number', 'operator', 'string', 'type', 'variable',
];
const colourOf = capture => (0x10f000 + 0x180008 * CAPTURES.indexOf(capture)).toString(16);

const SETTINGS = {
  'telemetry': { diagnostics: false, metrics: false },
  'auto_update': false,
  'auto_install_extensions': { html: false },
  'disable_ai': true,
  'session': { trust_all_worktrees: true, restore_unsaved_buffers: false },
  'restore_on_startup': 'none',
  'project_panel': { starts_open: false },
  'buffer_font_size': 10,
  'cursor_blink': false,
  // Enter must start a plain new line, and Ctrl-S must save what is there.
  'show_completions_on_input': false,
  'extend_comment_on_newline': false,
  'always_treat_brackets_as_autoclosed': true,
  'format_on_save': 'off',
  'experimental.theme_overrides': {
    error: '#ff00ff',
    syntax: Object.fromEntries(CAPTURES.map(capture => [
      capture, { color: `#${colourOf(capture)}`, background_color: `#${colourOf(capture)}` },
    ])),
  },
};

export const extensionsIn = home => join(home, '.local/share/zed/extensions/installed');

// Zed's "install dev extension" downloads an SDK, so this puts in place what that command would build.
export function addBuiltFiles(extension) {
  cpSync(join(ZED_WASM, 'grammars'), join(extension, 'grammars'), { recursive: true });
  if (read(extension, 'extension.toml').includes('[language_servers.')) {
    cpSync(join(ZED_WASM, 'extension.wasm'), join(extension, 'extension.wasm'));
    appendFileSync(join(extension, 'extension.toml'), '\n[lib]\nkind = "Rust"\nversion = "0.7.0"\n');
  }
}

// Installs our extension, and returns what `prepare` printed.
export function install(home, path = pathWith()) {
  const extension = join(extensionsIn(home), 'xgo-tree-sitter');
  const env = { ...process.env, HOME: home, XDG_DATA_HOME: '', PATH: path };
  const output = execFileSync(join(root, 'editors/zed/prepare'), [extension], { encoding: 'utf8', env });
  addBuiltFiles(extension);
  return output;
}

function isBusy(pid) {
  return readdirSync(`/proc/${pid}/task`).some(thread => {
    try {
      return /\) [RD] /.test(read(`/proc/${pid}/task/${thread}/stat`));
    } catch {
      return true; // The thread has just ended.
    }
  });
}

const hasEnded = child => child.exitCode !== null || child.signalCode !== null;

export const testInZed = (title, action) =>
  test(title, context => withAttempts(action, report => context.diagnostic(report)));

export class Zed {
  #children = [];
  #env;
  #process;
  #log = join(folderWith(), 'log');
  #path;
  #files = 0;
  project = folderWith();

  // Runs a function with a new Zed, and then ends that Zed.
  static async use({ home, settings = {}, path = pathWith() }, action) {
    const zed = new Zed();
    try {
      await zed.#start(home, settings, path);
      await action(zed);
      zed.#assertAlive();
    } catch (error) {
      // A crash can look like a lost key, and must be reported in its place.
      if (zed.#process) zed.#assertAlive();
      throw error;
    } finally {
      await zed.#stop();
    }
  }

  #spawn(program, args, moreStreams = []) {
    const log = openSync(this.#log, 'a');
    const child = spawn(program, args, { env: this.#env, stdio: ['ignore', log, log, ...moreStreams] });
    this.#children.unshift(child);
    return child;
  }

  #run(program, ...args) {
    return execFileSync(program, args, { env: this.#env, stdio: 'pipe', maxBuffer: Infinity, timeout: 180_000 });
  }

  #output(program, ...args) {
    try {
      return this.#run(program, ...args).toString().trim();
    } catch {
      return '';
    }
  }

  // These are no assertion errors, so `checkKeys` never takes them for a key that came too early.
  #assertAlive() {
    if (hasEnded(this.#process)) throw new Error(`Zed ended (${this.#process.signalCode ?? 'exit'}):\n${this.log}`);
    if (/panicked at/.test(this.log)) throw new Error(`Zed or a server panicked:\n${this.log}`);
  }

  async #start(home, settings, path) {
    write(home, {
      // This key takes the first entry of an open menu of code actions. Without one, Enter would edit the file.
      '.config/zed/keymap.json': '[{ "context": "Editor", "bindings": { "f12": "editor::ConfirmCodeAction" } }]',
      '.config/zed/settings.json': JSON.stringify({ ...SETTINGS, ...settings }),
      // Zed takes its PATH from a login shell.
      '.bash_profile': `export PATH='${path}'\n`,
    });
    const drivers = join(ZED_PREFIX, 'share/vulkan/icd.d');
    this.#env = {
      HOME: home,
      PATH: path,
      SHELL: '/bin/bash',
      LANG: 'C.UTF-8',
      ZED_ALLOW_EMULATED_GPU: '1',
      ZED_ALLOW_ROOT: 'true',
      VK_ICD_FILENAMES: join(drivers, readdirSync(drivers).find(name => name.startsWith('lvp_icd'))),
    };
    const screen = ['-screen', '0', `${WIDTH}x${HEIGHT}x24`];
    const server = this.#spawn('Xvfb', ['-displayfd', '3', '-nolisten', 'tcp', '-noreset', ...screen], ['pipe']);
    let display = '';
    server.stdio[3].on('data', chunk => display += chunk);
    await eventually(() => display.endsWith('\n'), true, () => this.log);
    this.#env.DISPLAY = `:${display.trim()}`;
    this.#spawn('openbox', []);
    await eventually(() => this.#output('xdotool', 'get_num_desktops') !== '', true, () => this.log);

    const isolation = process.getuid() === 0 ? ['--net'] : ['--net', '--map-current-user'];
    this.#process = this.#spawn('unshare', [...isolation, join(ZED_PREFIX, 'lib/zed/zed-editor'), this.project]);
    await this.until(() => this.#title().includes(basename(this.project)) && /extensions updated/.test(this.log), true);
    await this.#settle();
  }

  async #stop() {
    for (const child of this.#children.filter(each => !hasEnded(each))) {
      child.kill(child === this.#process ? 'SIGKILL' : 'SIGTERM');
      await once(child, 'exit');
    }
  }

  get log() {
    return read(this.#log);
  }

  #title() {
    return this.#output('xdotool', 'getactivewindow', 'getwindowname');
  }

  // Like `eventually`, but a crash fails at once.
  until(get, expected) {
    return eventually(() => this.#assertAlive() ?? get(), expected, () => this.log);
  }

  // Zed parses and indents in the background. A person is slow enough to let it, and so must a test be.
  async #settle() {
    let quietPolls = 0;
    await this.until(async () => {
      while (quietPolls < 4 && !this.#children.some(child => hasEnded(child) || isBusy(child.pid))) {
        quietPolls++;
        await sleep(2);
      }
      return quietPolls === 4 || (quietPolls = 0);
    }, true);
  }

  async press(...keys) {
    for (const key of keys) {
      this.#run('xdotool', 'key', '--delay', '0', key);
      await this.#settle();
    }
  }

  // An indent can change with each key of a line's first word, and with a mark. Other words are typed without a wait.
  async type(text) {
    for (const keys of text.match(/(?<=\W)\w+ *|./g) ?? []) {
      this.#run('xdotool', 'type', '--delay', '0', '--', keys);
      await this.#settle();
    }
  }

  enter() {
    return this.press('Return');
  }

  stepOver(count) {
    return this.press('Down', 'End', 'Home', ...Array(count).fill('Right'));
  }

  // Opens a new file of the project.
  async open(text, suffix = '.xgo') {
    const name = `file${++this.#files}${suffix}`;
    this.#path = join(write(this.project, { [name]: text }), name);
    this.#run(join(ZED_PREFIX, 'bin/zed'), '--zed', join(ZED_PREFIX, 'lib/zed/zed-editor'), this.#path);
    await this.until(() => this.#title().includes(name), true);
    await this.#settle();
  }

  // Opens an empty XGo file, once its language has loaded.
  async openEmpty() {
    await this.open('1');
    await this.until(() => this.colours(), ['number']);
    await this.press('Delete');
  }

  // Zed loads an extension's code in the background, and starts a server only for a file that is opened afterwards.
  startServer(program) {
    return this.until(async () => {
      await this.open('');
      return new RegExp(`starting language server process.*/${program}"`).test(this.log);
    }, true);
  }

  // Saves the file, and returns its text.
  async save() {
    const modified = () => statSync(this.#path, { bigint: true }).mtimeNs;
    const before = modified();
    await this.press('ctrl+s');
    await this.until(() => modified() !== before, true);
    await this.#settle();
    return withoutTrailingSpace(read(this.#path));
  }

  // Saves the file, and compares it with the text that the keys should have made.
  async assertTyped(expected, message) {
    const saved = await this.save();
    await checkKeys(() => assert.equal(saved, expected, message));
  }

  #pixels() {
    return this.#run('import', '-silent', '-window', 'root', '-depth', '8', 'rgb:-').toString('hex');
  }

  // Errors are magenta, but their marks are thin or translucent.
  showsError() {
    return this.#pixels().match(/.{6}/g).some(pixel => /^[a-f].[0-3].[a-f].$/.test(pixel));
  }

  // The captures on the screen in the order of the text, without direct repeats in a line.
  colours() {
    const captures = new Map(CAPTURES.map(capture => [colourOf(capture), capture]));
    const rows = this.#pixels().match(new RegExp(`.{${6 * WIDTH}}`, 'g')).map(row => {
      const found = row.match(/.{6}/g).flatMap(pixel => captures.get(pixel) ?? []);
      return found.filter((capture, index) => capture !== found[index - 1]).join(' ');
    });
    return rows.filter((row, index) => row !== '' && row === rows[index + 3] && row !== rows[index - 1])
      .flatMap(row => row.split(' '));
  }
}
