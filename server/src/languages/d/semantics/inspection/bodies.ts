// The inside of functions and lambdas.
import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { blockOf, functionScope, isBlock, resultOf } from '../bodies/functions';
import { visitStatement } from '../bodies/statements';
import { lvalue } from '../model/meaning';
import type { Scope } from '../model/scope';
import { DSymbol, type FunctionNode } from '../model/symbol';
import type { Type } from '../model/type';
import { inspectExpression, inspectValue } from './expressions';
import { inspected, type Inspector } from './inspector';
import { lambdaParameters } from './lambda-parameters';

export function inspectFunction(inspector: Inspector, symbol: DSymbol, node: FunctionNode, scope: Scope): void {
  const outer = inspected(symbol.scope);
  inspector.observer.scope?.(node, scope);
  inspectExpression(inspector, node.returnType, scope);
  for (const parameter of node.parameters) {
    if (!inspector.wants(parameter)) continue;
    inspector.annotations(parameter.annotations, outer);
    inspectExpression(inspector, parameter.type, outer);
    const variable = parameter.name && scope.bound?.get(parameter.name.text);
    if (variable) inspector.declare(variable.node === parameter ? variable : scope.symbolFor(parameter));
    inspectValue(inspector, parameter.defaultValue, outer);
  }
  const holder = node.kind === 'Function' ? node : undefined;
  inspector.within('uncertain', () => inspectValue(inspector, holder?.constraint, scope));
  for (const contract of node.contracts) {
    if (!inspector.wants(contract)) continue;
    const inner = scope.open('block');
    if (contract.result) inspector.declare(inner.bind(contract.result, () => lvalue(resultOf(symbol))));
    inspector.observer.scope?.(contract, inner);
    for (const argument of contract.arguments) inspectValue(inspector, argument, inner);
    if (contract.body) inspectBody(inspector, contract.body, inner, holder);
  }
  const expected = (): Type | undefined => node.returnType && resultOf(symbol);
  if (node.body && isBlock(node.body)) inspectBody(inspector, node.body, scope, holder, expected);
  else if (node.body) inspectValue(inspector, node.body, scope, expected());
}

export function inspectLambda(inspector: Inspector, node: ast.FunctionLiteral, scope: Scope): void {
  const lambda = scope.symbolFor(node);
  if (!lambda.isGenericLambda) return inspectFunction(inspector, lambda, node, functionScope(lambda));
  const { types, certain } = lambdaParameters(lambda);
  const typed = new DSymbol(node, undefined, scope, undefined, types);
  inspector.within(certain ? 'compiled' : 'uncertain', () =>
    inspectFunction(inspector, typed, node, functionScope(typed)),
  );
}

export function inspectBody(
  inspector: Inspector,
  body: ast.Body | ast.Block,
  scope: Scope,
  holder: ast.Declaration | undefined,
  expected?: () => Type | undefined,
): void {
  const { observer } = inspector;
  const lazy =
    body.kind === 'Body' && holder && !scope.enclosing('function')?.parent?.enclosing('function') ? body : undefined;
  if (!inspector.wants(body) || (lazy && holder && observer.enterBody?.(lazy, holder) === false)) return;
  const block = blockOf(body, scope);
  if (!block) return;
  visitStatement(block, scope, {
    wants(node, where) {
      if (!inspector.wants(node)) return false;
      observer.scope?.(node, where);
      if (node.kind === 'Labeled') inspector.declare(scope.symbolFor(node));
      else if (node.kind === 'Jump' && node.label) inspectLabel(inspector, node, node.label, block, scope);
      else if (node.kind === 'Guarded' && node.keyword === 'pragma')
        inspector.within('uncertain', () =>
          node.arguments.forEach((value) => inspectExpression(inspector, value, where)),
        );
      return true;
    },
    expression: (node, where) => inspectValue(inspector, node, where),
    returns: (value, where) =>
      inspectValue(inspector, value, where, value?.kind === 'FunctionLiteral' ? expected?.() : undefined),
    declaration: (node, where) => inspector.declaration(node, where),
    variable(symbol, { type }, outer) {
      inspectExpression(inspector, type, outer);
      inspector.declare(symbol);
    },
    conditional: (node, presence, visit, where) => inspector.conditional(node, presence, visit, where),
    entered: (node, where) => observer.scope?.(node, where),
  });
  if (lazy) observer.leaveBody?.(lazy);
}

const labelsOfBody = new WeakMap<ast.Block, ast.Labeled[]>();

function inspectLabel(inspector: Inspector, jump: ast.Jump, label: ast.Name, body: ast.Block, scope: Scope): void {
  if (!inspector.wants(label)) return;
  let labels = labelsOfBody.get(body);
  if (!labels) {
    const found: ast.Labeled[] = [];
    walk(body, (node) => {
      if (node.kind === 'Labeled') found.push(node);
      return node.kind !== 'Function' && node.kind !== 'FunctionLiteral';
    });
    labelsOfBody.set(body, (labels = found));
  }
  const targets = labels.filter(({ name }) => name.text === label.text).map((node) => scope.symbolFor(node));
  inspector.observer.use?.(label, { scope, targets }, 'read', inspector.standing, jump);
}
