import type { Suggestion } from '../../../../core/completions';
import type { Request } from './request';

/** The next part of each module name that starts with a package's name, or the first parts if that is empty. */
export function* modulesIn(packageName: string, { scope, wanted }: Request): Generator<Suggestion> {
  const { module } = scope;
  const prefix = packageName && `${packageName}.`;
  const found = new Map<string, Suggestion>();
  for (const { name: fullName, path, origin } of module.program.project.availableModules(module.path)) {
    if (path === module.path || !fullName.startsWith(prefix)) continue;
    const [name, below] = fullName.slice(prefix.length).split('.');
    const kind = below === undefined ? 'module' : 'folder';
    if (wanted(name) && found.get(name)?.kind !== 'module') {
      found.set(name, { name, kind, nearness: origin === 'workspace' ? 'member' : 'visible' });
    }
  }
  yield* found.values();
}
