/**
 * @file Checks that each error of the conformance cases has Chinese text, in which no English is left.
 * Usage: node scripts/check-chinese.js [--print] COMMAND CASES.jsonl...
 *
 * With --print, it also prints each distinct text, for a reader to judge.
 */

// @ts-check

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';

/** @typedef {Record<string, string>} Files The text of each file of one package. */
/** @typedef {{start_byte: number, end_byte: number, text: string}} Slip */
/** @typedef {{source: string, file?: string, slip?: Slip} | {files: Files, slips: (Slip & {file: string})[]}} Case */
/** @typedef {{file: string, message: string, help: string | null, fixes: {title: string}[]}} Fault */

const CHINESE_CHARACTER = /\p{Script=Han}/u;
const CODE = /`.+?`(?=$|[ ，；：、（）])/gu;
const TWO_ENGLISH_WORDS = /\b[A-Za-z][a-z]* [a-z]{2,}\b/;
/** Chinese text has its own comma, colon and semicolon. */
const ENGLISH_PUNCTUATION = /[,;:?] /;
/** The Chinese text gives this term in both languages. */
const BORROWED_TERM = '（type switch）';

/**
 * @param {string} source
 * @param {Slip | undefined} slip
 */
function withSlip(source, slip) {
  if (!slip) return source;
  const bytes = Buffer.from(source);
  return `${bytes.subarray(0, slip.start_byte)}${slip.text}${bytes.subarray(slip.end_byte)}`;
}

/**
 * @param {Case} example
 * @param {string} usualName
 * @returns {Files[]}
 */
function faultyPackages(example, usualName) {
  if ('source' in example) return [{ [example.file ?? usualName]: withSlip(example.source, example.slip) }];
  return example.slips.map(slip => ({ ...example.files, [slip.file]: withSlip(example.files[slip.file], slip) }));
}

/**
 * @param {string} command
 * @param {Files[]} packages
 * @param {string[]} options
 * @returns {Fault[]}
 */
function faultsOf(command, packages, options) {
  const scratch = mkdtempSync(join(tmpdir(), 'chinese-'));
  try {
    packages.forEach((files, index) => {
      const folder = join(scratch, String(index));
      mkdirSync(folder);
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    });
    const args = ['check', '--locale', 'zh', '--format', 'json', ...options, scratch];
    const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: Infinity });
    if (status !== 1) throw new Error(`${command} should exit with 1, and not ${status}: ${error ?? stderr}`);
    const report = JSON.parse(stdout);
    return [...report.faults, ...report.warnings];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** @param {Fault} fault */
function textsOf({ message, help, fixes }) {
  return [message, ...help === null ? [] : [help], ...fixes.map(fix => fix.title)];
}

/** @param {string} text */
function isChinese(text) {
  const prose = text.replace(CODE, '`').replace(BORROWED_TERM, '');
  return CHINESE_CHARACTER.test(prose) && !TWO_ENGLISH_WORDS.test(prose) && !ENGLISH_PUNCTUATION.test(prose);
}

const { values, positionals } = parseArgs({ options: { print: { type: 'boolean' } }, allowPositionals: true });
const [command, ...suites] = positionals;
if (suites.length === 0) throw new Error('Usage: node scripts/check-chinese.js [--print] COMMAND CASES.jsonl...');

for (const suite of suites) {
  /** @type {Case[]} */
  const cases = readFileSync(suite, 'utf8').trim().split('\n').map(line => JSON.parse(line));
  const language = basename(dirname(suite));
  const packages = cases.flatMap(example => faultyPackages(example, language === 'gentee' ? 'a.g' : 'a.xgo'));
  const faults = faultsOf(command, packages, 'slips' in cases[0] ? ['--names'] : []);
  const texts = new Set(faults.flatMap(textsOf));
  const wrong = [...texts].filter(text => !isChinese(text));
  if (values.print) console.log([...texts].join('\n'));
  for (const text of wrong) console.log(`  not Chinese: ${text}`);
  const counts = `${faults.length} errors, ${texts.size} texts, ${wrong.length} not Chinese`;
  console.log(`${language}/${basename(suite)}: ${counts}`);
  if (wrong.length > 0) process.exitCode = 1;
}
