import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CAPABILITIES } from '../support/editor';
import { writeFiles } from '../support/paths';
import { startEditor } from '../support/scratch-editor';

const [CREATED, CHANGED, DELETED] = [1, 2, 3];
const library = (name) => `SuperStrict\nFunction ${name}(text Extends String)\nEnd Function\n`;
const MAIN = 'SuperStrict\nFramework brl.standardio\nImport "lib/text.bmx"\nLocal word:String\nword.Shout()\n';
const FILES = { 'main.bmx': MAIN, 'lib/text.bmx': library('Shout') };

const codesIn = async (editor, name) => (await editor.diagnostics(name)).map(({ code }) => code);
const pushedCodes = (editor, name, codes) =>
  editor.until(() => String(editor.pushed(name)?.map(({ code }) => code)) === String(codes));
const report = (editor, type, ...names) =>
  editor.notify('workspace/didChangeWatchedFiles', { changes: names.map((name) => ({ uri: editor.uri(name), type })) });

test('an unsaved edit refreshes a closed dependent, and closing the buffer undoes it', async () => {
  const editor = await startEditor(FILES, { capabilities: {} });
  editor.edit('lib/text.bmx', 'Shout', 'Yell');
  await pushedCodes(editor, 'main.bmx', ['unknown-member']);
  editor.close('lib/text.bmx');
  await pushedCodes(editor, 'main.bmx', []);
  expect(editor.pushed('main.bmx')).toEqual([]);
});

test('files and folders that are changed, deleted and created on disk', async () => {
  const editor = await startEditor(FILES);
  expect(await codesIn(editor, 'main.bmx')).toEqual([]);
  writeFiles(editor.root, { 'lib/text.bmx': library('Yell') });
  report(editor, CHANGED, 'lib/text.bmx');
  expect(await codesIn(editor, 'main.bmx')).toEqual(['unknown-member']);
  renameSync(join(editor.root, 'lib'), join(editor.root, 'old'));
  report(editor, DELETED, 'lib');
  report(editor, CREATED, 'old');
  expect(await codesIn(editor, 'main.bmx')).toEqual(['unresolved-import']);
  expect(
    (await editor.request('workspace/symbol', { query: 'Yell' })).map(({ location }) => editor.name(location.uri)),
  ).toEqual(['old/text.bmx']);
  writeFiles(editor.root, FILES);
  report(editor, CREATED, 'lib');
  expect(await codesIn(editor, 'main.bmx')).toEqual([]);
});

describe('for a client that cannot watch the disk, the server notices', () => {
  async function indexed(files) {
    const editor = await startEditor(files, { capabilities: { window: { workDoneProgress: true } } });
    await editor.until(() => editor.messages('$/progress').some(({ value }) => value.kind === 'end'));
    return editor;
  }

  test('a deleted folder', async () => {
    const editor = await indexed(FILES);
    expect(editor.messages('$/progress')[0].value).toMatchObject({ kind: 'begin', title: 'Graft: indexing' });
    rmSync(join(editor.root, 'lib'), { recursive: true });
    await pushedCodes(editor, 'main.bmx', ['unresolved-import']);
  });

  test('a change that comes before it has begun to watch', async () => {
    const editor = await startEditor({ ...FILES, 'lib/text.bmx': library('Yell') }, { capabilities: {} });
    editor.open('main.bmx');
    await pushedCodes(editor, 'main.bmx', ['unknown-member']);
    writeFiles(editor.root, FILES);
    await pushedCodes(editor, 'main.bmx', []);
  });

  test('the workspace folder, moved away and made again', async () => {
    const editor = await indexed(FILES);
    renameSync(editor.root, `${editor.root} old`);
    writeFiles(editor.root, { ...FILES, 'lib/text.bmx': library('Yell') });
    await pushedCodes(editor, 'main.bmx', ['unknown-member']);
    writeFiles(editor.root, FILES);
    await pushedCodes(editor, 'main.bmx', []);
  });

  test.each([
    ['a missing file outside the workspace', '"../lib/text.bmx"', { '../lib/text.bmx': library('Shout') }],
    [
      'a new module',
      'my.text',
      { '../packs/my.mod/text.mod/text.bmx': library('Shout').replace('\n', '\nModule my.text\n') },
    ],
    ['an imported file whose name starts with a dot', '".text.bmx"', { '.text.bmx': library('Shout') }],
  ])('%s', async (_, imported, arriving) => {
    const editor = await indexed({
      'graft.json': '{ "blitzmax": { "moduleRoots": ["../packs"] } }',
      'main.bmx': `${MAIN.replace('"lib/text.bmx"', imported)}Local count:Int = word.Gone\n`,
      '.text.bmx': library('Yell'),
    });
    writeFiles(editor.root, arriving);
    await pushedCodes(editor, 'main.bmx', ['unknown-member']);
  });
});

