import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openProject } from '../../support/project';
import { seeded } from '../../support/runs';
import { SAMPLE } from '../syntax/support';
import { withCursor } from './support';

const LIBRARY = {
  'lib.bmx': `SuperStrict
Type TPlayer
	Global count:Int
	Field name:String
	Method New(name:String); End Method
	Method Heal(amount:Int); End Method
	Method Heal(amount:Float, slowly:Int); End Method
	Function Create:TPlayer(); End Function
	Private
	Field secret:Int
End Type
Enum EColour
	Red
End Enum
Function Greet(player Extends TPlayer, word:String); End Function
Function Shout(text Extends String); End Function
`,
  'more/extra.bmx': 'SuperStrict\nImport "../lib.bmx"\nFunction Rest(player Extends TPlayer); End Function\n',
  'more/notes.txt': '',
};
const PRELUDE = 'Import "lib.bmx"\nImport brl.map\nGlobal p:TPlayer\n';

function suggest(source, others = LIBRARY) {
  const { analysis, path, offset, project } = withCursor(source, others);
  const suggestions = analysis.suggestions(path, offset);
  return { project, path, offset, typed: suggestions?.typed, list: [...(suggestions?.matching(() => true) ?? [])] };
}

describe('what is offered', () => {
  test.each([
    ['p.|', 'name Heal Create count ToString Greet Rest', 'secret Shout New Delete If'],
    ['Function F()\n\tIf p.he|\nEnd Function', 'Heal', 'Print'],
    ['Print Len(p.name.|', 'Trim length Shout', 'Greet'],
    ['p.Rem|\nPrint "a"', 'Heal', 'Print'],
    ['TPlayer.|', 'Create count', 'name Heal Greet'],
    ['Local c:EColour = EColour.|', 'Red Values', 'Ordinal'],
    ['Local c:EColour\nPrint c.|', 'Ordinal', 'Red'],
    ['Type T Extends TPlayer\nMethod M()\nSuper.|\nEnd Method\nEnd Type', 'Heal New', 'name Greet'],
    ['p.(|', 'lib.Greet lib.TPlayer.Heal', 'Greet'],
    ['p.(lib.|)', 'Greet TPlayer.Heal', 'lib.Greet'],
    ['brl.|', 'map standardio', 'TMap'],
    ['brl.map.|', 'CreateMap TMap', 'Print'],
    ['Local m:brl.map.|', 'TMap', 'CreateMap'],
    ['lib.|', 'Greet', 'TPlayer'],
    [
      'Function F(first:Int)\n\tLocal early:Int\n\t|\n\tLocal late:Int\nEnd Function',
      'first early p Print While',
      'late',
    ],
    ['Function F()\n\tFor Local i:Int = 0 To 1\n\t\t|\nEnd Function', 'i', 'Field'],
    ['Function F()\n\tIf p\n\t\tLocal a:Int\n\tElse\n\t\t|\n\tEnd If\nEnd Function', 'p', 'a'],
    ['Type T\nField f:Int\nGlobal g:Int\nFunction F2()\n|\nEnd Function\nEnd Type', 'g', 'f'],
    ['Function F(p:Int)\n\t.|\nEnd Function', 'Print', 'If'],
    ['Rem|', 'Print Rem', ''],
    ['Print 1 + |', 'p Null', 'While'],
    ['Local x:|', 'TPlayer EColour Int', 'p Print'],
    ['Function F(x Extends TP|', 'TPlayer String', 'p'],
    ['p = New |', 'TPlayer', 'p'],
    ['Type T\n\t|\nEnd Type', 'Field Method', 'Print While'],
    ['Type T Ex|\nEnd Type', 'Extends', 'Print'],
    ['Type T Extends TPlayer\n\tMethod |\nEnd Type', 'Heal ToString', 'Create'],
    ['While p\nEnd |', 'While', 'Print'],
    ['Function F()\n#outer\nRepeat\nExit |\nForever\nEnd Function', 'outer', 'p'],
    ['Import brl.l|', 'brl.linkedlist', 'Print'],
    ['Import "|', 'lib.bmx more', 'main.bmx'],
    ['Include "more/|"', 'extra.bmx', 'notes.txt'],
    ['?Not w|', 'win32 debug', 'Print'],
  ])('%j', (source, present, absent) => {
    const names = suggest(PRELUDE + source).list.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(present.split(' ')));
    expect(names.filter((name) => absent.split(' ').includes(name))).toEqual([]);
  });

  test.each([
    "' p.|",
    'Rem\np.|\nEnd Rem',
    'Print "p.|"',
    'Print "a"|',
    'Local na|',
    'Function F(a:Int, b|)',
    'Print 1.|',
    'Print 4 /|',
    'Print 12|',
  ])('nothing at %j', (source) => expect(suggest(PRELUDE + source).list).toEqual([]));

  test('overloads count once, and each name says where it comes from', () => {
    const offered = suggest(`${PRELUDE}p.|`).list.filter(({ name }) => ['Heal', 'Greet', 'Rest'].includes(name));
    expect(offered.map(({ origin, nearness }) => `${origin} ${nearness}`)).toEqual([
      'member member',
      'extension extension',
      'extension unimported',
    ]);
  });

  test('a name that would clash is inserted in full', () => {
    const other = { ...LIBRARY, 'other.bmx': 'SuperStrict\nFunction Shout(text Extends String); End Function' };
    const { list } = suggest(`Import "other.bmx"\n${PRELUDE}p.name.|`, other);
    expect(list.filter(({ name }) => name === 'Shout').map(({ insertText }) => insertText)).toEqual([
      '(lib.Shout)',
      '(other.Shout)',
    ]);
  });
});

