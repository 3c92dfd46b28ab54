import { describe, expect, test } from 'vitest';
import { satisfies } from '../../../server/src/languages/d/project/dub/version-ranges';
import { SourceFile } from '../../../server/src/text/source-file';
import { projectOn } from './machine';

const MAIN = '/app/source/main.d';
const packageAt = (folder, name, recipe = '') => ({
  [`${folder}/dub.sdl`]: `name "${name}"\n${recipe}`,
  [`${folder}/source/${name}.d`]: `module ${name};`,
});
const app = (recipe) => ({ '/app/dub.json': JSON.stringify({ name: 'app', ...recipe }), [MAIN]: '' });

describe('without dub', () => {
  const files = {
    '/app/src/game/main.d': 'module game.main;',
    '/app/src/game/object.d': 'module game.object;',
    '/app/src/game/ui/package.d': 'module game.ui;',
    '/app/src/header.di': '',
    '/app/src/native.c': '',
    '/app/odd/place.d': '/// Docs.\ndeprecated("old") module far.away;',
    '/app/one/util.d': '',
    '/app/two/util.d': '',
    '/app/two/tests/main.d': '',
    '/extra/lib/thing.d': 'module lib.thing;',
  };
  const project = projectOn(files, { settings: { importPaths: ['/extra'] } });

  test.each([
    ['game.ui', '/app/src/game/main.d', '/app/src/game/ui/package.d'],
    ['header', '/app/src/game/main.d', '/app/src/header.di'],
    ['far.away', '/app/src/game/main.d', '/app/odd/place.d'],
    ['lib.thing', '/app/src/game/main.d', '/extra/lib/thing.d'],
    ['util', '/app/two/tests/main.d', '/app/two/util.d'],
    ['game.', '/app/src/game/main.d', undefined],
  ])('%s from %s', (name, from, path) => {
    expect(project.findModule(name, from)).toBe(path);
  });

  test('a C file can be imported', () => {
    expect(['native', 'header'].map((name) => project.isCModule(name, '/app/src/game/main.d'))).toEqual([true, false]);
  });

  test('a new module line takes effect, and any other edit keeps what was found', () => {
    const path = '/app/place.d';
    const edited = projectOn({ [path]: 'module old;' });
    expect(edited.findModule('old', MAIN)).toBe(path);
    expect(edited.fileEdited(new SourceFile(path, 'module old; int x;'))).toBe(false);
    expect(edited.fileEdited(new SourceFile(path, 'module fresh;'))).toBe(true);
    expect([edited.findModule('old', MAIN), edited.findModule('fresh', MAIN)]).toEqual([undefined, path]);
  });
});

