import { describe, expect, it } from 'vitest';
import { loweredText } from '../../server/src/features/lowering/lowered-text';
import { openProject } from '../support/project';
import { lines } from './support';

const HEADER = ['SuperStrict', 'Framework brl.standardio'];
const routine = (header, ...body) => [`Function ${header}`, ...body, 'End Function'];
const ADD = routine('Add:Int(n Extends Int, more:Int = 1)', 'Return n + more');
const TICK = ['Global total:Int', ...routine('Tick:Int()', 'Return 1')];

/** The lowered text, or the blockers as "line code". */
function lower(sources, name = 'main.bmx') {
  const project = openProject(typeof sources === 'string' ? { 'main.bmx': sources } : sources);
  const document = project.document(name);
  const { text, blockers } = loweredText(document);
  return text ?? blockers.map(({ start, code }) => `${document.file.lines.lineOf(start) + 1} ${code}`);
}

/** What becomes of the last statement. Generated names lose their hash. */
function lowerLast(...code) {
  const source = [...HEADER, ...code];
  const lowered = lower(lines(...source)).split('\n');
  return lowered[source.length - 1].replace(/_[0-9a-f]{8}/g, '');
}

describe('declarations', () => {
  it.each([
    ['F(n Extends Int Var)', 'F(n:Int Var) {extension}'],
    ['F$(s$) Extends String', 'F$(s$) {extension}'],
    ['F(n Extends Int) {mine="1"}', 'F(n:Int) {extension mine="1"}'],
    ['F(n Extends Int) NoDebug', 'F(n:Int) {extension} NoDebug'],
    ['F(n:Int) Extends Int NoDebug', 'F(n:Int) {extension} NoDebug'],
    ['F(n Extends Int) Inline', 'F(n:Int) Inline {extension}'],
    ['F(Self Extends Int, self_:Int)', 'F(self__:Int, self_:Int) {extension}'],
    ['F(n:Int) {extension}', 'F(n:Int) {extension}'],
    ['F(n Extends ..\n\tInt)', 'F(n: ..\n\tInt) {extension}'],
  ])('%s', (header, expected) => {
    expect(lower(lines(...HEADER, ...routine(header)))).toBe(lines(...HEADER, ...routine(expected)));
  });

  it('lowers a file with no Strict line', () => {
    expect(lower(lines(...ADD, 'a% = 2', 'Print a.add(3)'))).toContain('Print add(a, 3)');
  });
});

describe('order of evaluation', () => {
  it.each([
    ['n = n.Add(Tick())', 'n = Add(n, Tick())'],
    ['n = total.Add(Tick())', 'n = Add(total, Tick())'],
    ['n = Tick().Add(n + 1).Add(Len("a"))', 'n = Add(Add(Tick(), n + 1), Len("a"))'],
    ['n = "a".Find("b").Add(Tick())', 'n = Add("a".Find("b"), Tick())'],
    ['n = Tick().Add(Tick())', 'n = Add_on(Tick()).Call(Tick())'],
    ['n = Tick().Add(total)', 'n = Add_on(Tick()).Call(total)'],
    ['n = Take(n).Add(n)', 'n = Add_on(Take(n)).Call(n)'],
  ])('%s', (source, expected) => {
    expect(lowerLast(...ADD, ...TICK, ...routine('Take:Int(n:Int Var)'), 'Local n:Int', source)).toBe(expected);
  });

  it('lowers a chain of 20,000 calls', () => {
    const lowered = lowerLast(...ADD, 'Local n:Int', `n = n${'.Add(n)'.repeat(20_000)}`);
    expect(lowered).toBe(`n = ${'Add('.repeat(20_000)}n${', n)'.repeat(20_000)}`);
  });
});

