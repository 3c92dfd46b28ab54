import { describe, expect, test } from 'vitest';
import { CAPABILITIES } from '../support/editor';
import { startEditor } from '../support/scratch-editor';

/** The same program in both languages, with the same names. */
const PROGRAMS = {
  blitzmax: {
    main: 'main.bmx',
    lib: 'shapes.bmx',
    files: {
      'shapes.bmx': `SuperStrict
Type Shape
	Method area:Int()
		Return 0
	End Method
End Type
Type Circle Extends Shape
	Method area:Int() Override
		Return 3
	End Method
End Type
Rem
bbdoc: Grows [it](command:evil) <b>now</b>.
End Rem
Function grow:Int(shape Extends Shape, factor:Int, offset:Int)
	Return shape.area() * factor + offset
End Function
`,
      'main.bmx': `SuperStrict
Framework brl.blitz
Import "shapes.bmx"
Function draw()
	Local disc:Circle = New Circle
	Local size:Int = disc.grow(2, 3)
	size = disc.area()
End Function
?Haiku
Global unused:Int
?
`,
    },
  },
  d: {
    main: 'main.d',
    lib: 'shapes.d',
    files: {
      'shapes.d': `module shapes;
class Shape {
    int area() {
        return 0;
    }
}
class Circle : Shape {
    override int area() {
        return 3;
    }
}
/**
 * Grows [it](command:evil) <b>now</b>.
 */
int grow(Shape shape, int factor, int offset) {
    return shape.area() * factor + offset;
}
`,
      'main.d': `module main;

import shapes;
void draw() {
    Circle disc = new Circle;
    int size = disc.grow(2, 3);
    size = disc.area();
}
version (Haiku)
int unused;
`,
    },
  },
};

