// VS Code with only our extension, in a folder that it does not trust.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, test } from 'node:test';

import { MENDED, MISTAKE, examples, grammars } from '../editors/support.js';
import { SPRITE, typeProgram } from '../editors/typing.js';
import { VSCode } from './vscode.js';

const WORDS = `/* first line
   second line */
type Pet struct{}

func greet(name string) {
	if name != "" {
		echo "Hello, \${name}\\n", 42, json\`{"age": 7}\`
	}
}
`;

const OTHER_PROGRAM = '#!/bin/sh\ntouch "$HOME/started"\n';

const code = new VSCode({
  files: {
    ...Object.fromEntries(examples.map(({ path, text }) => [basename(path), text])),
    'words.xgo': WORDS,
    'mistake.xgo': `n := 0\n${MISTAKE}\n`,
    'Typed.spx': '',
    'members.xgo': 'type Pet struct {\n\tlegs int\n}\n\ncat := Pet{}\n',
    'marks.xgo': '',
    'restart.xgo': '',
    'whole.xgo': 'name := "Ada"\n',
    'untidy.xgo': 'if 1<2{\r\necho   "你好"\r\n}\r\n',
    'xgo-syntax': OTHER_PROGRAM,
    '.vscode/settings.json': JSON.stringify({ 'xgo-syntax.path': './xgo-syntax' }),
  },
});
before(async () => {
  await code.start({ isTrusted: false });
  // The first file of a language starts the extension.
  await code.open('mistake.xgo');
  await code.firstError();
});
after(() => code.stop());

// Both default themes give each of these a colour of its own. `greet` is a function, and `name` a parameter.
const KINDS = ['first line', 'type', 'Pet', 'greet', 'name', 'if', 'Hello', '\\n', '42', '!='];

test('every kind of word has its own colour, in the light and the dark theme', async () => {
  await code.open('words.xgo');
  for (const [theme, selector] of [['light', '.monaco-workbench.vs'], ['dark', '.monaco-workbench.vs-dark']]) {
    await code.page.locator(selector).waitFor();
    await code.until(async () => new Set(await code.colours(KINDS)).size, KINDS.length);
    assert.deepEqual(
      await code.colours(['second line', 'name}', '7}']),
      await code.colours(['first line', 'name string', '42']),
    );
    await code.screenshot(theme);
    await code.command('Preferences: Toggle between Light/Dark Themes');
  }
});

test('an error is shown, and its quick fix removes it', async () => {
  await code.open('mistake.xgo');
  assert.match(await code.firstError(), /^XGo has no `while`\nhelp: /);
  assert.equal(await code.quickFix(), 'Write `for n < 3 {`');
  await code.expectText(`n := 0\n${MENDED}\n`);
  await code.until(() => code.errorCount(), 0);
});

test('a dot opens the list of members', async () => {
  await code.open('members.xgo');
  await code.press('Control+End');
  await code.type('echo cat.');
  await code.until(() => code.suggestions(), ['legs']);
  await code.press('Tab');
  await code.expectText('type Pet struct {\n\tlegs int\n}\n\ncat := Pet{}\necho cat.legs');
});

test('Enter after a whole name starts a new line', async () => {
  await code.open('whole.xgo');
  await code.press('Control+End');
  await code.type('echo name.');
  await code.until(async () => (await code.suggestions()).length > 0, true);
  await code.type('len');
  await code.until(async () => (await code.suggestions())[0], 'len');
  await code.press('Enter');
  await code.expectText('name := "Ada"\necho name.len\n');
});

test('a file is formatted, and keeps its CRLF', async () => {
  await code.open('untidy.xgo');
  await code.command('Format Document');
  await code.expectText('if 1 < 2 {\r\n\techo "你好"\r\n}\r\n');
});

test('the folder is not trusted, and nothing in it is started', async () => {
  await code.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  assert.ok(!existsSync(join(code.home, 'started')));
});

test('the server can be restarted', async () => {
  await code.open('restart.xgo');
  await code.until(() => code.serverIds().length, 1);
  const [old] = code.serverIds();
  await code.command('XGo: Restart the Language Server');
  // The old server could still report the error, which would then vanish with it.
  await code.until(() => code.serverIds().some(id => id !== old), true);
  await code.page.keyboard.insertText('echo 4__2');
  assert.match(await code.firstError(), /must separate digits/);
});

test('a typed sprite gets its indentation and its closing brackets', async () => {
  // VS Code's rules cannot indent a line that continues a statement.
  const program = SPRITE.replace('1 +\n\t\t\t2', '1 + 2').replace('1,\n\t\t\tn', '1, n');
  await code.open('Typed.spx');
  await typeProgram({
    type: code.type,
    enter: () => code.changeLine('Enter'),
    stepOver: () => code.changeLine('ArrowDown', 'End'),
  }, program, true);
  await code.expectText(program);
});

test('comments are toggled, and a quote closes itself only in code', async () => {
  await code.open('marks.xgo');
  await code.type('echo "it\'s');
  await code.press('Escape', 'End');
  await code.type(' # it \'');
  await code.press('Control+/');
  await code.expectText('// echo "it\'s" # it \'');
});

test('each example opens in its language, with an outline', async () => {
  for (const { path, language } of examples.filter(({ path }) => !path.includes('/'))) {
    await code.open(path);
    const { title } = grammars.find(({ name }) => name === language);
    await code.until(async () => (await code.texts('[id="status.editor.mode"]')).join().trim(), title);
    await code.press('Control+Shift+o');
    await code.page.locator('.quick-input-list [class*="codicon-symbol-"]').first().waitFor();
    await code.press('Escape');
    await code.screenshot(path);
  }
});
