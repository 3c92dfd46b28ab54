import { nameLocation, type CodeSymbol } from '../core/symbols';
import { touches, type FileSpan } from '../text/span';
import type { Document } from '../workspace/workspace';

export function targetsAt({ analysis, path }: Document, offset: number): readonly CodeSymbol[] {
  return analysis.occurrenceAt(path, offset)?.targets ?? [];
}

/** Each place once, without the symbols that no source declares. */
export function placesOf(symbols: readonly CodeSymbol[]): FileSpan[] {
  const places = symbols.filter(({ path }) => path).map(nameLocation);
  return [...new Map(places.map((place) => [`${place.path}:${place.start}`, place])).values()];
}

export function definitionsAt(document: Document, offset: number): FileSpan[] {
  const occurrence = document.analysis.occurrenceAt(document.path, offset);
  const places = placesOf(occurrence?.originals ?? occurrence?.targets ?? []);
  if (places.length > 0) return places;
  const link = document.analysis.importLinks(document.path).find((candidate) => touches(candidate, offset));
  return link ? [{ path: link.target, start: 0, end: 0 }] : [];
}

export function typeDefinitionsAt(document: Document, offset: number): FileSpan[] {
  return placesOf(targetsAt(document, offset).flatMap((target) => document.analysis.typeDeclaration(target) ?? []));
}
