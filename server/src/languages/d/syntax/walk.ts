import { byStart } from '../../../text/span';
import type { Node } from './ast';

type Child = Node | undefined | readonly Node[];

/** A node's children in source order. A body's child is its block, while that is parsed. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  let ordered = true;
  const add = (child: Node): void => {
    if (children.length > 0 && children[children.length - 1].start > child.start) ordered = false;
    children.push(child);
  };
  for (const field of fieldsOf(node)) {
    if (field === undefined) continue;
    if ('kind' in field) add(field);
    else for (const child of field) add(child);
  }
  // Some parts may stand in either order, such as attributes and parameters, or an alias and its target.
  return ordered ? children : children.sort(byStart);
}

/** Visits parents before children, in source order, without recursion. Returning false skips a node's children. */
export function walk(root: Node, enter: (node: Node, parent: Node | undefined) => unknown): void {
  const nodes = [root];
  const parents: (Node | undefined)[] = [undefined];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (enter(node, parents.pop()) === false) continue;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) {
      nodes.push(children[index]);
      parents.push(node);
    }
  }
}

const NO_FIELDS: readonly Child[] = [];

function fieldsOf(node: Node): readonly Child[] {
  switch (node.kind) {
    case 'Name':
    case 'Identifier':
    case 'Literal':
    case 'BasicType':
    case 'Keyword':
    case 'Missing':
    case 'Asm':
      return NO_FIELDS;
    case 'Member':
      return [node.object, node.name];
    case 'Call':
      return [node.callee, node.arguments];
    case 'ArgumentList':
      return [node.items];
    case 'TemplateInstance':
      return [node.template, node.arguments];
    case 'Binary':
    case 'Assignment':
      return [node.left, node.right];
    case 'Unary':
    case 'Postfix':
      return [node.operand];
    case 'ModuleScoped':
      return [node.name];
    case 'QualifiedMember':
      return [node.object, node.qualifiers, node.name];
    case 'NamedArgument':
      return [node.name, node.value];
    case 'Index':
      return [node.object, node.indices];
    case 'Interval':
      return [node.lower, node.upper];
    case 'Interpolation':
    case 'ModuleName':
      return [node.parts];
    case 'KeyValue':
      return [node.key, node.value];
    case 'ArrayLiteral':
      return [node.elements];
    case 'StructInitializer':
      return [node.fields];
    case 'Parenthesized':
      return [node.inner];
    case 'Ternary':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'Cast':
      return [node.type, node.operand];
    case 'New':
      return [node.context, node.type, node.arguments];
    case 'FunctionLiteral':
      return [node.returnType, node.parameters, node.contracts, node.body];
    case 'Is':
      return [node.type, node.name, node.specialization, node.parameters];
    case 'Traits':
      return [node.name, node.arguments];
    case 'Intrinsic':
    case 'Annotation':
      return [node.arguments];
    case 'QualifiedType':
      return [node.type];
    case 'PointerType':
      return [node.target];
    case 'FunctionType':
      return [node.returnType, node.parameters, node.annotations];
    case 'Block':
      return [node.statements];
    case 'Body':
      return [node.parsed?.block];
    case 'ExpressionStatement':
      return [node.expression];
    case 'If':
      return [node.test, node.then, node.otherwise];
    case 'While':
    case 'DoWhile':
    case 'Switch':
      return [node.test, node.body];
    case 'For':
      return [node.initializer, node.test, node.step, node.body];
    case 'Foreach':
      return [node.variables, node.source, node.body];
    case 'Case':
      return [node.values, node.statements];
    case 'Return':
      return [node.value];
    case 'Jump':
      return [node.label, node.value];
    case 'Labeled':
      return [node.name, node.statement];
    case 'With':
      return [node.subject, node.body];
    case 'Guarded':
      return [node.arguments, node.body];
    case 'Try':
      return [node.body, node.catches, node.finalizer];
    case 'Catch':
      return [node.parameter, node.body];
    case 'Module':
      return [node.declaration, node.members];
    case 'ModuleDeclaration':
    case 'AliasThis':
    case 'VersionSpecification':
      return [node.annotations, node.name];
    case 'ImportDeclaration':
      return [node.annotations, node.imports];
    case 'Import':
      return [node.alias, node.module, node.bindings];
    case 'ImportBinding':
      return [node.alias, node.name];
    case 'Parameter':
      return [node.annotations, node.type, node.name, node.defaultValue];
    case 'TemplateParameter':
      return [node.type, node.name, node.specialization, node.defaultValue];
    case 'VariableDeclaration':
      return [node.annotations, node.type, node.variables];
    case 'Variable':
      return [node.name, node.templateParameters, node.bitWidth, node.initializer];
    case 'AliasDeclaration':
      return [node.annotations, node.aliases];
    case 'Alias':
      return [node.name, node.templateParameters, node.constraint, node.target];
    case 'AliasAssignment':
      return [node.name, node.value];
    case 'Function':
      return [
        node.annotations,
        node.returnType,
        node.name,
        node.templateParameters,
        node.parameters,
        node.constraint,
        node.contracts,
        node.body,
      ];
    case 'Contract':
      return [node.result, node.arguments, node.body];
    case 'Unittest':
    case 'Invariant':
      return [node.annotations, node.arguments, node.body];
    case 'Aggregate':
      return [node.annotations, node.name, node.templateParameters, node.constraint, node.bases, node.members];
    case 'ClassExtension':
      return [node.annotations, node.keyword, node.name, node.bases, node.members];
    case 'Enum':
      return [node.annotations, node.name, node.baseType, node.members];
    case 'EnumMember':
      return [node.annotations, node.type, node.name, node.value];
    case 'Template':
      return [node.annotations, node.name, node.templateParameters, node.constraint, node.members];
    case 'TemplateMixin':
      return [node.annotations, node.template, node.name];
    case 'MixinDeclaration':
    case 'StaticAssert':
      return [node.annotations, node.arguments];
    case 'AttributeBlock':
      return [node.annotations, node.members];
    case 'Conditional':
      return [node.annotations, node.branches];
    case 'Branch':
      return [node.name, node.condition, node.members];
    case 'StaticForeach':
      return [node.annotations, node.variables, node.source, node.members];
  }
}
