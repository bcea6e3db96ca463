import assert from 'node:assert/strict';
import { test } from 'node:test';

import { MISTAKE } from '../editors/support.js';
import { Server, crlf, makeFolder, uriOf } from './wine.js';

const position = (line, character) => ({ position: { line, character } });

test('an error and its fix have the right place in a file with CRLF', async context => {
  const folder = makeFolder('D:\\服务器 1', { '计数.xgo': crlf(`n := 0 // 次数\n${MISTAKE}\n`) });
  const file = `${folder}\\计数.xgo`;
  const server = await Server.start(context, folder);
  const [{ code, range }] = await server.open(file);
  assert.deepEqual([code, range.start], ['while-loop', { line: 1, character: 0 }]);
  const [fix] = await server.ask('codeAction', file, { range, context: { diagnostics: [] } });
  assert.equal(fix.title, 'Write `for n < 3 {`');
  assert.equal(fix.edit.changes[uriOf(file)][0].range.start.line, 1);
});

test('a name is found and renamed in a file that is not open', async context => {
  const folder = makeFolder('D:\\服务器 2', {
    '规则.xgo': crlf('// 得分\nvar score int\n'),
    '主程序.xgo': crlf('echo "得分", score\n'),
  });
  const [rules, main] = [`${folder}\\规则.xgo`, `${folder}\\主程序.xgo`];
  const server = await Server.start(context, folder);
  assert.deepEqual(await server.open(main), []);
  const [definition] = [await server.ask('definition', main, position(0, 12))].flat();
  assert.deepEqual([definition.uri, definition.range.start], [uriOf(rules), { line: 1, character: 4 }]);
  const { changes } = await server.ask('rename', main, { ...position(0, 12), newName: 'points' });
  assert.deepEqual(Object.keys(changes).sort(), [uriOf(main), uriOf(rules)].sort());
});

test('an open file counts once, however its drive is spelled', async context => {
  const folder = makeFolder('D:\\服务器 3', { '工具.xgo': crlf('func helper() {\n}\n') });
  const server = await Server.start(context, folder);
  await server.open(`${folder}\\工具.xgo`);
  const symbols = await server.connection.sendRequest('workspace/symbol', { query: 'helper' });
  assert.deepEqual(symbols.map(({ location }) => location.uri), [uriOf(`${folder}\\工具.xgo`)]);
});
