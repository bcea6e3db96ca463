import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

import { browser, scratch } from './browser.js';

const site = join(scratch, 'a site #1');
execFileSync(process.env.XGO_SYNTAX, ['highlight', '--site', site, 'examples/game']);

const LESSON = `# Loops

![Badge](https://a.example/badge.svg) ![A dot](dot.svg) <img src="https://a.example/b.png">

Read [the first step](step1.xgo), or ${'averylongword'.repeat(9)}.

\`\`\`xgo
for i in 1:10 { echo "a line that is much too long for a phone", i }
\`\`\`
`;
const COURSE = {
  'loops/README.md': LESSON,
  'loops/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="9"/>',
  'loops/step1.xgo': `func first() {}\n${'echo 1\n'.repeat(99)}echo ${'1 + '.repeat(60)}last(), first\n`,
  ...Object.fromEntries(Array.from({ length: 17 }, (_, index) => [`loops/step${index + 2}.xgo`, ''])),
  'loops/step19.xgo': `${'var _ = 1\n'.repeat(99)}func last() {}\n${'var _ = 1\n'.repeat(99)}`,
};
for (const [name, text] of Object.entries(COURSE)) {
  mkdirSync(dirname(join(scratch, 'course', name)), { recursive: true });
  writeFileSync(join(scratch, 'course', name), text);
}
execFileSync(process.env.XGO_SYNTAX, ['highlight', '--site', join(site, 'course'), join(scratch, 'course')]);

// Whether the element is on the screen, with nothing in front of it.
const isInSight = locator => locator.evaluate(element => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
});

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

  await page.getByRole('link', { name: 'Files' }).focus();
  await press('Enter');
  await page.waitForURL(/#Files$/);
  await press('Tab', 'Tab', 'Enter');
  await page.waitForURL(/Basket\.spx\.html$/);
});

test('on a phone, a jump from the end of a long line shows the definition and its file', async () => {
  const page = await open('course/loops/step1.xgo.html', 360);
  await page.locator('code').getByRole('link', { name: 'first' }).last().click();
  assert.ok(await isInSight(page.locator('.line:target').getByText('first')));
  await page.locator('code').getByRole('link', { name: 'last' }).click();
  await page.waitForURL(/step19\.xgo\.html#L100$/);
  assert.ok(await isInSight(page.locator('.line:target').getByText('last')));
  assert.ok(await isInSight(page.locator('h1').getByText('step19.xgo')));
});

test('the current file is in sight in a long list', async () => {
  for (const name of ['step1.xgo', 'step19.xgo']) {
    const page = await open(`course/loops/${name}.html`);
    assert.equal(await page.textContent('[aria-current]'), name);
    assert.ok(await isInSight(page.locator('[aria-current]')), name);
  }
});

test('a lesson loads nothing, and the keyboard leads from it through its programs', async () => {
  const page = await open('course/index.html', 360);
  const requests = [];
  page.on('request', request => requests.push(request.url()));
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForURL(/loops\/index\.html$/);
  assert.deepEqual(requests, [page.url()]);
  assert.deepEqual(await page.$$eval('img', all => all.map(it => [it.alt, it.naturalWidth])), [['A dot', 900]]);
  assert.equal(await page.textContent('article .pl-k'), 'for');

  await page.getByRole('link', { name: 'the first step' }).press('Enter');
  await page.waitForURL(/step1\.xgo\.html$/);
  // The two folders of the heading and Previous come first.
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL(/step2\.xgo\.html$/);
  assert.ok(await page.getByText('This file is empty.').isVisible());
});

test('no page is wider than a phone', async () => {
  for (const name of ['index.html', 'main.spx.html', 'rules.xgo.html', 'course/loops/index.html']) {
    const page = await open(name, 320);
    for (const part of await page.locator('main, nav').all()) {
      const { x, width } = await part.boundingBox();
      assert.ok(x >= 0 && x + width <= 320, name);
      assert.ok(await part.evaluate(it => it.scrollWidth <= it.clientWidth), name);
    }
  }
});
