// Copies code with real drags of the mouse, from a page of each kind.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

import { browser, scratch } from './browser.js';

// Lines 3 to 12 are copied. They start and end with a linked name, and one has an error.
const BEFORE = 'total := 0\nlimit := 10\n';
const TEN_LINES = `total = limit
for i in 1:limit {
\ttotal += i // a comment that is so long that a phone must wrap it, 猫

\tif total > limit {
\t\techo "<b>\${total}</b>",, 1
\t}
}
  echo 1
echo total`;
const SOURCE = `${BEFORE}${TEN_LINES}\necho 2\n`;

const project = join(scratch, 'project');
mkdirSync(project);
writeFileSync(join(project, 'a.xgo'), SOURCE);
const run = (...args) => execFileSync(process.env.XGO_SYNTAX, ['highlight', ...args]);
run('--site', join(scratch, 'site'), project);
writeFileSync(join(scratch, 'alone.html'), run('--standalone', join(project, 'a.xgo')));

// The points just inside the left and the right edge of an element.
async function pointsOf(locator) {
  const { x, y, width } = await locator.boundingBox();
  return { left: [x + 1, y + 8], right: [x + width - 1, y + 8] };
}

async function drag(page, from, to) {
  await page.evaluate(() => getSelection().removeAllRanges());
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

// Copies the selection, and pastes it. The clipboard then gets other text, since a failed copy would leave it.
async function copy(page) {
  await page.keyboard.press('ControlOrMeta+C');
  await page.focus('textarea');
  await page.keyboard.press('ControlOrMeta+V');
  const pasted = await page.$eval('textarea', box => {
    const { value } = box;
    box.value = 'nothing was copied';
    box.select();
    return value;
  });
  await page.keyboard.press('ControlOrMeta+X');
  return pasted;
}

for (const [kind, path] of [['--site', 'site/a.xgo.html'], ['--standalone', 'alone.html']]) {
  for (const width of [900, 360]) {
    test(`each drag copies ten lines from a page of ${kind}, ${width} px wide`, async () => {
      const page = await browser.newPage({ viewport: { width, height: 700 } });
      await page.goto(String(pathToFileURL(join(scratch, path))));
      await page.$eval('body', body => body.insertAdjacentHTML(
        'beforeend', '<textarea style="position: fixed; right: 0; bottom: 0"></textarea>',
      ));
      const [first, last, next, number, firstName, lastName] = await Promise.all(
        ['#L3', '#L12', '#L13', '#L3 > a', '#L3 span a >> nth=0', '#L12 span a'].map(it => pointsOf(page.locator(it))),
      );
      const tops = {
        'the edge of the margin': first.left,
        'the line number': [number.right[0] - 3, number.right[1]],
        'the gap before the code': [firstName.left[0] - 4, firstName.left[1]],
        'a linked name': firstName.left,
      };
      const bottoms = {
        'a linked name': [lastName.right, ''],
        'the end of the line': [last.right, ''],
        'the margin of the next line': [next.left, '\n'],
      };
      for (const [topName, top] of Object.entries(tops)) {
        for (const [bottomName, [bottom, lineEnd]] of Object.entries(bottoms)) {
          await drag(page, top, bottom);
          assert.equal(await copy(page), TEN_LINES + lineEnd, `down from ${topName} to ${bottomName}`);
          await drag(page, bottom, top);
          assert.equal(await copy(page), TEN_LINES + lineEnd, `up from ${bottomName} to ${topName}`);
        }
      }
      assert.doesNotMatch(page.url(), /#/, 'no drag has followed a link');
      await page.close();
    });
  }
}
