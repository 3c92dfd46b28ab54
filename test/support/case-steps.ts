// One function for each step of a .case file. Each takes the case's editor and source names, then the step's words.
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { GRAFT, writeFiles } from './paths';

const WARNING = 2;

/** Every error and warning as "file:line:code". The last file opens first, while the others are only on disk. */
export async function problemsIn({ editor, sources }) {
  const problems = [];
  for (const name of sources.toReversed()) {
    for (const { range, code, severity } of await editor.diagnostics(name)) {
      if (severity <= WARNING) problems.push(`${name}:${range.start.line + 1}:${code}`);
    }
  }
  return problems.sort();
}

const locationStep =
  (method, more) =>
  async ({ editor }, file, anchor, ...targets) => {
    const show = (name, { line, character }) => `${name}:${line + 1}:${character + 1}`;
    const found = (await editor.ask(method, file, anchor, more)).map(({ uri, range }) =>
      show(editor.name(uri), range.start),
    );
    const names = targets.filter((_, index) => index % 2 === 0);
    const expected = names.map((name, index) => show(name, editor.at(name, targets[2 * index + 1]).position));
    expect(found.sort()).toEqual(expected.sort());
  };

const completionsAt = async (editor, file, anchor) => (await editor.ask('completion', file, anchor))?.items ?? [];

function actionsAt(editor, file, anchor) {
  const { textDocument, position } = editor.at(file, anchor);
  const range = { start: position, end: position };
  return editor.request('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
}

export const STEPS = {
  definition: locationStep('definition'),
  'type-definition': locationStep('typeDefinition'),
  implementations: locationStep('implementation'),
  references: locationStep('references', { context: { includeDeclaration: false } }),

  async problems(context, ...codes) {
    const problems = await problemsIn(context);
    expect(problems.map((problem) => problem.split(':')[2]).sort(), problems.join(' ')).toEqual(codes.sort());
  },

  async message({ editor }, file, code, ...parts) {
    const messages = (await editor.diagnostics(file))
      .filter((found) => found.code === code)
      .map(({ message }) => message);
    expect(
      messages.some((text) => parts.every((part) => text.includes(part))),
      messages.join('\n'),
    ).toBe(true);
  },

  async 'definition-in'({ editor }, file, anchor, suffix) {
    const uris = (await editor.ask('definition', file, anchor)).map(({ uri }) => uri.slice(-suffix.length));
    expect([...new Set(uris)]).toEqual([suffix]);
  },

  async hover({ editor }, file, anchor, ...parts) {
    const text = (await editor.ask('hover', file, anchor))?.contents.value ?? '';
    for (const part of parts) expect(text).toContain(part);
  },

  async signature({ editor }, file, anchor, parameter) {
    const help = await editor.ask('signatureHelp', file, anchor);
    expect(help?.signatures[help.activeSignature].parameters[help.activeParameter]?.label ?? '').toContain(parameter);
  },

  async complete({ editor }, file, anchor, ...wants) {
    const items = await completionsAt(editor, file, anchor);
    for (const want of wants) {
      const [kind, name] = want.split(':');
      const kinds = items
        .filter(({ label }) => label === name)
        .map(({ labelDetails }) => (labelDetails?.description?.startsWith('extension') ? 'extension' : 'real'));
      if (kind === 'no') expect(kinds, want).toEqual([]);
      else expect(kinds, want).toContain(kind);
    }
  },

  async accept({ editor }, file, anchor, name) {
    const listed = (await completionsAt(editor, file, anchor)).find(({ label }) => label === name);
    expect(listed, `${name} is offered`).toBeDefined();
    const { textEdit, additionalTextEdits = [] } = await editor.request('completionItem/resolve', listed);
    editor.applyEdits(file, [textEdit, ...additionalTextEdits]);
  },

  async fix({ editor }, file, anchor, title) {
    const actions = await actionsAt(editor, file, anchor);
    expect(actions.map((action) => action.title)).toContainEqual(expect.stringContaining(title));
    editor.applyWorkspaceEdit(actions.find((action) => action.title.includes(title)).edit);
  },

  async 'no-fix'({ editor }, file, anchor, title) {
    const titles = (await actionsAt(editor, file, anchor)).map((action) => action.title);
    expect(titles).not.toContainEqual(expect.stringContaining(title));
  },

  async rename({ editor }, file, anchor, newName) {
    editor.applyWorkspaceEdit(await editor.ask('rename', file, anchor, { newName }));
  },

  async 'no-rename'({ editor }, file, anchor, newName, reason) {
    await expect(editor.ask('rename', file, anchor, { newName })).rejects.toThrow(reason);
  },

  edit: ({ editor }, file, before, after) => editor.edit(file, before, after),

  text: ({ editor }, file, part) => expect(editor.text(file)).toContain(part),

  run({ editor, skip }, main, ...lines) {
    if (main.endsWith('.d')) skip(spawnSync('ldc2', ['--version']).status !== 0, 'ldc2 is not installed');
    else skip(!process.env.BMXPATH, 'BMXPATH is not set');
    const edited = [...editor.documents].filter(([, document]) => document.version > 1);
    writeFiles(editor.root, Object.fromEntries(edited.map(([name, document]) => [name, document.getText()])));
    const { stdout, stderr } = spawnSync(process.execPath, [GRAFT, 'run', main], {
      cwd: editor.root,
      encoding: 'utf8',
    });
    expect(stdout.trimEnd().split(/\r?\n/), stderr).toEqual(lines);
  },
};
