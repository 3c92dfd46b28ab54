import { expect, it } from 'vitest';
import { BmkOutputReader } from '../../server/src/languages/blitzmax/lowering/bmk-output';

function readAll(...lines) {
  const reader = new BmkOutputReader();
  return [...lines.flatMap((line) => reader.read(line)), ...reader.finish()];
}

it('joins a message of bcc with its place', () => {
  expect(readAll('Compile Error: No overload.', 'Argument #1 is wrong.', '[/a;b/main.bmx;7;0]', '', 'Done')).toEqual([
    {
      path: '/a;b/main.bmx',
      line: 7,
      column: undefined,
      severity: 'error',
      text: 'No overload. Argument #1 is wrong.',
    },
    'Done',
  ]);
});

it('reads the messages of the C compiler', () => {
  expect(readAll('C:/game/glue.c:3:9: warning: unused', 'glue.c:1:10: fatal error: no x.h')).toEqual([
    { path: 'C:/game/glue.c', line: 3, column: 9, severity: 'warning', text: 'unused' },
    { path: 'glue.c', line: 1, column: 10, severity: 'error', text: 'no x.h' },
  ]);
});

it('loses no message that has no place', () => {
  const output = ['Compile Warning: one', 'Compile Error: two', 'Build Error: failed', 'Compile Error: three'];
  expect(readAll(...output)).toEqual(output);
});
