// `player.serialize(1)` becomes `save.xml.serialize(player, 1)`, and a bare `Player` becomes `world.Player`.
import type { CodeSymbol } from '../../../../core/symbols';
import type { FileEdit, TextEdit } from '../../../../text/edits';
import { importEdit } from '../../syntax/import-edits';
import type { Identifier, Member, Node, QualifiedMember } from '../../syntax/ast';
import { namingEdits } from '../extensions/qualified';
import type { Word } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Binding } from '../model/notes';
import type { Scope } from '../model/scope';
import { DSymbol } from '../model/symbol';
import { indexOf } from '../names/declaration-index';
import { withPublicImports } from '../names/enumeration';
import { lookUp } from '../names/lookup';

export function qualifyingEdits(word: Word, binding: Binding, symbol: CodeSymbol): FileEdit[] | undefined {
  if (!(symbol instanceof DSymbol)) return undefined;
  const { scope, container, resolution, qualifier } = binding;
  const involvesExtension = resolution?.chosen.some(({ origin }) => origin === 'extension');
  if (qualifier || (symbol.owner && involvesExtension)) return namingEdits(word, binding, symbol);
  if (symbol.scope.home.kind !== 'module') return undefined;
  const { tree, path } = scope.module;
  const { module } = symbol.scope;
  const imported = importedName(module, scope);
  const prefix = reachOf(imported ?? module.name, scope, word.start);
  if (prefix === undefined) return undefined;
  const around = tree.pathAt(word.start);
  const depth = around.findLastIndex((node) => node.kind === 'Member' && node.name.start === word.start);
  const member = around[depth];
  const name = `${prefix}.${symbol.name}`;

  let edits: TextEdit[];
  if (member?.kind !== 'Member') edits = [{ start: word.start, end: word.end, newText: name }];
  else if (container) edits = [{ start: member.start, end: member.end, newText: name }];
  else edits = asPlainCall(member, around.slice(0, depth).reverse(), name, tree.file.text);
  if (imported === undefined) {
    const edit = importEdit(tree, module.name);
    edits.push({ ...edit, newText: edit.newText.replace('import ', 'static import ') });
  }
  return edits.map((edit) => ({ ...edit, path }));
}

/** The module's name as it has to be written at a place where a declaration may hide its first part. */
function reachOf(name: string, scope: Scope, position: number): string | undefined {
  const [root] = name.split('.');
  const isHidden = (from: Scope): boolean => lookUp(root, from, position).hits.length > 0;
  return !isHidden(scope) ? name : isHidden(scope.module.scope) ? undefined : `.${name}`;
}

/** The name that imports give the module at a place. A selective or renamed import gives it none. */
function importedName(module: DModule, from: Scope): string | undefined {
  const named: DModule[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const whole = indexOf(scope).imports.filter(({ node }) => !node.alias && node.bindings.length === 0);
    // A file with no `module` line goes by the path that it is imported by.
    const direct = whole.find(({ node }) => from.module.findImport(node.module.text) === module);
    if (direct) return direct.node.module.text;
    named.push(...whole.flatMap(({ node }) => from.module.findImport(node.module.text) ?? []));
  }
  const isNamed = module === from.module || module.name === 'object' || withPublicImports(named).has(module);
  return isNamed ? module.name : undefined;
}

/** `outer` holds the nodes around the member, the nearest first. */
export function asPlainCall(
  member: Member | QualifiedMember | Identifier,
  outer: readonly Node[],
  name: string,
  text: string,
): TextEdit[] {
  const instance = outer[0]?.kind === 'TemplateInstance' && outer[0].template === member ? outer[0] : undefined;
  const callee = instance ?? member;
  const parent = outer[instance ? 1 : 0];
  const opening = { start: member.start, end: member.start, newText: `${name}${text.slice(member.end, callee.end)}(` };
  const from = member.kind === 'Identifier' ? member.start : member.object.end;
  if (parent?.kind === 'Call' && parent.callee === callee) {
    const { start, items } = parent.arguments;
    return [opening, { start: from, end: start + 1, newText: items.length > 0 ? ', ' : '' }];
  }
  if (parent?.kind === 'Assignment' && parent.left === callee && parent.operator === '=') {
    return [
      opening,
      { start: from, end: parent.right.start, newText: ', ' },
      { start: parent.end, end: parent.end, newText: ')' },
    ];
  }
  return [opening, { start: from, end: callee.end, newText: ')' }];
}
