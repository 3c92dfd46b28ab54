// A method of an extension and its overrides are versions of one thing. The first version is their root.
import { Attribute } from '../../syntax/ast';
import { signatureOf } from '../bodies/functions';
import type { DSymbol } from '../model/symbol';
import { every, type Truth } from '../model/truth';
import { isReference, type ParameterType } from '../model/type';
import { ancestryOf } from '../types/aggregates';
import { thisQualifiers } from '../types/members';
import { qualifiersConvert, sameType, viewableAs } from '../types/relations';
import { SAFETY, withInherited } from './attributes';
import {
  ancestorExtensions,
  classOf,
  type Declared,
  headerOf,
  isCompiled,
  isExtension,
  lineageOf,
  methodsOf,
} from './extension';

const NONE: readonly never[] = [];
const replaced = new WeakMap<DSymbol, readonly DSymbol[]>();

/** Whether `method` has the parameters to replace `base`. As in a class, it may take a const view of one. */
export function hasParametersOf(method: DSymbol, base: DSymbol): Truth {
  const [own, wanted] = [signatureOf(method), signatureOf(base)];
  if (own.variadic === 'unknown' || wanted.variadic === 'unknown') return 'unknown';
  if (own.variadic !== wanted.variadic || own.parameters.length !== wanted.parameters.length) return 'no';
  return every(own.parameters, (parameter, index) => takes(parameter, wanted.parameters[index]));
}

function takes({ type, attributes }: ParameterType, base: ParameterType): Truth {
  if (attributes !== base.attributes) return 'no';
  const refers = isReference(type) || type.form === 'array' || type.form === 'pointer';
  return refers && attributes === 0 ? viewableAs(base.type, type) : sameType(type, base.type);
}

/** The versions of a name that a class declares or inherits through the extensions that are its ancestors. */
export function versionsInClass(type: DSymbol, name: string): Declared[] {
  if (ancestorExtensions(type).length === 0) return [];
  return [...methodsOf(type, name).filter(({ symbol }) => isVersion(symbol)), ...inheritedVersions(type, name)];
}

/** The versions of a name that an extension or a class could override, or reach through `super`. */
export function inheritedVersions(owner: DSymbol, name: string): Declared[] {
  if (isExtension(owner))
    return lineageOf(owner)
      .slice(1)
      .flatMap((base) => methodsOf(base, name));
  const inExtensions = ancestorExtensions(owner).flatMap((extension) => methodsOf(extension, name));
  if (inExtensions.length === 0) return [];
  const inClasses = ancestryOf(owner).ancestors.flatMap((base) => methodsOf(base, name));
  return nearestFirst([...inClasses.filter(({ symbol }) => isVersion(symbol)), ...inExtensions]);
}

/** The nearest version that a method replaces: one, or in a class one for each ancestor that has such a method. */
export function overriddenVersions(method: DSymbol): readonly DSymbol[] {
  const { owner, node } = method;
  if (!owner || node.kind !== 'Function' || node.form !== 'function' || node.templateParameters || !method.needsThis)
    return NONE;
  if (isExtension(owner) ? !headerOf(owner).base : ancestorExtensions(owner).length === 0) return NONE;
  let found = replaced.get(method);
  if (found) return found;
  replaced.set(method, NONE);
  const inherited = inheritedVersions(owner, method.name);
  const matching = [...inherited.filter(isCompiled), ...inherited.filter((version) => !isCompiled(version))]
    .map(({ symbol }) => symbol)
    .filter((base) => !base.templateParameters && matches(method, base));
  const byRoot = new Map<DSymbol | undefined, DSymbol>();
  for (const base of matching.toSorted((a, b) => suitability(method, b) - suitability(method, a))) {
    const { owner: rootOwner } = rootOf(base);
    if (!byRoot.has(rootOwner)) byRoot.set(rootOwner, base);
  }
  replaced.set(method, (found = [...byRoot.values()]));
  return found;
}

/** Only `override` makes a method replace one that it may merely overload. */
function matches(method: DSymbol, base: DSymbol): boolean {
  const parameters = hasParametersOf(method, base);
  return method.attributes & Attribute.Override
    ? parameters !== 'no'
    : parameters === 'yes' && acceptsThisOf(method, base);
}

function suitability(method: DSymbol, base: DSymbol): number {
  const sameThis = thisQualifiers(method) === thisQualifiers(base);
  return (
    4 * Number(hasParametersOf(method, base) === 'yes') + 2 * Number(acceptsThisOf(method, base)) + Number(sameThis)
  );
}

/** Whether `method` can be called on every object that `base` can. */
export function acceptsThisOf(method: DSymbol, base: DSymbol): boolean {
  return qualifiersConvert(thisQualifiers(base), thisQualifiers(method));
}

/** Whether it is an extension's method, or a class's method that overrides one. */
export function isVersion(symbol: DSymbol): boolean {
  return symbol.node.kind === 'Function' && (isExtension(symbol.owner) || overriddenVersions(symbol).length > 0);
}

/** A version and those that it replaces, down to the root. */
function chainOf(method: DSymbol): DSymbol[] {
  const chain = new Set([method]);
  for (const version of chain) for (const base of overriddenVersions(version).slice(0, 1)) chain.add(base);
  return [...chain];
}

export function rootOf(method: DSymbol): DSymbol {
  return chainOf(method).at(-1) ?? method;
}

/** A version's attributes, with those that it takes from its extension or class and from what it replaces. */
export function attributesOf(method: DSymbol): number {
  return chainOf(method).reduceRight((inherited, version) => {
    const safety = version.attributes & SAFETY ? 0 : (version.owner?.attributes ?? 0) & SAFETY;
    return withInherited(version.attributes | thisQualifiers(version) | safety, inherited);
  }, 0);
}

/** Of the versions that apply to one class, the nearest for each root: the declarations for that static type. */
export function nearestVersions<T extends { readonly symbol: DSymbol }>(versions: readonly T[]): T[] {
  const served = new Set<DSymbol>();
  return nearestFirst(versions).filter(({ symbol }) => {
    const bases = overriddenVersions(symbol);
    const roots = bases.length > 0 ? bases.map(rootOf) : [symbol];
    const isNearest = roots.some((root) => !served.has(root));
    for (const root of roots) served.add(root);
    return isNearest;
  });
}

function nearestFirst<T extends { readonly symbol: DSymbol }>(versions: readonly T[]): T[] {
  if (versions.length < 2) return [...versions];
  const depths = versions.map((version) => {
    const type = version.symbol.owner && classOf(version.symbol.owner);
    return { version, depth: type ? ancestryOf(type).ancestors.length : 0 };
  });
  return depths.sort((a, b) => b.depth - a.depth).map(({ version }) => version);
}
