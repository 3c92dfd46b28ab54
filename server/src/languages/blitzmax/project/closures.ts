import { isStandardModule } from './modules';
import type { Target } from './targets';
import type { Unit, UnitImport } from './unit';
import { UnitSet } from './unit-set';

/** Some units with all that they import, directly or not. The units of an import cycle share one. */
export class Closure {
  readonly units = new UnitSet();
  /** A `brl` or `pub` module is missing. It could supply any name, but no extension. */
  lacksStandardModule = false;
  /** Any other file or module is missing. */
  lacksOtherSource = false;

  addAll(other: Closure): void {
    this.units.addAll(other.units);
    this.lacksStandardModule ||= other.lacksStandardModule;
    this.lacksOtherSource ||= other.lacksOtherSource;
  }

  addMissing(module: string | undefined): void {
    if (module !== undefined && isStandardModule(module)) this.lacksStandardModule = true;
    else this.lacksOtherSource = true;
  }
}

interface Visit {
  readonly unit: Unit;
  readonly imports: readonly UnitImport[];
  readonly order: number;
  /** The earliest unfinished visit that this one leads back to. */
  lowest: number;
  next: number;
}

/** The import closures for one target. */
export class Closures {
  private readonly known = new Map<Unit, Closure>();

  constructor(
    private readonly target: Target,
    private readonly unitAt: (path: string) => Unit | undefined,
  ) {}

  of(unit: Unit): Closure {
    return this.known.get(unit) ?? this.search(unit);
  }

  /** Tarjan's search for cycles, with a stack of its own because a chain of imports may be thousands long. */
  private search(start: Unit): Closure {
    const visits = new Map<Unit, Visit>();
    const trail: Visit[] = [];
    const unfinished: Visit[] = [];
    const enter = (unit: Unit): void => {
      const imports = unit.imports.filter(({ conditions }) => this.target.admits(conditions));
      const visit = { unit, imports, order: visits.size, lowest: visits.size, next: 0 };
      visits.set(unit, visit);
      trail.push(visit);
      unfinished.push(visit);
    };
    enter(start);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      if (visit.next < visit.imports.length) {
        const imported = this.unitOf(visit.imports[visit.next++]);
        if (!imported || this.known.has(imported)) continue;
        const earlier = visits.get(imported);
        if (earlier) visit.lowest = Math.min(visit.lowest, earlier.order);
        else enter(imported);
        continue;
      }
      trail.pop();
      const importer = trail.at(-1);
      if (importer) importer.lowest = Math.min(importer.lowest, visit.lowest);
      if (visit.lowest === visit.order) this.close(unfinished.splice(unfinished.lastIndexOf(visit)));
    }
    return this.of(start);
  }

  private close(cycle: readonly Visit[]): void {
    const closure = new Closure();
    for (const { unit } of cycle) this.known.set(unit, closure);
    for (const { unit, imports } of cycle) {
      closure.units.add(unit.id);
      for (const entry of imports) {
        const imported = this.unitOf(entry);
        if (imported) closure.addAll(this.of(imported));
        else closure.addMissing(entry.module);
      }
    }
  }

  private unitOf({ path }: UnitImport): Unit | undefined {
    return path === undefined ? undefined : this.unitAt(path);
  }
}
