// Finds the few modules that matter to class extensions among the many that a module imports.
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import { guardTruth } from '../names/conditions';
import { type ImportEntry, indexOf } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';

export interface Imported {
  readonly entry: ImportEntry;
  readonly module: DModule;
  readonly sure: boolean;
}

/** Each module, and whether it is reached under every condition. */
export type Reached = ReadonlyMap<DModule, boolean>;

/** The standard library declares no extensions, so its modules are not even loaded for them. */
export function moduleOutsideLibrary(name: string, from: DModule): DModule | undefined {
  const { project } = from.program;
  const path = project.findModule(name, from.path);
  return path === undefined || project.isStandardLibraryFile(path) ? undefined : from.findImport(name);
}

/** The imports of every form that hold at a position in one scope. */
export function importsOf(scope: Scope, position = OUTSIDE, isWanted?: (entry: ImportEntry) => boolean): Imported[] {
  return indexOf(scope).imports.flatMap((entry) => {
    const comesLater = scope.kind === 'block' && position !== OUTSIDE && position < entry.node.end;
    const module =
      comesLater || isWanted?.(entry) === false
        ? undefined
        : moduleOutsideLibrary(entry.node.module.text, scope.module);
    const presence = module ? guardTruth(entry.guard, scope, position) : 'no';
    return module && presence !== 'no' ? { entry, module, sure: presence === 'yes' } : [];
  });
}

interface Step {
  readonly module: DModule;
  readonly sure: boolean;
  readonly from: Step | undefined;
}

/** Follows some kind of import in a loop, as imports form long chains and cycles, and keeps what it finds. */
export class Reach {
  private readonly known = new WeakMap<DModule, Reached>();

  constructor(
    private readonly follows: (entry: ImportEntry) => boolean,
    private readonly matters: (module: DModule) => boolean,
  ) {}

  /** The modules that matter, among `root` and what it leads to. */
  from(root: DModule): Reached {
    const cached = this.known.get(root);
    if (cached) return cached;
    const reached = new Map<DModule, boolean>();
    const steps = new Map<DModule, Step>([[root, { module: root, sure: true, from: undefined }]]);
    const sources: Step[] = [];
    for (const step of steps.values()) {
      const known = this.known.get(step.module);
      const found = known ?? new Map(this.matters(step.module) ? [[step.module, true]] : []);
      for (const [module, sure] of found) reached.set(module, (sure && step.sure) || reached.get(module) === true);
      if (found.size > 0) sources.push(step);
      for (const { module, sure } of known ? [] : importsOf(step.module.scope, OUTSIDE, this.follows)) {
        if (!steps.has(module)) steps.set(module, { module, sure: sure && step.sure, from: step });
      }
    }
    // The answer often holds for the modules on the way, which keeps a chain from being walked for each of them.
    this.known.set(root, reached);
    if (sources.length === 0) for (const module of steps.keys()) this.known.set(module, reached);
    else if (sources.length === 1 && sources[0].sure) {
      for (let step: Step | undefined = sources[0]; step; step = step.from) this.known.set(step.module, reached);
    }
    return reached;
  }
}
