import type { Fix } from '../../../../core/diagnostics';
import { spellingFixes } from '../../../../core/spelling';
import { importEdit } from '../../syntax/import-edits';
import { acceptsReceiver } from '../calls/receivers';
import { extensionMethodNames, findExtensionMethods } from '../extensions/lookup';
import type { Word } from '../model/meaning';
import type { Binding } from '../model/notes';
import { memberNames, namesInScope, visibleNames, withPublicImports } from '../names/enumeration';
import { importableSymbols, moduleToImport, overloadFor } from '../names/importable';
import { lookUp, lookUpFunctions } from '../names/lookup';
import { findMember } from '../types/members';
import { builtInProperty, PROPERTY_NAMES } from '../types/properties';

export function missingNameFixes(word: Word, binding: Binding): Fix[] {
  const place = { path: binding.scope.module.path, start: word.start, end: word.end };
  const isNear = (name: string): boolean => spellingFixes(place, word.text, [name]).length > 0;
  const names = [...new Set(namesAt(word, binding))].filter((name) => isNear(name) && isUsable(name, word, binding));
  return [...importFixes(word, binding), ...spellingFixes(place, word.text, names)];
}

function importFixes({ text }: Word, { scope, receiver, container }: Binding): Fix[] {
  if (container || receiver?.kind === 'type') return [];
  const { path, tree, program } = scope.module;
  const isWanted = (name: string): boolean => name === text;
  const exports = [
    ...program.exportIndex.projectExports(isWanted),
    ...program.exportIndex.libraryExports(path, isWanted),
  ];
  const modules = exports.flatMap((found) => {
    const symbols = importableSymbols(found, scope);
    const symbol = receiver ? overloadFor(symbols, receiver)?.symbol : symbols.find(({ owner }) => !owner);
    return symbol ? moduleToImport(symbol, scope) : [];
  });
  return [...new Set(modules)].sort().map((module) => ({
    title: `Add import ${module}`,
    edits: [{ ...importEdit(tree, module), path }],
  }));
}

function* namesAt({ start }: Word, { scope, receiver, container }: Binding): Generator<string> {
  if (container?.kind === 'namespace') yield* namesInScope(container.scope);
  else if (container?.kind === 'package' && container.module) {
    for (const module of withPublicImports([container.module])) yield* namesInScope(module.scope);
  } else {
    if (receiver) yield* [...memberNames(receiver), ...PROPERTY_NAMES];
    if (receiver?.kind === 'value') yield* extensionMethodNames(receiver, scope, start);
    yield* visibleNames(scope, start);
  }
}

function isUsable(name: string, { start }: Word, { scope, receiver, container }: Binding): boolean {
  if (container) return true;
  if (!receiver) return lookUp(name, scope, start).hits.length > 0;
  if (findMember(receiver, name, scope).hits.length > 0 || builtInProperty(receiver, name, scope)) return true;
  if (receiver.kind !== 'value') return false;
  if (findExtensionMethods(receiver, name, scope, start).hits.length > 0) return true;
  return lookUpFunctions(name, scope, start).hits.some(({ symbol }) => acceptsReceiver(symbol, receiver) !== 'no');
}
