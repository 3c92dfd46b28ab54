import { baseName, childPath, isInside } from '../../../text/paths';
import type { Part } from '../project/unit';
import type { Name } from '../syntax/ast';
import type { FileSymbols } from './file-symbols';
import { isExtension, type BlitzSymbol } from './symbols';
import type { View } from './view';

function asName(text: string): string {
  return text.replace(/\W/gu, '_').replace(/^\d/, '_$&');
}

const withoutSuffix = (path: string): string => path.replace(/\.[^./]*$/, '');

/** A file's base name as it is written in a full name, in lower case. */
export function fileKey(path: string): string {
  return asName(withoutSuffix(baseName(path))).toLowerCase();
}

/** The module that a file belongs to, in lower case. */
export function moduleOf({ program, part }: FileSymbols): string | undefined {
  return program.project.settingOf(part.unit).module;
}

/** A path from the project's folder, so that no name depends on where the project lies. */
export function projectPath({ program: { host } }: FileSymbols, path: string): string {
  const root = [host.projectRoot, ...host.workspaceFolders].find((folder) => folder && isInside(folder, path));
  return root ? path.slice(childPath(root, '').length) : path;
}

const namesOfPaths = new WeakMap<Part, readonly string[]>();

function pathNames(file: FileSymbols, part: Part): readonly string[] {
  let names = namesOfPaths.get(part);
  if (!names) {
    names = withoutSuffix(projectPath(file, part.path)).split('/').filter(Boolean).map(asName);
    namesOfPaths.set(part, names);
  }
  return names;
}

function endsWith(names: readonly string[], ending: readonly string[]): boolean {
  const skipped = names.length - ending.length;
  return skipped >= 0 && ending.every((name, index) => name.toLowerCase() === names[skipped + index].toLowerCase());
}

/** The names that stand for a file: its module's, or its base name after as many folders as tell it from others. */
export function fileNames(file: FileSymbols, view: View): readonly string[] {
  let names = view.fileNames.get(file);
  if (!names) view.fileNames.set(file, (names = shortestFileNames(file, view)));
  return names;
}

function shortestFileNames(file: FileSymbols, view: View): readonly string[] {
  const module = moduleOf(file);
  if (module) return module.split('.');
  const { program, part } = file;
  const names = pathNames(file, part);
  const rivals = program
    .partsNamed(fileKey(part.path))
    .filter(({ path, unit }) => path !== part.path && view.seesUnit(unit) && !program.project.settingOf(unit).module)
    .map((rival) => pathNames(file, rival));
  let length = 1;
  while (length < names.length && rivals.some((rival) => endsWith(rival, names.slice(-length)))) length++;
  return names.slice(-length);
}

function ownerNames(symbol: BlitzSymbol): string[] {
  const names = [];
  for (let { owner } = symbol; owner; owner = owner.owner) names.unshift(owner.name);
  return names;
}

/** The names before a symbol's own in its full name. A built-in type, and what a body declares, have no file's. */
export function qualifierOf(symbol: BlitzSymbol, view: View): readonly string[] {
  const { file, scope, owner } = symbol;
  const bare = symbol.path === file.program.project.builtInPath || (scope && !owner);
  return [...(bare ? [] : fileNames(file, view)), ...ownerNames(symbol)];
}

export function fullName(symbol: BlitzSymbol, view: View): string {
  return [...qualifierOf(symbol, view), symbol.name].join('.');
}

/** Whether the written names end the longest qualifier that the symbol has. */
export function answersTo(symbol: BlitzSymbol, qualifier: readonly Name[]): boolean {
  const { file } = symbol;
  const names = moduleOf(file)?.split('.') ?? pathNames(file, symbol.part);
  return endsWith(
    [...names, ...ownerNames(symbol)],
    qualifier.map(({ key }) => key),
  );
}

/** Among things that answer to a qualifier, those whose very full name it is win over those that it abbreviates. */
export function preferExact<T>(
  items: readonly T[],
  symbolOf: (item: T) => BlitzSymbol,
  qualifier: readonly Name[],
  view: View,
): readonly T[] {
  if (items.length < 2) return items;
  const exact = items.filter((item) => qualifierOf(symbolOf(item), view).length === qualifier.length);
  return exact.length > 0 ? exact : items;
}

/** The visible file-level symbols that `qualifier.key` names. A file's name qualifies extensions alone. */
export function lookUpQualified(view: View, qualifier: readonly Name[], key: string): readonly BlitzSymbol[] {
  const symbols = (view.named(key).length > 0 ? view.named(key) : view.namedForOtherTargets(key))
    .filter((symbol) => isExtension(symbol) || moduleOf(symbol.file))
    .filter((symbol) => answersTo(symbol, qualifier));
  return preferExact(symbols, (symbol) => symbol, qualifier, view);
}
