import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openProject } from '../support/project';
import { seeded } from '../support/runs';
import { answersAt, fileAnswers, mutate, mutation, sample, SAMPLES } from './answers';

const step = fc.record({
  event: fc.constantFrom('edit', 'edit', 'edit', 'edit', 'save', 'close', 'write', 'delete', 'restore'),
  file: fc.nat(),
  change: mutation,
  // What is asked between the events decides which caches exist, and so which can go stale.
  asks: fc.boolean(),
});

function play(project, { files, sources }, { event, file, change, asks }) {
  const name = sources[file % sources.length];
  const path = project.path(name);
  const text = project.workspace.files.read(path)?.text ?? files[name];
  if (event === 'edit' || event === 'close')
    project.workspace.setBuffer(path, event === 'edit' ? mutate(text, change) : undefined);
  else project.write(name, { save: text, write: mutate(text, change), restore: files[name] }[event]);
  if (asks) allAnswers(project, sources, [change.at]);
}

function allAnswers(project, sources, offsets) {
  return sources.map(project.path).map((path) => {
    const length = project.workspace.files.read(path)?.text.length;
    const at = length === undefined ? [] : offsets.map((offset) => answersAt(project, path, offset % (length + 1)));
    return { path, ...fileAnswers(project, path), at };
  });
}

function freshCopyOf({ disk, name, workspace }) {
  const fresh = openProject(Object.fromEntries([...disk].map(([path, text]) => [name(path), text])));
  for (const path of workspace.files.openPaths) fresh.workspace.setBuffer(path, workspace.files.bufferText(path));
  return fresh;
}

test("after any edits and file events, every answer equals a fresh workspace's", () => {
  const offsets = fc.array(fc.noBias(fc.nat()), { minLength: 4, maxLength: 4 });
  const property = fc.property(
    sample,
    fc.array(step, { minLength: 1, maxLength: 8 }),
    offsets,
    (chosen, steps, positions) => {
      const project = openProject(chosen.files);
      allAnswers(project, chosen.sources, positions);
      for (const next of steps) play(project, chosen, next);
      expect(allAnswers(project, chosen.sources, positions)).toEqual(
        allAnswers(freshCopyOf(project), chosen.sources, positions),
      );
    },
  );
  fc.assert(property, seeded(40));
});

test('every request answers at every position of a damaged file, and leaves the workspace as it was', () => {
  const property = fc.property(
    sample,
    fc.nat(),
    fc.array(mutation, { maxLength: 3 }),
    ({ files, sources }, file, changes) => {
      const name = sources[file % sources.length];
      const text = changes.reduce(mutate, files[name]);
      const project = openProject({ ...files, [name]: text });
      const before = fileAnswers(project, project.path(name));
      for (let offset = 0; offset <= text.length; offset++) answersAt(project, project.path(name), offset);
      expect(fileAnswers(project, project.path(name))).toEqual(before);
    },
  );
  fc.assert(property, seeded(6));
});

/** Applies each qualifying fix to a project of its own, and returns how many there were. */
function tryQualifyingFixes(files, name) {
  const clashes = openProject(files)
    .diagnostics(name)
    .filter(({ code }) => code.startsWith('ambiguous-'));
  const fixes = clashes.flatMap((clash) => (clash.fixes?.() ?? []).map((fix) => ({ clash, fix })));
  for (const { clash, fix } of fixes) {
    const project = openProject(files);
    const before = project.problems();
    const fixed = before.indexOf(`${project.place(project.path(name), clash.start)}:${clash.code}`);
    project.apply(fix.edits);
    expect(project.problems(), `${fix.title} in:\n${project.text(name)}`).toEqual(before.toSpliced(fixed, 1));
  }
  return fixes.length;
}

const CLASHING = SAMPLES.filter(({ files }) =>
  openProject(files)
    .problems()
    .some((problem) => problem.includes(':ambiguous-')),
);

test('a qualifying fix clears its diagnostic and adds none', () => {
  const counts = CLASHING.flatMap(({ files, sources }) => sources.map((name) => tryQualifyingFixes(files, name)));
  expect(counts.reduce((sum, count) => sum + count)).toBeGreaterThan(10);

  const property = fc.property(fc.constantFrom(...CLASHING), fc.nat(), mutation, ({ files, sources }, file, change) => {
    const name = sources[file % sources.length];
    const changed = { ...files, [name]: mutate(files[name], change) };
    // Settling a call can bring to light a mistake that the change has made further along the chain.
    fc.pre(
      openProject(changed)
        .problems()
        .every((problem) => /ambiguous|clash/.test(problem)),
    );
    for (const source of sources) tryQualifyingFixes(changed, source);
  });
  fc.assert(property, seeded(15));
});
