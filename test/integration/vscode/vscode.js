// Drives the real VS Code through a browser. The tests read what is on the screen, and the files that it saves.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { chromium } from 'playwright-core';

import { eventually, folderWith, read, root, write } from '../editors/support.js';

const { VSCODE_PREFIX, VSIX, CHROMIUM, SCREENSHOTS, PATIENCE_MS = 180_000 } = process.env;
const NODE = join(VSCODE_PREFIX, 'bin/node');
const CODE_SERVER = join(VSCODE_PREFIX, 'share/code-server/out/node/entry.js');
const EDITOR = '.editor-instance .monaco-editor';

// None of these concerns XGo.
const SETTINGS = {
  'chat.disableAIFeatures': true,
  // A test can wait for idle time, but not for another thread.
  'editor.experimental.asyncTokenization': false,
  'editor.minimap.enabled': false,
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

// Packs a stand-in for another extension.
export async function packExtension(manifest, files = {}) {
  const { createVSIX } = createRequire(join(root, 'editors/vscode/package.json'))('@vscode/vsce');
  const whole = { version: '1.0.0', engines: { vscode: '^1.91.0' }, ...manifest };
  const cwd = folderWith({ ...files, 'package.json': JSON.stringify(whole), '.vscodeignore': '' });
  const packagePath = join(folderWith(), 'stand-in.vsix');
  await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
  return packagePath;
}

export class VSCode {
  home = folderWith();
  extensions = join(this.home, 'extensions');
  log = '';
  #server;
  #browser;

  // Installs our extension and perhaps others, in an empty home. No Go and no `xgo-syntax` is on the PATH.
  constructor({ files = {}, others = [], env = {} } = {}) {
    this.project = folderWith(files);
    this.env = { HOME: this.home, PATH: '/usr/bin:/bin', EXTENSIONS_GALLERY: '{}', ...env };
    this.folders = ['--user-data-dir', join(this.home, 'data'), '--extensions-dir', this.extensions];
    this.configure({});
    const installs = [VSIX, ...others].flatMap(file => ['--install-extension', file]);
    execFileSync(NODE, [CODE_SERVER, ...this.folders, ...installs], { env: this.env, stdio: 'pipe' });
  }

  configure(settings) {
    write(this.home, { 'data/User/settings.json': JSON.stringify({ ...SETTINGS, ...settings }) });
  }

  async start({ isTrusted = true, locale = 'en' } = {}) {
    const options = [
      ...'--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check'.split(' '),
      ...isTrusted ? ['--disable-workspace-trust'] : [],
      ...locale === 'en' ? [] : ['--locale', locale],
    ];
    this.#server = spawn(NODE, [CODE_SERVER, ...this.folders, ...options], { env: this.env, detached: true });
    for (const stream of [this.#server.stdout, this.#server.stderr]) stream.on('data', text => this.log += text);
    const address = () => this.log.match(/listening on (http:\S+)/)?.[1];
    await this.until(() => address() !== undefined, true);

    const args = ['--disable-gpu', '--disable-background-networking'];
    this.#browser = await chromium.launch({ executablePath: CHROMIUM, args });
    this.page = await this.#browser.newPage({ viewport: { width: 1100, height: 800 }, locale });
    this.page.setDefaultTimeout(Number(PATIENCE_MS));
    await this.page.goto(`${address()}?folder=${encodeURIComponent(this.project)}`);
    await this.page.locator('.explorer-item').first().waitFor();
  }

  async stop() {
    await this.#browser?.close();
    if (this.#server?.exitCode !== null) return;
    // The whole group, with the host of the extensions and our server.
    process.kill(-this.#server.pid, 'SIGKILL');
    await once(this.#server, 'exit');
  }

  until = (get, expected) => eventually(get, expected, () => this.log);

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type = text => this.page.keyboard.type(text);

  // VS Code finds strings and comments in its idle time. While it is behind, it closes no bracket and does not indent.
  async changeLine(...keys) {
    await this.press('Escape', ...keys);
    await this.page.evaluate(() => new Promise(resolve => requestIdleCallback(() => requestIdleCallback(resolve))));
  }

  // The text of each visible element that a selector finds.
  async texts(selector) {
    const texts = await this.page.locator(selector).filter({ visible: true }).allTextContents();
    return texts.map(text => text.replaceAll('\u00a0', ' '));
  }

  async open(name) {
    this.file = name;
    await this.page.locator('.explorer-item').getByText(name, { exact: true }).dblclick();
    await this.page.locator(`${EDITOR}.focused[data-uri$="/${encodeURIComponent(name)}"] .view-line`).first().waitFor();
  }

  // Runs a command of the palette, by its whole title.
  async command(title) {
    await this.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.page.locator('.quick-input-list .label-name').filter({ hasText: new RegExp(`^${title}$`) }).click();
  }

  // Saves the open file until it has the expected text.
  async expectText(expected) {
    await this.until(async () => {
      await this.press('Control+s');
      await this.page.locator('.tab.active:not(.dirty)').waitFor();
      return read(this.project, this.file);
    }, expected);
  }

  // The ids of the processes that run our server.
  serverIds() {
    const runsOurServer = id => {
      try {
        return readlinkSync(`/proc/${id}/exe`).startsWith(this.extensions);
      } catch {
        return false; // The process has ended, or the entry is no process.
      }
    };
    return readdirSync('/proc').filter(runsOurServer);
  }

  errorCount = () => this.page.locator(`${EDITOR} .squiggly-error`).count();

  // The message of the first error, as F8 shows it.
  async firstError() {
    await this.until(async () => await this.errorCount() > 0, true);
    await this.press('Control+Home', 'F8');
    const message = this.page.locator('.marker-widget .message');
    const text = await message.innerText();
    await this.press('Escape');
    return text;
  }

  suggestions = () => this.texts('.suggest-widget .monaco-list-row .label-name');

  // Opens the menu of fixes, and takes the first. Returns its title.
  async quickFix() {
    await this.page.locator(`${EDITOR} [class*="codicon-"][class*="light"]`).first().waitFor();
    await this.press('Control+.');
    const title = await this.page.locator('.action-widget .monaco-list-row.action .title').first().innerText();
    await this.press('Enter');
    return title;
  }

  // The colour of the first character of each text, where the editor first shows that text.
  colours(texts) {
    return this.page.locator(`${EDITOR} .view-lines`).first().evaluate((view, wanted) => {
      const lines = [...view.children].sort((one, other) => one.offsetTop - other.offsetTop);
      const pieces = lines.flatMap(line => [...line.querySelectorAll('span > span')]);
      const shown = pieces.map(piece => piece.textContent).join('').replaceAll('\u00a0', ' ');
      const colours = pieces.flatMap(piece => Array(piece.textContent.length).fill(getComputedStyle(piece).color));
      return wanted.map(text => colours[shown.indexOf(text)]);
    }, texts);
  }

  async screenshot(name) {
    if (SCREENSHOTS) await this.page.screenshot({ path: join(SCREENSHOTS, `vscode-${name}.png`) });
  }
}
