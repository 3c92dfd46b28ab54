import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openProject } from '../../support/project';
import { seeded } from '../../support/runs';
import { LIBRARY, PROGRAM } from '../marked-project';

const FILES = {
  'main.bmx': `${PROGRAM}Import "lib.bmx"\nImport game.pack\nInclude "part.bmx"\nLocal node := New TNode\nnode.Grow(1).Save\n`,
  'part.bmx':
    'Function Walk(node:TNode)\n  node.Grow(node.size).Save\nEnd Function\nFunction Run()\n  Local n:TNode\n  Walk n\nEnd Function\n',
  'lib.bmx': `${LIBRARY}Type TNode\n  Method Grow:TNode(n:Int)\n    size :+ n\n  End Method\n  Field size:Int\nEnd Type\n`,
  'game.mod/pack.mod/pack.bmx': `${LIBRARY}Module game.pack\nFunction Save(thing Extends Object)\n  thing.ToString\nEnd Function\n`,
};

test('an edit inside a body recomputes nothing outside its file', () => {
  const project = openProject(FILES);
  expect(project.problems()).toEqual([]);
  project.work.length = 0;
  project.edit('lib.bmx', 'size :+ n', 'size :- 1\n    size :+ n');
  expect(project.problems()).toEqual([]);
  expect(project.work).toEqual(['parse-body lib.bmx', 'check-body lib.bmx']);
  expect(project.definitions('part.bmx', '.|size')).toEqual(['lib.bmx:7']);
});

test('nor the other bodies of that file, whose names move along', () => {
  const body = (name) => `Function ${name}()\n  Local n:Int\n  Print n\nEnd Function\n`;
  const project = openProject({ 'main.bmx': PROGRAM + body('First') + body('Second').replace('Print n', 'Print  n') });
  answers(project, ['main.bmx']);
  project.work.length = 0;
  project.edit('main.bmx', 'Print n', 'Print n\n  Print n');
  const after = answers(project, ['main.bmx']);
  expect(project.work.sort()).toEqual(['check-body main.bmx', 'parse-body main.bmx', 'parse-body main.bmx']);
  expect(after).toEqual(answers(openProject({ 'main.bmx': project.text('main.bmx') }), ['main.bmx']));
});

test('the bodies of imported files are never parsed', () => {
  const project = openProject(FILES);
  project.diagnostics('main.bmx');
  expect(project.work.filter((work) => work.startsWith('parse-body'))).toEqual([]);
});

const LINES = [
  ...['Import "lib.bmx"', 'Import "main.bmx"', 'Import game.pack', 'Include "part.bmx"', 'Include "lib.bmx"'],
  ...['Framework brl.map', 'Module game.other', 'SuperStrict', 'Private', '?win32', '?', 'Rem', 'End Rem'],
  ...['Type TNode Extends TLeaf\nEnd Type', 'Type TLeaf Extends TNode\nEnd Type', 'Method Save()\nEnd Method'],
  ...['Function Save(node Extends TNode)\nEnd Function', 'End Function', 'Local node:String', 'Print node.size'],
];
const names = Object.keys(FILES);
const step = fc.record({
  name: fc.constantFrom(...names),
  line: fc.nat(12),
  action: fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...LINES) }, fc.constantFrom('drop', 'drop', 'toggle')),
});

function answers(project, present) {
  return present.map((name) => {
    const { analysis, path } = project.document(name);
    const occurrences = [...analysis.occurrences(path, { start: 0, end: project.text(name).length })];
    return {
      problems: project.diagnostics(name).map(({ start, message, fixes }) => [start, message, fixes?.()]),
      names: occurrences.map(({ start, targets }) => [
        start,
        targets.map((each) => project.place(each.path, each.nameSpan.start)),
      ]),
    };
  });
}

test('after any edits and file events, every answer equals a fresh one', () => {
  const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
    const texts = { ...FILES };
    const project = openProject(FILES);
    answers(project, names);
    for (const { name, line, action } of steps) {
      if (action === 'toggle') texts[name] = texts[name] === undefined ? FILES[name] : undefined;
      else {
        const lines = (texts[name] ?? '').split('\n');
        lines.splice(line % lines.length, action === 'drop' ? 1 : 0, ...(action === 'drop' ? [] : [action]));
        texts[name] = lines.join('\n');
      }
      project.write(name, texts[name]);
      const present = names.filter((each) => texts[each] !== undefined);
      const fresh = openProject(Object.fromEntries(present.map((each) => [each, texts[each]])));
      expect(answers(project, present)).toEqual(answers(fresh, present));
    }
  });
  fc.assert(property, seeded(15));
});
