import type { Diagnostic } from '../../../../core/diagnostics';
import { repeatsExtension, writtenReceiverKey } from '../extensions';
import type { FileSymbols } from '../file-symbols';
import { fullName } from '../full-names';
import { placeOf } from '../lookup';
import { signatureOf } from '../symbol-types';
import { isExtension, type BlitzSymbol, type RoutineSymbol } from '../symbols';
import { sameParameters } from '../types';
import { relatedSymbols } from './names';

function isActive({ file, conditions }: BlitzSymbol): boolean {
  return file.program.project.targets.active.admits(conditions);
}

/** Routines may overload each other, Extern ones may even repeat, and a local may take the name of a routine or a type. */
function collide(a: BlitzSymbol, b: BlitzSymbol): boolean {
  if (a.category === 'routine' && b.category === 'routine') {
    if (a.node.external && b.node.external) return false;
    const sameArity = a.node.typeParameters.length === b.node.typeParameters.length;
    return sameArity && sameParameters(signatureOf(a).parameters, signatureOf(b).parameters);
  }
  if (a.category === 'label' || b.category === 'label') return false;
  const isLocal = (symbol: BlitzSymbol): boolean => symbol.category === 'variable' && symbol.isLocal;
  if (!isLocal(a) && !isLocal(b)) return true;
  return a.category === b.category && a.unit.mode !== undefined;
}

function duplicate(symbol: BlitzSymbol, original: BlitzSymbol): Diagnostic {
  const place = placeOf(symbol);
  const { start, end } = symbol.nameSpan;
  const how = symbol.category === 'routine' && original.category === 'routine' ? ', with the same parameter types' : '';
  const as = original.scope && !original.owner ? 'here' : `as ${fullName(original, place.view)}`;
  const message = `'${symbol.name}' is already declared ${as}${how}.`;
  return { code: 'duplicate-identifier', start, end, message, related: relatedSymbols([original], place) };
}

/** `earlier` holds what its scope declares under the same name before it. */
export function duplicateOf(symbol: BlitzSymbol, earlier: readonly BlitzSymbol[]): Diagnostic | undefined {
  if (symbol.key === '' || !isActive(symbol)) return undefined;
  const original = earlier.find((other) => isActive(other) && collide(symbol, other));
  return original && duplicate(symbol, original);
}

function comesBefore(a: BlitzSymbol, b: BlitzSymbol): boolean {
  if (a.part === b.part) return a.nameSpan.start < b.nameSpan.start;
  const ours = a.part.position(a.nameSpan.start);
  const theirs = b.part.position(b.nameSpan.start);
  const index = ours.findIndex((offset, at) => offset !== theirs[at]);
  return ours[index] < theirs[index];
}

function redeclaredImport(extension: RoutineSymbol): Diagnostic | undefined {
  const { program } = extension.file;
  if (program.host.clash === 'closest') return undefined;
  const { view } = placeOf(extension);
  const originals = program.extensions
    .find(writtenReceiverKey(extension), extension.key)
    .filter((other) => other.unit !== extension.unit && view.sees(other) && repeatsExtension(extension, other));
  return originals.length > 0 ? duplicate(extension, view.sort(originals)[0]) : undefined;
}

/** The file's declarations that repeat an earlier one of its unit, or an extension that the unit imports. */
export function* duplicatesIn({ symbols, program }: FileSymbols): Iterable<Diagnostic> {
  for (const symbol of symbols) {
    const namesakes = program.globals.named(symbol.key);
    if (namesakes.length < 2 || !isActive(symbol)) continue;
    const earlier = namesakes.filter((other) => other.unit === symbol.unit && comesBefore(other, symbol));
    earlier.sort((a, b) => (comesBefore(a, b) ? -1 : 1));
    const problem = duplicateOf(symbol, earlier) ?? (isExtension(symbol) ? redeclaredImport(symbol) : undefined);
    if (problem) yield problem;
  }
}
