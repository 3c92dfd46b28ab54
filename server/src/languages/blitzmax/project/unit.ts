import type { Conditional, SyntaxTree } from '../syntax/ast';
import { conditionalAt } from '../syntax/navigation';
import type { ParsedFile } from './parsed-file';
import { UNCONDITIONAL, type Conditions } from './targets';

/** A directive of a file, by its number: that stays the same while the file's declarations are edited. */
export interface DirectivePlace {
  readonly part: Part;
  readonly index: number;
}

export interface UnitImport {
  /** The imported unit's main file; undefined when it was not found or cannot be read. */
  readonly path: string | undefined;
  /** Undefined for a quoted file. */
  readonly module: string | undefined;
  readonly conditions: Conditions;
}

/** A main file with everything that it includes. */
export class Unit {
  /** The main file first. */
  parts: readonly Part[] = [];
  /** Also holds each Include that leads nowhere, since its names are as unknown as a missing import's. */
  imports: readonly UnitImport[] = [];

  constructor(
    readonly id: number,
    readonly root: ParsedFile,
  ) {}

  get path(): string {
    return this.root.path;
  }

  get mode(): SyntaxTree['mode'] {
    return this.root.tree.mode;
  }

  /** With nothing to show that it is a whole program or library, its names may come from anywhere. */
  get isFragment(): boolean {
    return !this.mode && this.root.directives.every(({ keyword }) => keyword === 'include');
  }
}

/** A file as a part of one unit. A file that two units include means different things in each. */
export class Part {
  private readonly branches = new WeakMap<Conditional, Conditions>();

  constructor(
    readonly unit: Unit,
    readonly file: ParsedFile,
    /** The Include that brings it in; undefined for the main file. */
    readonly includedAt: DirectivePlace | undefined,
    readonly conditions: Conditions = UNCONDITIONAL,
  ) {}

  get path(): string {
    return this.file.path;
  }

  /** The same array for all of one branch. */
  conditionsAt(offset: number): Conditions {
    const { tree } = this.file;
    if (tree.conditionals.length === 0) return this.conditions;
    const conditional = conditionalAt(tree, offset);
    if (!conditional?.condition) return this.conditions;
    let conditions = this.branches.get(conditional);
    if (!conditions) this.branches.set(conditional, (conditions = [...this.conditions, conditional]));
    return conditions;
  }

  /** Where an offset of this file falls in its unit: the offsets of the Includes that lead here, then itself. */
  position(offset: number): number[] {
    const offsets = [offset];
    for (let place = this.includedAt; place; place = place.part.includedAt) {
      offsets.push(place.part.file.directives[place.index].start);
    }
    return offsets.reverse();
  }
}
