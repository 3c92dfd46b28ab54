// The text of a lowered call. Receiver and arguments stay where they are, so calls nest and lines keep their numbers.
import type { TextEdit } from '../../../text/edits';
import type { Span } from '../../../text/span';
import type { Call, Member } from '../syntax/ast';
import { isBlank, isLineBreak, isWordCharacter, skipBackWhile } from '../syntax/characters';

/** `receiver.name`, and the call around it unless it is written without parentheses or arguments. */
export interface DotCall {
  readonly member: Member;
  readonly call: Call | undefined;
}

const WORDS_BEFORE_OPERAND =
  /^(return|then|else|if|elseif|and|or|not|to|until|eachin|while|select|case|throw|assert)$/i;

/** Replaces a span, and continues the statement across the line breaks that it held. */
export function replacement(text: string, { start, end }: Span, newText: string): TextEdit {
  const breaks = text.slice(start, end).match(/(\r\n?|\n)[ \t]*/g) ?? [];
  return { start, end, newText: newText + breaks.map((lineBreak) => ` ..${lineBreak}`).join('') };
}

export function insertion(offset: number, newText: string): TextEdit {
  return { start: offset, end: offset, newText };
}

/** `x.F(a)` becomes `callee(x, a)`. */
export function asPlainCall(text: string, dotCall: DotCall, callee: string): TextEdit[] {
  const { member, call } = dotCall;
  const typeArguments = member.typeArguments.map(({ start, end }) => text.slice(start, end));
  const opening = `${callee}${typeArguments.length > 0 ? `<${typeArguments.join(', ')}>` : ''}(`;
  const hasArguments = call !== undefined && call.arguments.length > 0;
  return regroup(text, dotCall, opening, hasArguments ? ', ' : '');
}

/** `x.F(a)` becomes `holder(x).method(a)`. */
export function asHeldCall(text: string, dotCall: DotCall, holder: string, method: string): TextEdit[] {
  return regroup(text, dotCall, `${holder}(`, `).${method}(`);
}

/** `x.(T.M)` becomes `x.M`, or with a cast `T(x).M`. */
export function asMemberAccess(text: string, member: Member, cast: string | undefined): TextEdit[] {
  const { dot, name } = member;
  const close = text.indexOf(')', name.end) + 1;
  const bare = replacement(text, { start: dot, end: close }, `${cast ? ')' : ''}.${name.text}`);
  return cast ? [before(text, member, `${cast}(`), bare] : [bare];
}

/** Whether `.Name` may stand here. After an operand, as in `Print .Name(x)`, it would be read as a member. */
export function mayStartWithDot(text: string, offset: number): boolean {
  const end = skipBackWhile(text, offset, isBlank);
  if (end === 0) return true;
  if (isLineBreak(text.charCodeAt(end - 1))) return !/\.\.[ \t]*('.*)?\s*$/.test(previousLine(text, end));
  const word = text.slice(skipBackWhile(text, end, isWordCharacter), end);
  return '(,;=+-*/&|'.includes(text[end - 1]) || (end < offset && WORDS_BEFORE_OPERAND.test(word));
}

function previousLine(text: string, end: number): string {
  const contentEnd = skipBackWhile(text, end, (code) => isBlank(code) || isLineBreak(code));
  return text.slice(
    skipBackWhile(text, contentEnd, (code) => !isLineBreak(code)),
    contentEnd,
  );
}

/** Writes `opening` before the receiver, and `middle` in place of all between it and the arguments. */
function regroup(text: string, { member, call }: DotCall, opening: string, middle: string): TextEdit[] {
  const start = before(text, member, opening);
  if (call?.open !== undefined) return [start, replacement(text, { start: member.dot, end: call.open + 1 }, middle)];
  const first = call?.arguments[0];
  if (!call || !first) return [start, replacement(text, { start: member.dot, end: member.end }, `${middle})`)];
  return [start, replacement(text, { start: member.dot, end: first.start }, middle), insertion(call.end, ')')];
}

function before(text: string, { start }: Span, newText: string): TextEdit {
  return insertion(start, isWordCharacter(text.charCodeAt(start - 1)) ? ` ${newText}` : newText);
}
