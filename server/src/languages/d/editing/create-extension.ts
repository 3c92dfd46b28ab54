// player.heal(5);   →   adds   void heal(Player player, int value)
import { firstFreeName } from '../../../core/free-name';
import type { Rewrite } from '../../../core/rewrites';
import { layoutOf } from '../../../text/layout';
import { resultOf } from '../semantics/bodies/functions';
import { evaluateType, evaluateValue } from '../semantics/expressions/evaluate';
import { meaningOfNode } from '../semantics/inspection/places';
import { typeOfValue } from '../semantics/model/meaning';
import type { DModule } from '../semantics/model/module';
import type { Scope } from '../semantics/model/scope';
import { BOOL, INT, isReference, unqualified, UNKNOWN_TYPE, VOID, type Type } from '../semantics/model/type';
import type { Expression, Node } from '../syntax/ast';
import { KEYWORDS } from '../syntax/lexer/tokens';
import { shapeAround } from './call-forms';
import { DEFAULT_INDENT, endOfLine } from '../syntax/import-edits';
import { TypeSpeller } from './type-speller';

export const UNWRITTEN_BODY = 'assert(0, "Not implemented yet");';

export function createExtension(module: DModule, offset: number): Rewrite | undefined {
  const { tree, path } = module;
  const nodes = tree.pathAt(offset);
  const member = nodes.at(-2);
  if (member?.kind !== 'Member' || nodes.at(-1) !== member.name) return undefined;
  const { callee, call, parent } = shapeAround(nodes, member);
  const { scope } = meaningOfNode(module, member);
  const { problem, receiver } = scope.notes?.bindings?.get(member.name) ?? {};
  const items = call?.arguments.items ?? [];
  if (problem !== 'no-such-name' || receiver?.kind !== 'value' || callee !== member) return undefined;
  if ((parent.kind === 'Assignment' && parent.left === member) || items.some(({ kind }) => kind === 'Missing'))
    return undefined;

  const speller = new TypeSpeller(module.scope);
  const taken = new Set([member.name.text]);
  const templateParameters: string[] = [];
  const parameters = [member.object, ...items].map((item) => {
    const type = typeOfValue(evaluateValue(item.kind === 'NamedArgument' ? item.value : item, scope));
    let written = speller.spell(isReference(type) || type.form === 'aggregate' ? type : unqualified(type));
    if (written === undefined) templateParameters.push((written = freeName('T', taken)));
    return `${written} ${freeName(nameFor(item, type), taken)}`;
  });
  const result =
    speller.spell(expectedType(call ?? member, nodes.slice(0, nodes.indexOf(parent) + 1), scope)) ?? 'auto';
  const generic = templateParameters.length > 0 ? `(${templateParameters.join(', ')})` : '';

  const { newline, indent } = layoutOf(tree.file, DEFAULT_INDENT);
  const header = `${result} ${member.name.text}${generic}(${parameters.join(', ')})`;
  const body = result === 'auto' ? 'return 0;' : UNWRITTEN_BODY;
  const at = endOfLine(tree.file.text, nodes[1].end);
  const newText = ['', '', header, '{', indent + body, '}'].join(newline);
  const edits = [...speller.importEdits(), { start: at, end: at, newText }];
  return { subject: member.name.text, edits: edits.map((edit) => ({ ...edit, path })) };
}

function nameFor(argument: Expression, type: Type): string {
  if (argument.kind === 'Identifier') return argument.text;
  if (argument.kind === 'NamedArgument' || argument.kind === 'Member') return argument.name.text;
  const typeName = 'symbol' in type ? type.symbol.name : '';
  return /^[A-Z]/.test(typeName) ? typeName[0].toLowerCase() + typeName.slice(1) : 'value';
}

function freeName(wanted: string, taken: Set<string>): string {
  const name = firstFreeName(wanted, (other) => taken.has(other) || KEYWORDS.has(other));
  taken.add(name);
  return name;
}

/** What the code around an expression wants from it. `ancestors` ends with its parent. */
function expectedType(value: Expression, ancestors: readonly Node[], scope: Scope): Type {
  const [outer, parent] = ancestors.slice(-2);
  switch (parent.kind) {
    case 'ExpressionStatement':
      return VOID;
    case 'Variable':
      return outer.kind === 'VariableDeclaration' && outer.type ? evaluateType(outer.type, scope) : UNKNOWN_TYPE;
    case 'Return': {
      const returning = scope.enclosing('function')?.owner;
      return returning && 'returnType' in returning.node && returning.node.returnType
        ? resultOf(returning)
        : UNKNOWN_TYPE;
    }
    case 'If':
    case 'While':
    case 'DoWhile':
    case 'For':
    case 'Unary':
      return parent.kind !== 'Unary' || parent.operator === '!' ? BOOL : INT;
    case 'Assignment':
    case 'Binary':
      if (parent.operator === '&&' || parent.operator === '||') return BOOL;
      return unqualified(typeOfValue(evaluateValue(parent.left === value ? parent.right : parent.left, scope)));
    default:
      return UNKNOWN_TYPE;
  }
}
