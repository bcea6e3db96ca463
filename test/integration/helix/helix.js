// Drives the real Helix in tmux.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';

import { eventually, folderWith, pathWith, read, root, write } from '../editors/support.js';
import { withoutTrailingSpace } from '../editors/typing.js';

// `need_helix` in ../editors/tools.sh sets this.
const { HELIX } = process.env;

// The names in the "Scopes" of Helix's manual that code can have, and `error`, which themes give to diagnostics.
export const SCOPES = `
  attribute comment comment.block comment.block.documentation comment.line comment.line.documentation constant
  constant.builtin constant.builtin.boolean constant.character constant.character.escape constant.numeric
  constant.numeric.float constant.numeric.integer constructor embedded error function function.builtin
  function.macro function.method function.special keyword keyword.control keyword.control.conditional
  keyword.control.exception keyword.control.import keyword.control.repeat keyword.control.return keyword.directive
  keyword.function keyword.operator keyword.storage keyword.storage.modifier keyword.storage.type label namespace
  operator punctuation punctuation.bracket punctuation.delimiter punctuation.special special string string.regexp
  string.special string.special.path string.special.symbol string.special.url tag type type.builtin type.enum
  type.enum.variant type.parameter variable variable.builtin variable.other.member variable.parameter
`.trim().split(/\s+/);

// Each scope has its own colour, so that it can be read from the screen.
const THEME = SCOPES.map((scope, index) => `"${scope}" = "#0102${index.toString(16).padStart(2, '0')}"\n`).join('') +
  '"ui.selection" = {}\n';

// A terminal cannot tell Escape and a key from Alt and that key, so F1 stands for Escape.
const settings = more => `theme = "scopes"
[editor]
true-color = true
gutters = []
auto-completion = false
continue-comments = false
${more}
[keys.normal]
F1 = "no_op"
[keys.insert]
F1 = "normal_mode"
`;

export const install = (config, env = {}) =>
  spawnSync(join(root, 'editors/helix/install'), [config], { encoding: 'utf8', env: { ...process.env, ...env } });

let installed;

// A home in which the installer has run.
export function newHome() {
  if (!installed) {
    installed = folderWith();
    const { status, stderr } = install(join(installed, '.config/helix'));
    assert.equal(status, 0, stderr);
  }
  const home = folderWith();
  cpSync(installed, home, { recursive: true });
  return home;
}

export class Helix {
  #socket = join(folderWith(), 'tmux');
  #path;
  #files = 0;
  project = folderWith();

  // Runs a function with a new Helix, and then ends that Helix. `editor` has lines for the table [editor].
  static async use({ home = newHome(), editor = '', path = pathWith() }, action) {
    const helix = new Helix();
    write(home, { '.config/helix/config.toml': settings(editor), '.config/helix/themes/scopes.toml': THEME });
    const env = [`HOME=${home}`, `PATH=${path}`, 'TERM=tmux-256color', 'LANG=C.UTF-8'];
    helix.#tmux('new-session', '-d', '-x', '200', '-y', '200', '-c', helix.project, 'env', '-i', ...env, HELIX);
    try {
      await helix.shows('[scratch]');
      await action(helix);
    } finally {
      helix.#tmux('kill-server');
    }
  }

  #tmux(...args) {
    return execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', this.#socket, ...args], { encoding: 'utf8' });
  }

  get screen() {
    return this.#tmux('capture-pane', '-p').replace(/\n+/g, '\n');
  }

  until(get, expected) {
    return eventually(get, expected, () => this.screen);
  }

  shows(text) {
    return this.until(() => this.screen.includes(text) && text, text);
  }

  press(...keys) {
    this.#tmux('send-keys', ...keys);
  }

  type(text) {
    // tmux would take a last `;` for the end of its command.
    if (text) this.press('-H', ...[...Buffer.from(text)].map(byte => byte.toString(16)));
  }

  enter() {
    this.press('Enter');
  }

  stepOver(count) {
    this.press('F1');
    this.type('jgsi');
    this.press(...Array(count).fill('Right'));
  }

  command(text) {
    this.press('F1');
    this.type(`:${text}\r`);
  }

  // Opens a new file of the project.
  async open(text, suffix = '.xgo') {
    const name = `file${++this.#files}${suffix}`;
    this.#path = join(write(this.project, { [name]: `${text}\n` }), name);
    this.command(`open ${name}`);
    await this.until(() => new RegExp(`NOR .*${name}`).test(this.screen), true);
  }

  // The same, with the cursor at the place of a `|` in the text.
  async openAt(marked) {
    const above = marked.slice(0, marked.indexOf('|')).split('\n');
    await this.open(marked.replace('|', ''));
    this.type(`${above.length}gggh${'l'.repeat(above.at(-1).length)}`);
  }

  // Saves the file, which must be for the first time, and returns its text.
  async save() {
    this.command('write');
    await this.shows(`${basename(this.#path)}' written`);
    return withoutTrailingSpace(read(this.#path));
  }

  // The text on the screen, with the scope of each character.
  colours() {
    let scope;
    let text = '';
    const scopes = [];
    // eslint-disable-next-line no-control-regex
    for (const [piece, codes] of this.#tmux('capture-pane', '-p', '-e').matchAll(/\x1b\[([\d;:]*)m|[^]/g)) {
      if (codes === undefined) {
        text += piece;
        scopes.push(scope);
      } else if (/^(0|3\d)?(;|$)/.test(codes)) {
        scope = SCOPES[codes.match(/38;2;1;2;(\d+)/)?.[1]];
      }
    }
    return { text, scopes };
  }
}
