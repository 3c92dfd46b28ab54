import type { AccessRecorder } from '../../../../core/analysis';
import type { Diagnostic } from '../../../../core/diagnostics';
import type { Occurrence } from '../../../../core/occurrences';
import type { Resolution } from '../../../../core/resolution';
import type { CodeSymbol } from '../../../../core/symbols';
import type { Span } from '../../../../text/span';
import type { Conditions, Target } from '../../project/targets';
import type * as ast from '../../syntax/ast';
import type { FileSymbols } from '../file-symbols';
import type { Place } from '../lookup';
import { Scope } from '../scope';
import type { RoutineSymbol } from '../symbols';
import { typeText, type Type } from '../types';
import type { View } from '../view';
import type { BoundCode } from './bound-code';

export type Role = Occurrence['role'];

/** What a run of the binder is for. With no `record`, inactive branches are passed over. */
export interface Purpose {
  readonly record?: BoundCode;
  /** Leaves the calls and the types of expressions out of the record. */
  readonly namesOnly?: boolean;
  /** Narrows the record to the statements that it accepts. The others are still bound. */
  readonly recordsOnly?: (statement: Span) => boolean;
  readonly diagnostics?: Diagnostic[];
  readonly recordAccess?: AccessRecorder;
  /** Declarations and statements at the level of a file or a type are left out unless they touch it. */
  readonly within?: Span;
  /** Used, in place of the active target, for all the code that it admits. */
  readonly target?: Target;
}

/** A body that is parsed on demand, and so is bound in a step of its own. */
export interface PendingBody {
  readonly routine: RoutineSymbol;
  readonly body: ast.Body;
}

/** The state of one walk over code: where it is, and where its findings go. */
export class Binder {
  scope: Scope | undefined;
  /** The scope of the whole routine or main program, where a file that is not strict keeps its variables. */
  frame: Scope | undefined;
  view: View;
  /** Whether the code at hand is in an active `?` branch. */
  active = true;
  readonly pending: PendingBody[] = [];
  /** Undefined while nothing is recorded. */
  record: BoundCode | undefined;
  /** For the parameters that function literals leave untyped. */
  inferredParameters: Map<ast.Node, Type> | undefined;
  readonly strict: boolean;
  private conditions: Conditions | undefined;

  constructor(
    readonly file: FileSymbols,
    readonly purpose: Purpose,
  ) {
    this.record = purpose.record;
    this.strict = file.part.unit.mode !== undefined;
    this.view = file.viewUnder(file.part.conditions);
  }

  /** Moves to the `?` branch that holds an offset. Returns whether the code there is to be bound. */
  enter(offset: number): boolean {
    const { part, program } = this.file;
    const conditions = part.conditionsAt(offset);
    if (conditions !== this.conditions) {
      const { target } = this.purpose;
      this.conditions = conditions;
      this.active = program.project.targets.active.admits(conditions);
      if (target?.admits(conditions)) this.view = program.view(part.unit, target);
      else if (this.active || !this.purpose.diagnostics) this.view = this.file.viewUnder(conditions);
    }
    return this.active || !this.purpose.diagnostics;
  }

  place(offset: number): Place {
    return { file: this.file, scope: this.scope, view: this.view, offset };
  }

  /** The caller puts the outer scope back. */
  open(scope: Scope): Scope {
    this.record?.scopes.push(scope);
    return (this.scope = scope);
  }

  openBlock(span: Span): Scope {
    return this.open(new Scope(this.scope, span));
  }

  isActiveAt(offset: number): boolean {
    const { part, program } = this.file;
    return program.project.targets.active.admits(part.conditionsAt(offset));
  }

  /** `describe` runs only when someone wants the diagnostic. */
  report(describe: () => Diagnostic | undefined): void {
    const { diagnostics } = this.purpose;
    const diagnostic = diagnostics && describe();
    if (diagnostic && this.isActiveAt(diagnostic.start)) diagnostics.push(diagnostic);
  }

  name(name: Span, role: Role, targets: readonly CodeSymbol[], type?: Type, resolution?: Resolution): void {
    if (!this.record || name.start === name.end) return;
    const shown = type && type.kind !== 'static' && type.kind !== 'unknown' ? () => typeText(type) : undefined;
    this.record.names.push({ start: name.start, end: name.end, role, targets, resolution, type: shown });
  }

  /** A keyword or an operator that stands for a symbol. */
  keyword({ start, end }: Span, role: Role, targets: readonly CodeSymbol[]): void {
    this.record?.names.push({ start, end, role, targets, indirect: true });
  }
}
