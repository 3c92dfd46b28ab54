// Visits every part of an expression. Evaluation skips what it does not need, so each part is evaluated here too.
import type { Occurrence } from '../../../../core/occurrences';
import type * as ast from '../../syntax/ast';
import { childrenOf } from '../../syntax/walk';
import { functionScope } from '../bodies/functions';
import { evaluate, evaluateValue, wordOf } from '../expressions/evaluate';
import { typeOfValue, UNKNOWN, type Word } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import type { Type } from '../model/type';
import { expectType, meaningOf } from '../names/symbol-meaning';
import { findMember } from '../types/members';
import { inspectLambda } from './bodies';
import type { Inspector } from './inspector';
import type { Standing } from './observer';
import { presumeCall } from './presumed-calls';

interface Part {
  readonly node: ast.Expression;
  readonly scope: Scope;
  readonly standing: Standing;
  readonly written?: boolean;
  /** The type that an initializer fills. */
  readonly expected?: Type;
}

/** An expression whose value is needed, so that a function that it names is called. */
export function inspectValue(
  inspector: Inspector,
  node: ast.Expression | undefined,
  scope: Scope,
  expected?: Type,
): void {
  if (!node || !inspector.wants(node) || isData(node)) return;
  const meaning = evaluateValue(node, scope);
  if (expected) expectType(meaning, expected);
  inspectExpression(inspector, node, scope, expected);
}

/** A table of literals can be huge, and holds no name. */
function isData(node: ast.Expression): boolean {
  return node.kind === 'Literal' || (node.kind === 'ArrayLiteral' && node.elements.every(isData));
}

export function inspectExpression(
  inspector: Inspector,
  root: ast.Expression | undefined,
  scope: Scope,
  expected?: Type,
): void {
  if (!root || !inspector.wants(root)) return;
  const outer = inspector.standing;
  const parts: Part[] = [{ node: root, scope, standing: outer, expected }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (!inspector.wants(part.node) || (part.standing !== 'compiled' && inspector.observer.compiledOnly)) continue;
    if (part.node.kind === 'Literal') continue;
    inspector.standing = part.standing;
    evaluate(part.node, part.scope);
    if (part.scope.dependent) presumeCall(part.node, part.scope);
    inspector.observer.expression?.(part.node, part.scope, part.standing);
    visitPart(inspector, part, parts);
  }
  inspector.standing = outer;
}

function visitPart(inspector: Inspector, part: Part, parts: Part[]): void {
  const { node, scope, standing } = part;
  const uncertain = standing === 'compiled' ? 'uncertain' : standing;
  const add = (inner: ast.Expression | undefined, innerStanding = standing, where = scope): void => {
    if (inner) parts.push({ node: inner, scope: where, standing: innerStanding });
  };
  switch (node.kind) {
    case 'Identifier':
      return use(inspector, node, part);
    case 'ModuleScoped':
      return use(inspector, node.name, part);
    case 'QualifiedMember':
      for (const qualifier of node.qualifiers) use(inspector, qualifier, part);
      use(inspector, node.name, part);
      return add(node.object);
    case 'Member':
      use(inspector, node.name, part);
      return add(node.object);
    case 'Call':
      inspectLabels(inspector, node.callee, node.arguments, part);
      for (const item of node.arguments.items.toReversed()) add(item);
      return add(node.callee);
    case 'Assignment':
      add(node.right);
      return void parts.push({ node: node.left, scope, standing, written: true });
    case 'Unary':
    case 'Postfix':
      return void parts.push({
        node: node.operand,
        scope,
        standing,
        written: node.operator === '++' || node.operator === '--',
      });
    case 'Binary': {
      // What a constant on the left cuts off need not compile.
      const isSkipped = (node.operator === '&&' || node.operator === '||') && !scope.notes?.meanings?.has(node.right);
      add(node.right, isSkipped ? uncertain : standing);
      return add(node.left);
    }
    case 'Ternary': {
      // A chain is evaluated as a whole, so to evaluate each of its tails as well would take quadratic time.
      const operands: ast.Expression[] = [];
      let tail: ast.Expression = node;
      for (; tail.kind === 'Ternary'; tail = tail.whenFalse) operands.push(tail.condition, tail.whenTrue);
      add(tail);
      return operands.reverse().forEach((operand) => add(operand));
    }
    case 'NamedArgument':
      return add(node.value);
    case 'StructInitializer':
    case 'ArrayLiteral':
      return inspectInitializer(inspector, node, part, parts);
    case 'FunctionLiteral':
      return inspectLambda(inspector, node, scope);
    case 'FunctionType':
      for (const inner of node.parameters.flatMap(({ type, defaultValue }) => [type, defaultValue])) add(inner);
      return add(node.returnType);
    case 'New':
      if (node.type.kind === 'Aggregate') inspector.aggregate(node.type, scope);
      else add(node.type, node.context ? uncertain : standing);
      if (node.arguments && node.type.kind !== 'Aggregate') inspectLabels(inspector, node.type, node.arguments, part);
      for (const item of node.arguments?.items ?? []) add(item);
      return add(node.context);
    case 'Is': {
      const inner = scope.open('view');
      for (const declared of [...(node.name ? [node.name] : []), ...node.parameters])
        inspector.declare(inner.bind(declared, UNKNOWN));
      for (const { type, specialization, defaultValue } of node.parameters)
        for (const written of [type, specialization, defaultValue]) add(written, uncertain, inner);
      add(node.specialization, uncertain, inner);
      return add(node.type, uncertain);
    }
    case 'Traits':
      return node.arguments.forEach((argument) => add(argument, uncertain));
    case 'Interval':
    case 'Interpolation':
      for (const inner of node.kind === 'Interval' ? [node.lower, node.upper] : node.parts)
        if (!scope.notes?.meanings?.has(inner)) evaluateValue(inner, scope);
      break;
    default:
  }
  for (const child of childrenOf(node).reverse()) add(child as ast.Expression);
}

