import assert from 'node:assert/strict';
import { test } from 'node:test';
import Parser from 'tree-sitter';
import XGo from './index.js';

const parser = new Parser();
parser.setLanguage(XGo);

const captured = (query, name, source) => new Parser.Query(XGo, query)
  .captures(parser.parse(source).rootNode)
  .filter(capture => capture.name === name)
  .map(capture => capture.node.text);

test('space makes a command', () => {
  const root = parser.parse('show -1\nshow - 1\n').rootNode;
  assert.equal(root.hasError, false);
  assert.deepEqual(root.namedChildren.map(line => line.firstChild.type), ['command_call', 'binary_expression']);
});

test('node types give each field a property', () => {
  assert.equal(parser.parse('wait 2s').rootNode.firstChild.firstChild.functionNode.text, 'wait');
});

test('highlights', () => {
  assert.deepEqual(captured(XGo.HIGHLIGHTS_QUERY, 'number.unit', 'wait 2s'), ['2s']);
});

test('injections', () => {
  assert.deepEqual(captured(XGo.INJECTIONS_QUERY, 'injection.content', 'x := json`[]`'), ['[]']);
});

test('locals', () => {
  assert.ok(captured(XGo.LOCALS_QUERY, 'local.reference', 'echo total').includes('total'));
});

test('tags', () => {
  // The Node runtime rejects the two directives that select and trim doc comments.
  const query = XGo.TAGS_QUERY.replaceAll(/\(#(strip|select-adjacent)! @doc (".*"|@[\w.]+)\)/g, '');
  assert.deepEqual(captured(query, 'name', 'func greet() {}'), ['greet']);
});
