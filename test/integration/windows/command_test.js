import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { test } from 'node:test';

import { crlf, hostPath, makeFolder, readFile, wine, xgoSyntax } from './wine.js';

const GOOD = crlf('onStart => {\n\tsay "你好"\n}\n');
const BAD = crlf('onStart => {\n\tsay（"你好"）\n}\n');

const filesIn = report => [...new Set(report.trim().split('\n').map(line => line.replace(/:\d+:\d+: .*/, '')))];

test('check reads another drive, Chinese names and CRLF', () => {
  const folder = makeFolder('D:\\我的 游戏', { '小猫.spx': BAD, 'main.spx': GOOD });
  assert.deepEqual(xgoSyntax('C:\\windows', 'check', `${folder}\\main.spx`), { status: 0, stdout: '', stderr: '' });
  for (const path of [folder, `\\\\?\\${folder}`]) {
    const { status, stdout } = xgoSyntax('C:\\windows', 'check', path);
    assert.equal(status, 1);
    assert.ok(stdout.startsWith(`${path}\\小猫.spx:2:5: error`), stdout);
    assert.ok(stdout.includes('2 |     say（"你好"）\n'), stdout);
  }
});

test('the messages follow the language of Windows', () => {
  const folder = makeFolder('C:\\language', {
    'Cat.spx': BAD,
    // Wine takes the user's language from LC_ALL. The command must not see that variable.
    'run.bat': crlf('@echo off\nset LC_ALL=\nset LC_MESSAGES=\nset LANG=\nset LANGUAGE=\nxgo-syntax check Cat.spx\n'),
  });
  for (const [LC_ALL, label] of [['zh_CN.UTF-8', '错误'], ['en_US.UTF-8', 'error']]) {
    const options = { cwd: hostPath(folder), encoding: 'utf8', env: { ...process.env, LC_ALL } };
    const { stdout, stderr } = spawnSync('wine', ['cmd', '/c', 'run.bat'], options);
    assert.ok(stdout.startsWith(`Cat.spx:2:5: ${label}[`), stdout + stderr);
  }
});

test('wildcards are expanded', () => {
  const folder = makeFolder('C:\\关卡[1]', { '小猫.spx': BAD, 'Dog.SPX': BAD, 'a.xgo': BAD, 'more/Cow.spx': BAD });
  const check = (...paths) => filesIn(xgoSyntax(folder, 'check', '--format', 'short', ...paths).stdout);
  assert.deepEqual(filesIn(wine(folder, 'cmd', '/c', 'xgo-syntax check --format short *.spx').stdout), [
    'Dog.SPX', '小猫.spx',
  ]);
  assert.deepEqual(check('?.xgo', '*\\*.spx'), ['a.xgo', 'more\\Cow.spx']);
  assert.deepEqual(check('more/*.spx'), ['more\\Cow.spx']);
  assert.deepEqual(check(`${folder}\\小*`), [`${folder}\\小猫.spx`]);
  assert.deepEqual(check(`\\\\?\\${folder}\\小*`), [`\\\\?\\${folder}\\小猫.spx`]);
  assert.deepEqual(xgoSyntax(folder, 'check', '*.gox'), {
    status: 2, stdout: '', stderr: 'xgo-syntax: no file or folder matches `*.gox`\n',
  });
});

test('--fix keeps CRLF and a byte-order mark, and leaves no other file', () => {
  const folder = makeFolder('D:\\修复', { '小猫.spx': `\uFEFF${BAD}` });
  const { status, stderr } = xgoSyntax(folder, 'check', '--fix', '*.spx');
  assert.equal(status, 0, stderr);
  assert.equal(readFile(`${folder}\\小猫.spx`), crlf('\uFEFFonStart => {\n\tsay("你好")\n}\n'));
  assert.deepEqual(readdirSync(hostPath(folder)), ['小猫.spx']);
});

test('--fix leaves a read-only file alone', () => {
  const folder = makeFolder('D:\\只读', { 'Cat.spx': BAD });
  chmodSync(hostPath(`${folder}\\Cat.spx`), 0o444);
  const { status, stderr } = xgoSyntax(folder, 'check', '--fix', 'Cat.spx');
  assert.equal(status, 2);
  assert.match(stderr, /read-only/);
  assert.equal(readFile(`${folder}\\Cat.spx`), BAD);
});

test('fmt formats each file that a wildcard matches', () => {
  const folder = makeFolder('D:\\格式', { '小猫.spx': crlf('onStart =>{\nsay   "你好"\n}\n') });
  assert.equal(xgoSyntax(folder, 'fmt', '--check', '*.spx').status, 1);
  const { status, stderr } = xgoSyntax(folder, 'fmt', '*.spx');
  assert.equal(status, 0, stderr);
  assert.equal(readFile(`${folder}\\小猫.spx`), GOOD);
  assert.equal(xgoSyntax(folder, 'fmt', '--check', '*.spx').status, 0);
});

test('--site links its pages with forward slashes, and can write them again', () => {
  const folder = makeFolder('D:\\项目', {
    '游戏/main.spx': crlf('var (\n\tscore int\n)\n'),
    '游戏/小猫.spx': crlf('onStart => {\n\tscore++\n}\n'),
  });
  for (let run = 0; run < 2; run++) {
    const { status, stderr } = xgoSyntax('C:\\windows', 'highlight', '--site', 'C:\\网站', folder);
    assert.equal(status, 0, stderr);
  }
  const linksOf = page => [...readFile(page).matchAll(/href="([^"]*)"/g)].map(([, link]) => decodeURIComponent(link));
  assert.ok(linksOf('C:\\网站\\index.html').includes('游戏/index.html'));
  const links = linksOf('C:\\网站\\游戏\\小猫.spx.html');
  assert.ok(links.includes('main.spx.html#L2') && links.includes('../index.html'), links.join());
});

test('a folder is searched without the files that Git ignores', () => {
  const folder = makeFolder('D:\\仓库', {
    '.git/HEAD': 'ref: refs/heads/main\n', '.gitignore': crlf('/旧的/草稿/\n'), '旧的/草稿/a.xgo': BAD, '旧的/b.xgo': BAD,
  });
  assert.deepEqual(filesIn(xgoSyntax(folder, 'check', '--format', 'short', '旧的').stdout), ['旧的\\b.xgo']);
});

// Windows gives a program a much smaller stack than Linux does.
test('deep nesting does not overflow the stack', () => {
  const depth = 3000;
  const folder = makeFolder('C:\\deep', {
    'brackets.xgo': `echo 1+${'('.repeat(3 * depth)}1${')'.repeat(3 * depth)}\n`,
    'blocks.xgo': `${'if true {\n'.repeat(depth)}${'}\n'.repeat(depth)}`,
  });
  const commands = ['check .', 'highlight --site C:\\pages .', 'highlight --html blocks.xgo', 'fmt brackets.xgo'];
  for (const command of commands) {
    const { status, stderr } = xgoSyntax(folder, ...command.split(' '));
    assert.equal(status, 0, `${command}: ${stderr}`);
  }
});
