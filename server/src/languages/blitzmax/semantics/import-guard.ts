// An added Import can bring a better match for a call that is already there. Such calls get their full names.
import type { Fix } from '../../../core/diagnostics';
import type { FileEdit } from '../../../text/edits';
import type { SourceFile } from '../../../text/source-file';
import type { Span } from '../../../text/span';
import type { Unit } from '../project/unit';
import { bind } from './binding/bind';
import { argumentsOf, type BoundCall, type BoundCode } from './binding/bound-code';
import type { CallResolution } from './candidates';
import { resolveDotCall } from './dot-calls';
import type { FileSymbols } from './file-symbols';
import { qualifyMember, qualifyName } from './full-name-edits';
import { importEdit, importLine } from './import-edit';
import type { Place } from './lookup';
import { resolveAmong, resolvePlainCall } from './plain-calls';
import type { BlitzSymbol } from './symbols';

const MOST_IMPORT_FIXES = 8;

const wordsByFile = new WeakMap<SourceFile, readonly string[]>();

function wordsIn(source: SourceFile): readonly string[] {
  let words = wordsByFile.get(source);
  if (!words) wordsByFile.set(source, (words = [...new Set(source.text.toLowerCase().match(/\w+/g))]));
  return words;
}

export function importFixes(symbols: readonly BlitzSymbol[], place: Place, name: Span): Fix[] {
  const fixes = new Map<string, Fix>();
  for (const symbol of symbols) {
    const title = importLine(symbol, place.view);
    const edits = title && !fixes.has(title) ? guardedImportEdits(symbol, place, name) : undefined;
    if (title && edits) fixes.set(title, { title, edits });
    if (fixes.size === MOST_IMPORT_FIXES) break;
  }
  return [...fixes.values()];
}

/**
 * The Import that `name` needs, with the edits that keep the meaning of the unit's other calls. Undefined when one of
 * those would change in silence and has no full name.
 */
export function guardedImportEdits(symbol: BlitzSymbol, place: Place, name: Span): FileEdit[] | undefined {
  const { view } = place;
  const line = importEdit(symbol, view);
  if (!line) return undefined;
  const edits = [line];
  for (const part of view.unit.parts) {
    const file = view.program.fileOf(part);
    const code = file && bindContested(file, place, symbol.unit);
    if (!code) continue;
    for (const call of code.calls) {
      if (file === place.file && call.name?.start === name.start) continue;
      const meant = meaningThatChanges(code, call, symbol.unit);
      const qualifying = meant ? qualify(call, meant, symbol.unit) : [];
      if (!qualifying) return undefined;
      edits.push(...qualifying);
    }
  }
  return edits;
}

/** Binds the stretch of a file that mentions the names of the routines that the Import brings. */
function bindContested(file: FileSymbols, { view }: Place, imported: Unit): BoundCode | undefined {
  const widened = view.importing(imported);
  const isNew = (symbol: BlitzSymbol): boolean =>
    symbol.category === 'routine' && widened.sees(symbol) && !view.sees(symbol);
  const { source } = file.part.file;
  const keys = wordsIn(source).filter((key) => view.program.globals.named(key).some(isNew));
  if (keys.length === 0) return undefined;
  const mentions = [...source.text.matchAll(new RegExp(`\\b(?:${keys.join('|')})\\b`, 'gi'))];
  return bind(file, { start: mentions.at(0)?.index ?? 0, end: mentions.at(-1)?.index ?? 0 });
}

/** What a call means now, if the Import would make it mean something else with no diagnostic. */
function meaningThatChanges(code: BoundCode, call: BoundCall, imported: Unit): BlitzSymbol | undefined {
  const before = call.resolution?.outcome === 'resolved' ? call.resolution.chosen[0].symbol : undefined;
  const after = before && resolveAgain(code, call, { ...call.place, view: call.place.view.importing(imported) });
  return after && after.outcome !== 'ambiguous' && after.chosen.some(({ symbol }) => symbol !== before)
    ? before
    : undefined;
}

function resolveAgain(
  code: BoundCode,
  { node, form, name, receiver }: BoundCall,
  place: Place,
): CallResolution | undefined {
  if (!name || node.kind === 'New') return undefined;
  const callee = node.kind === 'Call' ? node.callee : node;
  const given = argumentsOf(code, node.kind === 'Call' ? node.arguments : []);
  if (form === 'dot' && receiver && callee.kind === 'Member') {
    return resolveDotCall({ receiver, key: name.key, qualifier: callee.qualifier }, given, place);
  }
  if (form !== 'plain' || callee.kind !== 'Identifier') return undefined;
  return callee.global
    ? resolveAmong(place.view.named(name.key), given, place)
    : resolvePlainCall(name.key, given, place);
}

function qualify({ node, place }: BoundCall, symbol: BlitzSymbol, imported: Unit): FileEdit[] | undefined {
  const widened = { ...place, view: place.view.importing(imported) };
  const callee = node.kind === 'Call' ? node.callee : node;
  if (callee.kind === 'Member') return qualifyMember(callee, symbol, widened);
  if (callee.kind !== 'Identifier') return undefined;
  return qualifyName({ start: callee.start, end: callee.name.end }, symbol, widened);
}
