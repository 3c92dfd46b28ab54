import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { GRAFT, scratchProject } from '../support/paths';

const pack = 'SuperStrict\nImport "world.bmx"\nFunction Save(player Extends TPlayer)\nEnd Function\n';
const FILES = {
  'world.bmx': 'SuperStrict\nType TPlayer\nEnd Type\nFunction Shout(text Extends String)\nEnd Function\n',
  'xml.bmx': pack,
  'binary.bmx': pack,
  'main.bmx':
    'SuperStrict\nFramework brl.blitz\nImport "xml.bmx"\nImport "binary.bmx"\nLocal hero:TPlayer\n\thero.Save()\n',
};

const graft = (args, files = FILES) =>
  spawnSync(process.execPath, [GRAFT, ...args], { cwd: scratchProject(files), encoding: 'utf8' });

test('check shows the place, the line, a caret and each candidate', () => {
  const { stdout, status } = graft(['check']);
  const [headline, line, caret, ...rest] = stdout.split('\n');
  expect(headline).toMatch(/^main\.bmx:6:7: error: 'Save' is ambiguous on TPlayer.*\[ambiguous-call\]$/);
  expect([line, caret]).toEqual(['    \thero.Save()', '    \t     ^^^^']);
  expect(rest.join('\n')).toContain('xml.bmx:3:10: xml.Save');
  expect([rest.at(-2), status]).toEqual(['1 error and 0 warnings in 4 files.', 1]);
});

test('check as JSON, with statistics', () => {
  const { diagnostics, stats } = JSON.parse(graft(['check', 'main.bmx', '--format', 'json', '--stats']).stdout);
  const message = expect.stringContaining('binary.Save');
  expect(diagnostics).toEqual([
    { file: 'main.bmx', line: 6, column: 7, severity: 'error', code: 'ambiguous-call', message },
  ]);
  expect(stats).toMatchObject({ files: 1, lines: 6, memberAccesses: 1 });
});

test('a clean file exits with 0, and a broken graft.json with 1', () => {
  expect(graft(['check', 'xml.bmx']).status).toBe(0);
  const { stdout, status } = graft(['check', 'xml.bmx'], { ...FILES, 'graft.json': '{\n  "clash": 1 }' });
  expect([stdout.split('\n')[0], status]).toEqual([expect.stringContaining('graft.json:2:12: error'), 1]);
});

test('source text cannot send control sequences to the terminal', () => {
  expect(graft(['check'], { 'a.bmx': "SuperStrict\n) ' \u001b[2J\n" }).stdout).toContain(") ' \ufffd[2J");
});

test('nor can graft.json, through a notice', () => {
  const { stderr } = graft(['check'], { 'graft.json': '{ "blitzmax": { "sdk": "a\\u001b[2J" } }', 'main.bmx': '' });
  expect(stderr).toContain('a\ufffd[2J');
});

test('help explains the command that it is given', () => {
  expect(graft(['help', 'list']).stdout).toMatch(/^Usage: graft list /);
});

test('list groups by type and marks clashes', () => {
  const { stdout } = graft(['list']);
  expect(stdout.split('\n').filter((line) => !line.startsWith('      '))).toEqual([
    'String',
    '  world.Shout  world.bmx:4:10',
    'TPlayer',
    '  binary.Save  binary.bmx:3:10  [clash with xml.Save]',
    '  xml.Save  xml.bmx:3:10  [clash with binary.Save]',
    '',
  ]);
  const { extensions } = JSON.parse(graft(['list', 'xml.bmx', '--type', 'tplayer', '--format', 'json']).stdout);
  expect(extensions).toMatchObject([{ type: 'TPlayer', fullName: 'xml.Save', line: 3, clashes: ['binary.Save'] }]);
});

test('list takes in installed packs, unless it is given paths', () => {
  const files = {
    'graft.json': '{ "blitzmax": { "moduleRoots": ["../packs"] } }',
    'main.bmx': 'SuperStrict\n',
    '../packs/my.mod/text.mod/text.bmx':
      'SuperStrict\nModule my.text\nFunction Shout(text:String) {extension}\nEnd Function\n',
  };
  expect(graft(['list'], files).stdout).toContain('my.text.Shout');
  expect(graft(['list', 'main.bmx'], files).stdout).toBe('No extensions.\n');
});

test.each([
  [[], 'Name a command'],
  [['chek'], "no command 'chek'"],
  [['check', '--fast'], "'--fast'"],
  [['check', '--format', 'xml'], "not 'xml'"],
  [['check', 'missing.bmx'], "no file or folder 'missing.bmx'"],
  [['list', 'notes.txt'], 'not a source file'],
  [['check', 'empty'], 'no source files in empty'],
])('a wrong call exits with 2: %j', (args, message) => {
  const { stderr, status } = graft(args, { 'notes.txt': '', 'empty/a.txt': '' });
  expect([stderr, status]).toEqual([expect.stringContaining(message), 2]);
});
