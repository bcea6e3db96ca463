// VS Code in Chinese. No registry has its language pack, so an empty one stands in: the menus stay in English.

import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';

import { MISTAKE, write } from '../editors/support.js';
import { VSCode } from './vscode.js';

const code = new VSCode({ files: { '小猫.spx': `n := 0\n${MISTAKE}\n` } });
const translations = { vscode: join(code.home, 'main.i18n.json') };
const extensions = [{ extensionIdentifier: { id: 'stand-in.chinese' }, version: '1.0.0' }];
write(code.home, {
  'main.i18n.json': JSON.stringify({ contents: {} }),
  'data/languagepacks.json': JSON.stringify({ 'zh-cn': { hash: 'empty', extensions, translations } }),
});
before(() => code.start({ locale: 'zh-cn' }));
after(() => code.stop());

test('an error, its fix and the help of a built-in are in Chinese', async () => {
  await code.open('小猫.spx');
  assert.match(await code.firstError(), /^XGo 里没有 `while`\s*提示：所有循环都用 `for` 来写/);
  assert.match(await code.quickFix(), /^改成 `for /);
  await code.press('Control+End');
  await code.type('wait 1');
  await code.press('Home', 'Control+k', 'Control+i');
  await code.page.locator('.monaco-hover').getByText('等待指定的秒数。').waitFor();
  await code.screenshot('chinese');
});

test('a server that cannot start is reported in Chinese', async () => {
  const installed = readdirSync(code.extensions).find(name => name.includes('xgo-syntax'));
  const server = join(code.extensions, installed, 'server/xgo-syntax');
  rmSync(server);
  await code.command('XGo: 重启语言服务器');
  const notice = await code.page.locator('.notification-list-item-message').filter({ hasText: 'XGo' }).innerText();
  assert.match(notice, /^XGo 语言服务器无法启动。请用适合 linux-/);
});
