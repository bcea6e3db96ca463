import assert from 'node:assert/strict';
import { test } from 'node:test';

import { checkKeys, withAttempts } from './attempts.js';

async function attemptsOf(action) {
  const reports = [];
  await assert.rejects(withAttempts(action, report => reports.push(report)));
  return reports.length + 1;
}

test('a test runs again after a key that came too early, and after nothing else', async () => {
  const crash = () => {
    throw new Error('Zed ended');
  };
  assert.equal(await attemptsOf(() => checkKeys(() => assert.equal('a', '\ta'))), 3);
  assert.equal(await attemptsOf(() => assert.equal('keyword', 'string')), 1);
  assert.equal(await attemptsOf(crash), 1);
  assert.equal(await attemptsOf(() => checkKeys(crash)), 1);
});