describe('what stops lowering', () => {
  const withTools = (...code) => ({
    'tools.bmx': lines('SuperStrict', ...ADD),
    'main.bmx': lines(...HEADER, 'Import "tools.bmx"', ...code),
  });

  it.each([
    ['an error beside a call', ['Print 1.0 + missing', 'Print Len("").Add()'], ['4 unknown-identifier']],
    ['a line that cannot be read', ['Local n:Int = = n.Add()'], ['4 syntax-error']],
    ['a receiver of unknown type', ['Import some.thing', 'Local t:TThing', 't.Add'], ['6 cannot-lower']],
    ['an unknown base', ['Import some.thing', 'Type T Extends TThing', 'End Type', 'New T.Add'], ['7 cannot-lower']],
    ['a wrong call in an inactive branch', ['Local n:Int', '?haiku', 'n.Add 1, 2', '?'], ['6 cannot-lower']],
    ['a misplaced receiver', ['Type T', 'Method M(n Extends Int)', 'End Method', 'End Type'], ['5 invalid-extension']],
  ])('%s', (_, code, blockers) => {
    expect(lower(withTools(...code))).toEqual(blockers);
  });

  it.each([
    ['an error in a file that calls no extension', ['Print missing', "' n.Add()"]],
    ['a real member of the same name', ['Type T', 'Field add:Int', 'End Type', 'Print New T.add + missing']],
    ['an assignment to an unknown receiver', ['Import some.thing', 'Local t:TThing', 't.add = 1']],
  ])('not %s', (_, code) => {
    const sources = withTools(...code);
    expect(lower(sources)).toBe(sources['main.bmx']);
  });

  it('not an error that the project leaves to the compiler, unless a call depends on it', () => {
    const config = { 'graft.json': '{ "severities": { "unknown-identifier": "off" } }' };
    expect(lower({ ...config, ...withTools('Print missing + Len("").Add()') })).toContain('Add(Len(""))');
    expect(lower({ ...config, ...withTools('Print missing.Add()') })).toEqual(['4 cannot-lower']);
  });

  it('a call that is ambiguous on another platform', () => {
    const sources = withTools('?haiku', 'Import "more.bmx"', '?', 'Print Len("").Add()');
    expect(lower({ ...sources, 'more.bmx': sources['tools.bmx'] })).toEqual(['7 cannot-lower']);
  });

  it('a call that is a real method on one platform and an extension on another', () => {
    const type = ['Type T', '?haiku', 'Method Go()', 'End Method', '?', 'End Type'];
    const code = [...type, '?Not haiku', ...routine('Go(t Extends T)'), '?', 'New T.Go'];
    expect(lower(lines(...HEADER, ...code))).toEqual(['13 cannot-lower']);
  });
});

describe('one text for several programs', () => {
  const pack = (word) => lines('SuperStrict', ...routine('Save:String(n Extends Int)', `Return "${word}"`));
  const program = (imported) => lines(...HEADER, `Import "${imported}"`, 'Include "shared.bmx"');
  const sources = {
    'xml.bmx': pack('xml'),
    'bin.bmx': pack('bin'),
    'one.bmx': program('xml.bmx'),
    'two.bmx': program('bin.bmx'),
    'shared.bmx': lines('Local save:Int', 'Print save.Save()'),
  };

  it('gives the extensions that one call reaches the same name', () => {
    const [name] = /Save_\w+/.exec(lower(sources, 'shared.bmx'));
    for (const file of ['xml.bmx', 'bin.bmx']) expect(lower(sources, file)).toContain(`Function ${name}:`);
  });

  it('looks at one program alone for a build', () => {
    const project = openProject({ ...sources, 'one.bmx': lines(...HEADER, 'Include "shared.bmx"') });
    const { analysis, path } = project.document('shared.bmx');
    expect(analysis.lowering.lower(path).blockers).not.toEqual([]);
    expect(analysis.lowering.lower(path, project.path('two.bmx')).blockers).toEqual([]);
  });

  it('follows unsaved edits in other files', () => {
    const project = openProject(sources);
    expect(loweredText(project.document('xml.bmx')).text).toContain('Function Save_');
    project.edit('shared.bmx', 'Print save.Save()', 'Print(save.Save())');
    expect(loweredText(project.document('xml.bmx')).text).toContain('Function Save:');
  });
});
