import type { Reach } from '../../../../core/analysis';
import type { Host } from '../../../../core/host';
import type { SourceFile } from '../../../../text/source-file';
import type { TextChange } from '../../../../text/text-change';
import { Project } from '../../project/project';
import type { Body } from '../../syntax/ast';
import { SyntaxTree } from '../../syntax/syntax-tree';
import { ExportIndex } from '../names/export-index';
import { Arena } from './arena';
import { Budget } from './budget';
import { DModule } from './module';

/** Typing template arguments makes instances that nothing will ask for again. Past this many, an edit drops them. */
const MOST_KEPT_INSTANCES = 30_000;

/** The modules of one project and its libraries, with everything that has been worked out about them. */
export class Program {
  readonly project: Project;
  readonly exportIndex = new ExportIndex(this);
  budget = new Budget();
  /** Counts the edits. */
  revision = 0;

  private readonly trees = new Map<string, SyntaxTree>();
  private readonly libraryModules = new Map<string, DModule>();
  private readonly projectModules = new Map<string, DModule>();
  private libraryArena = new Arena();
  /** Lasts until an edit reaches outside a body. */
  projectArena = new Arena();
  private libraryImportsProject = false;

  constructor(readonly host: Host) {
    this.project = new Project(host);
  }

  tree(path: string): SyntaxTree | undefined {
    let tree = this.trees.get(path);
    if (tree) return tree;
    const file = this.host.read(path);
    if (file) this.trees.set(path, (tree = new SyntaxTree(file, (work, where) => this.host.count(work, where))));
    return tree;
  }

  module(path: string): DModule | undefined {
    const known = this.projectModules.get(path) ?? this.libraryModules.get(path);
    if (known) return known;
    const tree = this.tree(path);
    if (!tree) return undefined;
    const isLibrary = this.project.isLibraryFile(path);
    const module = new DModule(this, path, tree, isLibrary ? this.libraryArena : this.projectArena, isLibrary);
    (isLibrary ? this.libraryModules : this.projectModules).set(path, module);
    return module;
  }

  findModule(name: string, from: DModule): DModule | undefined {
    const path = this.project.findModule(name, from.path);
    const module = path === undefined ? undefined : this.module(path);
    // A wrapper such as addons/png.d that imports `png` does not mean itself.
    if (module === from && from.tree.root.declaration && from.name !== name) return undefined;
    if (from.isLibrary && module && !module.isLibrary) this.libraryImportsProject = true;
    return module;
  }

  fileEdited(file: SourceFile, change: TextChange): Reach {
    const { path } = file;
    this.revision++;
    const renamed = this.project.fileEdited(file);
    const tree = this.trees.get(path);
    const body = tree?.applyEdit(file, change);
    if (!body) {
      this.trees.delete(path);
      this.exportIndex.fileChanged(path);
    }
    const local = tree !== undefined && body !== undefined && !isReadFromOutside(tree, body);

    const inLibrary = this.libraryModules.has(path);
    if (renamed || inLibrary || this.budget.overruns > 0 || isCrowded(this.libraryArena)) this.forgetEverything();
    else if (!local || this.projectModules.get(path)?.lendsBodySymbols || isCrowded(this.projectArena)) {
      this.forgetProject();
    }
    return renamed ? 'everything' : local ? 'file' : 'dependents';
  }

  filesCreatedOrDeleted(paths: readonly string[]): void {
    this.project.filesCreatedOrDeleted();
    for (const path of paths) {
      this.trees.delete(path);
      this.exportIndex.fileChanged(path);
    }
    this.forgetEverything();
  }

  private forgetProject(): void {
    if (this.libraryImportsProject) return this.forgetEverything();
    this.projectModules.clear();
    this.projectArena = new Arena();
  }

  private forgetEverything(): void {
    this.libraryModules.clear();
    this.libraryArena = new Arena();
    this.libraryImportsProject = false;
    this.budget = new Budget();
    this.forgetProject();
  }
}

function isCrowded(arena: Arena): boolean {
  return (arena.instances?.size ?? 0) > MOST_KEPT_INSTANCES;
}

/** Callers depend on the body of a function that infers its return type, and on whether a template's body compiles. */
function isReadFromOutside(tree: SyntaxTree, body: Body): boolean {
  const path = tree.pathAt(body.start + 1);
  const around = path.slice(0, path.indexOf(body));
  const holder = around.at(-1);
  if (holder?.kind !== 'Function') return around.some((node) => node.kind === 'FunctionLiteral');
  const inferred = holder.form === 'function' && !holder.returnType;
  return inferred || holder.templateParameters !== undefined || around.some((node) => node.kind === 'Template');
}
