// Type TCircle Implements IShape   →   gains   Method Area:Int()
import { listInWords } from '../../../core/diagnostics';
import type { Rewrite } from '../../../core/rewrites';
import { indentationAt, layoutOf } from '../../../text/layout';
import type { Engine } from '../semantics/engine';
import { placeOf } from '../semantics/lookup';
import { allMembers } from '../semantics/members';
import type { RoutineSymbol } from '../semantics/symbols';
import { isFirstOnLine, lineStart } from '../syntax/characters';
import { routineHeader } from './declaration-text';

function isAbstract({ node }: RoutineSymbol): boolean {
  return !node.body && !node.external;
}

export function implementMissing(engine: Engine, path: string, offset: number): Rewrite | undefined {
  const type = engine
    .file(path)
    ?.symbols.filter((symbol) => symbol.category === 'type')
    .find(({ node }) => node.start <= offset && offset <= node.headerEnd);
  if (type?.node.kind !== 'TypeDeclaration' || type.kind !== 'class' || type.node.external) return undefined;
  const { closerStart, members } = type.node.continuedBy ?? type.node;
  const missing = allMembers(type.self, placeOf(type).view).flatMap(({ symbol, holder }) =>
    symbol.category === 'routine' && isAbstract(symbol) && holder.symbol !== type ? [{ symbol, holder }] : [],
  );
  if (closerStart === undefined || missing.length === 0) return undefined;

  const { source } = type.part.file;
  const { newline, indent } = layoutOf(source, '\t');
  const outer = indentationAt(source, type.node.start);
  const hasOwnLine = members.length > 0 && isFirstOnLine(source.text, members[0].start);
  const margin = hasOwnLine ? indentationAt(source, members[0].start) : outer + indent;
  const routines = missing.map(({ symbol, holder }) => {
    const word = symbol.node.keyword === 'method' ? 'Method' : 'Function';
    const body = `${indent}Throw "${symbol.name.replaceAll('~', '~~')} is not implemented yet"`;
    return [`${word} ${routineHeader(symbol, holder, type)}`, body, `End ${word}`]
      .map((line) => margin + line + newline)
      .join('');
  });
  // A method may not be more private than the one that it overrides.
  const last = members.at(-1);
  const afterMembers = source.text.slice(last?.end ?? type.node.headerEnd, closerStart);
  const isRestricted =
    /^\s*(private|protected|internal)\b/im.test(afterMembers) ||
    (type.members.at(-1)?.visibility ?? 'public') !== 'public';
  const opening = (members.length > 0 ? newline : '') + (isRestricted ? `${margin}Public${newline}` : '');

  const closerHasOwnLine = isFirstOnLine(source.text, closerStart);
  const start = closerHasOwnLine ? lineStart(source.text, closerStart) : closerStart;
  const text = opening + routines.join(newline);
  return {
    subject: listInWords([...new Set(missing.map(({ symbol }) => symbol.name))]),
    edits: [{ path, start, end: start, newText: closerHasOwnLine ? text : newline + text + outer }],
  };
}
