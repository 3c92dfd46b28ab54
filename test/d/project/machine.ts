// A whole machine in memory, so that other platforms' layouts can be tried anywhere.
import { Project } from '../../../server/src/languages/d/project/project';
import { childPath } from '../../../server/src/text/paths';
import { SourceFile } from '../../../server/src/text/source-file';

/** `files` are absolute paths; those below `root` make up the workspace. Programs are found by their base name. */
export function projectOn(files, { root = '/app', settings = {}, ...machine } = {}) {
  const below = (folder) => Object.keys(files).filter((path) => path.startsWith(childPath(folder, '')));
  const kindOf = (path) => (path in files ? 'file' : below(path).length > 0 ? 'folder' : undefined);
  const sources = () =>
    below(root)
      .filter((path) => /\.di?$/.test(path))
      .sort();
  return new Project({
    workspaceFolders: [root],
    machine: { platform: 'linux', architecture: 'x64', variables: {}, home: '/home/me', ...machine },
    settingList: (name) => settings[name] ?? [],
    projectFiles: sources,
    workspaceFiles: sources,
    read: (path) => (path in files ? new SourceFile(path, files[path]) : undefined),
    whyUnreadable: () => undefined,
    kindOf,
    entries: (folder) => {
      const names = below(folder).map((path) => path.slice(childPath(folder, '').length).split('/')[0]);
      return new Map(names.map((name) => [name, kindOf(childPath(folder, name))]));
    },
    realPath: (path) => path,
    findProgram: (name) => Object.keys(files).find((path) => path.replace(/\.exe$/, '').endsWith(`/${name}`)),
  });
}
