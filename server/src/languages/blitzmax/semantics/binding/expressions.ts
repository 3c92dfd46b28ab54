import type * as ast from '../../syntax/ast';
import { isSubtype } from '../hierarchy';
import { DOUBLE, FLOAT_CONSTANT, INT_CONSTANT, NULL, STRING, UNKNOWN, type Type } from '../types';
import type { Binder, Role } from './binder';
import { bindNew, bindPlainCall, bindPointerCall } from './calls';
import { bindFunctionLiteral } from './function-literals';
import { bindMemberCall, bindMemberValue } from './member-uses';
import { bindIdentifier, bindSelf, bindSuper } from './name-uses';
import { balance } from './number-types';
import { binaryType, indexType, rangeType, sliceType, unaryType } from './operators';
import { bindQualifiedName } from './qualified-names';
import { bindAndResolveType } from './type-uses';

/** An expression that builds on the one at its left. */
export type Link = ast.Member | ast.Call | ast.Index | ast.Slice | ast.Binary;

/** The type of the start of a chain, and how many links it took. */
export interface ChainStart {
  readonly type: Type;
  readonly used: number;
}

/** Undefined for all but a `Link`. */
function leftOf(node: ast.Expression): ast.Expression | undefined {
  switch (node.kind) {
    case 'Call':
      return node.callee;
    case 'Binary':
      return node.left;
    case 'Member':
    case 'Index':
    case 'Slice':
      return node.receiver;
    default:
      return undefined;
  }
}

/** `role` applies to the name that the whole expression ends in. Chains may be thousands long, so they are looped over. */
export function bindExpression(binder: Binder, expression: ast.Expression, role: Role = 'read'): Type {
  const types = binder.purpose.namesOnly ? undefined : binder.record?.types;
  let head = leftOf(expression);
  if (!head) {
    const type = bindOperand(binder, expression, role);
    types?.set(expression, type);
    return type;
  }
  const links = [expression as Link];
  for (let left = leftOf(head); left; left = leftOf(head)) {
    links.push(head as Link);
    head = left;
  }
  links.reverse();

  const start = bindChainStart(binder, head, links, role);
  let { type } = start;
  types?.set(start.used > 0 ? links[start.used - 1] : head, type);
  for (let index = start.used; index < links.length; index++) {
    const link = links[index];
    const next = index + 1 < links.length ? links[index + 1] : undefined;
    if (link.kind !== 'Member') type = bindLink(binder, link, type, next ? 'read' : role);
    else if (next?.kind === 'Call') {
      type = bindMemberCall(binder, link, next, type);
      index++;
    } else type = bindMemberValue(binder, link, type, next ? 'read' : role);
    types?.set(links[index], type);
  }
  return type;
}

function bindChainStart(binder: Binder, head: ast.Expression, links: readonly Link[], role: Role): ChainStart {
  const first = links[0];
  if (head.kind === 'Identifier' && first.kind === 'Call') return { type: bindPlainCall(binder, head, first), used: 1 };
  const qualified = first.kind === 'Member' ? bindQualifiedName(binder, head, links, role) : undefined;
  return qualified ?? { type: bindOperand(binder, head, 'read', first.kind === 'Member'), used: 0 };
}

function bindLink(binder: Binder, link: Exclude<Link, ast.Member>, left: Type, role: Role): Type {
  switch (link.kind) {
    case 'Call':
      return bindPointerCall(binder, link, left);
    case 'Binary':
      return binaryType(link, left, bindExpression(binder, link.right), binder);
    case 'Index':
      return indexType(
        link,
        left,
        link.indices.map((index) => bindExpression(binder, index)),
        role,
        binder,
      );
    case 'Slice':
      bindBounds(binder, link);
      return sliceType(left);
  }
}

function bindBounds(binder: Binder, { from, to }: ast.Slice | ast.Range): void {
  if (from) bindExpression(binder, from);
  if (to) bindExpression(binder, to);
}

const LITERAL_TYPES: Readonly<Record<ast.Literal['literal'], Type>> = {
  integer: INT_CONSTANT,
  float: FLOAT_CONSTANT,
  string: STRING,
  boolean: INT_CONSTANT,
  null: NULL,
  pi: DOUBLE,
};

function bindOperand(binder: Binder, node: ast.Expression, role: Role, beforeDot = false): Type {
  switch (node.kind) {
    case 'Identifier':
      return bindIdentifier(binder, node, role, beforeDot);
    case 'Literal':
      return node.annotation ? bindAndResolveType(binder, node.annotation) : LITERAL_TYPES[node.literal];
    case 'Self':
      return bindSelf(binder, node, role);
    case 'Super':
      return bindSuper(binder, node);
    case 'Parenthesized':
      return bindExpression(binder, node.operand, role);
    case 'Unary':
      return unaryType(node, bindExpression(binder, node.operand), binder);
    case 'Cast':
      bindExpression(binder, node.operand);
      return bindAndResolveType(binder, node.type);
    case 'TypeExpression':
      return { kind: 'static', type: bindAndResolveType(binder, node.type) };
    case 'New':
      return bindNew(binder, node);
    case 'ArrayLiteral': {
      const elements = node.elements.map((element) => bindExpression(binder, element));
      const element = elements.reduce(commonType, NULL);
      return { kind: 'array', element: element.kind === 'null' ? UNKNOWN : element, rank: 1 };
    }
    case 'Range':
      bindBounds(binder, node);
      return rangeType(binder.place(node.start));
    case 'FunctionLiteral':
      return bindFunctionLiteral(binder, node);
    default:
      return UNKNOWN;
  }
}

function commonType(a: Type, b: Type): Type {
  if (a.kind === 'null' || b.kind === 'null') return a.kind === 'null' ? b : a;
  if (a.kind === 'number' && b.kind === 'number') return balance(a, b);
  return isSubtype(a, b) === 'yes' ? b : isSubtype(b, a) === 'yes' ? a : UNKNOWN;
}
