// A workspace over files in memory, for tests that ask the analysis directly.
import { join } from 'node:path';
import { severityOf } from '../../server/src/core/diagnostics';
import { LANGUAGES } from '../../server/src/languages/index';
import { DISK } from '../../server/src/system/disk';
import { applyEdits, groupByPath } from '../../server/src/text/edits';
import { isInside, parentPath, relativePath } from '../../server/src/text/paths';
import { Workspace } from '../../server/src/workspace/workspace';
import { offsetOf } from './editor';
import { RESOURCES } from './paths';

export const ROOT = '/in memory/project';

/** Serves `files` below /in memory, and the real disk elsewhere, where the resources and D's library lie. */
function memoryDisk(files) {
  const inMemory = (path) => isInside(parentPath(ROOT), path);
  const inspect = (path) => {
    if (files.has(path)) return { kind: 'file', size: files.get(path).length };
    return path === ROOT || [...files.keys()].some((file) => isInside(path, file))
      ? { kind: 'folder', size: 0 }
      : undefined;
  };
  const list = (folder) => {
    const below = [...files.keys()].filter((file) => file.startsWith(`${folder}/`));
    const names = new Set(below.map((file) => file.slice(folder.length + 1).split('/')[0]));
    return [...names].map((name) => ({
      name,
      kind: files.has(`${folder}/${name}`) ? 'file' : 'folder',
      isLink: false,
    }));
  };
  const memory = {
    inspect,
    list,
    readBytes: (path) => Buffer.from(files.get(path)),
    realPath: (path) => (inspect(path) ? path : undefined),
  };
  const route = (method) => [method, (path) => (inMemory(path) ? memory : DISK)[method](path)];
  return Object.fromEntries(Object.keys(memory).map(route));
}

export class TestProject {
  /** Every unit of work since the last `work.length = 0`, as "kind file". */
  work = [];

  /** `sources` maps names to text or bytes. `machine` overrides parts of the machine, such as its `variables`. */
  constructor(sources, machine = {}) {
    this.disk = new Map(Object.entries(sources).map(([name, content]) => [this.path(name), content]));
    this.workspace = new Workspace({
      languages: LANGUAGES,
      disk: memoryDisk(this.disk),
      folders: [ROOT],
      machine: {
        platform: 'linux',
        architecture: 'x64',
        // PATH finds D's library. BMXPATH is left out, so that answers do not depend on an installed SDK.
        variables: { PATH: process.env.PATH },
        home: '/in memory/home',
        resources: RESOURCES,
        ...machine,
      },
      onWork: (work, path) => this.work.push(`${work} ${this.name(path)}`),
    });
  }

  path = (name) => join(ROOT, name);
  name = (path) => (isInside(parentPath(ROOT), path) ? relativePath(ROOT, path) : path);
  document = (name) => this.workspace.document(this.path(name));
  text = (name) => this.workspace.files.read(this.path(name)).text;
  diagnostics = (name) => this.workspace.diagnostics(this.path(name));

  /** The document, and the offset of the `|` in `anchor`. */
  at(name, anchor) {
    return { ...this.document(name), offset: offsetOf(this.text(name), anchor) };
  }

  /** Every error and warning, as "file:line:code". */
  problems() {
    return [...this.workspace.configPaths, ...this.workspace.sources].flatMap((path) =>
      this.workspace
        .diagnostics(path)
        .filter((diagnostic) => ['error', 'warning'].includes(severityOf(diagnostic)))
        .map(({ start, code }) => `${this.place(path, start)}:${code}`),
    );
  }

  /** Where the name at `anchor` is declared, as "file:line". */
  definitions(name, anchor) {
    const { analysis, path, offset } = this.at(name, anchor);
    const targets = analysis.occurrenceAt(path, offset)?.targets ?? [];
    return targets.map((target) => this.place(target.path, target.nameSpan.start));
  }

  place(path, offset) {
    return `${this.name(path)}:${(this.workspace.files.read(path)?.lines.lineOf(offset) ?? 0) + 1}`;
  }

  /** Types in an unsaved buffer. */
  edit(name, before, after) {
    const start = offsetOf(this.text(name), before);
    this.apply([{ path: this.path(name), start, end: start + before.length, newText: after }]);
  }

  apply(edits) {
    for (const [path, list] of groupByPath(edits)) {
      this.workspace.setBuffer(path, applyEdits(this.workspace.files.read(path).text, list));
    }
  }

  /** Creates or changes a file on disk, or deletes it when `content` is undefined. */
  write(name, content) {
    const path = this.path(name);
    const folders = [];
    for (let folder = parentPath(path); folder !== ROOT && isInside(ROOT, folder); folder = parentPath(folder)) {
      folders.push([folder, this.workspace.files.disk.inspect(folder)?.kind]);
    }
    if (content === undefined) this.disk.delete(path);
    else this.disk.set(path, content);
    const changed = folders.filter(([folder, kind]) => this.workspace.files.disk.inspect(folder)?.kind !== kind);
    this.workspace.filesChanged([path, ...changed.map(([folder]) => folder)]);
  }
}

export const openProject = (sources, machine) => new TestProject(sources, machine);
