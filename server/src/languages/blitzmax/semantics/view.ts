import type { NameFilter } from '../../../core/completions';
import { Closure } from '../project/closures';
import { EVERY_BRANCH, type Target } from '../project/targets';
import type { Unit } from '../project/unit';
import type { FileSymbols } from './file-symbols';
import type { Program } from './program';
import { bySourceOrder, type BlitzSymbol } from './symbols';

/** How a file-level symbol comes to be visible, the nearest first. */
const DISTANCES = { own: 0, imported: 1, implicit: 2 } as const;

const NONE: readonly never[] = [];

function withUnits(closure: Closure, added: Closure): Closure {
  const both = new Closure();
  both.addAll(closure);
  both.addAll(added);
  return both;
}

/** The file-level names that one unit sees, in one target. */
export class View {
  /** Whether its target is the one that is checked. */
  readonly isActive: boolean;
  /** Whether a name that is not found certainly does not exist. */
  readonly knowsEveryName: boolean;
  readonly knowsEveryExtension: boolean;
  private readonly imported: Closure;
  private readonly implicit: Closure;
  private readonly found = new Map<string, readonly BlitzSymbol[]>();
  /** How each file is named from here. See `fileNames`. */
  readonly fileNames = new WeakMap<FileSymbols, readonly string[]>();

  constructor(
    readonly program: Program,
    readonly unit: Unit,
    readonly target: Target,
    added?: Unit,
  ) {
    const imported = program.project.closureOf(unit, target);
    this.imported = added ? withUnits(imported, program.project.closureOf(added, target)) : imported;
    this.implicit = program.project.implicitClosureOf(unit, target);
    this.isActive = target === program.project.targets.active;
    const closures = [this.imported, this.implicit];
    this.knowsEveryExtension = !unit.isFragment && !closures.some((closure) => closure.lacksOtherSource);
    this.knowsEveryName = this.knowsEveryExtension && !closures.some((closure) => closure.lacksStandardModule);
  }

  /** What the unit would see with one more Import. */
  importing(added: Unit): View {
    return new View(this.program, this.unit, this.target, added);
  }

  seesUnit({ id }: Unit): boolean {
    return this.imported.units.has(id) || this.implicit.units.has(id);
  }

  sees(symbol: BlitzSymbol): boolean {
    const { unit } = symbol;
    if (unit !== this.unit && !(this.seesUnit(unit) && this.isExported(symbol))) return false;
    return this.target.admits(symbol.conditions);
  }

  /** Whether an Import would make the symbol visible, without importing a program or making a cycle. */
  couldImport(symbol: BlitzSymbol): boolean {
    const { project } = this.program;
    const { unit } = symbol;
    if (this.seesUnit(unit) || !this.isExported(symbol) || !this.target.admits(symbol.conditions)) return false;
    if (project.survey.rootOf(unit.path) !== unit.path || project.survey.linksOf(unit.path).frameworks.length > 0)
      return false;
    const { module } = project.settingOf(unit);
    if (module === undefined && project.settingOf(this.unit).module !== undefined) return false;
    return !project.closureOf(unit, this.target).units.has(this.unit.id);
  }

  private isExported(symbol: BlitzSymbol): boolean {
    if (symbol.category === 'label' || (symbol.category === 'variable' && symbol.isLocal)) return false;
    const { visibility } = symbol;
    return visibility === 'internal' ? this.sharesModuleWith(symbol.unit) : visibility !== 'private';
  }

  sharesModuleWith(unit: Unit): boolean {
    const { project } = this.program;
    return project.settingOf(unit).module === project.settingOf(this.unit).module;
  }

  distanceTo({ unit }: BlitzSymbol): number {
    if (unit === this.unit) return DISTANCES.own;
    return this.imported.units.has(unit.id) ? DISTANCES.imported : DISTANCES.implicit;
  }

  /** The visible symbols of a name, the nearest first. It includes the main program's locals and labels. */
  named(key: string): readonly BlitzSymbol[] {
    let symbols = this.found.get(key);
    if (!symbols) {
      const declared = this.program.globals.named(key);
      if (declared.length === 0) return NONE;
      const visible = declared.filter((symbol) => this.sees(symbol));
      this.found.set(key, (symbols = visible.length < 2 ? visible : this.nearestFirst(visible)));
    }
    return symbols;
  }

  /**
   * What an imported module declares for other targets only, as `pub.win32` does when seen from Linux. Code that uses
   * such a name is meant for that target, and is no mistake.
   */
  namedForOtherTargets(key: string): readonly BlitzSymbol[] {
    const everywhere = this.program.view(this.unit, EVERY_BRANCH).named(key);
    const symbols = everywhere.filter((symbol) => !this.sees(symbol) && this.isOfOtherModule(symbol));
    const [first] = symbols;
    const target = symbols.length > 1 ? this.program.project.targets.admitting(first.conditions) : EVERY_BRANCH;
    return symbols.filter((symbol) => symbol.unit === first.unit && target.admits(symbol.conditions));
  }

  isOfOtherModule({ unit }: BlitzSymbol): boolean {
    return this.program.project.settingOf(unit).module !== undefined && !this.sharesModuleWith(unit);
  }

  /** Every visible symbol whose name passes `wanted`: the unit's own, then the others as `GlobalNames.keys` orders them. */
  *all(wanted: NameFilter = () => true): Iterable<BlitzSymbol> {
    const { program, unit } = this;
    for (const part of unit.parts) {
      for (const symbol of program.symbolsOf(part)) if (wanted(symbol.name) && this.sees(symbol)) yield symbol;
    }
    for (const key of program.globals.keys(wanted)) {
      for (const symbol of this.named(key)) if (symbol.unit !== unit && wanted(symbol.name)) yield symbol;
    }
  }

  /** An order that does not depend on when each unit was loaded. */
  sort<S extends BlitzSymbol>(symbols: S[]): S[] {
    return symbols.length < 2 ? symbols : this.nearestFirst(symbols.sort(bySourceOrder));
  }

  private nearestFirst<S extends BlitzSymbol>(symbols: readonly S[]): S[] {
    const groups: S[][] = [[], [], []];
    for (const symbol of symbols) groups[this.distanceTo(symbol)].push(symbol);
    return groups[DISTANCES.own].concat(groups[DISTANCES.imported], groups[DISTANCES.implicit]);
  }
}
