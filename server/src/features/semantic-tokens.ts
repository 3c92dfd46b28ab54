import { isMember } from '../core/resolution';
import type { SymbolKind } from '../core/symbols';
import type { Span } from '../text/span';
import type { Steps } from '../workspace/steps';
import type { Document } from '../workspace/workspace';

export interface NameToken extends Span {
  readonly kind: SymbolKind;
  readonly isDeclaration: boolean;
  readonly isExtension: boolean;
  readonly isLibrary: boolean;
}

const NAMES_PER_STEP = 256;

export function* semanticTokens({ analysis, path, file, language }: Document, span: Span): Steps<NameToken[]> {
  const inLibrary = memoised((source) => !source || analysis.isLibraryFile(source));
  // `New`, `this` and their like keep the colour of a keyword.
  const isKeyword = memoised((word) => language.syntax.whyInvalidName(word) !== undefined);
  const tokens: NameToken[] = [];
  let covered = 0;
  for (const occurrence of analysis.occurrences(path, span)) {
    const { start, end, role, resolution } = occurrence;
    const symbol = occurrence.targets.at(0);
    if (!symbol || start < covered || start === end || isKeyword(file.slice(occurrence))) continue;
    covered = end;
    const isExtension = resolution?.chosen.length ? !resolution.chosen.some(isMember) : analysis.isExtension(symbol);
    const isDeclaration = role === 'declaration';
    const kind = isExtension && resolution ? 'method' : symbol.kind;
    tokens.push({ start, end, kind, isDeclaration, isExtension, isLibrary: inLibrary(symbol.path) });
    if (tokens.length % NAMES_PER_STEP === 0) yield;
  }
  return tokens;
}

function memoised(test: (text: string) => boolean): (text: string) => boolean {
  const answers = new Map<string, boolean>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) answers.set(text, (answer = test(text)));
    return answer;
  };
}
