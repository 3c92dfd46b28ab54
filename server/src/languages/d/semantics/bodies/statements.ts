// The one walk over statements, which knows what scopes they open. Inference, trials and inspection all use it.
import type * as ast from '../../syntax/ast';
import { evaluate, evaluateType, evaluateValue } from '../expressions/evaluate';
import { lvalue, typeOfValue, UNKNOWN, type Meaning } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { both, not, type Truth } from '../model/truth';
import { qualified, READ_ONLY } from '../model/type';
import { conditionTruth } from '../names/conditions';
import { loopTypes } from './loops';

export interface StatementVisitor {
  /** False skips the statement. */
  wants?(node: ast.Statement, scope: Scope): boolean;
  /** An expression whose value is needed. */
  expression?(node: ast.Expression, scope: Scope): void;
  returns?(value: ast.Expression | undefined, scope: Scope): void;
  /** Anything but conditional code, which goes to `conditional`. */
  declaration?(node: ast.Declaration, scope: Scope): void;
  /** The variable of an `if`, `foreach` or `catch`. */
  variable?(symbol: DSymbol, node: ast.Parameter, outer: Scope): void;
  /** Code that may not be compiled. `visit` walks it. */
  conditional(node: ast.Branch | ast.StaticForeach, presence: Truth, visit: () => void, scope: Scope): void;
  /** A node has been given the scope of its parts. */
  entered?(node: ast.Node, scope: Scope): void;
}

function visitAll(nodes: readonly ast.Statement[], scope: Scope, visitor: StatementVisitor): void {
  for (const node of nodes) visitStatement(node, scope, visitor);
}

function openBlock(node: ast.Node, members: readonly ast.Statement[], outer: Scope, visitor: StatementVisitor): Scope {
  const scope = outer.childFor(node, () => outer.open('block', { members }));
  visitor.entered?.(node, scope);
  return scope;
}

/** The body of an `if` or a loop is a scope even without braces. */
function visitNested(node: ast.Statement | undefined, outer: Scope, visitor: StatementVisitor): void {
  if (!node) return;
  const declares = 'attributes' in node || node.kind === 'Labeled';
  visitStatement(node, declares ? openBlock(node, [node], outer, visitor) : outer, visitor);
}

export function visitStatement(node: ast.Statement, scope: Scope, visitor: StatementVisitor): void {
  if (visitor.wants?.(node, scope) === false) return;
  const expression = (part: ast.Expression | undefined, where = scope): void =>
    part && visitor.expression?.(part, where);
  switch (node.kind) {
    case 'Block':
      return visitAll(node.statements, openBlock(node, node.statements, scope, visitor), visitor);
    case 'ExpressionStatement':
      return expression(node.expression);
    case 'Return':
      return visitor.returns?.(node.value, scope);
    case 'If':
      return visitIf(node, scope, visitor);
    case 'While':
    case 'DoWhile':
    case 'Switch':
      return visitNested(node.body, visitTest(node, node.test, scope, visitor), visitor);
    case 'For': {
      const { initializer } = node;
      const members = initializer?.kind === 'Block' ? initializer.statements : initializer ? [initializer] : [];
      const inner = openBlock(node, members, scope, visitor);
      visitAll(members, inner, visitor);
      expression(node.test, inner);
      expression(node.step, inner);
      return visitNested(node.body, inner, visitor);
    }
    case 'Foreach':
      return visitForeach(node, scope, visitor);
    case 'Case':
      for (const value of node.values) expression(value);
      return visitAll(node.statements, openBlock(node, node.statements, scope, visitor), visitor);
    case 'Jump':
      return expression(node.value);
    case 'Labeled':
      return node.statement && visitStatement(node.statement, scope, visitor);
    case 'With':
      return visitWith(node, scope, visitor);
    case 'Guarded':
      if (node.keyword === 'pragma') return node.body && visitStatement(node.body, scope, visitor);
      if (node.keyword === 'synchronized') for (const argument of node.arguments) expression(argument);
      return visitNested(node.body, scope, visitor);
    case 'Try':
      visitNested(node.body, scope, visitor);
      for (const clause of node.catches) {
        const inner = clause.parameter ? visitTest(clause, clause.parameter, scope, visitor) : scope;
        visitNested(clause.body, inner, visitor);
      }
      return visitNested(node.finalizer, scope, visitor);
    case 'Conditional':
      for (const [branch, presence] of branchesOf(node, scope)) {
        visitor.conditional(branch, presence, () => visitAll(branch.members, scope, visitor), scope);
      }
      return;
    case 'StaticForeach':
      return visitor.conditional(node, 'unknown', () => visitAll(node.members, scope, visitor), scope);
    case 'Asm':
      return;
    default:
      return visitor.declaration?.(node, scope);
  }
}