describe('an added import', () => {
  const files = {
    'general.bmx':
      'SuperStrict\nFunction Kind(value Extends Object); End Function\nFunction Show(value:Object); End Function',
    'text.bmx':
      'SuperStrict\nFunction Kind(text Extends String); End Function\nFunction Title(text Extends String); End Function\nFunction Show(text:String); End Function',
  };
  const importEdits = (source) => {
    const { list, project, path } = suggest(`Import "general.bmx"\nLocal s:String\n${source}`, files);
    project.apply(
      list
        .find(({ name }) => name === 'Title')
        .importEdits()
        .map((edit) => ({ ...edit, path })),
    );
    return project;
  };

  test('qualifies the calls that it would take over', () => {
    const project = importEdits('s.Kind()\ns.Title|');
    expect(project.text('main.bmx')).toContain('Import "text.bmx"\nLocal s:String\ns.(general.Kind)()');
    expect(project.problems()).toEqual([]);
  });

  test('is left out where such a call has no full name', () => {
    expect(importEdits('Show(s)\ns.Title|').problems()).toEqual(['main.bmx:6:unknown-member']);
  });
});

describe('the call at the cursor', () => {
  test.each([
    ['p.Heal(1, |', 'Heal Heal'],
    ['p.Heal |', 'Heal Heal'],
    ['Function F()\n\tp.Greet "a" + |\nEnd Function', 'receiver.Greet'],
    ['Greet p, |', 'Greet'],
    ['Print p.name.Find(|)', 'Find'],
    ['Print p.name.Trim() + |', 'Print'],
    ['p = New TPlayer(|', 'New New'],
    ['p.Heal(1)|', undefined],
    ['Pri|nt "a"', undefined],
  ])('%j', (source, expected) => {
    const { analysis, path, offset } = withCursor(PRELUDE + source, LIBRARY);
    const names = analysis
      .callAt(path, offset)
      ?.overloads.map(
        ({ symbol, receiverIsFirstParameter }) => (receiverIsFirstParameter ? 'receiver.' : '') + symbol.name,
      );
    expect(names?.join(' ')).toBe(expected);
  });
});

test('every request answers at any place in cut code', () => {
  const property = fc.property(fc.nat(SAMPLE.length), fc.nat(40), fc.nat(8), (cut, length, back) => {
    const text = SAMPLE.slice(0, cut) + SAMPLE.slice(cut + length);
    const { analysis, path } = openProject({ 'main.bmx': text }).document('main.bmx');
    const offset = Math.max(cut - back, 0);
    const suggestions = analysis.suggestions(path, offset);
    expect(suggestions?.typed.end ?? offset).toBe(offset);
    for (const { name } of suggestions?.matching(() => true) ?? []) expect(name).not.toBe('');
    analysis.callAt(path, offset);
    for (const rewrite of Object.values(analysis.rewrites)) {
      for (const { start, end } of rewrite(path, offset)?.edits ?? [])
        expect(start <= end && end <= text.length).toBe(true);
    }
  });
  fc.assert(property, seeded(100));
});
