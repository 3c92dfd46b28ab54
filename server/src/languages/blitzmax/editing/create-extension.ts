// player.Heal(5)   →   adds   Function Heal(player Extends TPlayer, value:Int)
import type { Rewrite } from '../../../core/rewrites';
import { layoutOf } from '../../../text/layout';
import type { ParsedFile } from '../project/parsed-file';
import type { BoundCode } from '../semantics/binding/bound-code';
import type { Engine } from '../semantics/engine';
import { findMembers } from '../semantics/members';
import { resolveType, signatureOf } from '../semantics/symbol-types';
import type { BlitzSymbol } from '../semantics/symbols';
import { INT, isOpen, OBJECT, sameType, storedType, STRING, type Type, VOID } from '../semantics/types';
import type { Expression, Node } from '../syntax/ast';
import { lineEnd } from '../syntax/characters';
import { isReservedWord } from '../syntax/keywords';
import { conditionalAt, nodesAt } from '../syntax/navigation';
import { annotation, freeName, nameForValue, spellType } from './declaration-text';

export function createExtension(engine: Engine, path: string, offset: number): Rewrite | undefined {
  const code = engine.bindAt(path, offset);
  if (!code) return undefined;
  const { file } = code.file.part;
  const nodes = nodesAt(file.tree, offset);
  const [outer, parent, member, name] = nodes.slice(-4);
  if (nodes.length < 4 || member.kind !== 'Member' || name !== member.name || member.qualifier) return undefined;
  const use = code.names.find(({ start }) => start === name.start);
  if (use?.resolution?.outcome !== 'no-such-name' || isReservedWord(name.key)) return undefined;
  if (parent.kind === 'Assignment' && parent.target === member) return undefined;

  const place = code.placeAt(offset);
  const spell = (type: Type | undefined): string | undefined => {
    const stored = type && storedType(type);
    return stored && !isOpen(stored) ? spellType(stored, place) : undefined;
  };
  const receiver = code.types.get(member.receiver);
  const receiverText = spell(receiver);
  if (!receiver || !receiverText) return undefined;
  // The unit's plain function of this name would be repeated. Another fix makes an extension of that.
  const takesReceiver = (symbol: BlitzSymbol): boolean =>
    symbol.category === 'routine' &&
    symbol.unit === place.view.unit &&
    sameType(signatureOf(symbol).parameters.at(0)?.type ?? VOID, receiver);
  if (place.view.named(name.key).some(takesReceiver)) return undefined;

  const call = parent.kind === 'Call' && parent.callee === member ? parent : undefined;
  const taken = new Set([name.key]);
  const nameFor = (wanted: string): string => {
    const free = freeName(wanted, taken);
    taken.add(free.toLowerCase());
    return free;
  };
  const parameters = [`${nameFor(nameForValue(receiver))} Extends ${receiverText}`];
  for (const value of call?.arguments ?? []) {
    if (value.kind === 'Missing') return undefined;
    const type = code.types.get(value) ?? OBJECT;
    const isVariable = value.kind === 'Identifier' || value.kind === 'Member';
    parameters.push(nameFor(isVariable ? value.name.text : nameForValue(type)) + annotation(spell(type) || 'Object'));
  }
  const returns = call ? expectedType(code, call, outer) : expectedType(code, member, parent);

  const { newline, indent } = layoutOf(file.source, '\t');
  const header = `Function ${name.text}${annotation(spell(returns) ?? 'Object')}(${parameters.join(', ')})`;
  const lines = ['', '', header, `${indent}Throw "${name.text} is not implemented yet"`, 'End Function'];
  const at = insertionPoint(file, nodes[1]);
  return { subject: name.text, edits: [{ path, start: at, end: at, newText: lines.join(newline) }] };
}

/** After the declaration that holds the call, or after the main program, and under no other condition than the call. */
function insertionPoint({ tree }: ParsedFile, statement: Node): number {
  const last = tree.statements.at(-1) ?? statement;
  const isDeclaration = statement.kind === 'Routine' || statement.kind === 'TypeDeclaration';
  return lineEnd(tree.text, isDeclaration || conditionalAt(tree, last.end)?.condition ? statement.end : last.end);
}

/** What the code around an expression wants from it. */
function expectedType(code: BoundCode, value: Expression, parent: Node): Type | undefined {
  const place = code.placeAt(value.start);
  switch (parent.kind) {
    case 'ExpressionStatement':
      return VOID;
    case 'Variable':
      return parent.inferred ? undefined : resolveType(parent.type, place);
    case 'Assignment':
      return code.types.get(parent.target);
    case 'Command': {
      const routine = place.scope?.routine;
      return parent.keyword === 'return' && routine ? signatureOf(routine).returns : INT;
    }
    case 'Binary':
      if (parent.operator === 'and' || parent.operator === 'or') return INT;
      return code.types.get(parent.left === value ? parent.right : parent.left);
    case 'Call':
    case 'New': {
      const callee = code.calls.find(({ node }) => node === parent)?.resolution?.chosen.at(0);
      return callee?.signature?.parameters[parent.arguments.indexOf(value) + Number(callee.takesReceiver)]?.type;
    }
    case 'Member':
      return findMembers(STRING, parent.name.key, place.view).length > 0 ? STRING : undefined;
    case 'For': {
      const element = parent.target ? code.types.get(parent.target) : resolveType(parent.variables.at(0)?.type, place);
      return element && parent.style === 'eachin' ? { kind: 'array', element, rank: 1 } : element;
    }
    default:
      return INT;
  }
}
