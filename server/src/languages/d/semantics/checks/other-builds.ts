// Another platform, or a version that Graft does not know of, may turn on imports that are left out here.
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import { indexOf, type Guard, type ImportEntry } from '../names/declaration-index';
import { importsAllNames, isPublic } from '../names/imports';

/** For a name that this build does not have. */
export function mayBeImportedInAnotherBuild(name: string, from: Scope): boolean {
  const always = new Set<DModule>();
  const sometimes = new Set<DModule>();
  const follow = (entry: ImportEntry, importer: DModule, isConditional: boolean): boolean => {
    const depends = isConditional || dependsOnVersion(entry.guard);
    const module = importsAllNames(entry) ? importer.findImport(entry.node.module.text) : undefined;
    if (module) (depends ? sometimes : always).add(module);
    return depends && entry.node.bindings.some((binding) => (binding.alias ?? binding.name).text === name);
  };
  const passesOn = (module: DModule, isConditional: boolean): boolean =>
    indexOf(module.scope).imports.some((entry) => isPublic(entry) && follow(entry, module, isConditional));

  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (indexOf(scope).imports.some((entry) => follow(entry, from.module, false))) return true;
  }
  for (const module of always) if (passesOn(module, false)) return true;
  for (const module of sometimes) if (declares(module, name) || passesOn(module, true)) return true;
  return false;
}

function declares({ scope, tree }: DModule, name: string): boolean {
  const { names, mixins } = indexOf(scope);
  if (mixins.some(({ node }) => tree.file.slice(node).includes(name))) return true;
  const entries = names.get(name) ?? [];
  return entries.some(
    ({ declaration }) => declaration?.kind !== 'ImportDeclaration' && declaration?.visibility !== 'private',
  );
}

function dependsOnVersion(guard: Guard | undefined): boolean {
  if (!guard) return false;
  const { node, outer } = guard;
  return (node.kind === 'Conditional' && node.branches.some(({ name }) => name)) || dependsOnVersion(outer);
}