test('a folder that is reported alone brings its graft.json with it', async () => {
  const main = 'SuperStrict\nLocal word:String\nword.Shout()\n';
  const quiet = '{ "severities": { "unknown-member": "off" } }';
  const editor = await startEditor({ 'app/main.bmx': main, '../new/main.bmx': main, '../new/graft.json': quiet });
  const codes = async () =>
    (await editor.request('textDocument/diagnostic', { textDocument: { uri: editor.uri('app/main.bmx') } })).items;
  await editor.request('workspace/symbol', { query: 'word' });
  expect(await codes()).toHaveLength(1);
  rmSync(join(editor.root, 'app'), { recursive: true });
  report(editor, DELETED, 'app');
  expect(await codes()).toEqual([]);
  renameSync(join(editor.root, '../new'), join(editor.root, 'app'));
  report(editor, CREATED, 'app');
  expect(await codes()).toEqual([]);
});

test('a branch switch that touches 1,000 files settles to the right answers', async () => {
  const branch = (from, name) =>
    Object.fromEntries(
      Array.from({ length: 750 }, (_, index) => from + index).map((n) => [
        `part${n}.bmx`,
        `SuperStrict\nFramework brl.blitz\nImport "lib/text.bmx"\nLocal word${n}:String\nword${n}.${n % 100 === 0 ? 'Gone' : name}()\n`,
      ]),
    );
  const [old, current] = [branch(0, 'Shout'), branch(250, 'Yell')];
  const editor = await startEditor({ ...FILES, ...old }, { capabilities: { workspace: CAPABILITIES.workspace } });
  const withErrors = () => {
    const latest = new Map(
      editor.messages('textDocument/publishDiagnostics').map(({ uri, diagnostics }) => [editor.name(uri), diagnostics]),
    );
    return [...latest]
      .filter(([, diagnostics]) => diagnostics.length > 0)
      .map(([name]) => name)
      .sort();
  };
  await editor.until(() => withErrors().length > 0);

  const gone = Object.keys(old).filter((name) => !(name in current));
  for (const name of gone) rmSync(join(editor.root, name));
  writeFiles(editor.root, { ...current, 'lib/text.bmx': library('Yell') });
  for (const name of gone) report(editor, DELETED, name);
  for (const name of [...Object.keys(current), 'lib/text.bmx']) report(editor, name in old ? CHANGED : CREATED, name);

  const expected = ['main.bmx', ...[3, 4, 5, 6, 7, 8, 9].map((n) => `part${n}00.bmx`)];
  await editor.until(() => String(withErrors()) === String(expected));
  const uses = await editor.ask('references', 'lib/text.bmx', '|Yell', { context: { includeDeclaration: false } });
  expect(uses).toHaveLength(743);
});

test('modules are found across workspace folders, as they come and go', async () => {
  const files = {
    'app/main.bmx': 'SuperStrict\nFramework brl.blitz\nImport game.text\nLocal word:String\nword.Shout()\n',
    'packs/game.mod/text.mod/text.bmx': library('Shout').replace('\n', '\nModule game.text\n'),
  };
  const editor = await startEditor(files, { folders: ['app'] });
  const definitions = () => editor.ask('definition', 'app/main.bmx', '.|Shout');
  const packs = [{ name: 'packs', uri: editor.uri('packs') }];
  expect(await definitions()).toEqual([]);
  editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: packs, removed: [] } });
  expect(await definitions()).toHaveLength(1);
  const respelled = [{ name: 'packs', uri: `${editor.uri('packs')}/` }];
  editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: respelled } });
  expect(await definitions()).toEqual([]);
});

test("the SDK follows the editor's settings, ours before the other extension's", async () => {
  const sdk = (name) => ({ [`${name}/mod/brl.mod/blitz.mod/blitz.bmx`]: 'SuperStrict\nModule brl.blitz\n' });
  const capabilities = { ...CAPABILITIES, workspace: { configuration: true } };
  const editor = await startEditor(
    { ...sdk('theirs'), ...sdk('ours'), 'app/main.bmx': 'SuperStrict\n' },
    { capabilities, folders: ['app'] },
  );
  const statusWith = (settings) => {
    editor.settings = settings;
    editor.notify('workspace/didChangeConfiguration', { settings: null });
    return editor.request('graft/status', { uri: editor.uri('app/main.bmx') });
  };
  const theirs = { 'blitzmax.base.path': join(editor.root, 'theirs') };
  expect((await statusWith(theirs)).path).toBe(join(editor.root, 'theirs'));
  expect((await statusWith({ ...theirs, graft: { blitzmax: { sdk: '../ours' } } })).path).toBe(
    join(editor.root, 'ours'),
  );
  expect(await statusWith({ graft: { blitzmax: { enable: false } } })).toBeNull();
});

test('a broken graft.json is shown on the file and in a message', async () => {
  const editor = await startEditor({ ...FILES, 'graft.json': '{ "clash": }' }, { capabilities: {} });
  editor.open('main.bmx');
  await pushedCodes(editor, 'graft.json', ['invalid-configuration']);
  expect(editor.messages('window/showMessage')).toContainEqual({
    type: 1,
    message: expect.stringContaining('not valid JSON'),
  });
});

test('one workspace holds both languages', async () => {
  const editor = await startEditor({ ...FILES, 'app.d': 'int twice(int n) { return 2 * n; }\nint four = 2.twice;\n' });
  expect((await editor.ask('hover', 'app.d', '2.|twice')).contents.value).toContain('Extension method');
  const types = await editor.request('graft/extensions');
  expect(types.map(({ language, name }) => `${language} ${name}`)).toEqual(['d int', 'blitzmax String']);
});