/** Each branch, with whether it is the one that is compiled. */
export function branchesOf(node: ast.Conditional, scope: Scope): [ast.Branch, Truth][] {
  let reached: Truth = 'yes';
  return node.branches.map((branch) => {
    const holds: Truth = reached === 'no' ? 'no' : conditionTruth(branch, scope);
    const presence = both(reached, holds);
    reached = both(reached, not(holds));
    return [branch, presence];
  });
}

function visitIf(first: ast.If, scope: Scope, visitor: StatementVisitor): void {
  let node: ast.Statement | undefined = first;
  for (; node?.kind === 'If'; node = node.otherwise) {
    visitNested(node.then, visitTest(node, node.test, scope, visitor), visitor);
  }
  visitNested(node, scope, visitor);
}

/** Gives the scope in which the variable of a test, if it has one, is visible. */
function visitTest(statement: ast.Node, test: ast.Test, outer: Scope, visitor: StatementVisitor): Scope {
  if (test.kind !== 'Parameter') {
    visitor.expression?.(test, outer);
    return outer;
  }
  const { defaultValue } = test;
  if (defaultValue) visitor.expression?.(defaultValue, outer);
  return declareVariables(statement, [test], outer, visitor, () =>
    defaultValue ? evaluateValue(defaultValue, outer) : UNKNOWN,
  );
}

function declareVariables(
  statement: ast.Node,
  variables: readonly ast.Parameter[],
  outer: Scope,
  visitor: StatementVisitor,
  valueAt: (index: number) => Meaning,
): Scope {
  const scope = outer.childFor(statement, () => {
    const inner = outer.open('block');
    variables.forEach((variable, index) => {
      const symbol = inner.bind(variable, () => {
        const value = variable.type ? UNKNOWN : valueAt(index);
        if (!variable.type && value.kind !== 'value') return UNKNOWN;
        const type = qualified(
          variable.type ? evaluateType(variable.type, outer) : typeOfValue(value),
          variable.attributes,
        );
        return {
          kind: 'value',
          type,
          lvalue: true,
          symbol,
          latitude: type.qualifiers & READ_ONLY ? 'computed' : undefined,
        };
      });
      (inner.symbols ??= new Map()).set(variable, symbol);
    });
    return inner;
  });
  for (const variable of variables) visitor.variable?.(scope.symbolFor(variable), variable, outer);
  return scope;
}

function visitForeach(node: ast.Foreach, outer: Scope, visitor: StatementVisitor): void {
  visitor.expression?.(node.source, outer);
  let types: ReturnType<typeof loopTypes> | undefined;
  const scope = declareVariables(node, node.variables, outer, visitor, (index) => {
    types ??= loopTypes(node, outer);
    return typeof types === 'string' ? UNKNOWN : lvalue(types[index]);
  });
  visitNested(node.body, scope, visitor);
}

function visitWith(node: ast.With, outer: Scope, visitor: StatementVisitor): void {
  const { subject } = node;
  const around = visitTest(subject, subject, outer, visitor);
  const scope = around.childFor(node, () => {
    const inner = around.open('with');
    const written = subject.kind === 'Parameter' ? subject.defaultValue : subject;
    const meaning = written ? evaluate(written, outer) : UNKNOWN;
    inner.subject = written && meaning.kind === 'overloads' ? evaluateValue(written, outer) : meaning;
    return inner;
  });
  visitNested(node.body, scope, visitor);
}