const capabilities = {
  ...CAPABILITIES,
  workspace: { ...CAPABILITIES.workspace, configuration: true },
  textDocument: {
    ...CAPABILITIES.textDocument,
    publishDiagnostics: { tagSupport: { valueSet: [1] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: {
      ...CAPABILITIES.textDocument.codeAction,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
  },
};
const WHOLE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

describe.each(Object.entries(PROGRAMS))('%s', (_, { main, lib, files }) => {
  const start = (settings) => startEditor(files, { capabilities, settings });
  const ofFile = (editor, method, name, more) =>
    editor.request(`textDocument/${method}`, { ...editor.open(name), ...more });
  const linesOf = (found) => found.map(({ range }) => range.start.line + 1);

  test('semantic tokens mark the extension call, and not the real one', async () => {
    const editor = await start();
    const { data } = await ofFile(editor, 'semanticTokens/full', main);
    const bit = 1 << editor.capabilities.semanticTokensProvider.legend.tokenModifiers.indexOf('extension');
    const lines = editor.text(main).split('\n');
    const marked = {};
    for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
      line += data[at];
      column = data[at + 1] + (data[at] === 0 ? column : 0);
      marked[lines[line].slice(column, column + data[at + 2])] = (data[at + 4] & bit) !== 0;
    }
    expect(marked).toMatchObject({ grow: true, area: false, disc: false, Circle: false });
  });

  test('inlay hints name parameters, and on request the module', async () => {
    const labels = async (editor) =>
      (await ofFile(editor, 'inlayHint', main, { range: WHOLE })).map(({ label }) => label);
    expect(await labels(await start())).toEqual(['factor:', 'offset:']);
    const inlayHints = { extensionModules: true, parameterNames: false };
    expect(await labels(await start({ graft: { inlayHints } }))).toEqual(['shapes.']);
  });

  test('code lenses count extensions and overrides, and follow edits in bodies', async () => {
    const editor = await start();
    const lenses = async () =>
      (await ofFile(editor, 'codeLens', lib)).map(({ command }) => [command.title, ...linesOf(command.arguments[2])]);
    expect(await lenses()).toEqual([
      ['1 extension', 15],
      ['1 override', 8],
    ]);
    editor.edit(lib, 'eturn 0', 'eturn 0' + (lib.endsWith('.d') ? ';\n' : '\n'));
    expect(await lenses()).toEqual([
      ['1 extension', 16],
      ['1 override', 9],
    ]);
  });

  test('signature help leaves the receiver out', async () => {
    const help = await (await start()).ask('signatureHelp', main, '(2,| 3)');
    expect(help.signatures[0].label).not.toContain('shape');
    expect(help.signatures[0].parameters[help.activeParameter].label).toContain('offset');
  });

  test('a doc comment cannot put a link or HTML into a hover', async () => {
    const { value } = (await (await start()).ask('hover', main, '.|grow')).contents;
    expect(value).toContain('Grows');
    expect(value).not.toMatch(/(?<!\\)[[<]/);
  });

  test('outline, symbol search, links, folds and selection', async () => {
    const editor = await start();
    const outline = await ofFile(editor, 'documentSymbol', lib);
    const named = outline.filter(({ name }) => name !== 'shapes');
    expect(named.map(({ name, children }) => [name, ...children.map((child) => child.name)])).toEqual([
      ['Shape', 'area'],
      ['Circle', 'area'],
      ['grow'],
    ]);
    expect((await editor.request('workspace/symbol', { query: 'cir' })).map(({ name }) => name)).toEqual(['Circle']);
    expect((await ofFile(editor, 'documentLink', main)).map(({ target }) => editor.name(target))).toContain(lib);
    expect(await ofFile(editor, 'foldingRange', main)).toContainEqual({ startLine: 3, endLine: 6 });

    const selected = [];
    const [innermost] = await ofFile(editor, 'selectionRange', main, {
      positions: [editor.at(main, '.gr|ow').position],
    });
    for (let step = innermost; step; step = step.parent) selected.push(editor.documents.get(main).getText(step.range));
    expect(selected).toEqual(expect.arrayContaining(['grow', 'disc.grow(2, 3)', editor.text(main)]));
  });

  test('highlights, type definition, implementation and references across overrides', async () => {
    const editor = await start();
    expect((await editor.ask('documentHighlight', main, '|size = disc.area')).map(({ kind }) => kind)).toEqual([3, 3]);
    expect(linesOf(await editor.ask('typeDefinition', main, '|disc.grow'))).toEqual([7]);
    expect(linesOf(await editor.ask('implementation', lib, 'shape.|area'))).toEqual([8]);
    const uses = await editor.ask('references', main, '.|area', { context: { includeDeclaration: true } });
    expect(linesOf(uses).sort((a, b) => a - b)).toEqual([3, 7, 8, 16]);
  });

  test('type and call hierarchies', async () => {
    const editor = await start();
    const [circle] = await editor.ask('prepareTypeHierarchy', main, 'ew |Circle');
    const [shape] = await editor.request('typeHierarchy/supertypes', { item: circle });
    expect(shape.name).toBe('Shape');
    expect(await editor.request('typeHierarchy/subtypes', { item: shape })).toEqual([circle]);

    const [grow] = await editor.ask('prepareCallHierarchy', main, '.|grow');
    expect((await editor.request('callHierarchy/incomingCalls', { item: grow })).map(({ from }) => from.name)).toEqual([
      'draw',
    ]);
    expect((await editor.request('callHierarchy/outgoingCalls', { item: grow })).map(({ to }) => to.name)).toEqual([
      'area',
    ]);
  });

  test('an inactive branch is dimmed', async () => {
    const [hint, ...others] = await (await start()).diagnostics(main);
    expect([hint.severity, hint.tags, others]).toEqual([4, [1], []]);
    expect([hint.range.start.line <= 9, hint.range.end.line >= 9]).toEqual([true, true]);
  });

  test('an action is resolved on demand, unless the text has changed', async () => {
    const editor = await start();
    const { position } = editor.at(main, '.|grow');
    const context = { diagnostics: [], only: ['refactor'] };
    const [action] = await ofFile(editor, 'codeAction', main, { range: { start: position, end: position }, context });
    expect([action.title, action.edit]).toEqual(['Convert to function call', undefined]);
    editor.applyWorkspaceEdit((await editor.request('codeAction/resolve', action)).edit);
    expect(editor.text(main)).toContain('= grow(disc, 2, 3)');
    await expect(editor.request('codeAction/resolve', action)).rejects.toThrow('has changed');
  });

  test('rename takes overrides along, and refuses what would change the meaning', async () => {
    const editor = await start();
    const rename = (anchor, newName) => editor.ask('rename', main, anchor, { newName });
    await expect(rename('.|grow', 'if')).rejects.toThrow(/keyword|reserved/);
    await expect(rename('|disc.grow', 'size')).rejects.toThrow('size');
    expect(editor.text(main)).toBe(files[main]);
    editor.applyWorkspaceEdit(await rename('.|area', 'surface'));
    for (const name of [main, lib]) expect(editor.text(name)).toBe(files[name].replaceAll('area', 'surface'));
  });
});

test('a rename in D tells of each same-named use that it could not resolve', async () => {
  const editor = await startEditor({
    'app.d':
      'struct Box { int size; }\nint known(Box box) { return box.size; }\nint any(T)(T thing) { return thing.size; }\n',
  });
  editor.applyWorkspaceEdit(await editor.ask('rename', 'app.d', 'box.|size', { newName: 'bulk' }));
  expect(editor.text('app.d').match(/size|bulk/g)).toEqual(['bulk', 'bulk', 'size']);
  expect(editor.messages('window/showMessage')).toContainEqual({
    type: 2,
    message: expect.stringContaining('app.d:3'),
  });
  expect(editor.messages('window/logMessage')).toEqual([{ type: 2, message: expect.stringMatching(/app\.d:3:36$/) }]);
});
