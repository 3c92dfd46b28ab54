// Graft's answer for each dot call of a generated program, against what ldc2 makes of it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, isMissing, linesOf, outputOf, seedsFor } from '../d-extensions/compilers';
import { scratchProject, writeFiles } from '../support/paths';
import { openProject } from '../support/project';
import { contest, programOf } from './programs';

const CONTESTS = 300;
const CONFLICT = /conflicts with|matches both|matches conflicting symbols|matches more than one/;

/** Said both when no import has a match, and when the matches within one import tie. */
const NO_OFFER = /^no overload matches/;

/** For each call: `conflict`, `error`, `unclear` for an error that may be either or is not the call's, or the place of the function that ran. */
function askCompiler({ sources, calls }) {
  const root = scratchProject(sources);
  const { stderr } = attempt('ldc2', ['-o-', '-verrors=0', ...Object.keys(sources)], root);
  const verdicts = new Map();
  for (const [, file, line, message] of stderr.matchAll(/^(\w+\.d)\((\d+)\): Error: (.*)$/gm)) {
    expect(file, message).toMatch(/^caller/);
    const isUnclear = line !== '2' || NO_OFFER.test(message);
    if (!verdicts.has(file)) verdicts.set(file, isUnclear ? 'unclear' : CONFLICT.test(message) ? 'conflict' : 'error');
  }

  const accepted = calls.filter(({ file }) => !verdicts.has(file));
  const modules = accepted.map(({ file }) => file.replace('.d', ''));
  const prints = modules.map((module) => `puts(${module}.call().ptr);`);
  writeFiles(root, {
    'app.d': `import core.stdc.stdio; static import ${modules}; void main() { ${prints.join('\n')} }`,
  });
  const places = linesOf(outputOf(attempt('ldc2', ['-i', '-run', 'app.d'], root)));
  accepted.forEach(({ file }, index) => verdicts.set(file, places[index]));
  return verdicts;
}

/** In the same words, or `undecided`. */
function askGraft(project, { file, line, name }) {
  const { lines } = project.workspace.files.read(project.path(file));
  const codes = project.diagnostics(file).flatMap(({ start, code }) => (lines.lineOf(start) + 1 === line ? code : []));
  if (codes.length > 0) return codes.includes('ambiguous-call') ? 'conflict' : 'error';
  const places = project.definitions(file, `).|${name}`);
  return places.length === 1 ? places[0] : 'undecided';
}

/** The caller's imports and call, and every declaration of the called name. */
function excerptOf({ sources }, { file, name }) {
  const declarations = Object.entries(sources).flatMap(([path, text]) =>
    text
      .split('\n')
      .flatMap((line, index) => (line.includes(` ${name}(`) ? `${path}:${index + 1} ${line.split('{')[0]}` : [])),
  );
  return [sources[file].split('\n').slice(0, 4).join(' '), ...declarations].join(' | ');
}

test.skipIf(isMissing('ldc2')).for(seedsFor(2))('Graft and ldc2 agree on every dot call, with seed %i', (seed) => {
  const contests = fc.sample(contest, { seed, numRuns: CONTESTS, unbiased: true });
  const program = programOf(contests);
  const verdicts = askCompiler(program);
  const project = openProject(program.sources);

  const disagreements = program.calls.flatMap((call) => {
    const [compiler, graft] = [verdicts.get(call.file), askGraft(project, call)];
    // Graft may stay quiet about a call that nothing fits, but not about a conflict.
    const agree = compiler === 'unclear' || (compiler === 'error' ? graft !== 'conflict' : graft === compiler);
    return agree ? [] : `ldc2: ${compiler}, Graft: ${graft}, in ${call.file}: ${excerptOf(program, call)}`;
  });
  expect(disagreements).toEqual([]);

  const all = [...verdicts.values()];
  expect(all.filter((verdict) => verdict === 'conflict').length).toBeGreaterThan(CONTESTS / 100);
  expect(all.filter((verdict) => verdict.includes(':')).length).toBeGreaterThan(CONTESTS / 4);
});
