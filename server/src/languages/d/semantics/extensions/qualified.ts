// `object.(a.b.name)`, which names one candidate by the end of its full name.
import type { FileEdit } from '../../../../text/edits';
import type { Name, QualifiedMember } from '../../syntax/ast';
import { valueOf } from '../calls/calls';
import { evaluateMember, withOrigin } from '../expressions/member-access';
import { missingName } from '../expressions/names';
import { UNKNOWN, UNKNOWN_VALUE, type Meaning, type Value, type Word } from '../model/meaning';
import { DModule } from '../model/module';
import { noteBinding, type Binding } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { qualified } from '../model/type';
import { indexOf } from '../names/declaration-index';
import { withPublicImports } from '../names/enumeration';
import { merge, NOT_FOUND, type Found } from '../names/found';
import { findExport } from '../names/imports';
import { lookUp } from '../names/lookup';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { fullNameOf } from '../queries/descriptions';
import { ancestryOf, derivesFrom, typeDeclaredBy } from '../types/aggregates';
import { findMember } from '../types/members';
import { ancestorExtensions, classOf, extensionsOf, isExtension, lineageOf, methodsOf } from './extension';
import { compiledVersions, extendedClass, foundVersions, realMembers } from './lookup';
import { versionsInClass } from './versions';

type Owner = DModule | DSymbol;

export function qualifiedMember(object: Meaning, { qualifiers, name }: QualifiedMember, scope: Scope): Meaning {
  if (qualifiers.length === 0) return evaluateMember(object, name, scope);
  const receiver = valueOf(object, scope);
  if (receiver.kind !== 'value' && receiver.kind !== 'unknown') return UNKNOWN;
  const self: Value = receiver.kind === 'value' ? receiver : UNKNOWN_VALUE;
  const { modules, complete } = importedAround(scope);
  const ending = `.${spelledOut(qualifiers, scope)}`;
  const owners = [
    ...new Set([...modules, ...typesOf(self, qualifiers, scope), ...extensionsAmong(modules, self)]),
  ].filter((owner) => `.${fullNameOf(owner)}`.endsWith(ending));
  noteQualifiers(qualifiers, owners, scope);

  const found = owners.map((owner) => findIn(owner, self, name.text, scope)).reduce(merge, NOT_FOUND);
  const binding: Binding = {
    scope,
    targets: found.hits.map(({ symbol }) => symbol),
    receiver: self,
    qualifier: ending.slice(1),
  };
  const open = found.open || (owners.length === 0 && (!complete || self.type.dependent));
  if (found.hits.length === 0) return missingName(name, { ...found, open }, binding);
  noteBinding(name, binding);
  return { kind: 'overloads', hits: found.hits, open, receiver: self, word: name };
}

/** The modules that any form of import names around a place, and the place's own. */
function importedAround(from: Scope): { readonly modules: ReadonlySet<DModule>; readonly complete: boolean } {
  const names = ['object'];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    names.push(...indexOf(scope).imports.map(({ node }) => node.module.text));
  }
  const found = names.flatMap((name) => from.module.findImport(name) ?? []);
  return { modules: withPublicImports([from.module, ...found]), complete: found.length === names.length };
}

/** With the real name of a renamed import. */
function spelledOut(qualifiers: readonly Name[], scope: Scope): string {
  const [first, ...rest] = qualifiers;
  const symbol = lookUp(first.text, scope, first.start).hits.at(0)?.symbol;
  const node = symbol?.node;
  const real =
    node?.kind === 'Import' ? node.module.text : node?.kind === 'ImportBinding' ? node.name.text : first.text;
  return [real, ...rest.map(({ text }) => text)].join('.');
}

/** The receiver's type and its bases. For an unknown receiver, the type that the last qualifier names here. */
function typesOf(receiver: Value, qualifiers: readonly Name[], scope: Scope): DSymbol[] {
  const [{ text, start }] = qualifiers.slice(-1);
  const named =
    receiver.type.form === 'unknown' ? lookUp(text, scope, start).hits.map(({ symbol }) => meaningOf(symbol)) : [];
  const own = receiver.type.form === 'pointer' ? receiver.type.element : receiver.type;
  const types = [own, typeDeclaredBy(extendedClass(receiver)), ...named];
  return types.flatMap((type) =>
    type.kind === 'type' && type.form === 'aggregate' ? [type.symbol, ...ancestryOf(type.symbol).ancestors] : [],
  );
}

function extensionsAmong(modules: ReadonlySet<DModule>, receiver: Value): DSymbol[] {
  const type = extendedClass(receiver);
  const declared = [...modules].flatMap(extensionsOf).flatMap(({ symbol }) => lineageOf(symbol));
  return [...declared, ...(type ? ancestorExtensions(type) : [])];
}

function findIn(owner: Owner, receiver: Value, name: string, from: Scope): Found {
  if (owner instanceof DModule) {
    const found = findExport(owner, name, from);
    const meaning = meaningOfFound(found);
    const hits = meaning.kind === 'overloads' && !meaning.templateArguments ? meaning.hits : found.hits;
    return { ...found, hits: withOrigin(hits, 'function') };
  }
  if (isExtension(owner)) {
    const [type, extended] = [extendedClass(receiver), classOf(owner)];
    const applies = type ? !extended || derivesFrom(type, extended) !== 'no' : receiver.type.form === 'unknown';
    return applies
      ? foundVersions(compiledVersions(lineageOf(owner).flatMap((extension) => methodsOf(extension, name))), from)
      : NOT_FOUND;
  }
  const members = realMembers(
    findMember({ ...receiver, type: qualified(typeDeclaredBy(owner), receiver.type.qualifiers) }, name, from),
  );
  if (members.hits.length > 0) return { ...members, hits: withOrigin(members.hits, 'member') };
  return merge(members, foundVersions(compiledVersions(versionsInClass(owner, name)), from));
}

/** The last qualifier names the owner, and the one before a type or an extension names its module. */
function noteQualifiers(qualifiers: readonly Name[], owners: readonly Owner[], scope: Scope): void {
  noteBinding(qualifiers.at(-1), { scope, targets: owners });
  const holders = owners.flatMap((owner) => (owner instanceof DModule ? [] : (owner.owner ?? owner.scope.module)));
  noteBinding(qualifiers.at(-2), { scope, targets: holders });
}

/** Makes a call name a member or an extension's method: `node.(archive.NodeBackup.backup)`. */
export function namingEdits(word: Word, { scope, receiver }: Binding, symbol: DSymbol): FileEdit[] {
  const { tree, path } = scope.module;
  const named = `(${fullNameOf(symbol)})`;
  if (!receiver) return [{ path, start: word.start, end: word.end, newText: `this.${named}` }];
  const around = tree.pathAt(word.start).findLast((node) => node.kind === 'QualifiedMember' && node.name === word);
  if (around?.kind === 'QualifiedMember')
    return [{ path, start: around.object.end, end: around.end, newText: `.${named}` }];
  return [{ path, start: word.start, end: word.end, newText: named }];
}
