// The places where class extensions take part in the analysis of plain D.
import type { Diagnostic } from '../../../../core/diagnostics';
import type { Declaration, Name, QualifiedMember } from '../../syntax/ast';
import { UNKNOWN, UNKNOWN_VALUE, type Hit, type Meaning, type Value } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { Found } from '../names/found';

/** Whether an entry in a list of bases names a class extension. */
export function isExtensionBase(base: Meaning): boolean {
  return base.kind === 'namespace' && base.scope.kind === 'extension';
}

/** The extension methods that `receiver.name` could call, each with the origin `extension`. */
export function extensionMethods(_receiver: Value, _name: Name, _from: Scope): readonly Hit[] {
  return [];
}

/** What a bare name means as a member of `scope`, an aggregate or an extension, given what is declared there. */
export function findImplicitMember(scope: Scope, _name: string, declared: Found, _from: Scope): Found {
  return scope.kind === 'extension' ? { ...declared, open: true } : declared;
}

/** `this` or `super` in a method of an extension. */
export function extensionSelf(_extension: Scope, _keyword: string, _from: Scope): Meaning {
  return UNKNOWN_VALUE;
}

/** `object.(a.b.name)`. */
export function qualifiedMember(_object: Meaning, _node: QualifiedMember, _from: Scope): Meaning {
  return UNKNOWN;
}

/** What class extensions add to the checks of one declaration. */
export function checkExtensionRules(_node: Declaration, _scope: Scope): readonly Diagnostic[] {
  return [];
}
