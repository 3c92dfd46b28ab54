import { ambiguousIdentifier } from '../../../../core/call-diagnostics';
import type { Diagnostic, Fix, RelatedSymbol } from '../../../../core/diagnostics';
import { spellingFixes } from '../../../../core/spelling';
import type { Span } from '../../../../text/span';
import type { Name } from '../../syntax/ast';
import { signatureText } from '../describe';
import { qualifyName } from '../full-name-edits';
import { fullName, moduleOf } from '../full-names';
import { importableNamed } from '../import-edit';
import { importFixes } from '../import-guard';
import { symbolsInScope, type Place } from '../lookup';
import type { BlitzSymbol } from '../symbols';

export function relatedSymbols(symbols: readonly BlitzSymbol[], { view }: Place): RelatedSymbol[] {
  return symbols.map((symbol) => ({ symbol, message: `${fullName(symbol, view)}: ${signatureText(symbol)}` }));
}

/** A fix for each symbol that a full name can tell from the others. */
export function qualifyingFixes(written: Span, symbols: readonly BlitzSymbol[], place: Place, verb: string): Fix[] {
  const names = symbols.map((symbol) => fullName(symbol, place.view));
  return symbols.flatMap((symbol, index) => {
    const name = names[index];
    const edits = names.indexOf(name) === names.lastIndexOf(name) ? qualifyName(written, symbol, place) : undefined;
    return edits ? [{ title: `${verb} ${name}`, edits }] : [];
  });
}

/** `start` is where the name's qualifier begins, or else the name. */
export function ambiguousName(name: Name, start: number, symbols: readonly BlitzSymbol[], place: Place): Diagnostic {
  const names = symbols.map((symbol) => fullName(symbol, place.view));
  return ambiguousIdentifier(name, names, {
    related: relatedSymbols(symbols, place),
    fixes: () => qualifyingFixes({ start, end: name.end }, symbols, place, 'Use'),
  });
}

export function missingNameFixes(name: Name, place: Place, suits: (symbol: BlitzSymbol) => boolean): Fix[] {
  const { view, file } = place;
  const known = [...symbolsInScope(place)].filter(suits).map((symbol) => symbol.name);
  const written = { path: file.part.path, start: name.start, end: name.end };
  return [
    ...importFixes(importableNamed(name.key, view).filter(suits), place, name),
    ...spellingFixes(written, name.text, known),
  ];
}

export function unknownName(
  name: Name,
  place: Place,
  suits: (symbol: BlitzSymbol) => boolean,
  what = 'name',
): Diagnostic {
  const { start, end, text } = name;
  const fixes = (): Fix[] => missingNameFixes(name, place, suits);
  return { code: 'unknown-identifier', start, end, message: `Unknown ${what} '${text}'.`, fixes };
}

/** Undefined when the module sees the name through an import of its own, which the compiler accepts. */
export function unknownInModule(name: Name, module: string, place: Place): Diagnostic | undefined {
  const { start, end, text, key } = name;
  if (key === '' || place.view.named(key).some((symbol) => moduleOf(symbol.file))) return undefined;
  const fixes = (): Fix[] => missingNameFixes(name, place, (symbol) => moduleOf(symbol.file) === module);
  return { code: 'unknown-identifier', start, end, message: `No imported module ${module} declares '${text}'.`, fixes };
}

export function inaccessibleName({ start, end }: Name, symbol: BlitzSymbol, place: Place): Diagnostic {
  const message = `${fullName(symbol, place.view)} cannot be used here: it is ${symbol.visibility}.`;
  return { code: 'inaccessible-member', start, end, message, related: relatedSymbols([symbol], place) };
}
