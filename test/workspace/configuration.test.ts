import { expect, test } from 'vitest';
import { openProject } from '../support/project';

const CLASH = `SuperStrict
Type TNode
	Method Size:Int()
	End Method
End Type
Function Size:Int(node Extends TNode)
End Function
Local node:TNode
node.Size()
`;

const withConfig = (config, more) => openProject({ 'graft.json': config, 'main.bmx': CLASH, ...more });

test('comments, a trailing comma and a byte-order mark are fine', () => {
  const project = withConfig('\ufeff// ours\r\n{ /* C# habits */ "clash": "closest", }');
  expect(project.problems()).toEqual(['main.bmx:6:extension-clash']);
});

test.each([
  ['{ "clash": "closest" "exclude": [] }', 'graft.json is not valid JSON: comma expected.'],
  ['[]', 'graft.json must be an object.'],
  ['{ "clash": "nearest" }', '"clash" must be "ambiguous" or "closest".'],
  ['{ "exclude": "old" }', '"exclude" must be a list of strings.'],
  ['{ "exclude": ["old", "!old/a.bmx"] }', '"exclude" cannot take a file back in with "!".'],
  ['{ "blitzmax": { "sdk": 3 } }', '"blitzmax.sdk" must be a string.'],
  ['{ "severities": { "import-case": "loud" } }', '"severities.import-case" must be "error"'],
  ['{ "clashes": "closest" }', 'graft.json has no setting "clashes".'],
])('%s is explained, and the sources are still checked', (config, message) => {
  const project = withConfig(config);
  expect(project.diagnostics('graft.json').map((problem) => problem.message)).toEqual([
    expect.stringContaining(message),
  ]);
  expect(project.problems()).toContain('main.bmx:6:extension-clash');
});

test('a graft.json that nests without end is explained', () => {
  const project = withConfig('['.repeat(100_000));
  expect(project.diagnostics('graft.json')).toMatchObject([{ message: 'graft.json nests too deeply to be read.' }]);
});

test('severities regrade a code or switch it off', () => {
  const project = withConfig('{ "severities": { "extension-clash": "off", "ambiguous-call": "hint" } }');
  expect(project.diagnostics('main.bmx').map(({ code, severity }) => `${code} ${severity}`)).toEqual([
    'ambiguous-call hint',
  ]);
});

test('excluded files are not checked, and can still be imported', () => {
  const project = openProject({
    'graft.json': '{ "exclude": ["./old/", "**/*.gen.bmx"] }',
    'main.bmx': 'SuperStrict\nImport "old/a.bmx"\nOld()',
    'old/a.bmx': 'SuperStrict\nFunction Old()\nEnd Function\n)',
    'deep/b.gen.bmx': ')',
  });
  expect(project.problems()).toEqual([]);
  expect(project.definitions('main.bmx', '|Old()')).toEqual(['old/a.bmx:2']);
});

test('the nearest graft.json counts, and changes to it take effect', () => {
  const project = withConfig('{}', { 'inner/main.bmx': CLASH });
  const ambiguous = () => project.problems().filter((problem) => problem.endsWith('ambiguous-call'));
  expect(ambiguous()).toHaveLength(2);
  project.write('inner/graft.json', '{ "clash": "closest" }');
  expect(ambiguous()).toEqual(['main.bmx:9:ambiguous-call']);
  project.write('graft.json', '{ "clash": "closest" }');
  project.write('inner/graft.json', undefined);
  expect(ambiguous()).toEqual([]);
});
