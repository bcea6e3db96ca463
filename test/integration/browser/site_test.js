import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

import { browser, scratch } from './browser.js';

const site = join(scratch, 'a site #1');
execFileSync(process.env.XGO_SYNTAX, ['highlight', '--site', site, 'examples/game']);

async function open(name, width = 900) {
  const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width, height: 480 } });
  await page.goto(String(pathToFileURL(join(site, name))));
  return page;
}

test('a name in a sprite leads to the field of main.spx, which shows its uses', async () => {
  const page = await open('index.html');
  await page.getByRole('link', { name: 'Basket.spx' }).click();
  await page.locator('code').getByRole('link', { name: 'score' }).click();
  await page.waitForURL(/main\.spx\.html#L\d+$/);
  assert.equal((await page.locator('.line:target').textContent()).trim(), 'score int');
  assert.equal(await page.locator('aside:visible').count(), 0);

  await page.locator('.line:target').getByRole('link', { name: 'score' }).click();
  await page.locator('aside:visible li', { hasText: 'Apple.spx' }).getByRole('link').click();
  await page.waitForURL(/Apple\.spx\.html#L\d+$/);
  assert.match(await page.locator('.line:target').textContent(), /speedFor\(score\)/);
});

test('the keyboard reaches the uses and the other files', async () => {
  const page = await open('main.spx.html');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.locator('a.defined', { hasText: 'punish' }).focus();
  await press('Enter');
  await page.locator('aside:visible').waitFor();
  await press('Tab', 'Tab', 'Enter');
  await page.waitForURL(/Apple\.spx\.html#L\d+$/);

  await page.locator('.skip').focus();
  await press('Enter');
  await page.waitForURL(/#files$/);
  await press('Tab', 'Tab', 'Enter');
  await page.waitForURL(/Basket\.spx\.html$/);
});

test('no page is wider than a phone', async () => {
  for (const name of ['index.html', 'main.spx.html', 'rules.xgo.html']) {
    const page = await open(name, 320);
    for (const part of await page.locator('main, nav').all()) {
      const { x, width } = await part.boundingBox();
      assert.ok(x >= 0 && x + width <= 320, name);
    }
  }
});
