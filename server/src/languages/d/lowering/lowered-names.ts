// The names that lowered modules know each other's parts by. They depend only on the declaring module.
import { attributeWords } from '../semantics/extensions/attributes';
import { methodsOf } from '../semantics/extensions/extension';
import { overriddenVersions } from '../semantics/extensions/versions';
import type { DSymbol } from '../semantics/model/symbol';
import { QUALIFIERS } from '../semantics/model/type';
import { oneLine } from '../syntax/signature';

export function isExported({ visibility }: DSymbol): boolean {
  return visibility === 'public' || visibility === 'export';
}

/** The struct is always public, as other modules reach it through its derived extensions. */
export function structName(extension: DSymbol): string {
  return isExported(extension) ? extension.name : `graft_${extension.name}`;
}

/** The same for the twins of a method in other conditional branches, so that an override finds whichever is built. */
export function holderName(method: DSymbol): string {
  const signatures = (method.owner ? methodsOf(method.owner, method.name) : []).map(({ symbol }) =>
    signatureText(symbol),
  );
  return `graft_${method.name}_${Math.max(0, [...new Set(signatures)].indexOf(signatureText(method)))}`;
}

function signatureText({ node, scope, attributes }: DSymbol): string {
  const parameters = node.kind === 'Function' ? node.parameters : [];
  const types = parameters.map(({ start, end, type }) =>
    oneLine(scope.module.tree.file.text, { start, end: type?.end ?? end }),
  );
  return [...types, ...attributeWords(attributes & QUALIFIERS)].join();
}

/** An override's entry is no free function: it would compete with the root's. */
export function entryName(method: DSymbol): string {
  return overriddenVersions(method).length > 0 ? `graft_override_${method.name}` : method.name;
}

/** The function that runs one version, with no dispatch. */
export function directName({ name }: DSymbol): string {
  return `graft_super_${name}`;
}
