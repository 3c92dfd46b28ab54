import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../server/src/core/limits';
import { GRAFT, scratchProject } from '../support/paths';
import { openProject } from '../support/project';
import { answersAt, fileAnswers } from './answers';

const TERMS = 20_000;

const PROGRAMS = {
  '.bmx': (value) =>
    `SuperStrict\nFramework brl.blitz\nFunction twice:Int(n Extends Int)\nEnd Function\nFunction run(n:Int)\n\tn = ${value}\nEnd Function\n`,
  '.d': (value) => `int twice(int n) { return n; }\nvoid run(int n) {\n    n = ${value};\n}\n`,
};

test('every part of a long chain of conditionals is checked', () => {
  const chain = `n.first() ? n.second() : ${'n ? 1 : '.repeat(TERMS)}n.last()`;
  const project = openProject({ 'main.d': PROGRAMS['.d'](chain) });
  expect(project.problems()).toEqual(Array(3).fill('main.d:3:unknown-member'));
});

describe.each(Object.entries(PROGRAMS))('%s', (suffix, program) => {
  test('past a limit, under a memory cap, the file says so and the others are checked', () => {
    const root = scratchProject({
      [`deep${suffix}`]: program(`${'('.repeat(100_000)}n${')'.repeat(100_000)}`),
      [`huge${suffix}`]: ' '.repeat(MAX_FILE_BYTES + 1),
      [`plain${suffix}`]: program('n.thrice()'),
    });
    const args = ['--max-old-space-size=128', GRAFT, 'check', '--format', 'json'];
    const { diagnostics } = JSON.parse(spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' }).stdout);
    expect(diagnostics.map(({ file, code }) => `${file} ${code}`)).toEqual([
      `deep${suffix} limit-exceeded`,
      `huge${suffix} limit-exceeded`,
      `plain${suffix} unknown-member`,
    ]);
  });

  test.each([
    ['sum', `n${' + n'.repeat(TERMS)} + n.twice()`],
    ['call chain', `n${'.twice()'.repeat(TERMS)}`],
  ])('a %s of 20,000 terms is ordinary code', (_, value) => {
    const name = `main${suffix}`;
    const project = openProject({ [name]: program(value) });
    const path = project.path(name);
    expect(project.problems()).toEqual([]);
    expect(fileAnswers(project, path).tokens.length).toBeGreaterThan(TERMS);
    const answers = answersAt(project, path, project.text(name).lastIndexOf('twice'));
    expect(answers.definitions[0]).toMatchObject([{ start: project.text(name).indexOf('twice') }]);
    expect(answers.renamed).toContain('edits');
  });
});
