import { expect, test } from 'vitest';
import { openProject } from '../../support/project';
import { LIBRARY, openMarked, PROGRAM } from '../marked-project';

test('an included file, opened alone, is analysed inside its includer', () => {
  const project = openProject({
    'game/main.bmx': `${PROGRAM}Local score:Int\nGlobal lives:Int\nInclude "..\\parts\\outer.bmx"`,
    'parts/outer.bmx': 'Include "inner.bmx"',
    'parts/inner.bmx': 'Print score + lives + gone',
    'unrelated.bmx': `${PROGRAM}Rem\nInclude "parts/inner.bmx"\nEnd Rem\n' ; Include "parts/inner.bmx"`,
  });
  expect(project.definitions('parts/inner.bmx', '|score')).toEqual(['game/main.bmx:3']);
  expect(project.work).not.toContain('parse-declarations unrelated.bmx');
  expect(project.problems()).toEqual(['parts/inner.bmx:1:unknown-identifier']);
});

test('a fragment gets syntax errors only', () => {
  openMarked({ 'piece.bmx': `Local a:TGone = Gone()\nLocal b = ) '! syntax-error` });
});

test('an imported file sees the Framework of its program, and passes on only its own imports', () => {
  openMarked({
    'main.bmx': `SuperStrict\nFramework brl.map\nImport "lib.bmx"\nLocal list:TList\nPrint "a" '! unknown-identifier`,
    'lib.bmx': `${LIBRARY}Import brl.linkedlist\nGlobal map:TMap\nGlobal bank:TBank '! unknown-identifier`,
  });
});

test('with no SDK and no Framework, any name may come from brl or pub', () => {
  openMarked({ 'main.bmx': `${LIBRARY}Local image:TImage = LoadImage("a")\nCreateMap().Gone '! unknown-member` });
});

test('paths that lead nowhere, or differ in letter case', () => {
  const project = openMarked({
    'main.bmx': `${PROGRAM}Import "Lib\\BASE.bmx" '! import-case
Import "gone.bmx" '! unresolved-import
Import "glue.c"
Import "-lm"
Import "binary.bmx" '! unreadable-file
Found ; MaybeInTheMissingFile`,
    'lib/base.bmx': `${LIBRARY}Function Found() '#found\nEnd Function`,
    'binary.bmx': `${'\0'.repeat(64)}'! unreadable-file`,
  });
  expect(project.meaning('|Found')).toBe('found');
  project.fix('import-case', 'Change');
  expect(project.text('main.bmx')).toContain('Import "lib\\base.bmx"');
});

test('cycles are reported, and the names in them still resolve', () => {
  openMarked({
    'main.bmx': `${PROGRAM}Import "a.bmx"\nInclude "loop.bmx"\nInclude "twice.bmx"\nInclude "twice.bmx" '! duplicate-identifier\nB`,
    'a.bmx': `${LIBRARY}Import "b.bmx" '! cyclic-import\nFunction A()\nB\nEnd Function`,
    'b.bmx': `${LIBRARY}Import "a.bmx" '! cyclic-import\nFunction B()\nA\nEnd Function`,
    'self.bmx': `${LIBRARY}Import "self.bmx" '! cyclic-import`,
    'loop.bmx': `Include "loop.bmx" '! cyclic-import`,
    'twice.bmx': 'Global once:Int',
  });
});

test('modules of any depth, with the files that they import', () => {
  const { analysis, symbol } = openMarked({
    'main.bmx': `${PROGRAM}Import Game.Net.HTTP\nFetch\nSecret '! unknown-identifier`,
    'libs/game.mod/net.mod/http.mod/http.bmx': `${LIBRARY}Module game.net.http\nImport "common.bmx"\nSecret`,
    'libs/game.mod/net.mod/http.mod/common.bmx': `${LIBRARY}Function Fetch()
  Print "a module has no Framework" '! unknown-identifier
End Function
Internal
Function Secret()
End Function`,
  });
  expect(analysis.describe(symbol('|Fetch')).fullName).toBe('game.net.http.Fetch');
});

test('a chain of 3,000 imports, each with an extension of one name', () => {
  const files = { 'main.bmx': `${PROGRAM}Import "f2999.bmx"\nNew T0.Save\nSave New T7` };
  for (let n = 0; n < 3000; n++) {
    const header = n > 0 ? `Import "f${n - 1}.bmx"\n` : '';
    files[`f${n}.bmx`] = `${LIBRARY}${header}Type T${n}\nEnd Type\nFunction Save(it Extends T${n})\nEnd Function`;
  }
  const project = openProject(files);
  expect(project.definitions('main.bmx', '.|Save')).toEqual(['f0.bmx:4']);
  expect(project.definitions('main.bmx', '|Save New')).toEqual(['f7.bmx:5']);
}, 60_000);

test('a file with a Module line that is imported by its path belongs to its importer', () => {
  const { analysis, symbol } = openMarked({
    'main.bmx': `${PROGRAM}Import "copied/zip.bmx"\nUnpack`,
    'copied/zip.bmx': `${LIBRARY}Module other.zip\nFunction Unpack()\n  Print "a"\nEnd Function`,
  });
  expect(analysis.describe(symbol('|Unpack')).fullName).toBe('zip.Unpack');
});

test('an imported file sees a Framework that a branch chooses', () => {
  openMarked({
    'main.bmx': 'SuperStrict\n?win32\nFramework brl.bank\n?Not win32\nFramework brl.map\n?\nImport "lib.bmx"',
    'lib.bmx': `${LIBRARY}Global map:TMap`,
  });
});
