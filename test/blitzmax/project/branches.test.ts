import { expect, test } from 'vitest';
import { LIBRARY, openMarked, PROGRAM } from '../marked-project';

function activeAmong(conditions, machine, defines = []) {
  const project = openMarked(
    {
      'main.bmx': conditions.map((condition) => `?${condition}\n' ${condition}\n`).join(''),
      'graft.json': JSON.stringify({ blitzmax: { defines } }),
    },
    machine,
  );
  const text = project.text('main.bmx');
  const inactive = project.analysis
    .inactiveSpans(project.path('main.bmx'))
    .map(({ start, end }) => text.slice(start + 2, end).trim());
  return conditions.filter((condition) => !inactive.includes(condition));
}

test('conditions follow the machine and the defines', () => {
  const conditions = ['Linux', 'Win32x64', 'MacOS And arm64', 'Not (ptr64 Or demo)', 'Debug', 'demo'];
  expect(activeAmong(conditions)).toEqual(['Linux', 'Debug']);
  expect(activeAmong(conditions, { platform: 'darwin', architecture: 'arm64' })).toEqual(['MacOS And arm64', 'Debug']);
  expect(activeAmong(conditions, { architecture: 'ia32' })).toEqual(['Linux', 'Not (ptr64 Or demo)', 'Debug']);
  expect(activeAmong(conditions, {}, ['win32', 'debug=0', 'Demo'])).toEqual(['Win32x64', 'demo']);
});

test('an inactive branch has no errors, and its names mean what they would there', () => {
  const project = openMarked({
    'main.bmx': `${PROGRAM}?Haiku
Import "haiku.bmx"
Import "gone.bmx"
Type THandle
  Field port:Int '#port
End Type
?Not Haiku
Type THandle
End Type
?
Global handle:THandle
Function Run()
?Haiku And x86
  Local word:String '#haiku
  word.Beep(handle.port) ; Nonsense
?Not Haiku
  Local word:Int '#other
  word.Beep '! unknown-member
?
  Print word
End Function`,
    'haiku.bmx': `${LIBRARY}Function Beep(text Extends String, n:Int) '#beep\n  OnlyOnHaiku\nEnd Function`,
  });
  const anchors = ['|word.Beep(', '.|Beep(', '.|port)', 'Print |word'];
  expect(anchors.map((anchor) => project.meaning(anchor))).toEqual(['haiku', 'beep', 'port', 'other']);
});

test('several headers share one body', () => {
  const project = openMarked(`?ptr64
Function Pack(value:Long) '#wide
  Const size:Int = 8 '#eight
?Not ptr64
Function Pack(value:Int) '#narrow
  Const size:Int = 4
?
  Print value + size
  Print gone '! unknown-identifier
End Function`);
  expect([project.meaning('|value +'), project.meaning('+ |size')]).toEqual(['wide', 'eight']);
  expect(project.tags(project.analysis.twins(project.symbol('|value +')))).toBe('narrow');
});

test('what a module declares for another platform is no mistake', () => {
  const project = openMarked({
    'main.bmx': `${PROGRAM}Import os.windows\nLocal window:TWindow\nwindow.Show\nwindow.Gone '! unknown-member`,
    'os.mod/windows.mod/windows.bmx': `${LIBRARY}Module os.windows\n?win32\nType TWindow\nMethod Show() '#show\nEnd Method\nEnd Type\n?`,
  });
  expect(project.meaning('.|Show')).toBe('show');
});
