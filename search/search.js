// @ts-check
// Prints the message of each handler. Usage: node search.js PARSER.wasm QUERY.scm FILE...

import { readFileSync } from 'node:fs';
import { Language, Parser, Query } from 'web-tree-sitter';

const [wasmPath, queryPath, ...paths] = process.argv.slice(2);

await Parser.init();
const xgo = await Language.load(wasmPath);
const parser = new Parser().setLanguage(xgo);
const query = new Query(xgo, readFileSync(queryPath, 'utf8'));

for (const path of paths) {
  const tree = parser.parse(readFileSync(path, 'utf8'));
  if (!tree) throw new Error(`${path} was not parsed`);
  for (const { name, node } of query.captures(tree.rootNode)) {
    if (name === 'message') console.log(`${path}:${node.startPosition.row + 1}: ${node.text}`);
  }
  tree.delete();
}
