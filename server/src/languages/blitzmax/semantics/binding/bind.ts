import { byStart, type Span } from '../../../../text/span';
import type { Target } from '../../project/targets';
import type { Body } from '../../syntax/ast';
import { dropBody } from '../../syntax/parse';
import type { FileSymbols } from '../file-symbols';
import { typeOfVariable } from '../symbol-types';
import type { BlitzSymbol, VariableSymbol } from '../symbols';
import { storedType, UNKNOWN, type Type } from '../types';
import { Binder } from './binder';
import { BoundCode } from './bound-code';
import { bindBody } from './declarations';
import { bindExpression } from './expressions';
import { bindFileLevel } from './statements';

export interface BindOptions {
  /** Used, in place of the active target, for all the code that it admits. */
  readonly target?: Target;
  /** Is given each body that had to be parsed, which the caller may drop again. */
  readonly parsed?: Body[];
}

/** Binds every declaration, statement of the main program and body that touches a span. */
export function bind(file: FileSymbols, within: Span, { target, parsed }: BindOptions = {}): BoundCode {
  const record = new BoundCode(file);
  const binder = new Binder(file, { record, within, target });
  bindFileLevel(binder);
  for (const pending of binder.pending) {
    if (!pending.body.parsed) parsed?.push(pending.body);
    bindBody(binder, pending);
  }
  record.names.sort(byStart);
  return record;
}

/** Keeps the latest result, since requests come in runs about one body, and lets go of the bodies of earlier ones. */
export class BoundCodeCache {
  private latest: { readonly code: BoundCode; readonly span: Span; readonly parsed: readonly Body[] } | undefined;

  clear(): void {
    this.latest?.parsed.forEach(dropBody);
    this.latest = undefined;
  }

  within(file: FileSymbols, span: Span): BoundCode {
    const { latest } = this;
    if (latest?.code.file === file && latest.span.start === span.start && latest.span.end === span.end) {
      return latest.code;
    }
    const parsed: Body[] = [];
    const code = bind(file, span, { parsed });
    const stillUsed = ({ start, end }: Body): boolean =>
      latest?.code.file === file && start <= span.end && span.start <= end;
    for (const body of latest?.parsed ?? []) {
      if (stillUsed(body)) parsed.push(body);
      else dropBody(body);
    }
    this.latest = { code, span: { start: span.start, end: span.end }, parsed };
    return code;
  }
}

const awaitsInference = (symbol: BlitzSymbol): symbol is VariableSymbol =>
  symbol.category === 'variable' &&
  symbol.node.kind === 'Variable' &&
  symbol.node.inferred &&
  symbol.type?.epoch !== symbol.file.program.epoch;

/** The type of a variable that is declared with `:=`, when it is asked for before its statement is bound. */
export function inferVariableType(variable: VariableSymbol): Type {
  const { node, file, scope } = variable;
  if (node.kind !== 'Variable' || !node.initializer) return UNKNOWN;
  // Going through the earlier ones in order keeps a long run of them from recursing.
  const earlier = scope ? [] : file.symbols.slice(0, file.symbols.indexOf(variable));
  for (const symbol of earlier) if (awaitsInference(symbol)) typeOfVariable(symbol);
  const binder = new Binder(file, {});
  binder.scope = scope;
  binder.enter(node.start);
  return storedType(bindExpression(binder, node.initializer));
}
