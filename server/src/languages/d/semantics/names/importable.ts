// Declarations that one more import would make usable at a place.
import { acceptsReceiver } from '../calls/receivers';
import { classOf, extensionsOf, isCompiled, methodsOf } from '../extensions/extension';
import { extendedClass } from '../extensions/lookup';
import type { Value } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import type { Truth } from '../model/truth';
import type { Type } from '../model/type';
import { ancestryOf, derivesFrom, enumBase } from '../types/aggregates';
import { aliasThisTarget, MAX_ALIAS_THIS_STEPS } from '../types/members';
import { isVisible } from './access';
import { indexOfMembers } from './declaration-index';
import { namesInScope } from './enumeration';
import type { Export } from './export-index';
import { OUTSIDE } from './found';
import { findExport } from './imports';
import { findInScope } from './scope-members';
import { meaningOf } from './symbol-meaning';

const MAY_BE_FUNCTION: ReadonlySet<string> = new Set(['Function', 'Template', 'Alias', 'ImportBinding']);

/** What a module or its class extensions declare under a name, if code in `from` could import the module and use it. */
export function importableSymbols({ name, path }: Export, from: Scope): DSymbol[] {
  const { program } = from;
  const module = program.module(program.host.realPath(path));
  if (!module || module === from.module || program.project.findModule(module.name, from.module.path) !== module.path)
    return [];
  const { hits } = findInScope(module.scope, name, OUTSIDE, true);
  const methods = extensionsOf(module)
    .filter(isCompiled)
    .flatMap(({ symbol }) => methodsOf(symbol, name).filter(isCompiled));
  return [...hits, ...methods]
    .map(({ symbol }) => symbol)
    .filter((symbol) => symbol.scope.module === module && isVisible(symbol, from));
}

/** The module to import for a symbol. A library's package stands for its parts, as `std.algorithm` does. */
export function moduleToImport({ name, scope: { module } }: DSymbol, from: Scope): string {
  const parts = module.name.split('.');
  const outer: DModule | undefined =
    module.isLibrary && parts.length > 2 ? from.module.findImport(parts.slice(0, -1).join('.')) : undefined;
  return outer && findExport(outer, name, from).hits.some(({ symbol }) => symbol.scope.module === module)
    ? outer.name
    : module.name;
}

/** Whether it is a name that the compiler and the runtime keep for themselves. */
export function isCompilersName(name: string): boolean {
  return name.startsWith('__') || name.startsWith('_d_');
}

const exportedFunctions = new WeakMap<DModule, ReadonlyMap<string, readonly DSymbol[]>>();

/** The functions, and what may stand for one, that a module declares or selects for its importers. */
export function functionsOf(module: DModule): ReadonlyMap<string, readonly DSymbol[]> {
  let functions = exportedFunctions.get(module);
  if (!functions) {
    // Looking up the runtime's hooks would load a module for each.
    const names = [...new Set(namesInScope(module.scope))].filter(
      (name) => !module.isLibrary || !isCompilersName(name),
    );
    const entries = names.map((name) => {
      const symbols = findInScope(module.scope, name, OUTSIDE, true).hits.map(({ symbol }) => symbol);
      return [
        name,
        symbols.filter(({ node, visibility }) => visibility !== 'private' && MAY_BE_FUNCTION.has(node.kind)),
      ] as const;
    });
    exportedFunctions.set(module, (functions = new Map(entries.filter(([, symbols]) => symbols.length > 0))));
  }
  return functions;
}

/** The overload that best takes a receiver as its first argument. Undefined when none can. */
export function overloadFor(symbols: readonly DSymbol[], receiver: Value): { symbol: DSymbol; fit: Truth } | undefined {
  let possible: DSymbol | undefined;
  for (const symbol of symbols) {
    const fit = fitOf(symbol, receiver);
    if (fit === 'yes') return { symbol, fit };
    if (fit === 'unknown') possible ??= symbol;
  }
  return possible && { symbol: possible, fit: 'unknown' };
}

function fitOf(symbol: DSymbol, receiver: Value): Truth {
  if (symbol.scope.kind === 'extension' && symbol.owner) {
    const [actual, extended] = [extendedClass(receiver), classOf(symbol.owner)];
    return actual && extended ? derivesFrom(actual, extended) : 'no';
  }
  if (!isFunction(symbol)) return 'no';
  return receiver.type.form === 'unknown' ? 'unknown' : acceptsReceiver(symbol, receiver);
}

/** Also a template or an alias that gives a function. */
function isFunction(symbol: DSymbol): boolean {
  const { node, name } = symbol;
  if (node.kind === 'Function') return node.parameters.length > 0 || node.variadic;
  if (node.kind === 'Template') {
    return (
      !node.isMixin &&
      (indexOfMembers(node.members).names.get(name) ?? []).some((member) => member.node.kind === 'Function')
    );
  }
  if (symbol.templateParameters || (node.kind !== 'Alias' && node.kind !== 'ImportBinding')) return false;
  const meaning = meaningOf(symbol);
  return (
    meaning.kind === 'overloads' &&
    meaning.hits.some(
      (hit) => hit.symbol.isGenericLambda || (hit.symbol.node.kind !== 'Alias' && isFunction(hit.symbol)),
    )
  );
}

/** The names of the declared types that a value is or converts to. */
export function* typeNamesOf(receiver: Value): Generator<string> {
  let type: Type | undefined = receiver.type;
  for (let step = 0; step < MAX_ALIAS_THIS_STEPS && (type?.form === 'aggregate' || type?.form === 'enum'); step++) {
    for (const { name } of [type.symbol, ...ancestryOf(type.symbol).ancestors]) yield name;
    const target: ReturnType<typeof aliasThisTarget> = aliasThisTarget(type);
    type =
      type.form === 'enum' ? enumBase(type.symbol) : target?.target.kind === 'value' ? target.target.type : undefined;
  }
}
