// A bare name, and what a lookup's result means at the place where the name is written.
import type { Expression, Identifier } from '../../syntax/ast';
import { type Package, INVALID, UNKNOWN, type Hit, type Meaning, type Word } from '../model/meaning';
import { doubt, noteBinding, type Binding } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { calledType } from '../model/type';
import type { Found } from '../names/found';
import { isShadowable, lookUp } from '../names/lookup';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { writtenSymbol } from '../templates/instantiation';
import { throughReceiver } from '../types/members';

/** The compiler declares these, and more of them with each version. */
const PREDEFINED = /^(?:__|_arguments$|_argptr$)/;

export function evaluateName(word: Word, scope: Scope, lookedUpIn = scope): Meaning {
  const { text } = word;
  if (text === '') return UNKNOWN;
  const found = lookUp(text, lookedUpIn, word.start);
  if (found.hits.length === 0) {
    if (found.isPackage) return packageNamed(text, word, scope);
    if (PREDEFINED.test(text)) return UNKNOWN;
  }
  const meaning = meaningAt(word, found, { scope, targets: [] });
  const runs =
    meaning.kind === 'value' || (meaning.kind === 'overloads' && found.hits[0].symbol.node.kind === 'Function');
  return found.open && runs && !found.receiver && isShadowable(scope, found.hits[0].symbol) ? UNKNOWN : meaning;
}

export function packageNamed(name: string, word: Word, scope: Scope): Package {
  const found = scope.module.name === name ? scope.module : scope.module.findImport(name);
  // A file may bear the name of a package, as core.d with `module game.core;` does.
  const module = found?.tree.root.declaration && found.name !== name ? undefined : found;
  noteBinding(word, { scope, targets: module ? [module] : [] });
  return { kind: 'package', name, module };
}

/** Records what a name was found to be, and gives its meaning. */
export function meaningAt(word: Word, found: Found, binding: Binding): Meaning {
  const { hits } = found;
  const { scope } = binding;
  if (hits.length === 0) return missingName(word, found, binding);
  if (!hits.some(({ sure }) => sure)) doubt(scope);
  const meaning = throughReceiver(meaningOfFound(found), found.receiver);
  if (scope.notes?.bindings) {
    const problem = hits.length > 1 && meaning.kind !== 'overloads' && areRivals(hits) ? 'ambiguous' : undefined;
    const { receiver, container } = binding;
    noteBinding(word, { scope, targets: targetsOf(word, hits, meaning), receiver, container, problem });
  }
  if (meaning.kind !== 'overloads') return meaning;
  // Whatever an alias or a template parameter leads to, the written name means the alias.
  const [{ symbol: via }] = hits;
  const isAlias = hits.length === 1 && meaning.hits[0].symbol !== via;
  const { open, receiver, templateArguments } = meaning;
  const named = isAlias
    ? meaning.hits.map(({ symbol, sure, set, origin }) => ({ symbol, sure, set, via, origin }))
    : meaning.hits;
  return { kind: 'overloads', hits: named, open, receiver, templateArguments, word };
}

/** An alias that only brings functions in under their own name is seen through. */
function targetsOf(word: Word, hits: readonly Hit[], meaning: Meaning): DSymbol[] {
  const seen = meaning.kind === 'overloads' ? meaning.hits.map(writtenSymbol) : undefined;
  const targets = seen?.every(({ name }) => name === word.text) ? seen : hits.map(({ symbol }) => symbol);
  return targets.length > 1 ? [...new Set(targets)] : targets;
}

export function missingName(word: Word, { open, dormant, barred }: Found, binding: Binding): Meaning {
  // A build may set a version that Graft does not know of, so a name in code that is left out is never reported.
  const isLeftOut = dormant?.some((symbol) => symbol.scope.kind !== 'block' || symbol.node.end < word.start) ?? false;
  const problem = open || isLeftOut ? undefined : barred ? 'inaccessible' : 'no-such-name';
  noteBinding(word, { ...binding, targets: barred ?? (isLeftOut ? dormant : undefined) ?? [], problem });
  return open ? UNKNOWN : INVALID;
}

/** Whether two different types or variables come from two imports. */
function areRivals(hits: readonly Hit[]): boolean {
  const things = hits.flatMap(({ sure, symbol, set }) => {
    const meaning = meaningOf(symbol);
    const isPlainType = meaning.kind === 'type' && !meaning.dependent && !calledType(meaning);
    const thing = meaning.kind === 'value' ? meaning.symbol : isPlainType ? meaning : undefined;
    return sure && thing && set.kind === 'module' ? [{ thing, set }] : [];
  });
  return things.some(({ thing, set }) => set !== things[0].set && thing !== things[0].thing);
}

/** Inside a template, `name!(...)` means the template again, although the bare name means its eponymous member. */
export function enclosingTemplate(node: Expression, scope: Scope): Meaning | undefined {
  return node.kind === 'Identifier' ? templateAround(node, scope, scope) : undefined;
}

function templateAround(word: Identifier, scope: Scope, from: Scope): Meaning | undefined {
  for (let inner = from.enclosing('template'); inner; inner = inner.parent?.enclosing('template')) {
    if (inner.owner?.name !== word.text || !inner.parent) continue;
    const found = lookUp(word.text, from, word.start);
    const isMember = found.hits.at(0)?.symbol.scope === inner;
    if (isMember) return templateAround(word, scope, inner.parent) ?? evaluateName(word, scope, inner.parent);
  }
  return undefined;
}
