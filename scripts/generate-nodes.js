/**
 * @file Writes XGo's typed nodes for the crate xgo-syntax, from src/node-types.json.
 * Usage: node scripts/generate-nodes.js [--check]
 *
 * The crate type-sitter does this job too, but it needs tree-sitter 0.26, and Cargo links only one version of that.
 */

// @ts-check

import { readFileSync, writeFileSync } from 'node:fs';

/** @typedef {{type: string, named: boolean}} TypeName */
/** @typedef {{multiple: boolean, types: TypeName[]}} Children */
/** @typedef {TypeName & {subtypes?: TypeName[], fields?: Record<string, Children>}} NodeType */

const INPUT = new URL('../src/node-types.json', import.meta.url);
const FOLDER = 'crates/xgo-syntax/src/languages/xgo/nodes';
const HEADER = '// Written by scripts/generate-nodes.js from src/node-types.json.';

/** Fields whose names are keywords of Rust. */
const METHOD_NAMES = new Map([['type', 'ty']]);

/** @param {string} name */
const camelCase = name => name.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());

/**
 * A field that can hold one kind of node gives that type. Any other field gives a plain node.
 *
 * @param {string} field
 * @param {Children} children
 * @param {Set<string>} kinds the kinds that have a type
 */
function accessor(field, { multiple, types }, kinds) {
  const code = types.filter(({ type }) => type !== 'comment');
  // A comment before a dot has the field of the operand, which makes that field look like a list.
  const isList = multiple && code.length === types.length && code.every(({ named }) => named);
  const isTyped = code.length === 1 && kinds.has(code[0].type);
  const item = isTyped ? `${camelCase(code[0].type)}<'a>` : `Node<'a>`;
  const method = METHOD_NAMES.get(field) ?? field;
  const lookup = `(self.0, Field::${camelCase(field)})`;
  if (isList) {
    return `    pub(crate) fn ${field}s(self) -> Vec<${item}> { children${lookup} }`;
  }
  return `    pub(crate) fn ${method}(self) -> Option<${item}> { child${lookup} }`;
}

/**
 * @param {NodeType} node
 * @param {Set<string>} kinds
 */
function nodeType({ type, fields = {} }, kinds) {
  const name = camelCase(type);
  const accessors = Object.entries(fields).map(([field, children]) => accessor(field, children, kinds));
  const methods = accessors.length > 0 ? [`impl<'a> ${name}<'a> {`, ...accessors, '}'] : [];
  return [`typed_node!(${name});`, ...methods].join('\n');
}

/**
 * @param {string} name
 * @param {string[]} members
 * @param {string[]} others variants that the grammar does not list
 */
function enumeration(name, members, others) {
  return [
    '#[derive(Debug, Clone, Copy, PartialEq, Eq)]',
    `pub(crate) enum ${name} {`,
    ...[...members.map(camelCase), ...others].map(variant => `    ${variant},`),
    '}',
    '',
    `impl ${name} {`,
    `    pub(super) const ALL: [(Self, &str); ${members.length}] = [`,
    ...members.map(member => `        (Self::${camelCase(member)}, "${member}"),`),
    '    ];',
    '}',
  ].join('\n');
}

/** @param {string[]} names */
function typedEnum(names) {
  return [
    '/// A node of any kind, to `match` on.',
    '#[derive(Debug, Clone, Copy)]',
    `pub(crate) enum Typed<'a> {`,
    ...names.map(name => `    ${name}(${name}<'a>),`),
    '    Error,',
    '    Token,',
    '}',
    '',
    `impl<'a> Typed<'a> {`,
    `    pub(crate) fn of(node: Node<'a>) -> Self {`,
    '        match Kind::of(node) {',
    ...names.map(name => `            Kind::${name} => Self::${name}(${name}(node)),`),
    '            Kind::Error => Self::Error,',
    '            Kind::Token => Self::Token,',
    '        }',
    '    }',
    '}',
  ].join('\n');
}

/** @returns {[name: string, text: string][]} */
function generate() {
  /** @type {NodeType[]} */
  const all = JSON.parse(readFileSync(INPUT, 'utf8'));
  const nodes = all.filter(node => node.named && !node.subtypes);
  const kinds = nodes.map(node => node.type).sort();
  const fields = [...new Set(nodes.flatMap(node => Object.keys(node.fields ?? {})))].sort();
  const kindsFile = [
    HEADER,
    `/// The kind of a node. Every keyword and mark is a token.\n${enumeration('Kind', kinds, ['Error', 'Token'])}`,
    `/// The name of a field.\n${enumeration('Field', fields, [])}`,
  ];
  const nodesFile = [
    HEADER,
    'use tree_sitter::Node;',
    'use super::{access::{Cast, child, children, typed_node}, generated_kinds::{Field, Kind}};',
    typedEnum(kinds.map(camelCase)),
    ...nodes.map(node => nodeType(node, new Set(kinds))),
  ];
  return [
    ['generated_kinds.rs', `${kindsFile.join('\n\n')}\n`],
    ['generated_nodes.rs', `${nodesFile.join('\n\n')}\n`],
  ];
}

const options = process.argv.slice(2);
if (options.some(option => option !== '--check')) {
  console.error('usage: node scripts/generate-nodes.js [--check]');
  process.exit(2);
}
for (const [name, text] of generate()) {
  const file = new URL(`../${FOLDER}/${name}`, import.meta.url);
  if (options.length === 0) {
    writeFileSync(file, text);
  } else if (readFileSync(file, 'utf8') !== text) {
    console.error(`${FOLDER}/${name} is stale: run \`node scripts/generate-nodes.js\``);
    process.exitCode = 1;
  }
}
