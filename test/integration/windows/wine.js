// Runs the command under Wine. The tests name files by their Windows paths.

import { spawn, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { read, root, write } from '../editors/support.js';

// The library through which VS Code talks to a server.
const { createMessageConnection } = createRequire(join(root, 'editors/vscode/package.json'))('vscode-jsonrpc/node');

// Wine passes the variables of Linux on to the program.
const WITHOUT_GO = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^X?GO/.test(name)));

export function hostPath(path) {
  const [drive, ...names] = path.split('\\');
  return join(process.env.WINEPREFIX, 'dosdevices', drive.toLowerCase(), ...names);
}

export const readFile = path => read(hostPath(path));

export function makeFolder(path, files) {
  write(hostPath(path), files);
  return path;
}

export const crlf = text => text.replaceAll('\n', '\r\n');

// The URI of a file as VS Code spells it: `file:///d%3A/a.xgo`.
export function uriOf(path) {
  const [drive, ...names] = path.split('\\');
  return `file:///${[drive.toLowerCase(), ...names].map(encodeURIComponent).join('/')}`;
}

// Runs a program in a folder. Like `cmd` and PowerShell, Wine passes wildcards on as they are.
export function wine(folder, ...command) {
  const options = { cwd: hostPath(folder), env: WITHOUT_GO, encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync('wine', command, options);
  return { status, stdout, stderr };
}

export const xgoSyntax = (folder, ...args) => wine(folder, 'xgo-syntax', ...args);

export class Server {
  #diagnostics = new Map();

  static async start(context, folder, env = {}) {
    const child = spawn('wine', ['xgo-syntax', 'lsp'], {
      cwd: hostPath('C:\\windows'),
      env: { ...WITHOUT_GO, ...env },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const server = new Server();
    server.connection = createMessageConnection(child.stdout, child.stdin);
    server.connection.onClose(() => server.connection.dispose());
    server.connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
      server.#diagnostics.get(uri)?.(diagnostics);
    });
    server.connection.listen();
    context.after(() => child.stdin.end());
    await server.connection.sendRequest('initialize', { capabilities: {}, rootUri: uriOf(folder) });
    return server;
  }

  // Opens a file with its text on disk, and returns its diagnostics.
  open(path) {
    const textDocument = { uri: uriOf(path), languageId: 'gop', version: 1, text: readFile(path) };
    return new Promise((resolve, reject) => {
      this.#diagnostics.set(textDocument.uri, resolve);
      this.connection.onClose(() => reject(new Error('the server has stopped')));
      this.connection.sendNotification('textDocument/didOpen', { textDocument });
    });
  }

  ask(method, path, parameters = {}) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, ...parameters });
  }
}
