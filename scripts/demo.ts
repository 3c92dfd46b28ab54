// `npm start`: asks the built server about examples/savegame over LSP, as an editor would. No file is changed.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { styleText } from 'node:util';
import type { CodeAction, CompletionList, Diagnostic, Hover, Location, Position } from 'vscode-languageserver';
import { Editor } from '../test/support/editor';

const CALL = 'player.|Serialize';

function section(title: string, ...lines: string[]): void {
  const body = lines.join('\n').replace(/^(?=.)/gm, '  ');
  console.log(`\n${process.stdout.isTTY ? styleText('bold', title) : title}\n${body}`);
}

function quote(editor: Editor, file: string, { line, character }: Position): string {
  return `${file}:${line + 1}:${character + 1}  ${editor.text(file).split(/\r?\n/)[line].trim()}`;
}

async function showCompletion(editor: Editor): Promise<void> {
  const { items }: CompletionList = await editor.ask('completion', 'main.bmx', CALL);
  const rows = items
    .toSorted((a, b) => (a.sortText ?? a.label).localeCompare(b.sortText ?? b.label))
    .map((item) => `${item.label.padEnd(14)}${item.labelDetails?.description ?? ''}`.trimEnd());
  section('Completion after "player." in main.bmx', ...rows);
}

async function showHover(editor: Editor): Promise<void> {
  const { contents }: Hover = await editor.ask('hover', 'main.bmx', CALL);
  assert.ok(typeof contents === 'object' && 'value' in contents);
  const plain = contents.value.replace(/^(```.*|---)$|\*\*|`|\\(?=\W)/gm, '');
  section('Hover on player.Serialize()', ...plain.split('\n').filter(Boolean));
}

async function showDefinition(editor: Editor, title: string): Promise<void> {
  const targets: Location[] = await editor.ask('definition', 'main.bmx', CALL);
  section(title, ...targets.map(({ uri, range }) => quote(editor, editor.name(uri), range.start)));
}

async function settleClash(editor: Editor): Promise<void> {
  const diagnostics: Diagnostic[] = await editor.diagnostics('clash.bmx');
  const clash = diagnostics.find(({ code }) => code === 'ambiguous-call');
  assert.ok(clash, 'The server found no clash in clash.bmx.');
  section(
    'The clash, with both packs',
    quote(editor, 'clash.bmx', clash.range.start),
    `${clash.code}: ${clash.message}`,
  );

  const fixes: CodeAction[] = await editor.request('textDocument/codeAction', {
    ...editor.open('clash.bmx'),
    range: clash.range,
    context: { diagnostics: [clash], only: ['quickfix'] },
  });
  section('Its quick fixes', ...fixes.map(({ title }) => title));

  editor.applyWorkspaceEdit(fixes[0].edit);
  const left: Diagnostic[] = await editor.diagnostics('clash.bmx');
  section('After the first fix', quote(editor, 'clash.bmx', clash.range.start), `${left.length} problems left`);
}

async function main(): Promise<void> {
  const editor = await Editor.start(resolve('examples/savegame'));
  try {
    await showCompletion(editor);
    await showHover(editor);
    await showDefinition(editor, 'Its definition');
    editor.edit('main.bmx', 'Import save.xml', 'Import save.binary');
    await showDefinition(editor, 'Its definition, with the import changed to save.binary');
    await settleClash(editor);
  } finally {
    await editor.stop();
  }
  section('To install the extension', 'code --install-extension graft.vsix');
}

void main();
