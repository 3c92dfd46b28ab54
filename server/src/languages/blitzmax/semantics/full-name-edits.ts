import type { FileEdit } from '../../../text/edits';
import type { Span } from '../../../text/span';
import type { Member } from '../syntax/ast';
import { keepApart } from '../syntax/keep-apart';
import { isReservedWord } from '../syntax/keywords';
import { fullName, moduleOf } from './full-names';
import { lookUp, type Place } from './lookup';
import { isExtension, type BlitzSymbol } from './symbols';
import type { View } from './view';

/** Turns `value.Name` into `value.(full.Name)`. */
export function qualifyMember(member: Member, symbol: BlitzSymbol, { file, view }: Place): FileEdit[] {
  const { path } = file.part;
  const name = fullName(symbol, view);
  const { end } = member.name;
  if (member.qualifier) return [{ path, start: (member.qualifier.at(0) ?? member.name).start, end, newText: name }];
  // A sigil goes with the name, as it cannot stand inside the parentheses.
  return [{ path, start: member.dot + 1, end: member.annotation?.end ?? end, newText: `(${name})` }];
}

/** A file of a module may also be imported by its path, and the compiler then knows no such module. */
function isReachedAsModule({ file, unit }: BlitzSymbol, view: View): boolean {
  const { project } = view.program;
  const path = project.modules.find(moduleOf(file) ?? '');
  const main = path === undefined ? undefined : project.unitAt(path);
  return view.sharesModuleWith(unit) || (!!main && view.seesUnit(main));
}

const hidesQualifier = ({ category }: BlitzSymbol): boolean => category !== 'routine';

/**
 * Puts a full name in the place of a name that has no receiver. Undefined when there is none that can be written here:
 * only what a module declares, and an extension, has one.
 */
export function qualifyName(written: Span, symbol: BlitzSymbol, place: Place): FileEdit[] | undefined {
  const { file, view } = place;
  if (symbol.scope || !(moduleOf(symbol.file) ? isReachedAsModule(symbol, view) : isExtension(symbol)))
    return undefined;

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
