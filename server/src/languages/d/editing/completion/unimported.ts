// Names that come with their import. The project's are always offered. A library is too large to load for each
// keystroke, so its everyday modules stand in for it until a few letters narrow the search.
import type { Suggestion } from '../../../../core/completions';
import type { Origin } from '../../../../core/resolution';
import type { Value } from '../../semantics/model/meaning';
import type { DSymbol } from '../../semantics/model/symbol';
import { visibleModules, withPublicImports } from '../../semantics/names/enumeration';
import type { Export } from '../../semantics/names/export-index';
import {
  functionsOf,
  importableSymbols,
  moduleToImport,
  overloadFor,
  typeNamesOf,
} from '../../semantics/names/importable';
import { lookUpFunctions } from '../../semantics/names/lookup';
import { findMember } from '../../semantics/types/members';
import { importEdit } from '../../syntax/import-edits';
import { type Request, suggest } from './request';

const LETTERS_TO_SEARCH_LIBRARY = 3;
const EVERYDAY_MODULES = ['std.algorithm', 'std.array', 'std.conv', 'std.string'];

/** `offered` holds the names that need no import. */
export function* unimportedFunctions(
  receiver: Value,
  request: Request,
  offered: ReadonlySet<string>,
): Generator<Suggestion> {
  const { scope, offset } = request;
  const inProject = scope.program.exportIndex.projectFunctionsFor(typeNamesOf(receiver), request.wanted);
  const everyday = offersEverydayModules(receiver, request) ? everydayExports(request) : [];
  for (const [name, symbols] of importable([inProject, everyday, libraryExports(request, offered)], request, offered)) {
    const best = overloadFor(symbols, receiver);
    // The module's own function would hide the imported one.
    const isHidden = (): boolean =>
      lookUpFunctions(name, scope, offset).hits.some(({ set }) => set.module === scope.module);
    if (best && !isHidden()) yield withImport(best.symbol, request, best.symbol.owner ? 'extension' : 'function');
  }
}

export function* unimportedNames(request: Request, offered: ReadonlySet<string>): Generator<Suggestion> {
  const { scope, word, wanted } = request;
  const inProject = word === '' ? [] : scope.program.exportIndex.projectExports(wanted);
  for (const [, [symbol]] of importable([inProject, libraryExports(request, offered)], request, offered)) {
    if (!symbol.owner) yield withImport(symbol, request);
  }
}

function* importable(
  sources: readonly Iterable<Export>[],
  { scope, offset, wanted }: Request,
  offered: ReadonlySet<string>,
): Generator<[string, DSymbol[]]> {
  const imported = new Set([...visibleModules(scope, offset)].map(({ path }) => path));
  const seen = new Set<string>();
  for (const source of sources) {
    for (const found of source) {
      const { name, path } = found;
      if (imported.has(path) || offered.has(name) || !wanted(name) || seen.has(`${name} ${path}`)) continue;
      seen.add(`${name} ${path}`);
      const symbols = importableSymbols(found, scope);
      if (symbols.length > 0) yield [name, symbols];
    }
  }
}

/** While the word may be the start of a name that is already offered, only the very word is searched for. */
function libraryExports({ scope, word }: Request, offered: ReadonlySet<string>): Iterable<Export> {
  if (word.length < LETTERS_TO_SEARCH_LIBRARY || offered.has(word)) return [];
  const start = word.slice(0, LETTERS_TO_SEARCH_LIBRARY).toLowerCase();
  const isServed = [...offered].some((name) => name.startsWith(word));
  const isSought = (name: string): boolean =>
    isServed ? name === word : name.slice(0, start.length).toLowerCase() === start;
  return scope.program.exportIndex.libraryExports(scope.module.path, isSought);
}

/** On an object that is no range, all that they have are templates that take anything. Those wait to be asked for. */
function offersEverydayModules(receiver: Value, { scope, word, typedLength }: Request): boolean {
  if (typedLength >= LETTERS_TO_SEARCH_LIBRARY) return false;
  const isAskedFor = word !== '' && word.length < LETTERS_TO_SEARCH_LIBRARY;
  return isAskedFor || receiver.type.form !== 'aggregate' || findMember(receiver, 'front', scope).hits.length > 0;
}

function* everydayExports({ scope }: Request): Generator<Export> {
  for (const module of withPublicImports(EVERYDAY_MODULES.flatMap((name) => scope.module.findImport(name) ?? []))) {
    for (const name of functionsOf(module).keys()) yield { name, path: module.path };
  }
}

function withImport(symbol: DSymbol, { scope }: Request, origin?: Origin): Suggestion {
  const importEdits: Suggestion['importEdits'] = () => [importEdit(scope.module.tree, moduleToImport(symbol, scope))];
  return { ...suggest(symbol.name, symbol, 'unimported', origin), importEdits };
}
