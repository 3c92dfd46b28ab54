// pad(a ~ b, 4)   ⇄   (a ~ b).pad(4)
// The spelling of each form. Whether a call may change its form is decided in convert-calls.ts.
import type { Refusal } from '../../../core/rewrites';
import type { TextEdit } from '../../../text/edits';
import type { Call, Expression, Identifier, Member, Node } from '../syntax/ast';

/** A name, with the template arguments and the call around it. */
export interface CallShape<Named extends Expression> {
  readonly named: Named;
  /** The name with its template arguments, if it has any. */
  readonly callee: Expression;
  readonly call: Call | undefined;
  /** What holds the whole. */
  readonly parent: Node;
}

export interface Respelling {
  readonly edit: TextEdit;
  readonly nameAfter: number;
}

// prettier-ignore
const TAKES_DOT: ReadonlySet<Expression['kind']> = new Set([
  'Identifier', 'ModuleScoped', 'Member', 'QualifiedMember', 'TemplateInstance', 'Call', 'Index', 'Keyword',
  'ArrayLiteral', 'Parenthesized', 'Interpolation', 'Postfix',
]);

const HOLDS_COMMENT: Refusal = { refused: 'A comment stands inside the call, and would be lost.' };

/** `path` leads to `named`. */
export function shapeAround<Named extends Expression>(path: readonly Node[], named: Named): CallShape<Named> {
  let depth = path.lastIndexOf(named) - 1;
  let callee: Expression = named;
  const instance = path[depth];
  if (instance.kind === 'TemplateInstance' && instance.template === named) {
    callee = instance;
    depth--;
  }
  const outer = path[depth];
  const call = outer.kind === 'Call' && outer.callee === callee ? outer : undefined;
  return { named, callee, call, parent: path[call ? depth - 1 : depth] };
}

export function spellAsDotCall(text: string, { callee }: CallShape<Identifier>, call: Call): Respelling | Refusal {
  const [first, ...rest] = call.arguments.items;
  const end = rest.at(0)?.start ?? call.end - 1;
  if ((text.slice(callee.end, first.start) + text.slice(first.end, end)).includes('/')) return HOLDS_COMMENT;
  const written = text.slice(first.start, first.end);
  const takesDot =
    TAKES_DOT.has(first.kind) || (first.kind === 'Literal' && first.literal !== 'float' && !/^0x/i.test(written));
  const receiver = takesDot ? written : `(${written})`;
  const newText = `${receiver}.${text.slice(callee.start, callee.end)}(`;
  return { edit: { start: call.start, end, newText }, nameAfter: call.start + receiver.length + 1 };
}

/** `qualifier` goes before the name where something nearer would capture it. */
export function spellAsFunctionCall(
  text: string,
  { named, callee, call }: CallShape<Member>,
  qualifier: string,
): Respelling | Refusal {
  const { object, name, start } = named;
  const next = call?.arguments.items.at(0);
  const end = next?.start ?? (call ?? callee).end;
  const isList = object.kind === 'Parenthesized' && object.inner.kind === 'Binary' && object.inner.operator === ',';
  const argument = object.kind === 'Parenthesized' && !isList ? object.inner : object;
  const dropped =
    text.slice(start, argument.start) + text.slice(argument.end, name.start) + text.slice(callee.end, end);
  if (dropped.includes('/')) return HOLDS_COMMENT;
  // In `return(a).f`, the parenthesis is all that parts the two words.
  const prefix = (/\w/.test(text.charAt(start - 1)) ? ' ' : '') + qualifier;
  const newText = `${prefix}${text.slice(name.start, callee.end)}(${text.slice(argument.start, argument.end)}${next ? ', ' : ')'}`;
  return { edit: { start, end, newText }, nameAfter: start + prefix.length };
}
