// In a template, `value.name` may be a member of a type that is not known yet. Where no type in sight has such a
// member, the free function is presumed. That serves the reader alone: no type and no diagnostic rests on it.
import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { evaluateArguments, noteResolution, resolveCall } from '../calls/calls';
import { evaluate } from '../expressions/evaluate';
import { withOrigin } from '../expressions/member-access';
import { moduleOutsideLibrary } from '../extensions/reach';
import { UNKNOWN, UNKNOWN_VALUE } from '../model/meaning';
import type { DModule } from '../model/module';
import { noteBinding } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { indexOf, indexOfMembers } from '../names/declaration-index';
import { unsure } from '../names/found';
import { lookUpFunctions } from '../names/lookup';
import { meaningOfFound } from '../names/symbol-meaning';
import { evaluateTemplateArguments } from '../templates/instantiation';

/** Their functions give arrays and maps what other types have as members: `front`, `put`, `get`, `dup`. */
const STAND_IN_MODULES = new Set(['object', 'std.range.primitives']);

/** `node` is `value.name`, with any template arguments and arguments. Call this for the outermost of those first. */
export function presumeCall(node: ast.Expression, scope: Scope): void {
  const callee = node.kind === 'Call' ? node.callee : node;
  const member = callee.kind === 'TemplateInstance' ? callee.template : callee;
  if (member.kind !== 'Member' || !hasUnknownReceiver(member, scope)) return;
  const { name } = member;
  const functions = meaningOfFound(unsure(lookUpFunctions(name.text, scope, name.start)));
  if (functions.kind !== 'overloads' || functions.templateArguments) return;
  if (functions.hits.some(({ symbol }) => isStandIn(symbol)) || isMemberInSight(name.text, scope)) return;

  const receiver = UNKNOWN_VALUE;
  const templateArguments =
    callee.kind === 'TemplateInstance' ? evaluateTemplateArguments(callee.arguments, scope) : undefined;
  const overloads = {
    ...functions,
    hits: withOrigin(functions.hits, 'function'),
    open: true,
    receiver,
    templateArguments,
  };
  const given = node.kind === 'Call' ? evaluateArguments(node.arguments.items, scope) : [];
  const resolution = resolveCall(overloads, given ?? [], node.kind === 'Call' ? 'call' : 'bare', scope);
  noteBinding(name, { scope, targets: [], receiver, presumed: true });
  if (resolution.outcome !== 'unknown') noteResolution(name, resolution, scope);
}

function hasUnknownReceiver({ object, name }: ast.Member, scope: Scope): boolean {
  const binding = scope.notes?.bindings?.get(name);
  if (!binding) return evaluate(object, scope) === UNKNOWN;
  const { receiver, targets, presumed } = binding;
  return !presumed && targets.length === 0 && receiver?.kind === 'value' && receiver.type.form === 'unknown';
}

function isStandIn({ scope }: DSymbol): boolean {
  return STAND_IN_MODULES.has(scope.module.name);
}

/** Looks at the module and at those of the project that it imports. */
function isMemberInSight(name: string, from: Scope): boolean {
  const { module } = from;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    for (const { node } of indexOf(scope).imports) {
      const imported = moduleOutsideLibrary(node.module.text, module);
      if (imported && memberNamesIn(imported).has(name)) return true;
    }
  }
  return memberNamesIn(module).has(name);
}

const memberNames = new WeakMap<ast.Module, ReadonlySet<string>>();

function memberNamesIn({ tree: { root } }: DModule): ReadonlySet<string> {
  const known = memberNames.get(root);
  if (known) return known;
  const names = new Set<string>();
  walk(root, (node) => {
    const holdsMembers =
      node.kind === 'Aggregate' || node.kind === 'ClassExtension' || (node.kind === 'Template' && node.isMixin);
    if (holdsMembers) for (const name of indexOfMembers(node.members ?? []).names.keys()) names.add(name);
    return node.kind !== 'Function' && node.kind !== 'Body' && node.kind !== 'VariableDeclaration';
  });
  memberNames.set(root, names);
  return names;
}
