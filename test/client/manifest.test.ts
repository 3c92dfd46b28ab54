import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commandLine } from '../../client/src/command-line';
import manifest from '../../package.json';
import schema from '../../schemas/graft.schema.json';
import { DEFAULT_SEVERITIES } from '../../server/src/core/diagnostics';
import indentation from '../../syntaxes/blitzmax.language-configuration.json';

test('the schema of graft.json lists exactly the diagnostic codes', () => {
  expect(Object.keys(schema.properties.severities.properties).sort()).toEqual(Object.keys(DEFAULT_SEVERITIES).sort());
});

test('every file that the manifest names exists', () => {
  const paths = JSON.stringify({ ...manifest, files: [] }).match(/(?<=")(\.\/)?(dist|media|schemas|syntaxes)\/[^"]+/g);
  expect(paths).toContain('media/icon.png');
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});

test('the problem matcher reads a path with a drive letter and spaces', () => {
  const { pattern } = manifest.contributes.problemMatchers[0];
  const match = new RegExp(pattern.regexp).exec('C:\\my game\\main.bmx:12:5: error: Expecting: a type');
  expect([pattern.file, pattern.line, pattern.column, pattern.severity, pattern.message].map((i) => match[i])).toEqual([
    'C:\\my game\\main.bmx',
    '12',
    '5',
    'error',
    'Expecting: a type',
  ]);
});

test('a task passes each option as one argument, and program arguments only to a run', () => {
  const options = { main: 'my game; x.bmx', mode: 'debug', flags: ['-w', 'a b'], programArguments: ['--level', '2'] };
  const shared = ['my game; x.bmx', '--debug', '--flag=-w', '--flag=a b', '--settings={}'];
  expect(commandLine('build', options, {})).toEqual(['build', ...shared]);
  expect(commandLine('run', options, {})).toEqual(['run', ...shared, '--', '--level', '2']);
});

describe('indentation while typing BlitzMax', () => {
  const { pattern, flags } = indentation.indentationRules.increaseIndentPattern;
  const opensBlock = (line) => new RegExp(pattern, flags).test(line);

  test.each(['Function F()', '\tIf ready', "if ready then ' go", 'Else', 'For Local i:Int = 0 To 9', 'Case 1'])(
    '%j opens a block',
    (line) => expect(opensBlock(line)).toBe(true),
  );

  test.each([
    'If ready Then Go()',
    'If done Return',
    'Method M() Abstract',
    'For i = 0 To 9; Go(); Next',
    'format = 1',
  ])('%j opens none', (line) => expect(opensBlock(line)).toBe(false));
});