function use(inspector: Inspector, word: Word, { node, scope, standing, written }: Part): void {
  if (word.text === '' || !inspector.wants(word)) return;
  const binding = scope.notes?.bindings?.get(word);
  const role: Occurrence['role'] = written
    ? 'write'
    : binding?.resolution?.chosen.at(0)?.callee || binding?.construction
      ? 'call'
      : 'read';
  inspector.observer.use?.(word, binding, role, standing, node);
}

/** The names of named arguments are those of the callee's parameters, or of a struct's fields. */
function inspectLabels(
  inspector: Inspector,
  callee: ast.Expression,
  { items }: ast.ArgumentList,
  { scope, standing }: Part,
): void {
  for (const item of items) {
    if (item.kind !== 'NamedArgument' || !inspector.wants(item.name)) continue;
    const word = wordOf(callee);
    const binding = word && scope.notes?.bindings?.get(word);
    const called = (binding?.construction ?? binding?.resolution)?.chosen.at(0)?.callee;
    const type = evaluate(callee, scope);
    const parameter = called && functionScope(called).bound?.get(item.name.text);
    const targets = parameter ? [parameter] : type.kind === 'type' ? fieldsNamed(type, item.name, scope) : [];
    inspector.observer.use?.(item.name, { scope, targets }, 'read', standing, item);
  }
}

function fieldsNamed(type: Type | undefined, name: ast.Name, scope: Scope): DSymbol[] {
  return type ? findMember(type, name.text, scope, 'declared').hits.map(({ symbol }) => symbol) : [];
}

function inspectInitializer(
  inspector: Inspector,
  node: ast.StructInitializer | ast.ArrayLiteral,
  { scope, standing, expected }: Part,
  parts: Part[],
): void {
  const element = node.kind === 'ArrayLiteral' && expected && 'element' in expected ? expected.element : undefined;
  for (const item of (node.kind === 'ArrayLiteral' ? node.elements : node.fields).toReversed()) {
    if (!inspector.wants(item)) continue;
    if (item.kind === 'KeyValue') parts.push({ node: item.key, scope, standing });
    const value = item.kind === 'NamedArgument' || item.kind === 'KeyValue' ? item.value : item;
    const targets = item.kind === 'NamedArgument' ? fieldsNamed(expected, item.name, scope) : [];
    if (item.kind === 'NamedArgument' && inspector.wants(item.name))
      inspector.observer.use?.(item.name, { scope, targets }, 'write', standing, item);
    const type = targets.length > 0 ? typeOfValue(meaningOf(targets[0])) : element;
    if (node.kind === 'StructInitializer') {
      const meaning = evaluateValue(value, scope);
      if (type) expectType(meaning, type);
    }
    parts.push({ node: value, scope, standing, expected: type });
  }
}
