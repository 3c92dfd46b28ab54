import type { Host } from '../../../core/host';
import { childPath } from '../../../text/paths';
import type { SourceFile } from '../../../text/source-file';
import type { TextChange } from '../../../text/text-change';
import { Closure, Closures } from './closures';
import { findQuotedFile, type FoundFile } from './file-lookup';
import type { Setting } from './linkage';
import { mayChangeLinks } from './links';
import { Modules } from './modules';
import { directiveTarget, ParsedFile, type Directive, type EditDepth } from './parsed-file';
import { findSdk, type Sdk } from './sdk';
import { Survey } from './survey';
import { Targets, type Target } from './targets';
import { Part, Unit, type UnitImport } from './unit';

/** Told of every part that is loaded or dropped. A part whose declarations change is dropped and loaded again. */
export interface PartListener {
  partLoaded(part: Part): void;
  partDropped(part: Part): void;
}

const RUNTIME_MODULE = 'brl.blitz';
const RUNTIME: Setting = { module: RUNTIME_MODULE, frameworks: [] };

/** The files, units and modules of one project. Each is loaded when it is first asked for. */
export class Project {
  readonly sdk: Sdk;
  readonly targets: Targets;
  /** The declarations of what the compiler itself supplies, which are used with an SDK too. */
  readonly builtInPath: string;
  modules: Modules;
  survey: Survey;
  private readonly files = new Map<string, ParsedFile>();
  private readonly units = new Map<string, Unit>();
  private readonly partsByPath = new Map<string, Part[]>();
  private readonly homes = new Map<string, Part>();
  private readonly settings = new Map<Unit, Setting>();
  private readonly closures = new Map<Target, Closures>();
  private readonly implicit = new Map<Target, Map<string, Closure>>();

  constructor(
    readonly host: Host,
    private readonly listener: PartListener,
  ) {
    this.sdk = findSdk(host);
    this.builtInPath = host.realPath(childPath(host.machine.resources, 'blitzmax/builtin.bmx'));
    this.targets = new Targets(host.machine, host.settingList('defines'));
    this.modules = new Modules(host, this.sdk);
    this.survey = new Survey(host, this.modules);
  }

  fileEdited(source: SourceFile, change: TextChange): EditDepth {
    const { path } = source;
    const file = this.files.get(path);
    const mayRelink = !file || mayChangeLinks(file.source.text, source.text, change);
    const depth = file?.edit(source, change) ?? 'declarations';
    const relinked = this.survey.fileEdited(path, mayRelink);
    if (depth === 'body' && !relinked) return depth;
    const parts = [...(this.partsByPath.get(path) ?? [])];
    if (relinked || depth === 'directives') {
      for (const unit of new Set(parts.map((part) => part.unit))) this.assemble(unit);
      this.forgetImports();
      return 'directives';
    }
    for (const part of parts) {
      this.listener.partDropped(part);
      this.listener.partLoaded(part);
    }
    return depth;
  }

  /** Any path may now lead elsewhere, so only the syntax trees of the other files are kept. */
  filesCreatedOrDeleted(paths: readonly string[]): void {
    for (const path of paths) this.files.delete(path);
    for (const part of [...this.partsByPath.values()].flat()) this.listener.partDropped(part);
    this.partsByPath.clear();
    this.units.clear();
    this.modules = new Modules(this.host, this.sdk);
    this.survey = new Survey(this.host, this.modules);
    this.forgetImports();
  }

  file(path: string): ParsedFile | undefined {
    let file = this.files.get(path);
    const source = file ? undefined : this.host.read(path);
    if (source) this.files.set(path, (file = new ParsedFile(this.host, source)));
    return file;
  }

  /** The unit whose main file this is. */
  unitAt(path: string): Unit | undefined {
    let unit = this.units.get(path);
    const root = unit ? undefined : this.file(path);
    if (root) {
      this.units.set(path, (unit = new Unit(this.units.size, root)));
      this.assemble(unit);
    }
    return unit;
  }

  /** The file inside the unit that it is analysed in: its includer's, or else its own. */
  partOf(path: string): Part | undefined {
    let part = this.homes.get(path);
    if (!part && (part = this.findHome(path))) this.homes.set(path, part);
    return part;
  }

