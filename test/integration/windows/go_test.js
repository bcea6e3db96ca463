// The server finds Go's library and the modules where Windows keeps them.

import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { test } from 'node:test';

import { Server, crlf, hostPath, makeFolder, wine } from './wine.js';

const variable = name => wine('C:\\windows', 'cmd', '/c', `echo %${name}%`).stdout.trim();
const goFile = name => crlf(`package ${name}\n\nfunc Hello() {}\n`);
const GO = { 'bin/go.exe': '', 'src/fmt/print.go': goFile('fmt'), 'src/a/pets/p.go': goFile('pets') };
const MODULE = { 'example.com/!zoo/pets@v1.2.0/p.go': goFile('pets') };

function makeForTest(context, folder, files) {
  context.after(() => rmSync(hostPath(folder), { recursive: true }));
  return makeFolder(folder, files);
}

// Returns the path of the file in which the server finds `pets.hello`.
async function definingFile(context, importPath, { env, goMod = '' } = {}) {
  const folder = makeForTest(context, 'D:\\作业\\游戏', {
    'go.mod': crlf(`module game\n\ngo 1.21\n\nrequire example.com/Zoo/pets v1.2.0\n${goMod}\n`),
    '主.xgo': crlf(`import "${importPath}"\n\npets.hello\n`),
  });
  const server = await Server.start(context, folder, env);
  await server.open(`${folder}\\主.xgo`);
  const [found] = [await server.ask('definition', `${folder}\\主.xgo`, { position: { line: 2, character: 6 } })].flat();
  assert.ok(found, 'there is no definition');
  const path = decodeURIComponent(found.uri).replace('file:///', '').replaceAll('/', '\\');
  return path[0].toUpperCase() + path.slice(1);
}

test('Go is found where its installer puts it', async context => {
  const go = makeForTest(context, 'C:\\Program Files\\Go', GO);
  assert.equal(await definingFile(context, 'a/pets'), `${go}\\src\\a\\pets\\p.go`);
});

test('Go is found through the PATH, or through GOROOT', async context => {
  const go = makeForTest(context, 'D:\\工具\\go 1.24', GO);
  for (const env of [{ WINEPATH: `${go}\\bin` }, { GOROOT: go }]) {
    await context.test(Object.keys(env)[0], async inner => {
      assert.equal(await definingFile(inner, 'a/pets', { env }), `${go}\\src\\a\\pets\\p.go`);
    });
  }
});

test('a module is found in the profile of the user', async context => {
  const cache = makeForTest(context, `${variable('USERPROFILE')}\\go\\pkg\\mod`, MODULE);
  assert.equal(await definingFile(context, 'example.com/Zoo/pets'), `${cache}\\example.com\\!zoo\\pets@v1.2.0\\p.go`);
});

test('a module is found in the GOPATH that `go env -w` has saved', async context => {
  makeForTest(context, `${variable('APPDATA')}\\go`, { env: crlf('GOPATH=D:\\模块;C:\\other\n') });
  const cache = makeForTest(context, 'D:\\模块\\pkg\\mod', MODULE);
  assert.equal(await definingFile(context, 'example.com/Zoo/pets'), `${cache}\\example.com\\!zoo\\pets@v1.2.0\\p.go`);
});

test('a module can be replaced by a folder', async context => {
  const files = { 'go.mod': 'module example.com/Zoo/pets\n', 'p.go': goFile('pets') };
  const folder = makeForTest(context, 'D:\\作业\\宠物', files);
  for (const path of ['../宠物', '..\\宠物', folder]) {
    await context.test(path, async inner => {
      const goMod = `replace example.com/Zoo/pets => ${path}`;
      assert.equal(await definingFile(inner, 'example.com/Zoo/pets', { goMod }), `${folder}\\p.go`);
    });
  }
});
