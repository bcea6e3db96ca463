/**
 * @file Starts the language server that is packed in the extension. No setting chooses the program, so a folder from
 * someone else cannot either.
 */

// @ts-check

const { execFile } = require('node:child_process');
const { dirname, join } = require('node:path');
const { promisify } = require('node:util');

const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

const SERVER = join(__dirname, '..', 'server', process.platform === 'win32' ? 'xgo-syntax.exe' : 'xgo-syntax');

/** @type {LanguageClient | undefined} */
let client;

/**
 * An old version in a diff gets colours, but its errors would only fill the list of problems.
 *
 * @param {vscode.Uri} uri
 */
const isEditable = ({ scheme }) =>
  scheme === 'file' || scheme === 'untitled' || vscode.workspace.fs.isWritableFileSystem(scheme) === true;

/** @param {{id: string}[]} languages */
function makeClient(languages) {
  // By default the server would start in the open folder, where Windows looks for libraries.
  const server = { command: SERVER, args: ['lsp'], options: { cwd: dirname(SERVER) } };
  return new LanguageClient('xgo-syntax', 'xgo-syntax', server, {
    documentSelector: languages.map(({ id }) => ({ language: id })),
    initializationOptions: { semanticTokens: 'all' },
    middleware: {
      handleDiagnostics: (uri, diagnostics, next) => next(uri, isEditable(uri) ? diagnostics : []),
    },
  });
}

/** Tries the program first, because the client's own report of a failure says neither why nor what to do. */
async function start() {
  try {
    await promisify(execFile)(SERVER, ['--version'], { cwd: dirname(SERVER) });
  } catch (error) {
    vscode.window.showErrorMessage(vscode.l10n.t(
      'The XGo language server cannot start. Install the extension again, from the .vsix file for {0}. Cause: {1}',
      `${process.platform}-${process.arch}`,
      error instanceof Error ? error.message : String(error),
    ));
    return;
  }
  await client?.start();
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

async function restart() {
  // A server that hangs does not answer in time. The client then ends its process.
  await stop().catch(() => {});
  await start();
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  client = makeClient(context.extension.packageJSON.contributes.languages);
  context.subscriptions.push(vscode.commands.registerCommand('xgo-syntax.restart', restart));
  await start();
}

module.exports = { activate, deactivate: stop };