  private findHome(path: string): Part | undefined {
    const unit = this.unitAt(this.survey.rootOf(path));
    const parts = this.partsByPath.get(path)?.filter((part) => part.unit === unit) ?? [];
    const active = parts.find(({ conditions }) => this.targets.active.admits(conditions));
    return active ?? parts[0] ?? this.unitAt(path)?.parts[0];
  }

  /** The file in every loaded unit that holds it. */
  partsOf(path: string): readonly Part[] {
    return this.partsByPath.get(path) ?? [];
  }

  /** Where an Import, Include or Framework leads. */
  follow(from: string, directive: Directive): FoundFile | undefined {
    if (directive.kind === 'FileDirective') return findQuotedFile(this.host, from, directive.path);
    const path = this.modules.find(directiveTarget(directive));
    return path === undefined ? undefined : { path };
  }

  settingOf(unit: Unit): Setting {
    let setting = unit.path === this.builtInPath ? RUNTIME : this.settings.get(unit);
    if (!setting) this.settings.set(unit, (setting = this.survey.settingOf(unit.path)));
    return setting;
  }

  /** The unit with all that it imports. */
  closureOf(unit: Unit, target: Target): Closure {
    let closures = this.closures.get(target);
    if (!closures) this.closures.set(target, (closures = new Closures(target, (path) => this.unitAt(path))));
    return closures.of(unit);
  }

  /** The modules that a unit sees without importing them. An importer does not inherit these. */
  implicitModules(unit: Unit): readonly string[] {
    return [RUNTIME_MODULE, ...(this.seesWholeLibrary(unit) ? this.modules.standardNames() : this.frameworksOf(unit))];
  }

  implicitClosureOf(unit: Unit, target: Target): Closure {
    const whole = this.seesWholeLibrary(unit);
    const key = whole ? '*' : this.frameworksOf(unit).join();
    let byKey = this.implicit.get(target);
    if (!byKey) this.implicit.set(target, (byKey = new Map()));
    let closure = byKey.get(key);
    if (closure) return closure;
    byKey.set(key, (closure = new Closure()));
    closure.lacksStandardModule = whole && this.sdk.path === undefined;
    for (const name of this.implicitModules(unit)) {
      const path = this.modules.find(name);
      const module = path === undefined ? undefined : this.unitAt(path);
      if (module) closure.addAll(this.closureOf(module, target));
      else closure.addMissing(name);
    }
    return closure;
  }

  private frameworksOf(unit: Unit): readonly string[] {
    return this.settingOf(unit).frameworks;
  }

  private seesWholeLibrary(unit: Unit): boolean {
    const { module, frameworks } = this.settingOf(unit);
    return module === undefined && frameworks.length === 0;
  }

  private forgetImports(): void {
    this.homes.clear();
    this.settings.clear();
    this.closures.clear();
    this.implicit.clear();
  }

  /** Gathers a unit's parts and imports anew. */
  private assemble(unit: Unit): void {
    for (const part of unit.parts) {
      this.partsByPath.set(part.path, this.partsByPath.get(part.path)?.filter((other) => other !== part) ?? []);
      this.listener.partDropped(part);
    }
    const parts = [new Part(unit, unit.root, undefined)];
    const imports: UnitImport[] = [];
    // A file counts once where it is active, and once more for the inactive branches that include it.
    const activePaths = new Set([unit.path]);
    const inactivePaths = new Set([unit.path]);
    for (const part of parts) {
      part.file.directives.forEach((directive, index) => {
        if (directive.keyword === 'module') return;
        const conditions = part.conditionsAt(directive.start);
        const path = this.follow(part.path, directive)?.path;
        const included = directive.keyword === 'include' && path !== undefined ? this.file(path) : undefined;
        if (!included) {
          const module = directive.kind === 'ModuleDirective' ? directiveTarget(directive) : undefined;
          imports.push({ path, module, conditions });
          return;
        }
        const seen = this.targets.active.admits(conditions) ? activePaths : inactivePaths;
        if (!seen.has(included.path)) parts.push(new Part(unit, included, { part, index }, conditions));
        seen.add(included.path);
      });
    }
    unit.parts = parts;
    unit.imports = imports;
    for (const part of parts) {
      this.partsByPath.set(part.path, [...(this.partsByPath.get(part.path) ?? []), part]);
      this.listener.partLoaded(part);
    }
  }
}
