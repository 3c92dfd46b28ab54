// Names that come with their import. The project's are always offered. A library is too large to go through for each
// keystroke, so only its everyday modules are offered until a few letters narrow the search.
import type { Suggestion } from '../../../../core/completions';
import type { Origin } from '../../../../core/resolution';
import type { Value } from '../../semantics/model/meaning';
import type { DSymbol } from '../../semantics/model/symbol';
import { namesInScope, visibleModules, withPublicImports } from '../../semantics/names/enumeration';
import type { Export } from '../../semantics/names/export-index';
import { importableSymbols, moduleToImport, overloadFor, typeNamesOf } from '../../semantics/names/importable';
import { lookUpFunctions } from '../../semantics/names/lookup';
import { importEdit } from '../../syntax/import-edits';
import { type Request, suggest } from './request';

export const LETTERS_TO_SEARCH_LIBRARY = 3;
const EVERYDAY_MODULES = ['std.algorithm', 'std.array', 'std.conv', 'std.string'];

export function* unimportedFunctions(receiver: Value, request: Request): Generator<Suggestion> {
  const { scope, offset, word } = request;
  const inProject = scope.program.exportIndex.projectFunctionsFor(typeNamesOf(receiver));
  const inLibrary = word.length < LETTERS_TO_SEARCH_LIBRARY ? everydayExports(request) : libraryExports(request);
  for (const [name, symbols] of importable([inProject, inLibrary], request)) {
    const best = overloadFor(symbols, receiver);
    // The module's own function would hide the imported one.
    const isHidden = (): boolean =>
      lookUpFunctions(name, scope, offset).hits.some(({ set }) => set.module === scope.module);
    if (best && !isHidden()) yield withImport(best.symbol, request, 'function');
  }
}

export function* unimportedNames(request: Request): Generator<Suggestion> {
  const { scope, word, wanted } = request;
  const inProject = word === '' ? [] : scope.program.exportIndex.projectExports(wanted);
  const inLibrary = word.length < LETTERS_TO_SEARCH_LIBRARY ? [] : libraryExports(request);
  for (const [, [symbol]] of importable([inProject, inLibrary], request)) yield withImport(symbol, request);
}

function* importable(
  sources: readonly Iterable<Export>[],
  { scope, offset, wanted }: Request,
): Generator<[string, DSymbol[]]> {
  const imported = new Set([...visibleModules(scope, offset)].map(({ path }) => path));
  const seen = new Set<string>();
  for (const source of sources) {
    for (const found of source) {
      if (imported.has(found.path) || !wanted(found.name) || seen.has(`${found.name} ${found.path}`)) continue;
      seen.add(`${found.name} ${found.path}`);
      const symbols = importableSymbols(found, scope);
      if (symbols.length > 0) yield [found.name, symbols];
    }
  }
}

function libraryExports({ scope, word }: Request): Iterable<Export> {
  const start = word.slice(0, LETTERS_TO_SEARCH_LIBRARY).toLowerCase();
  const startsAlike = (name: string): boolean => name.slice(0, start.length).toLowerCase() === start;
  return scope.program.exportIndex.libraryExports(scope.module.path, startsAlike);
}

function* everydayExports({ scope: { module } }: Request): Generator<Export> {
  for (const name of EVERYDAY_MODULES) {
    const everyday = module.findImport(name);
    for (const { scope, path } of everyday ? withPublicImports([everyday]) : []) {
      for (const exported of namesInScope(scope)) yield { name: exported, path };
    }
  }
}

function withImport(symbol: DSymbol, { scope }: Request, origin?: Origin): Suggestion {
  const importEdits: Suggestion['importEdits'] = () => [importEdit(scope.module.tree, moduleToImport(symbol, scope))];
  return { ...suggest(symbol.name, symbol, 'unimported', origin), importEdits };
}
