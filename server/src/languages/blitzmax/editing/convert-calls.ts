// Pad("a" + "b", 4)   ⇄   ("a" + "b").Pad(4)
import type { CallRewrite, Refusal } from '../../../core/rewrites';
import { offsetAfterEdits, type TextEdit } from '../../../text/edits';
import { encloses, type Span, touches } from '../../../text/span';
import { argumentsOf, type BoundCall, type BoundCode } from '../semantics/binding/bound-code';
import type { CallResolution } from '../semantics/candidates';
import { resolveDotCall } from '../semantics/dot-calls';
import type { Engine } from '../semantics/engine';
import { findExtensions } from '../semantics/extensions';
import { fullName } from '../semantics/full-names';
import { lookUp } from '../semantics/lookup';
import { resolveAmong } from '../semantics/plain-calls';
import type { RoutineSymbol } from '../semantics/symbols';
import { typeText, UNKNOWN } from '../semantics/types';
import type * as ast from '../syntax/ast';
import { shareBranch } from '../syntax/conditionals';
import { keepApart } from '../syntax/keep-apart';

/** A call that certainly runs an extension. */
interface ExtensionCall {
  readonly code: BoundCode;
  readonly call: BoundCall;
  readonly node: ast.Call | ast.Member;
  readonly callee: ast.Identifier | ast.Member;
  readonly values: readonly ast.Expression[];
  readonly extension: RoutineSymbol;
  readonly text: string;
}

/** What stands before the remaining arguments in the new form, and where the name is in it. */
interface Head {
  readonly text: string;
  readonly nameAt: number;
}

const TAKES_DOT: ReadonlySet<ast.Expression['kind']> = new Set([
  'Identifier',
  'Self',
  'Member',
  'Call',
  'Index',
  'Slice',
  'Parenthesized',
]);

function extensionCallAt(engine: Engine, path: string, offset: number): ExtensionCall | undefined {
  const code = engine.bindAt(path, offset);
  const call = code?.calls.find(({ name }) => name && touches(name, offset));
  const extension = call?.resolution?.outcome === 'resolved' ? call.resolution.chosen[0].symbol : undefined;
  if (!code || !call || extension?.category !== 'routine' || !extension.isExtension) return undefined;
  const { node } = call;
  if (node.kind === 'New') return undefined;
  const callee = node.kind === 'Call' ? node.callee : node;
  if (callee.kind !== 'Identifier' && callee.kind !== 'Member') return undefined;
  if (node.kind === 'Call' && node.open !== undefined && node.close === undefined) return undefined;
  const values = node.kind === 'Call' ? node.arguments : [];
  return { code, call, node, callee, values, extension, text: code.file.part.file.tree.text };
}

export function toDotCall(engine: Engine, path: string, offset: number): CallRewrite | Refusal | undefined {
  const found = extensionCallAt(engine, path, offset);
  if (!found || found.call.form === 'dot' || found.values.length === 0) return undefined;
  const { code, call, callee, extension, text } = found;
  const [first, ...rest] = found.values;
  const receiver = code.types.get(first) ?? UNKNOWN;
  if (!findExtensions(receiver, extension.key, call.place.view).includes(extension)) {
    const given = receiver.kind === 'unknown' ? 'is of an unknown type' : `is ${typeText(receiver)}`;
    return { refused: `The first argument ${given}, and a receiver is never converted.` };
  }
  const isPlain = picks(
    resolveDotCall({ receiver, key: extension.key }, argumentsOf(code, rest), call.place),
    extension,
  );
  const name = isPlain ? callee.name.text : `(${fullName(extension, call.place.view)})`;
  const written = text.slice(first.start, first.end);
  const needsParentheses = !TAKES_DOT.has(first.kind) && !(first.kind === 'Literal' && first.literal === 'string');
  const start = `${needsParentheses ? `(${written})` : written}.${name}`;
  const nameAt = start.length - callee.name.text.length - (isPlain ? 0 : 1);
  return rewrite(found, first, rest, { text: `${start}${suffixOf(found)}(`, nameAt });
}

export function toFunctionCall(engine: Engine, path: string, offset: number): CallRewrite | Refusal | undefined {
  const found = extensionCallAt(engine, path, offset);
  if (found?.call.form !== 'dot' || found.callee.kind !== 'Member') return undefined;
  const {
    code,
    call: { place },
    callee,
    values,
    extension,
    text,
  } = found;
  const { receiver } = callee;
  const given = argumentsOf(code, [receiver, ...values]);
  let name = callee.name.text;
  if (!picks(resolveAmong(place.view.named(extension.key), given, place), extension))
    name = fullName(extension, place.view);
  // A local or a member of that name would capture the call.
  else if (lookUp(place, extension.key).some(({ scope, kind }) => scope || kind === 'local')) name = `.${name}`;
  const argument = receiver.kind === 'Parenthesized' ? receiver.operand : receiver;
  const start = `${name}${suffixOf(found)}(${text.slice(argument.start, argument.end)}`;
  const head = { text: values.length > 0 ? `${start}, ` : start, nameAt: name.length - callee.name.text.length };
  return rewrite(found, argument, values, head);
}

function picks({ outcome, chosen }: CallResolution, extension: RoutineSymbol): boolean {
  return outcome === 'resolved' && chosen[0].symbol === extension;
}

/** A sigil or type arguments after the name. */
function suffixOf({ callee, text }: ExtensionCall): string {
  return text.slice(callee.name.end, callee.end).replace(/^\s*\)/, '');
}

function rewrite(
  found: ExtensionCall,
  receiver: Span,
  rest: readonly ast.Expression[],
  head: Head,
): CallRewrite | Refusal {
  const { code, node, callee, extension, text } = found;
  const { tree, path } = code.file.part.file;
  const hasEffects = (span: Span): boolean =>
    code.calls.some((call) => call.node !== node && encloses(span, call.node));
  if (hasEffects(receiver) && rest.some(hasEffects)) {
    return { refused: 'The receiver and an argument both hold calls, and only a dot call runs the receiver first.' };
  }
  const end = rest.at(0)?.start ?? node.end;
  const dropped = text.slice(node.start, receiver.start) + text.slice(receiver.end, end);
  if (dropped.includes("'") || !shareBranch(tree, node.start, node.end)) {
    return { refused: 'A comment or a ? line stands inside the call.' };
  }

  const isClosed = rest.length > 0 && node.kind === 'Call' && node.close !== undefined;
  const { before, after } = keepApart(tree, node.start, head.text);
  const main: TextEdit = { start: node.start, end, newText: head.text };
  const closing = isClosed ? [] : [{ start: node.end, end: node.end, newText: ')' }];
  return {
    subject: extension.name,
    edits: [...before, main, ...closing, ...after].map((edit) => ({ ...edit, path })),
    nameBefore: callee.name.start,
    nameAfter: offsetAfterEdits(node.start, before) + head.nameAt,
  };
}
