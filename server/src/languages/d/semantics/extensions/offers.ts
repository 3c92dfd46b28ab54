// Which methods of class extensions are visible where. One is visible wherever a function in its place would be.
import { ANY_RECEIVER, ExtensionIndex } from '../../../../core/extension-index';
import type { Import, ImportBinding } from '../../syntax/ast';
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { isVisible } from '../names/access';
import { type ImportEntry, indexOf } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { importsAllNames, isPublic } from '../names/imports';
import { ancestryOf, derivesFrom } from '../types/aggregates';
import { classOf, extensionsOf, isCompiled, lineageOf, methodsOf } from './extension';
import { type Imported, importsOf, moduleOutsideLibrary, Reach } from './reach';
import { rootOf } from './versions';

/** A version of a method, as one visible extension offers it. */
export interface Offer {
  /** What a call writes. An import may rename it. */
  readonly name: string;
  readonly symbol: DSymbol;
  /** The extension that declares or inherits it. The receiver must be of its class. */
  readonly extension: DSymbol;
  readonly sure: boolean;
  /** The part of a selective import that brings it. */
  readonly selection?: DSymbol;
}

const selectsPublicly = (entry: ImportEntry): boolean => isPublic(entry) && entry.node.bindings.length > 0;

const EXPORTERS = new Reach(
  (entry) => isPublic(entry) && importsAllNames(entry),
  (module) => extensionsOf(module).length > 0 || importsOf(module.scope, OUTSIDE, selectsPublicly).length > 0,
);

const exported = new WeakMap<DModule, readonly Offer[]>();
const indexes = new WeakMap<Scope, ExtensionIndex<Offer>>();

function offersOfExtension(extension: DSymbol, sure: boolean): Offer[] {
  return lineageOf(extension)
    .flatMap((owner) => methodsOf(owner).filter(isCompiled))
    .map(({ symbol, presence }) => ({ name: symbol.name, symbol, extension, sure: sure && presence === 'yes' }));
}

function declaredOffers(module: DModule): Offer[] {
  return extensionsOf(module)
    .filter(isCompiled)
    .flatMap(({ symbol, presence }) => offersOfExtension(symbol, presence === 'yes'));
}

/** What importing a whole module gives, with its extensions that are not public. */
function exportedOffers(root: DModule): Offer[] {
  return [...EXPORTERS.from(root)].flatMap(([module, sure]) => {
    let offers = exported.get(module);
    if (!offers) {
      exported.set(module, []);
      const selected = importsOf(module.scope, OUTSIDE, selectsPublicly).flatMap((imported) =>
        importedOffers(imported, module.scope),
      );
      exported.set(module, (offers = [...declaredOffers(module), ...selected]));
    }
    return provided(offers, sure);
  });
}

function provided(offers: readonly Offer[], sure: boolean): readonly Offer[] {
  return sure ? offers : offers.map((offer) => ({ ...offer, sure }));
}

/** What `import module : name` takes, where the name is an extension's or a method's. */
export function selectedOffers(module: DModule, name: string, from: Scope): Offer[] {
  return exportedOffers(module).filter(
    (offer) => (offer.name === name || offer.extension.name === name) && isVisible(offer.extension, from),
  );
}

/** The methods that a selective import names. */
export function selectedMethods({ module }: Import, { name }: ImportBinding, from: Scope): DSymbol[] {
  const imported = moduleOutsideLibrary(module.text, from.module);
  const offers = imported ? selectedOffers(imported, name.text, from) : [];
  return [...new Set(offers.flatMap((offer) => (offer.name === name.text ? rootOf(offer.symbol) : [])))];
}

function importedOffers({ entry, module, sure }: Imported, scope: Scope): readonly Offer[] {
  if (importsAllNames(entry))
    return provided(
      exportedOffers(module).filter(({ extension }) => isVisible(extension, scope)),
      sure,
    );
  return entry.node.bindings.flatMap((binding) =>
    provided(selectedOffers(module, binding.name.text, scope), sure).map((offer) => ({
      ...offer,
      name: offer.name === binding.name.text ? (binding.alias?.text ?? offer.name) : offer.name,
      selection: scope.symbolFor(binding, entry.declaration),
    })),
  );
}

/** Keyed by the identity of the extended class. */
function indexOfOffers(offers: readonly Offer[]): ExtensionIndex<Offer> {
  const index = new ExtensionIndex<Offer>();
  const receiverOf = ({ extension }: Offer): string => String(classOf(extension)?.id ?? ANY_RECEIVER);
  index.setFile(
    '',
    offers.map((offer) => ({ name: offer.name, receiver: receiverOf(offer), value: offer })),
  );
  return index;
}

function indexIn(scope: Scope, position: number): ExtensionIndex<Offer> {
  const imported = (at: number): Offer[] => importsOf(scope, at).flatMap((each) => importedOffers(each, scope));
  if (scope.kind !== 'module') return indexOfOffers(imported(position));
  let index = indexes.get(scope);
  if (!index) {
    // The class in an extension's header may be given by an expression that has a dot call.
    indexes.set(scope, new ExtensionIndex());
    indexes.set(scope, (index = indexOfOffers([...declaredOffers(scope.module), ...imported(OUTSIDE)])));
  }
  return index;
}

/** An index for each scope around a place that can bring extensions. */
export function visibleIndexes(from: Scope, position: number): ExtensionIndex<Offer>[] {
  const found: ExtensionIndex<Offer>[] = [];
  let at = position;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.kind === 'module' || indexOf(scope).imports.length > 0) found.push(indexIn(scope, at));
    if (scope.site) at = scope.site.start;
  }
  return found;
}

/** Those of one name, for any class. */
export function offersNamed(indexes: readonly ExtensionIndex<Offer>[], name: string): Offer[] {
  return indexes.flatMap((index) => [...index.named(name).values()].flat());
}

/** Those of one name that apply to a class, or may. */
export function offersFor(indexes: readonly ExtensionIndex<Offer>[], type: DSymbol, name: string): Offer[] {
  if (indexes.every((index) => index.named(name).size === 0)) return [];
  const { ancestors, complete } = ancestryOf(type);
  if (!complete || type.scope.dependent) {
    return offersNamed(indexes, name).flatMap((offer) => {
      const extended = classOf(offer.extension);
      const applies = extended ? derivesFrom(type, extended) : 'unknown';
      return applies === 'no' ? [] : provided([offer], applies === 'yes');
    });
  }
  return indexes.flatMap((index) => [
    ...[type, ...ancestors].flatMap(({ id }) => index.find(String(id), name)),
    ...provided(index.find(ANY_RECEIVER, name), false),
  ]);
}

/** The names of the methods that apply to a class. */
export function namesFor(indexes: readonly ExtensionIndex<Offer>[], type: DSymbol): string[] {
  const classes = [type, ...ancestryOf(type).ancestors];
  return indexes.flatMap((index) => classes.flatMap(({ id }) => [...index.forReceiver(String(id)).keys()]));
}
