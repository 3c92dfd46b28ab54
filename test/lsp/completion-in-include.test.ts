import { expect, test } from 'vitest';
import { CAPABILITIES } from '../support/editor';
import { startEditor } from '../support/scratch-editor';

test('a completion in an included file adds its import to the main file', async () => {
  const files = {
    'main.bmx': 'SuperStrict\nFramework brl.standardio\nInclude "part.bmx"\n',
    'part.bmx': 'Print "a".Shout()\n',
    'loud.bmx': 'SuperStrict\nFunction Shout:String(text Extends String)\nEnd Function\n',
  };
  const capabilities = { ...CAPABILITIES, workspace: { ...CAPABILITIES.workspace, applyEdit: true } };
  const editor = await startEditor(files, { capabilities });
  const { items } = await editor.ask('completion', 'part.bmx', 'Sho|ut');
  const offered = items.find(({ label }) => label === 'Shout');
  const { command, additionalTextEdits } = await editor.request('completionItem/resolve', offered);
  expect(additionalTextEdits).toBeUndefined();
  expect(editor.capabilities.executeCommandProvider.commands).toContain(command.command);

  await editor.request('workspace/executeCommand', command);
  editor.applyWorkspaceEdit(editor.messages('workspace/applyEdit')[0].edit);
  expect(editor.text('main.bmx')).toContain('standardio\nImport "loud.bmx"\nInclude');
  expect(await editor.diagnostics('part.bmx')).toEqual([]);
});
