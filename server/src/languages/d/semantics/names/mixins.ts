import { SourceFile } from '../../../../text/source-file';
import type { Directive, Expression, Statement, TemplateMixin } from '../../syntax/ast';
import { SyntaxTree } from '../../syntax/syntax-tree';
import { evaluate, evaluateValue } from '../expressions/evaluate';
import { constantOf, flatten } from '../model/meaning';
import type { Scope } from '../model/scope';
import { evaluateTemplateArguments, selectInstance } from '../templates/instantiation';
import { tupleFieldsText } from '../templates/library-templates';
import { guardTruth } from './conditions';
import { indexOf } from './declaration-index';
import { OUTSIDE } from './found';

/** How deep mixins may stand in mixins. */
const MAX_MIXIN_DEPTH = 12;
/** How many mixins one mixin may bring with it. */
const MAX_NESTED_MIXINS = 500;

export interface Mixin {
  /** Undefined when Graft cannot tell what it declares. */
  readonly inner: Scope | undefined;
  readonly sure: boolean;
}

const expanding = new Set<Scope>();
const nestedCounts = new WeakMap<Scope, number>();

/** The mixins of a scope that are in force at a position. */
export function mixinsOf(scope: Scope, position: number, textOnly = false): Mixin[] {
  const mixins: Mixin[] = [];
  for (const { node, guard } of indexOf(scope).mixins) {
    if (textOnly && node.kind === 'TemplateMixin') continue;
    const ordered = scope.kind === 'block' && position !== OUTSIDE;
    if ((ordered || node.start <= position) && position < node.end) continue;
    // While one mixin is being expanded, those that are not yet done cannot be seen.
    if (expanding.has(scope) && !ordered && !scope.children?.has(node)) {
      scope.program.budget.interruptions++;
      continue;
    }
    const presence = guardTruth(guard, scope, position);
    if (presence === 'no') continue;
    mixins.push({
      inner: guard?.node.kind === 'StaticForeach' ? undefined : expandMixin(node, scope),
      sure: presence === 'yes',
    });
  }
  return mixins;
}

/** The scope of what a mixin declares. */
export function expandMixin(node: TemplateMixin | Directive, scope: Scope): Scope | undefined {
  const known = scope.children?.get(node);
  if (known !== undefined) return known ?? undefined;
  const outermost = !expanding.has(scope);
  expanding.add(scope);
  const children = (scope.children ??= new Map());
  try {
    if (scope.kind === 'block') children.set(node, null);
    const inner = !hasRoom(scope)
      ? undefined
      : node.kind === 'TemplateMixin'
        ? mixTemplate(node, scope)
        : mixText(node, scope);
    children.set(node, inner ?? null);
    return inner;
  } finally {
    if (outermost) expanding.delete(scope);
  }
}

function hasRoom(scope: Scope): boolean {
  let root = scope;
  let depth = 0;
  for (; root.kind === 'mixin' && root.parent?.kind === 'mixin'; root = root.parent) depth++;
  if (root.kind !== 'mixin') return true;
  const count = (nestedCounts.get(root) ?? 0) + 1;
  nestedCounts.set(root, count);
  return depth < MAX_MIXIN_DEPTH && count < MAX_NESTED_MIXINS;
}

function mixTemplate(node: TemplateMixin, scope: Scope): Scope | undefined {
  const written = node.template;
  const template = evaluate(written.kind === 'TemplateInstance' ? written.template : written, scope);
  if (template.kind !== 'overloads') return undefined;
  const templateArguments =
    written.kind === 'TemplateInstance' ? evaluateTemplateArguments(written.arguments, scope) : [];
  const instance = selectInstance(template, templateArguments, scope);
  if (typeof instance === 'string' || instance.template.node.kind !== 'Template') return undefined;

  // Unlike an instance, a mixin sees the names around the place where it is mixed in.
  const inner = scope.open('mixin', {
    members: instance.template.node.members,
    notes: null,
    dependent: instance.scope.dependent,
    origin: { source: instance.scope.source, site: node },
  });
  inner.instance = instance;
  inner.bound = instance.scope.bound;
  return inner;
}

function mixText(node: Directive, scope: Scope): Scope | undefined {
  const text = tupleFieldsText(scope) ?? mixinText(node.arguments, scope);
  const members = text === undefined ? undefined : parseMixin(text, scope.home.kind === 'block');
  return members && scope.open('mixin', { members, notes: null, origin: { source: undefined, site: node } });
}

/** The text that `mixin(parts)` compiles, when it is made of constants. */
export function mixinText(parts: readonly Expression[], scope: Scope): string | undefined {
  const texts = flatten(parts.map((part) => evaluateValue(part, scope))).map(constantOf);
  return texts.every((text) => typeof text === 'string') ? texts.join('') : undefined;
}

function parseMixin(text: string, asStatements: boolean): readonly Statement[] | undefined {
  const tree = new SyntaxTree(new SourceFile('', asStatements ? `void f() {${text}\n}` : text));
  const parsed = tree.bodies.map((body) => tree.parseBody(body));
  if (tree.problems.length > 0 || parsed.some(({ problems }) => problems.length > 0)) return undefined;
  return asStatements ? parsed.at(0)?.block.statements : tree.root.members;
}
