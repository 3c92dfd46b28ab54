import type { Constraint, Node } from './ast';

type Visitor = (child: Node) => void;

function each(nodes: readonly Node[], visit: Visitor): void {
  for (const node of nodes) visit(node);
}

function maybe(node: Node | undefined, visit: Visitor): void {
  if (node) visit(node);
}

function eachConstraint(constraints: readonly Constraint[], visit: Visitor): void {
  for (const { parameter, bounds, capability } of constraints) {
    visit(parameter);
    each(bounds, visit);
    maybe(capability, visit);
  }
}

/**
 * Visits a node's direct children in source order, except that a header's clauses come in one fixed order. A body has
 * children only once it is parsed. Chains may be thousands deep, so use `walk` rather than recursing.
 */
export function forEachChild(node: Node, visit: Visitor): void {
  switch (node.kind) {
    case 'Name':
    case 'Missing':
    case 'Self':
    case 'FileDirective':
      return;
    case 'Identifier':
      visit(node.name);
      each(node.typeArguments, visit);
      return maybe(node.annotation, visit);
    case 'Member':
      visit(node.receiver);
      if (node.qualifier) each(node.qualifier, visit);
      visit(node.name);
      each(node.typeArguments, visit);
      return maybe(node.annotation, visit);
    case 'Call':
      visit(node.callee);
      return each(node.arguments, visit);
    case 'Literal':
      return maybe(node.annotation, visit);
    case 'Super':
      return maybe(node.base, visit);
    case 'Index':
      visit(node.receiver);
      return each(node.indices, visit);
    case 'Slice':
      visit(node.receiver);
      maybe(node.from, visit);
      return maybe(node.to, visit);
    case 'Range':
      maybe(node.from, visit);
      return maybe(node.to, visit);
    case 'Unary':
    case 'Parenthesized':
      return visit(node.operand);
    case 'Binary':
      visit(node.left);
      return visit(node.right);
    case 'Cast':
      visit(node.type);
      return visit(node.operand);
    case 'TypeExpression':
      return visit(node.type);
    case 'New':
      visit(node.type);
      return each(node.arguments, visit);
    case 'ArrayLiteral':
      return each(node.elements, visit);
    case 'FunctionLiteral':
      return visit(node.routine);
    case 'NamedType':
      each(node.qualifier, visit);
      visit(node.name);
      return each(node.typeArguments, visit);
    case 'ArrayType':
      maybe(node.element, visit);
      return each(node.sizes, visit);
    case 'PointerType':
      return maybe(node.target, visit);
    case 'FunctionType':
      maybe(node.returnType, visit);
      return each(node.parameters, visit);
    case 'File':
    case 'Clause':
      return each(node.statements, visit);
    case 'Body':
      return node.parsed && each(node.parsed.statements, visit);
    case 'Routine':
      visit(node.name);
      each(node.typeParameters, visit);
      maybe(node.returnType, visit);
      each(node.parameters, visit);
      maybe(node.trailingExtends?.type, visit);
      eachConstraint(node.constraints, visit);
      each(node.metadata, visit);
      return maybe(node.body, visit);
    case 'Parameter':
      visit(node.name);
      maybe(node.type, visit);
      return maybe(node.defaultValue, visit);
    case 'TypeDeclaration':
      visit(node.name);
      each(node.typeParameters, visit);
      eachConstraint(node.constraints, visit);
      each(node.bases, visit);
      each(node.interfaces, visit);
      each(node.metadata, visit);
      return each(node.members, visit);
    case 'EnumDeclaration':
      visit(node.name);
      maybe(node.baseType, visit);
      return each(node.members, visit);
    case 'EnumMember':
    case 'MetadataEntry':
      visit(node.name);
      return maybe(node.value, visit);
    case 'TypeParameter':
    case 'Label':
      return visit(node.name);
    case 'Variables':
      return each(node.variables, visit);
    case 'Variable':
      visit(node.name);
      maybe(node.type, visit);
      maybe(node.initializer, visit);
      return each(node.metadata, visit);
    case 'ExternBlock':
      return each(node.members, visit);
    case 'ModuleDirective':
      return each(node.names, visit);
    case 'ExpressionStatement':
      return visit(node.expression);
    case 'Assignment':
      visit(node.target);
      return visit(node.value);
    case 'If':
      each(node.branches, visit);
      return maybe(node.otherwise, visit);
    case 'IfBranch':
      visit(node.condition);
      return each(node.statements, visit);
    case 'Select':
      visit(node.subject);
      return each(node.cases, visit);
    case 'CaseClause':
      each(node.values, visit);
      return each(node.statements, visit);
    case 'Loop':
      if (node.keyword === 'while') maybe(node.condition, visit);
      each(node.statements, visit);
      return node.keyword === 'repeat' ? maybe(node.condition, visit) : undefined;
    case 'For':
      each(node.variables, visit);
      maybe(node.target, visit);
      visit(node.from);
      maybe(node.to, visit);
      maybe(node.step, visit);
      return each(node.statements, visit);
    case 'Try':
      visit(node.attempt);
      each(node.catches, visit);
      return maybe(node.finally, visit);
    case 'CatchClause':
      visit(node.variable);
      return each(node.statements, visit);
    case 'Using':
      each(node.resources, visit);
      return maybe(node.block, visit);
    case 'Jump':
      return maybe(node.label, visit);
    case 'Command':
      return each(node.operands, visit);
  }
}

/** Visits a node and all below it, parents first, without recursing. Return false to skip a node's children. */
export function walk(root: Node, enter: (node: Node) => boolean | undefined): void {
  const pending = [root];
  const push = (child: Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (enter(node) === false) continue;
    let low = pending.length;
    forEachChild(node, push);
    for (let high = pending.length - 1; low < high; low++, high--) {
      const first = pending[low];
      pending[low] = pending[high];
      pending[high] = first;
    }
  }
}