describe('with dub', () => {
  const cache = '/home/me/.dub/packages';
  const copies = {
    ...packageAt(`${cache}/lib/1.2.0/lib`, 'lib', 'dependency "deep" version="*"'),
    ...packageAt(`${cache}/lib-1.10.0/lib`, 'lib'),
    ...packageAt(`${cache}/lib/2.0.0/lib`, 'lib'),
    ...packageAt(`${cache}/deep/1.0.0/deep`, 'deep'),
    ...packageAt(`${cache}/deep/3.0.0/deep`, 'deep'),
  };
  const needsLib = app({ dependencies: { lib: '~>1.2' } });

  test('the newest fetched version that fits is taken, in either layout', () => {
    const project = projectOn({ ...needsLib, ...copies });
    const found = project.findModule('lib', MAIN);
    expect(found).toBe(`${cache}/lib-1.10.0/lib/source/lib.d`);
    expect([project.isLibraryFile(found), project.isLibraryFile(MAIN)]).toEqual([true, false]);
    expect(project.availableModules(MAIN).map(({ name, origin }) => `${name} ${origin}`)).toEqual([
      'main workspace',
      'lib package',
    ]);
  });

  test('selections decide, also for what a dependency imports', () => {
    const selections = '{ "fileVersion": 1, "versions": { "lib": "1.2.0", "deep": "1.0.0", } }';
    const project = projectOn({ ...needsLib, ...copies, '/app/dub.selections.json': selections });
    expect(project.findModule('deep', project.findModule('lib', MAIN))).toBe(`${cache}/deep/1.0.0/deep/source/deep.d`);
  });

  test.each([
    ['DUB_HOME', '/dub/packages/lib/1.2.0/lib', {}, { variables: { DUB_HOME: '/dub' } }],
    ['DPATH', '/d/dub/packages/lib/1.2.0/lib', {}, { variables: { DPATH: '/d' } }],
    ['the project', '/app/.dub/packages/lib/1.2.0/lib', {}, {}],
    [
      'Windows',
      'c:/Local/dub/packages/lib/1.2.0/lib',
      {},
      { platform: 'win32', variables: { LOCALAPPDATA: 'C:\\Local' } },
    ],
    ['dubHome', '/moved/packages/lib/1.2.0/lib', { '/home/me/.dub/settings.json': '{"dubHome": "/moved"}' }, {}],
    [
      'add-local',
      '/code/mine',
      { [`${cache}/local-packages.json`]: '[{"name": "lib", "version": "1.3.0", "path": "/code/mine"}]' },
      {},
    ],
    ['add-path', '/code/mine', { [`${cache}/local-packages.json`]: '[{"name": "*", "path": "/code"}]' }, {}],
  ])('a package is found by way of %s', (_, folder, files, machine) => {
    const project = projectOn({ ...needsLib, ...packageAt(folder, 'lib'), ...files }, machine);
    expect(project.findModule('lib', MAIN)).toBe(`${folder}/source/lib.d`);
  });

  test('path dependencies and sub-packages, which may depend on each other', () => {
    const project = projectOn({
      ...app({ dependencies: { 'kit:web': { path: '../kit' } } }),
      '/kit/dub.sdl': `name "kit" // a comment\nsubPackage "web"\nsubPackage {\n  name "base"; importPaths "a" \\\n \`b\`\n  dependency ":web" version="*"\n}`,
      ...packageAt('/kit/web', 'web', 'dependency "kit:base" version="*"'),
      '/kit/b/base.d': '',
    });
    expect(['web', 'base'].map((name) => project.findModule(name, MAIN))).toEqual([
      '/kit/web/source/web.d',
      '/kit/b/base.d',
    ]);
    expect(project.versionState('Have_kit_web', MAIN)).toBe('yes');
    expect(project.isLibraryFile('/kit/b/base.d')).toBe(false);
  });

  test("another package's module counts only while a dependency is missing", () => {
    const withDependencies = (dependencies) =>
      projectOn({ ...app({ dependencies }), ...packageAt('/app/demo', 'demo') });
    expect(withDependencies({}).findModule('demo', MAIN)).toBeUndefined();
    expect(withDependencies({ demo: '*' }).findModule('demo', MAIN)).toBe('/app/demo/source/demo.d');
  });

  test('a single file can be a package', () => {
    const project = projectOn({
      '/app/tool.d': '#!/usr/bin/env dub\n/+ dub.sdl:\n dependency "lib" version="^2.0.0"\n+/',
      ...copies,
    });
    expect(project.findModule('lib', '/app/tool.d')).toBe(`${cache}/lib/2.0.0/lib/source/lib.d`);
  });

  test('a version that only some builds set is unknown', () => {
    const project = projectOn(
      app({ versions: ['A'], 'versions-windows': ['B'], configurations: [{ versions: ['C'] }] }),
    );
    expect(['A', 'B', 'C', 'D'].map((name) => project.versionState(name, MAIN))).toEqual([
      'yes',
      'unknown',
      'unknown',
      'no',
    ]);
  });

  test.each([
    ['dub.json', '{\n  "name": "app"\n  "versions": []\n}', 'line 3: comma expected'],
    ['dub.json', '[]', 'line 1: it must hold one JSON object'],
    ['dub.sdl', 'name "app"\nversions "A', 'line 2: a string is never closed'],
    ['dub.sdl', 'configuration "a" {', "line 1: a '{' is never closed"],
  ])('a broken %s gets a notice, and the sources keep working', (name, text, cause) => {
    const project = projectOn({ [`/app/${name}`]: text, [MAIN]: '', '/app/source/other.d': '' });
    expect(project.library().notice).toContain(`/app/${name}, which is broken at ${cause}`);
    expect(project.findModule('other', MAIN)).toBe('/app/source/other.d');
  });

  test.each([
    ['~>1.2.3', ['1.2.3', '1.2.10'], ['1.3.0', '1.2.3-beta.1']],
    ['~>1.2', ['1.9.0'], ['2.0.0', '1.1.0']],
    ['>=0.9.0 <0.11.0', ['0.10.1'], ['0.11.0', 'master']],
    ['^1.2.3', ['1.4.0'], ['2.0.0']],
    ['1.0.0+abc', ['1.0.0_abc'], ['1.0.1']],
    ['~master', ['master', '~master'], ['1.0.0']],
  ])('the specifier %s', (specifier, fitting, others) => {
    expect([...fitting, ...others].filter((version) => satisfies(version, specifier))).toEqual(fitting);
  });
});
