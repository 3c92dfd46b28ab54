// An LSP client attached to the built server, as an editor would be. It is free of the test runner, for the benchmark.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { decode } from '../../server/src/text/encoding';

/** A current client that pulls diagnostics, and takes edits with their actions. */
export const CAPABILITIES = {
  workspace: {
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
  textDocument: {
    diagnostic: { relatedInformation: true },
    hover: { contentFormat: ['markdown'] },
    completion: {
      completionItem: {
        labelDetailsSupport: true,
        resolveSupport: { properties: ['documentation', 'additionalTextEdits'] },
      },
    },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } } },
  },
};

/** The offset of the `|` in `anchor`, whose text must occur once. */
export function offsetOf(text, anchor) {
  const part = anchor.replace('|', '');
  const start = text.indexOf(part);
  assert.ok(start >= 0 && start === text.lastIndexOf(part), `"${part}" must occur once in:\n${text}`);
  return start + Math.max(anchor.indexOf('|'), 0);
}

export class Editor {
  /** Every notification and request from the server, as { method, params }. */
  received = [];
  /** What `workspace/configuration` answers, by section. */
  settings = {};
  documents = new Map();
  #waiting = new Set();

  /** Starts the server and does not initialize it. Names are relative to `root`. */
  constructor(root, { env = process.env, nodeFlags = [] } = {}) {
    this.root = root;
    const args = [...nodeFlags, resolve('dist/graft.js'), 'lsp', '--stdio'];
    this.process = spawn(process.execPath, args, { env, stdio: ['pipe', 'pipe', 'inherit'] });
    this.exited = new Promise((done) => this.process.on('exit', done));
    const reader = new StreamMessageReader(this.process.stdout);
    this.connection = createProtocolConnection(reader, new StreamMessageWriter(this.process.stdin));
    const receive = (method, params) => {
      this.received.push({ method, params });
      for (const check of this.#waiting) check();
      return method === 'workspace/configuration'
        ? params.items.map(({ section }) => this.settings[section] ?? null)
        : null;
    };
    this.connection.onNotification(receive);
    this.connection.onRequest(receive);
    this.connection.onUnhandledProgress((params) => receive('$/progress', params));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  static async start(root, options = {}) {
    const editor = new Editor(root, options);
    editor.settings = options.settings ?? {};
    const { capabilities = CAPABILITIES, folders = ['.'], initializationOptions } = options;
    const workspaceFolders = folders.map((name) => ({ name, uri: editor.uri(name) }));
    const params = { processId: process.pid, rootUri: null, workspaceFolders, capabilities, initializationOptions };
    editor.capabilities = (await editor.request('initialize', params)).capabilities;
    editor.notify('initialized', {});
    return editor;
  }

  stop() {
    this.connection.dispose();
    this.process.kill();
    return this.exited;
  }

  request = (method, ...paramsAndToken) => this.connection.sendRequest(method, ...paramsAndToken);
  notify = (method, params) => void this.connection.sendNotification(method, params);
  uri = (name) => (name.startsWith('untitled:') ? name : pathToFileURL(resolve(this.root, name)).href);
  name = (uri) => (uri.startsWith('untitled:') ? uri : relative(this.root, fileURLToPath(uri)));
  text = (name) => this.documents.get(name)?.getText() ?? decode(readFileSync(join(this.root, name))).text;
  messages = (method) => this.received.filter((message) => message.method === method).map(({ params }) => params);

  /** Resolves with the first truthy result of `look`, which is tried after every message from the server. */
  until(look) {
    return new Promise((done) => {
      const check = () => {
        const result = look();
        if (!result) return;
        this.#waiting.delete(check);
        done(result);
      };
      this.#waiting.add(check);
      check();
    });
  }

  /** The diagnostics that were last pushed for a file. */
  pushed(name) {
    return this.messages('textDocument/publishDiagnostics').findLast(({ uri }) => this.name(uri) === name)?.diagnostics;
  }

  /** Opens a file unless it is open, and returns the parameters that name it. */
  open(name, text, languageId = /\.bmx$/i.test(name) ? 'blitzmax' : 'd') {
    const uri = this.uri(name);
    if (!this.documents.has(name)) {
      const textDocument = { uri, languageId, version: 1, text: text ?? this.text(name) };
      this.documents.set(name, TextDocument.create(uri, languageId, 1, textDocument.text));
      this.notify('textDocument/didOpen', { textDocument });
    }
    return { textDocument: { uri } };
  }

  close(name) {
    this.documents.delete(name);
    this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  /** The request parameters for the `|` in `anchor`. */
  at(name, anchor) {
    return { ...this.open(name), position: this.documents.get(name).positionAt(offsetOf(this.text(name), anchor)) };
  }

  ask = (method, name, anchor, more = {}) =>
    this.request(`textDocument/${method}`, { ...this.at(name, anchor), ...more });

  async diagnostics(name) {
    return (await this.request('textDocument/diagnostic', this.open(name))).items;
  }

  edit(name, before, after) {
    this.open(name);
    const document = this.documents.get(name);
    const start = offsetOf(document.getText(), before);
    const range = { start: document.positionAt(start), end: document.positionAt(start + before.length) };
    this.applyEdits(name, [{ range, newText: after }]);
  }

  applyEdits(name, edits) {
    const { uri } = this.open(name).textDocument;
    const document = this.documents.get(name);
    const inOrder = edits.toSorted((a, b) => document.offsetAt(a.range.start) - document.offsetAt(b.range.start));
    const contentChanges = inOrder.reverse().map(({ range, newText }) => ({ range, text: newText }));
    TextDocument.update(document, contentChanges, document.version + 1);
    this.notify('textDocument/didChange', { textDocument: { uri, version: document.version }, contentChanges });
  }

  applyWorkspaceEdit({ changes = {}, documentChanges }) {
    const lists =
      documentChanges?.map(({ textDocument, edits }) => [textDocument.uri, edits]) ?? Object.entries(changes);
    for (const [uri, edits] of lists) this.applyEdits(this.name(uri), edits);
  }
}
