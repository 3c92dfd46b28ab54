import { expect, test } from 'vitest';
import { openProject, ROOT } from '../../support/project';
import { LIBRARY, openMarked, PROGRAM } from '../marked-project';

const module = (folder, name, text = '') => {
  const [scope, last] = name.split('.');
  return { [`${folder}/${scope}.mod/${last}.mod/${last}.bmx`]: `${LIBRARY}Module ${name}\n${text}` };
};
const sdk = (folder) => ({
  ...module(`../${folder}/mod`, 'brl.blitz'),
  ...module(`../${folder}/mod`, 'brl.standardio', 'Function Print(text:String)\nEnd Function'),
  ...module(`../${folder}/mod`, 'pub.extra', "Function Extra() '#sdk\nEnd Function"),
  [`../${folder}/bin/bmk`]: '',
});
const outside = (path) => ROOT.replace(/project$/, path);
const BMXPATH = { variables: { BMXPATH: outside('one') } };

function libraryWith(configured, variables) {
  const config = JSON.stringify({ blitzmax: { sdk: configured } });
  const project = openProject({ 'main.bmx': '', 'graft.json': config, ...sdk('one'), ...sdk('two') }, { variables });
  return project.document('main.bmx').analysis.library();
}

test('the SDK comes from the settings, then BMXPATH, then PATH', () => {
  const PATH = outside('two/bin');
  expect(libraryWith('../two', { BMXPATH: outside('one') }).path).toBe(outside('two'));
  expect(libraryWith(undefined, { BMXPATH: outside('one'), PATH }).path).toBe(outside('one'));
  expect(libraryWith(undefined, { PATH })).toEqual({ path: outside('two'), summary: 'two', notice: undefined });
});

test.each(['../two/bin', '../two/bin/bmk', '../two/mod', '../two/MaxIDE.app'])('%s names its SDK', (path) => {
  expect(libraryWith(path, {}).path).toBe(outside('two'));
});

test('a wrong or missing SDK gets a notice', () => {
  expect(libraryWith('../three', BMXPATH.variables).notice).toMatch(/three.* is not a BlitzMax SDK.*Using .*one/);
  expect(libraryWith(undefined, {})).toMatchObject({ path: undefined, notice: expect.stringContaining('BMXPATH') });
});

test('with an SDK, a missing module is a warning, and a program with no Framework sees brl and pub', () => {
  const files = {
    'main.bmx': `${LIBRARY}Extra\nGone '! unknown-identifier`,
    'other.bmx': `${PROGRAM}Import pub.extr '! unresolved-import`,
  };
  const project = openMarked({ ...files, ...sdk('one') }, BMXPATH);
  expect(project.fixTitles('unresolved-import', 'other.bmx')).toEqual(["Change to 'pub.extra'"]);
  expect(project.analysis.isLibraryFile(project.symbol('|Extra').path)).toBe(true);
  expect(project.analysis.isLibraryFile(project.path('main.bmx'))).toBe(false);
});

test('the workspace wins over moduleRoots, and they over the SDK', () => {
  const declaring = (folder, tag) => module(folder, 'pub.extra', `Function Extra() '#${tag}\nEnd Function`);
  const files = { 'main.bmx': `${PROGRAM}Import pub.extra\nExtra()`, ...sdk('one') };
  const roots = { ...declaring('../roots', 'root'), 'graft.json': '{ "blitzmax": { "moduleRoots": ["../roots"] } }' };
  const found = (more) => openMarked({ ...files, ...more }, BMXPATH).meaning('|Extra()');
  expect([found({}), found(roots), found({ ...roots, ...declaring('deep', 'own') })]).toEqual(['sdk', 'root', 'own']);
});

test('an installed extension pack is offered with its import', () => {
  const pack = module('../one/mod', 'text.case', 'Function Title(text Extends String)\nEnd Function');
  const project = openMarked({ 'main.bmx': `${PROGRAM}"a".Title '! unknown-member`, ...sdk('one'), ...pack }, BMXPATH);
  project.fix('unknown-member', 'Import text.case');
  expect(project.problems()).toEqual([]);
});

test('with no SDK, the names of older ones resolve and give way to a declaration of the project', () => {
  const project = openMarked({
    'own.bmx': `${LIBRARY}Type TPtrMap '#own\nEnd Type`,
    'main.bmx': `${PROGRAM}Import brl.map
Import "own.bmx"
Local numbers:TIntMap = New TIntMap, pointers:TPtrMap
numbers.Insert 1, TRuntimeException.Create(CurrentDate())
TTextStream.Create(Null, TTextStream.UTF8)
Local missing:TLongMap '! unknown-identifier`,
  });
  expect(project.meaning(':TPtr|Map')).toBe('own');
});
