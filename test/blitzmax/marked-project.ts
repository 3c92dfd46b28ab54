// Projects whose sources say what is expected: `'! code` marks a problem, and `'#tag` names a declaration.
import { expect } from 'vitest';
import { openProject } from '../support/project';

export const PROGRAM = 'SuperStrict\nFramework brl.standardio\n';
export const LIBRARY = 'SuperStrict\n';

/** Opens the files, or one main program, and checks that exactly the marked lines have problems. */
export function openMarked(sources, machine) {
  const files = typeof sources === 'string' ? { 'main.bmx': PROGRAM + sources } : sources;
  const project = openProject(files, machine);
  const marked = Object.entries(files).flatMap(([name, text]) =>
    String(text)
      .split('\n')
      .flatMap((line, index) => [...line.matchAll(/'! ([\w-]+)/g)].map(([, code]) => `${name}:${index + 1}:${code}`)),
  );
  expect(project.problems().sort()).toEqual(marked.sort());

  const tagAt = (path, offset) => {
    const { lines } = project.workspace.files.read(path);
    return /'#([\w-]+)/.exec(lines.textOf(lines.lineOf(offset)))?.[1] ?? project.place(path, offset);
  };
  const occurrence = (anchor, name = 'main.bmx') => {
    const { analysis, path, offset } = project.at(name, anchor);
    return analysis.occurrenceAt(path, offset);
  };
  const fixes = (code, name = 'main.bmx') =>
    project
      .diagnostics(name)
      .find((each) => each.code === code)
      .fixes();
  return Object.assign(project, {
    occurrence,
    analysis: project.document(Object.keys(files).find((name) => name.endsWith('.bmx'))).analysis,
    symbol: (anchor, name) => occurrence(anchor, name).targets[0],
    tags: (symbols) => symbols.map(({ path, nameSpan }) => tagAt(path, nameSpan.start)).join(' '),
    /** The tags of the declarations that a name leads to. */
    meaning: (anchor, name) => project.tags(occurrence(anchor, name).targets),
    typeAt: (anchor, name) => occurrence(anchor, name).type?.(),
    fixTitles: (code, name) => fixes(code, name).map(({ title }) => title),
    fix: (code, title, name) => project.apply(fixes(code, name).find((each) => each.title.includes(title)).edits),
  });
}
