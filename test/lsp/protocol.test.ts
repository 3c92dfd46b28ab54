import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import {
  CancellationTokenSource,
  createConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { Session } from '../../server/src/lsp/session';
import { pathOfUri, Uris } from '../../server/src/lsp/uris';
import { Editor } from '../support/editor';
import { scratchProject } from '../support/paths';
import { openProject } from '../support/project';
import { startEditor } from '../support/scratch-editor';

const MAIN = `SuperStrict
Framework brl.standardio
Import "text.bmx"
Enum EMood
	Calm
End Enum
Print "a".Shout(2)
Print "a".Whisper()
`;
const FILES = {
  'main.bmx': MAIN,
  'text.bmx': 'SuperStrict\nFunction Shout:String(text Extends String, times:Int)\nEnd Function\n',
  'more.bmx': 'SuperStrict\nFunction Whisper:String(text Extends String)\nEnd Function\n',
};

test('the lifecycle follows the specification', async () => {
  const editor = new Editor(scratchProject(FILES));
  onTestFinished(() => editor.stop());
  const hover = () =>
    editor.request('textDocument/hover', {
      textDocument: { uri: editor.uri('main.bmx') },
      position: { line: 6, character: 11 },
    });
  const initialize = () =>
    editor.request('initialize', { processId: null, rootUri: editor.uri('.'), capabilities: {} });
  await expect(hover()).rejects.toMatchObject({ code: -32002 });
  expect((await initialize()).serverInfo.name).toBe('graft');
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  editor.notify('initialized', {});
  expect((await hover()).contents.value).toContain('Shout');
  await expect(editor.request('graft/nothing', {})).rejects.toMatchObject({ code: -32601 });
  expect(await editor.request('shutdown')).toBeNull();
  await expect(hover()).rejects.toMatchObject({ code: -32600 });
  editor.notify('exit');
  expect(await editor.exited).toBe(0);
});

test('exit without shutdown is a failure', async () => {
  const editor = await startEditor(FILES);
  editor.notify('exit');
  expect(await editor.exited).toBe(1);
});

test('a client that offers nothing optional gets nothing optional', async () => {
  const editor = await startEditor(FILES, { capabilities: {} });
  expect(editor.capabilities).toMatchObject({ renameProvider: true, documentFormattingProvider: true });
  expect(editor.capabilities.diagnosticProvider).toBeUndefined();

  expect((await editor.ask('hover', 'main.bmx', '.|Shout')).contents).toEqual({
    kind: 'plaintext',
    value: expect.not.stringContaining('**'),
  });
  const { items } = await editor.ask('completion', 'main.bmx', '.Whis|per');
  const whisper = items.find(({ label }) => label === 'Whisper');
  expect(whisper).toMatchObject({ detail: expect.stringMatching(/^extension/), textEdit: { newText: 'Whisper' } });
  expect(whisper.additionalTextEdits[0].newText).toContain('Import "more.bmx"');
  expect(whisper.labelDetails).toBeUndefined();
  expect((await editor.ask('signatureHelp', 'main.bmx', 'Shout(|2')).signatures[0].parameters).toEqual([
    { label: 'times:Int' },
  ]);
  expect(Object.keys(await editor.ask('rename', 'main.bmx', '.|Shout', { newName: 'Yell' }))).toEqual(['changes']);
  const symbols = await editor.request('textDocument/documentSymbol', editor.open('main.bmx'));
  expect(symbols).toContainEqual(expect.objectContaining({ name: 'Calm', containerName: 'EMood', kind: 14 }));

  const pushed = await editor.until(() => editor.pushed('main.bmx'));
  expect(pushed.map(({ code }) => code)).toEqual(['unknown-member']);
  expect(
    editor.received.filter(({ method }) => !/^(window\/(log|show)Message|textDocument\/publish)/.test(method)),
  ).toEqual([]);
});

test('a malformed request is answered with an error and logged, and the server carries on', async () => {
  const editor = await startEditor(FILES);
  await expect(editor.request('textDocument/hover', editor.open('main.bmx'))).rejects.toMatchObject({ code: -32603 });
  expect(editor.messages('window/logMessage')).toEqual([
    { type: 1, message: expect.stringContaining('failed on the request') },
  ]);
  editor.received.length = 0;
  expect(await editor.ask('definition', 'main.bmx', '.|Shout')).toHaveLength(1);
});

function servingSession(project) {
  const connection = createConnection(
    new StreamMessageReader(new PassThrough()),
    new StreamMessageWriter(new PassThrough()),
  );
  return Object.assign(new Session(connection, project.workspace), { phase: 'serving' });
}

test('endless work lets other requests through, and ends when it is cancelled', async () => {
  const session = servingSession(openProject(FILES));
  const source = new CancellationTokenSource();
  const endless = session.request(function* () {
    for (;;) yield;
  })({}, source.token);
  expect(await session.request(() => 'quick')({}, new CancellationTokenSource().token)).toBe('quick');
  source.cancel();
  await expect(endless).rejects.toMatchObject({ code: -32800 });
});

test('paused work starts again after an edit elsewhere, and fails after an edit to its own file', async () => {
  const project = openProject(FILES);
  const session = servingSession(project);
  let starts = 0;
  const params = { textDocument: { uri: session.uris.toUri(project.path('main.bmx')) } };
  const answer = session.onDocument(function* () {
    if (++starts === 1) setImmediate(() => project.edit('text.bmx', 'times', 'count'));
    else setImmediate(() => project.edit('main.bmx', 'Calm', 'Cross'));
    for (;;) yield;
  });
  project.text('text.bmx');
  await expect(answer(params, new CancellationTokenSource().token)).rejects.toMatchObject({ code: -32801 });
  expect(starts).toBe(2);
});

test('every spelling of a Windows path is one file, and answers use the spelling of the open buffer', () => {
  const spellings = [
    'file:///C:/My%20Game/caf%C3%A9.bmx',
    'file:///c%3A/My%20Game/café.bmx',
    'file:///c:/x/../My Game/café.bmx',
  ];
  expect(new Set(spellings.map(pathOfUri))).toEqual(new Set(['c:/My Game/café.bmx']));
  expect(pathOfUri('file://server/share/a.d')).toBe('//server/share/a.d');
  const uris = new Uris((path) => path);
  uris.setOpen('c:/My Game/café.bmx', spellings[0]);
  expect(['c:/My Game/café.bmx', 'c:/b.bmx'].map((path) => uris.toUri(path))).toEqual([
    spellings[0],
    'file:///c%3A/b.bmx',
  ]);
});
