import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encode } from '../../server/src/text/encoding';
import { scratchProject } from '../support/paths';
import { startEditor } from '../support/scratch-editor';

const PROGRAMS = {
  blitzmax: {
    suffix: '.bmx',
    lib: `SuperStrict\n' Größe\nConst sign:String = "ü" ; Function twice:Int(n Extends Int)\n\tReturn 2 * n\nEnd Function\n`,
    main: (lib) =>
      `SuperStrict\nFramework brl.blitz\nImport "${lib}"\nLocal n:Int = "😀".length.twice()\nn.missing()\n`,
    alone: 'SuperStrict\nFunction twice:Int(n Extends Int)\nEnd Function\nLocal n:Int\nn.twice()\n',
  },
  d: {
    suffix: '.d',
    lib: `module lib;\n// Größe\nenum sign = "ü"; int twice(size_t n)\n{ return 2;\n}\n`,
    main: () => `import lib;\nvoid main()\n{\n    int n = "😀".length.twice();\n    n.missing();\n}\n`,
    alone: 'int twice(int n) { return n; }\nvoid main() { int n; n.twice(); }\n',
  },
};

const FORMS = {
  clean: (text) => text,
  'a byte-order mark': (text) => encode(text, 'utf8-bom'),
  'UTF-16': (text) => encode(text, 'utf16le'),
  'big-endian UTF-16': (text) => encode(text, 'utf16be'),
  'Latin-1': (text) => encode(text.replace('😀', 'éé'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'mixed line ends': (text) => text.replace('\n', '\r\n'),
  'no final newline': (text) => text.trimEnd(),
};

describe.each(Object.entries(PROGRAMS))('%s', (languageId, { suffix, lib, main, alone }) => {
  const [libName, mainName] = [`lib${suffix}`, `main${suffix}`];
  const files = { [libName]: lib, [mainName]: main(libName) };

  async function expectCleanResult(editor, name = mainName, declaredIn = libName) {
    const [{ uri, range }, ...others] = await editor.ask('definition', name, '.|twice');
    const character = lib.split('\n')[2].indexOf('twice');
    expect([editor.name(uri), range.start, others]).toEqual([declaredIn, { line: 2, character }, []]);
    expect((await editor.diagnostics(name)).map(({ code, range }) => [code, range.start.line])).toEqual([
      ['unknown-member', 4],
    ]);
  }

  test.each(Object.entries(FORMS))('%s', async (_, save) => {
    await expectCleanResult(await startEditor({ [libName]: save(lib), [mainName]: save(main(libName)) }));
  });

  test('upper-case suffixes', async () => {
    const [upperLib, upperMain] = ['lib', 'main'].map((name) => name + suffix.toUpperCase());
    await expectCleanResult(await startEditor({ [upperLib]: lib, [upperMain]: main(upperLib) }), upperMain, upperLib);
  });

  test('links, link loops and a linked workspace folder', async () => {
    const root = scratchProject(files);
    symlinkSync(root, join(root, 'loop'));
    symlinkSync('..', join(root, 'up'));
    symlinkSync(`self${suffix}`, join(root, `self${suffix}`));
    symlinkSync(root, `${root} linked`);
    const editor = await startEditor(`${root} linked`);
    await expectCleanResult(editor);
    expect(await editor.request('workspace/symbol', { query: 'twice' })).toHaveLength(1);
    expect(await editor.diagnostics(libName)).toEqual([]);
    const [unreadable] = (
      await editor.request('textDocument/diagnostic', { textDocument: { uri: editor.uri(`self${suffix}`) } })
    ).items;
    expect(unreadable).toMatchObject({ code: 'unreadable-file', message: expect.stringContaining('symbolic links') });
  });

  test('a single file with no folder', async () => expectCleanResult(await startEditor(files, { folders: [] })));

  test('an untitled buffer', async () => {
    const editor = await startEditor({});
    editor.open('untitled:Untitled-1', alone, languageId);
    expect((await editor.ask('definition', 'untitled:Untitled-1', 'n.|twice')).map(({ uri }) => uri)).toEqual([
      'untitled:Untitled-1',
    ]);
    expect(await editor.diagnostics('untitled:Untitled-1')).toEqual([]);
  });

  test('UTF-16 with no byte-order mark is named as the cause, at the import', async () => {
    const editor = await startEditor({ ...files, [libName]: Buffer.from(lib, 'utf16le') });
    expect(await editor.diagnostics(mainName)).toMatchObject([
      { code: 'unreadable-file', message: expect.stringContaining('UTF-16') },
    ]);
  });
});
