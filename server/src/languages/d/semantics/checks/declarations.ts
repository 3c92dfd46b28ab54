import type { Diagnostic, Fix } from '../../../../core/diagnostics';
import { spellingFixes } from '../../../../core/spelling';
import type { Import, ImportDeclaration } from '../../syntax/ast';
import { selectedMethods } from '../extensions/offers';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { namesInScope, withPublicImports } from '../names/enumeration';
import { OUTSIDE } from '../names/found';
import { findInScope, findSelected } from '../names/scope-members';
import { ancestryOf } from '../types/aggregates';

const LIBRARY_MODULE = /^(std|core|etc|object)(\.|$)/;

export function checkImports(declaration: ImportDeclaration, scope: Scope): Diagnostic[] {
  return declaration.imports.flatMap((node): Diagnostic[] => {
    const module = scope.module.findImport(node.module.text);
    if (!module) return missingModule(node, scope);
    return node.bindings.flatMap((binding): Diagnostic[] => {
      const { text, start, end } = binding.name;
      const { hits, open, dormant, isPackage } = findSelected(scope.symbolFor(binding, declaration), binding);
      if (text === '' || hits.length > 0 || open || dormant || isPackage || module.tree.problems.length > 0) return [];
      if (selectedMethods(node, binding, scope).length > 0) return [];
      if (findInScope(module.scope, text, OUTSIDE, true).hits.length > 0) {
        return [
          {
            code: 'inaccessible-member',
            start,
            end,
            message: `${module.name}.${text} cannot be imported: it is not public.`,
          },
        ];
      }
      const names = (): string[] =>
        [...withPublicImports([module])].flatMap((exporter) => [...namesInScope(exporter.scope)]);
      const fixes = (): Fix[] => spellingFixes({ path: scope.module.path, start, end }, text, names());
      return [
        { code: 'unknown-identifier', start, end, message: `The module ${module.name} has no '${text}'.`, fixes },
      ];
    });
  });
}

function missingModule({ module: { text, start, end } }: Import, { module: { program, path } }: Scope): Diagnostic[] {
  const { project, host } = program;
  const file = project.findModule(text, path);
  const unreadable = file === undefined ? undefined : host.whyUnreadable(file);
  if (unreadable) return [{ ...unreadable, start, end }];
  // With no library at all, one notice says so.
  const isExplained =
    project.isCModule(text, path) || (LIBRARY_MODULE.test(text) && project.library().path === undefined);
  if (isExplained || text === '' || text.endsWith('.')) return [];
  const fixes = (): Fix[] =>
    spellingFixes(
      { path, start, end },
      text,
      project.availableModules(path).map(({ name }) => name),
    );
  const message = `Cannot find the module ${text}. If it lies outside the project, add its source folder to d.importPaths in graft.json.`;
  return [{ code: 'unresolved-import', severity: 'warning', start, end, message, fixes }];
}

export function checkInheritance(symbol: DSymbol): Diagnostic | undefined {
  const {
    node,
    name,
    nameSpan: { start, end },
  } = symbol;
  if (node.kind !== 'Aggregate' || node.bases.length === 0 || symbol.templateParameters || !ancestryOf(symbol).cyclic)
    return undefined;
  return { code: 'cyclic-inheritance', start, end, message: `${name} inherits from itself.` };
}
