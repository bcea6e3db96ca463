#!/usr/bin/env node
// Stands in for xgols. It answers each opened file with a diagnostic that tells how it was called, and with a file
// xgo_autogen.go beside it. Asked to format, it replaces the first line.

import { writeFileSync } from 'node:fs';

if (process.argv.length > 2) throw new Error('xgols takes no arguments');

function send(message) {
  const body = JSON.stringify({ jsonrpc: '2.0', ...message });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

const start = { line: 0, character: 0 };
let root;

function answer({ id, method, params }) {
  if (method === 'initialize') {
    root = params.rootUri;
    const capabilities = {
      textDocumentSync: 1, definitionProvider: true, documentFormattingProvider: true, hoverProvider: true,
    };
    send({ id, result: { capabilities } });
  } else if (method === 'textDocument/didOpen') {
    const { uri, languageId } = params.textDocument;
    const message = `xgols got ${languageId} in ${root}`;
    writeFileSync(new URL('xgo_autogen.go', uri), `// ${message}`);
    const diagnostics = [{ range: { start, end: { line: 0, character: 1 } }, severity: 4, message }];
    send({ method: 'textDocument/publishDiagnostics', params: { uri, diagnostics } });
  } else if (method === 'textDocument/formatting') {
    send({ id, result: [{ range: { start, end: { line: 1, character: 0 } }, newText: 'formatted\n' }] });
  } else if (method === 'textDocument/hover') {
    send({ id, result: { contents: 'xgols knows the type' } });
  } else if (method === 'exit') {
    process.exit();
  } else if (method && id !== undefined) {
    send({ id, result: null });
  }
}

let input = Buffer.alloc(0);
for await (const chunk of process.stdin) {
  input = Buffer.concat([input, chunk]);
  for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(input.toString('latin1', 0, 40)));) {
    const end = header[0].length + Number(header[1]);
    if (input.length < end) break;
    answer(JSON.parse(input.toString('utf8', header[0].length, end)));
    input = input.subarray(end);
  }
}
