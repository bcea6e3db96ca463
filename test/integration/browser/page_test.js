import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

import { browser, scratch } from './browser.js';

const TOUR = readFileSync('examples/tour.xgo', 'utf8');

async function open(source, options = {}) {
  const { name = 'tour.xgo', flag = '--standalone', colorScheme = 'light', hash = '', width = 900 } = options;
  const [program, html] = [join(scratch, name), join(scratch, 'page.html')];
  writeFileSync(program, source);
  writeFileSync(html, execFileSync(process.env.XGO_SYNTAX, ['highlight', flag, program]));
  const page = await browser.newPage({ colorScheme, viewport: { width, height: 480 } });
  const requests = [];
  page.on('request', request => requests.push(request.url()));
  await page.goto(pathToFileURL(html) + hash);
  assert.equal(requests.length, 1, `the page loads nothing: ${requests}`);
  return page;
}

const style = (page, selector, property) => page.$eval(selector, (it, name) => getComputedStyle(it)[name], property);

const elementsIn = (page, selector) => page.$$eval(`${selector} *`, all => [...new Set(all.map(it => it.localName))]);

// As WCAG defines it.
function luminance(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map(byte => byte / 255)
    .map(part => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...colours) {
  const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

for (const colorScheme of ['light', 'dark']) {
  test(`the ${colorScheme} theme tells kinds apart, and each is readable`, async () => {
    const page = await open(TOUR, { colorScheme, hash: '#L12' });
    const background = await style(page, 'body', 'backgroundColor');
    const marked = await style(page, '#L12', 'backgroundColor');
    assert.equal(luminance(background) > 0.5, colorScheme === 'light');

    const kinds = ['code', '.pl-c', '.pl-k', '.pl-c1', '.pl-en', '.pl-s', '.pl-v', '.pl-ent'];
    const colours = await Promise.all(kinds.map(kind => style(page, kind, 'color')));
    assert.equal(new Set(colours).size, kinds.length);
    for (const colour of colours) {
      assert.ok(contrast(colour, background) >= 4.5 && contrast(colour, marked) >= 4.5, colour);
    }
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${colorScheme}.png`), fullPage: true });
    }
  });
}

test('a copy is the source, without the line numbers that are shown', async () => {
  const page = await open(TOUR);
  assert.equal(await page.$eval('#L12 [data-line]', it => getComputedStyle(it, '::before').content), '"12"');
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  await page.setContent('<textarea></textarea>');
  await page.focus('textarea');
  await page.keyboard.press('ControlOrMeta+V');
  assert.equal((await page.inputValue('textarea')).trimEnd(), TOUR.trimEnd());
});

test('a link marks its line alone and scrolls to it, and so does a click on a number', async () => {
  const page = await open(TOUR, { hash: '#L80' });
  const marked = () => page.$$eval('.line', lines => lines
    .filter(line => getComputedStyle(line).backgroundColor !== 'rgba(0, 0, 0, 0)').map(line => line.textContent));
  assert.deepEqual(await marked(), [`${TOUR.split('\n')[79]}\n`]);
  const { y } = await page.locator('#L80').boundingBox();
  assert.ok(y >= 0 && y < 480, `the line is at ${y}`);

  await page.click('#L12 > a');
  assert.match(page.url(), /#L12$/);
  assert.deepEqual(await marked(), [`${TOUR.split('\n')[11]}\n`]);
});

const markedLine = page => page.$eval('.line:target', line => line.textContent.trim());

test('a click on a name goes to its definition, and one on a symbol to its line', async () => {
  const page = await open(TOUR);
  await page.click('code a:text-is("greet") >> nth=-1');
  assert.match(await markedLine(page), /^func greet\(/);
  await page.click('code a:text-is("strconv")');
  assert.equal(await markedLine(page), '"strconv"');
  await page.click('nav a:text-is("Money")');
  assert.equal(await markedLine(page), 'type Money struct {');
});

test('the symbols stand beside the code, and above it on a phone, and nothing scrolls sideways', async () => {
  const source = `${TOUR}\nfunc ${'long'.repeat(40)}() {}\n`;
  for (const width of [1200, 360]) {
    const page = await open(source, { width });
    const [code, list] = await Promise.all(['main', 'nav'].map(part => page.locator(part).boundingBox()));
    assert.ok(width > 400 ? list.x >= code.x + code.width : list.y + list.height <= code.y, `at ${width}`);
    assert.equal(await page.$eval('html', it => it.scrollWidth), width);
    assert.ok(await page.$eval('pre', it => it.scrollWidth === it.clientWidth));
  }
});

test('no line number is a tab stop, and a link at the top leads to the symbols', async () => {
  const page = await open(`${'var _ = 1\n'.repeat(56)}func f() {}\nf\n`);
  const tabTo = async () => {
    await page.keyboard.press('Tab');
    return page.evaluate(() => document.activeElement.textContent);
  };
  assert.deepEqual([await tabTo(), await tabTo()], ['Symbols', 'f']);
  assert.equal(await page.evaluate(() => document.activeElement.closest('.line').id), 'L58');
  await page.getByRole('link', { name: 'Symbols' }).press('Enter');
  await tabTo();
  await page.keyboard.press('Enter');
  await page.waitForURL(/#L57$/);
});

test('an error is shown below its line, as text', async () => {
  const page = await open('echo 1\nf("<b>",, 2)\n');
  assert.match(await page.$eval('#L2', it => getComputedStyle(it, '::after').content), /^"error: .*help: .*<b>/);
  await page.getByRole('link', { name: '1 syntax error' }).click();
  assert.equal(await markedLine(page), 'f("<b>",, 2)');
});

test('the arguments of a handler stay text in the list of symbols', async () => {
  const page = await open('onMsg "<b>&lt;", => {\n}\n');
  assert.equal(await page.textContent('nav a'), 'onMsg "<b>&lt;"');
  assert.deepEqual(await elementsIn(page, 'nav'), ['h2', 'ul', 'li', 'a']);
});

test('every line has the same height, blank or not, whatever ends it', async () => {
  const page = await open('a := `one\r\n\r\ntwo`\r\n\n/* three\n*/ b');
  assert.deepEqual(await page.$$eval('.line', lines => lines.map(line => line.offsetHeight)), Array(6).fill(20));
});

const MARKUP = 'echo "</code></pre><script>document.title = 1</script>" // <img src=x> &amp; <!--\n'
  + 'page := html`<b onclick="x()">bold</b>`\n';

test('source text and the file name stay text in a page', async () => {
  const name = '<i>"&amp;\'.xgo';
  const page = await open(MARKUP, { name });
  assert.equal(await page.title(), name);
  assert.equal(await page.textContent('h1'), name);
  assert.equal(await page.textContent('code'), MARKUP);
  assert.deepEqual(await elementsIn(page, 'body'), ['main', 'h1', 'div', 'pre', 'code', 'span', 'a']);
});

test('source text stays text in a fragment', async () => {
  const page = await open(MARKUP, { flag: '--html' });
  assert.equal(await page.textContent('code'), MARKUP);
  assert.deepEqual(await elementsIn(page, 'body'), ['div', 'pre', 'code', 'span']);
});
