// Graft's server and TypeScript's, each in its own process, behind one small interface.
import { spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { CAPABILITIES, Editor } from '../support/editor';

export async function startGraft({ root, main }, options = {}) {
  // With pushed diagnostics and progress, the server checks the whole workspace in the background, as under VS Code.
  const capabilities = {
    ...CAPABILITIES,
    window: { workDoneProgress: true },
    textDocument: {
      ...CAPABILITIES.textDocument,
      publishDiagnostics: {},
      completion: { ...CAPABILITIES.textDocument.completion, completionList: { itemDefaults: ['editRange'] } },
    },
  };
  const editor = await Editor.start(root, { capabilities, ...options });
  const document = editor.open(main);
  const ask = (method, more) => editor.request(`textDocument/${method}`, { ...document, ...more });
  const hasProgress = (kind) => editor.messages('$/progress').some(({ value }) => value.kind === kind);
  return {
    editor,
    ask,
    replace: (start, end, newText) => editor.applyEdits(main, [{ range: { start, end }, newText }]),
    complete: async (position) => (await ask('completion', { position }))?.items.length ?? 0,
    hover: (position) => ask('hover', { position }),
    diagnose: () => ask('diagnostic'),
    isIndexing: () => hasProgress('begin') && !hasProgress('end'),
    indexing: () => editor.until(() => hasProgress('begin')),
    indexed: () => editor.until(() => hasProgress('end')),
    stop: () => editor.stop(),
  };
}

export function startTypeScript({ root, main }) {
  // Without this flag it would fetch type packages from the network.
  const args = [resolve('node_modules/typescript/lib/tsserver.js'), '--disableAutomaticTypingAcquisition'];
  const server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const file = join(root, main);
  const waiting = new Map();
  let sequence = 0;
  createInterface({ input: server.stdout }).on('line', (line) => {
    const message = line.startsWith('{') ? JSON.parse(line) : {};
    waiting.get(message.request_seq)?.(message.body);
  });
  const send = (command, more) =>
    server.stdin.write(
      `${JSON.stringify({ seq: ++sequence, type: 'request', command, arguments: { file, ...more } })}\n`,
    );
  const ask = (command, more) => {
    send(command, more);
    return new Promise((done) => waiting.set(sequence, done));
  };
  const at = ({ line, character }) => ({ line: line + 1, offset: character + 1 });
  send('open');
  return {
    replace: (start, end, insertString) =>
      send('change', { ...at(start), endLine: at(end).line, endOffset: at(end).offset, insertString }),
    complete: async (position) => (await ask('completionInfo', at(position)))?.entries.length ?? 0,
    hover: (position) => ask('quickinfo', at(position)),
    diagnose: () => Promise.all([ask('syntacticDiagnosticsSync'), ask('semanticDiagnosticsSync')]),
    indexed: () => ask('semanticDiagnosticsSync'),
    stop: () => server.kill(),
  };
}
