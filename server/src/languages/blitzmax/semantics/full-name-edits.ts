import type { FileEdit } from '../../../text/edits';
import type { Span } from '../../../text/span';
import type { Member } from '../syntax/ast';
import { keepApart } from '../syntax/keep-apart';
import { isReservedWord } from '../syntax/keywords';
import { fullName, moduleOf } from './full-names';
import { lookUp, type Place } from './lookup';
import type { BlitzSymbol } from './symbols';

/** Turns `value.Name` into `value.(full.Name)`. */
export function qualifyMember(member: Member, symbol: BlitzSymbol, { file, view }: Place): FileEdit[] {
  const { path } = file.part;
  const name = fullName(symbol, view);
  const { end } = member.name;
  if (member.qualifier) return [{ path, start: (member.qualifier.at(0) ?? member.name).start, end, newText: name }];
  // A sigil goes with the name, as it cannot stand inside the parentheses.
  return [{ path, start: member.dot + 1, end: member.annotation?.end ?? end, newText: `(${name})` }];
}

const hidesQualifier = ({ category }: BlitzSymbol): boolean => category !== 'routine';

/**
 * Puts a full name in the place of a name that has no receiver. Undefined when there is none that can be written here:
 * only what a module declares, and an extension, has one.
 */
export function qualifyName(written: Span, symbol: BlitzSymbol, place: Place): FileEdit[] | undefined {
  const isExtension = symbol.category === 'routine' && symbol.isExtension;
  if (symbol.scope || !(isExtension || moduleOf(symbol.file))) return undefined;

  const { file, view } = place;
  let newText = fullName(symbol, view);
  const first = newText.split('.')[0].toLowerCase();
  if (symbol.category !== 'type' && (isReservedWord(first) || lookUp(place, first).some(hidesQualifier))) {
    // A leading dot gets past a keyword, a local or a member, but not past a global.
    if (view.named(first).some((other) => hidesQualifier(other) && other.kind !== 'local')) return undefined;
    newText = `.${newText}`;
  }
  const { start, end } = written;
  const { before, after } = keepApart(file.part.file.tree, start, newText);
  return [...before, { start, end, newText }, ...after].map((edit) => ({ ...edit, path: file.part.path }));
}
