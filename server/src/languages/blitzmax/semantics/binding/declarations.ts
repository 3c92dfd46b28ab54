import { overlaps, type Span } from '../../../../text/span';
import type * as ast from '../../syntax/ast';
import { checkReceiver } from '../checks/receivers';
import { checkTypeDeclaration } from '../checks/type-declarations';
import { Scope } from '../scope';
import { lookUpType, resolveType, setVariableType } from '../symbol-types';
import { declare, VariableSymbol, type BlitzSymbol, type RoutineSymbol, type TypeSymbol } from '../symbols';
import { storedType } from '../types';
import type { Binder, PendingBody } from './binder';
import { expectLiteral } from './function-literals';
import { bindStatement, bindStatementsIn, bindValue, introduce } from './statements';
import { bindType } from './type-uses';

/** The symbol of a declaration in the scope at hand, as a list of one. */
export function symbolFor({ scope, file }: Binder, node: ast.Node, key: string): BlitzSymbol[] {
  for (let level = scope; level; level = level.parent) {
    const symbols = level.owner?.category === 'type' ? level.owner.membersNamed(key) : level.names?.get(key);
    const symbol = symbols?.find((each) => each.node === node);
    if (symbol) return [symbol];
  }
  const symbol = file.symbolOf(node);
  return symbol ? [symbol] : [];
}

function isWanted({ purpose: { within }, scope }: Binder, span: Span): boolean {
  return !within || !!scope?.routine || overlaps(within, span);
}

export function bindDeclaration(binder: Binder, node: ast.Declaration): void {
  if (node.kind === 'Variables') for (const variable of node.variables) bindVariable(binder, variable);
  else if (node.kind === 'ExternBlock') {
    for (const member of node.members) if (isWanted(binder, member)) bindStatement(binder, member);
  } else {
    const symbol = symbolFor(binder, node, node.name.key).at(0);
    const outer = binder.scope;
    if (symbol?.category === 'routine') bindRoutine(binder, symbol);
    else if (symbol?.category === 'type') bindTypeDeclaration(binder, symbol);
    binder.scope = outer;
  }
}

export function bindVariable(binder: Binder, node: ast.Variable): void {
  if (!binder.enter(node.start)) return;
  if (node.type) bindType(binder, node.type);
  if (node.initializer?.kind === 'FunctionLiteral') {
    expectLiteral(binder, node.initializer, resolveType(node.type, binder.place(node.start)));
  }
  const value = bindValue(binder, node.initializer);
  if (!binder.record && !node.inferred) return;
  const symbols = symbolFor(binder, node, node.name.key);
  const symbol = symbols.at(0);
  if (node.inferred && node.initializer && symbol?.category === 'variable') setVariableType(symbol, storedType(value));
  binder.name(node.name, 'declaration', symbols);
}

/** Of the headers that `?` branches give one declaration, the one that counts. Undefined if none is to be bound. */
function headerInForce<S extends RoutineSymbol | TypeSymbol>(
  binder: Binder,
  last: S,
  alternatives: readonly (ast.Routine | ast.TypeDeclaration)[],
): S | undefined {
  const active = alternatives.find(({ start }) => binder.isActiveAt(start));
  const symbol =
    active && symbolFor(binder, active, active.name.key).find((each): each is S => each.kind === last.kind);
  return symbol ?? (binder.enter(last.node.start) ? last : undefined);
}

function bindGenerics(
  binder: Binder,
  symbol: RoutineSymbol | TypeSymbol,
  constraints: readonly ast.Constraint[],
): void {
  for (const parameter of symbol.typeParameters) binder.name(parameter.nameSpan, 'declaration', [parameter]);
  for (const { parameter, bounds } of constraints) {
    binder.name(parameter, 'read', lookUpType(binder.place(parameter.start), parameter.key));
    for (const bound of bounds) bindType(binder, bound);
  }
}

function bindTypeDeclaration(binder: Binder, symbol: TypeSymbol): void {
  const { node } = symbol;
  const shown = node.kind === 'TypeDeclaration' ? headerInForce(binder, symbol, node.alternatives) : symbol;
  binder.open(symbol.inside);
  if (binder.enter(node.start)) {
    binder.name(node.name, 'declaration', [symbol]);
    if (node.kind === 'TypeDeclaration') {
      bindGenerics(binder, symbol, node.constraints);
      for (const base of [...node.bases, ...node.interfaces]) bindType(binder, base);
    } else if (node.baseType) bindType(binder, node.baseType);
    if (binder.purpose.diagnostics) for (const problem of checkTypeDeclaration(symbol)) binder.report(() => problem);
  }
  if (node.kind === 'EnumDeclaration') {
    for (const member of symbol.members) binder.name(member.nameSpan, 'declaration', [member]);
    for (const { value } of node.members) bindValue(binder, value);
  } else if (shown) {
    binder.scope = shown.inside;
    for (const member of node.members) if (isWanted(binder, member)) bindDeclaration(binder, member);
  }
}

export function bindRoutine(binder: Binder, symbol: RoutineSymbol): void {
  const { node } = symbol;
  const routine = headerInForce(binder, symbol, node.alternatives);
  binder.open(symbol.inside);
  if (binder.enter(node.start)) {
    binder.name(node.name, 'declaration', [symbol]);
    bindGenerics(binder, symbol, node.constraints);
    if (node.returnType) bindType(binder, node.returnType);
    if (node.trailingExtends) bindType(binder, node.trailingExtends.type);
    for (const parameter of node.parameters) {
      if (!binder.enter(parameter.start)) continue;
      if (parameter.type) bindType(binder, parameter.type);
      bindValue(binder, parameter.defaultValue);
      if (!binder.record) continue;
      const declared = new VariableSymbol(parameter, binder.file, symbol.inside);
      binder.name(parameter.name, 'declaration', [withInferredType(binder, declared)]);
    }
    binder.report(() => checkReceiver(symbol));
  }
  const { body } = node;
  if (!routine || !body) return;
  const pending = { routine, body };
  if (node.name.key === '' || isInsideRoutine(symbol)) bindBody(binder, pending);
  else if (!binder.purpose.within || overlaps(binder.purpose.within, body)) binder.pending.push(pending);
}

/** What is declared in a body is parsed, and so bound, with that body. */
function isInsideRoutine({ scope }: RoutineSymbol): boolean {
  for (let level = scope; level; level = level.parent) if (level.routine) return true;
  return false;
}

export function bindBody(binder: Binder, { routine, body }: PendingBody): void {
  const { scope: outer, frame, file } = binder;
  const scope = (binder.frame = binder.open(new Scope(routine.inside, body)));
  for (const parameter of routine.parameters) introduce(binder, scope, withInferredType(binder, parameter));
  // Each earlier header may come with some lines of its own, which lead into the shared body.
  for (const { body: opening } of (routine.node.continuedBy ?? routine.node).alternatives) {
    if (!opening || opening.start >= body.start) break;
    for (const symbol of declare(file.part.file.body(opening).statements, file, scope)) scope.add(symbol);
  }
  bindStatementsIn(binder, scope, file.part.file.body(body).statements);
  binder.scope = outer;
  binder.frame = frame;
}

/** See `expectLiteral`. */
function withInferredType({ inferredParameters }: Binder, parameter: VariableSymbol): VariableSymbol {
  const type = inferredParameters?.get(parameter.node);
  if (type) setVariableType(parameter, type);
  return parameter;
}
