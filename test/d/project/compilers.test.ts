import { expect, test } from 'vitest';
import { projectOn } from './machine';

const library = (folder) => ({
  [`${folder}/object.d`]: 'module object;',
  [`${folder}/std/stdio.d`]: 'module std.stdio;',
});
const windows = { platform: 'win32', home: 'c:/Users/me', root: 'c:/app' };

test.each([
  [
    'ldc from a system package',
    '/usr/lib/ldc/d',
    {
      '/usr/bin/ldc2': '',
      '/etc/ldc2.conf': `// "-I/comment"\ndefault: { post-switches = ["-I/usr/lib/ldc/d",]; };\n"^wasm(32|64)-": { post-switches = []; };`,
    },
  ],
  [
    'ldc with a folder of configuration files',
    '/opt/ldc/import',
    {
      '/opt/ldc/bin/ldc2': '',
      '/opt/ldc/etc/ldc2.conf/9-reset.conf': 'default: { post-switches = []; };',
      '/opt/ldc/etc/ldc2.conf/30-import.conf':
        '"arm64-apple-": { post-switches ~= ["-I%%ldcbinarypath%%/../import"]; };',
      '/opt/ldc/etc/ldc2.conf/50-more.conf': '"default": { post-switches ~= ["-O"]; };',
    },
    { platform: 'darwin', architecture: 'arm64' },
  ],
  [
    'ldc on Windows',
    'c:/Program Files/LDC/import',
    {
      'c:/Program Files/LDC/bin/ldc2.exe': '',
      'c:/Program Files/LDC/etc/ldc2.conf': 'default: { switches = ["-I=%%ldcconfigpath%%\\\\..\\\\import"]; };',
    },
    windows,
  ],
  [
    'dmd on Linux',
    '/usr/include/dmd',
    {
      '/usr/bin/dmd': '',
      '/etc/dmd.conf':
        '[Environment64]\nBASE=/usr/include\nDFLAGS=-I%BASE%/dmd -fPIC\n[Environment32]\nDFLAGS=-I/other',
    },
  ],
  [
    'dmd on Windows',
    'c:/My D/src',
    {
      'c:/My D/windows/bin/dmd.exe': '',
      'c:/My D/windows/bin/sc.ini':
        '[Environment]\r\nDFLAGS="-I%@P%\\..\\..\\src"\r\n[Environment64]\r\nDFLAGS=%DFLAGS% -L/OPT\r\n',
    },
    windows,
  ],
  [
    'the newest gdc',
    '/usr/lib/gcc/x86_64-linux-gnu/12/include/d',
    { '/usr/bin/gdc': '', ...library('/usr/lib/gcc/x86_64-linux-gnu/9/include/d') },
  ],
  ['d.importPaths with no compiler', '/libs', {}, { settings: { importPaths: ['/libs'] } }],
])('the library of %s', (_, folder, files, machine = {}) => {
  const project = projectOn({ ...files, ...library(folder) }, machine);
  expect(project.library()).toEqual({ path: folder, summary: expect.any(String) });
  expect(project.findModule('std.stdio', `${machine.root ?? '/app'}/main.d`)).toBe(`${folder}/std/stdio.d`);
  expect(project.isLibraryFile(`${folder}/object.d`)).toBe(true);
});

test('a missing library gets a notice that names the cause', () => {
  expect(projectOn({}).library().notice).toContain('No D compiler');
  expect(projectOn({ '/usr/bin/ldc2': '' }).library().notice).toContain(
    '/usr/bin/ldc2 leads to no folder with object.d',
  );
});

test('versions follow the machine, the compiler and the settings', () => {
  const files = { '/usr/bin/gdc': '', ...library('/usr/include/d/8') };
  const project = projectOn(files, { platform: 'darwin', settings: { versions: ['Fast'] } });
  const states = (...names) => names.map((name) => project.versionState(name, '/app/main.d'));
  expect(states('OSX', 'Posix', 'GNU', 'X86_64', 'Fast')).toEqual(Array(5).fill('yes'));
  expect(states('linux', 'LDC', 'none', 'Slow', 'unittest')).toEqual(['no', 'no', 'no', 'no', 'unknown']);
});
