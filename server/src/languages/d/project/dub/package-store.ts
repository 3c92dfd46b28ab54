import type { Host } from '../../../../core/host';
import { childPath, isAbsolute, normalizePath, parentPath, resolvePath } from '../../../../text/paths';
import { subfolderNames, subfolders } from '../files';
import type { DubFiles } from './dub-files';
import { asArray, asObject, asString, asStrings } from './json';
import { compareVersions, satisfies } from './version-ranges';

interface Copy {
  readonly folder: string;
  readonly version: string;
}

/** Replaces `$NAME` and `${NAME}`, as dub does in paths. */
export function expandVariables(text: string, values: Readonly<Record<string, string | undefined>>): string {
  return text.replace(
    /\$(?:(\w+)|\{(\w+)\})/g,
    (whole, bare?: string, braced?: string) => values[bare ?? braced ?? ''] ?? whole,
  );
}

/** The packages that dub has fetched or been told about, as one project sees them. */
export class PackageStore {
  /** The folders that dub fetches into, the nearest first. */
  readonly caches: readonly string[];

  constructor(
    private readonly host: Host,
    private readonly files: DubFiles,
    project: string,
  ) {
    this.caches = this.findCaches(project);
  }

  /**
   * The folder of the newest copy that fits, a registered one before a fetched one.
   * `nameAt` reads the name of the package in a folder.
   */
  find(name: string, specifier: string, nameAt: (folder: string) => string | undefined): string | undefined {
    const registered = this.registrations();
    const newest = (copies: readonly Copy[]): string | undefined =>
      copies
        .filter(({ version }) => satisfies(version, specifier))
        .sort((a, b) => compareVersions(b.version, a.version))[0]?.folder;
    const searchPaths = [
      ...this.variableSearchPaths(),
      ...registered.filter((entry) => entry.name === '*').map(({ folder }) => folder),
    ];
    const added = registered.filter((entry) => entry.name === name);
    return (
      newest(added) ??
      newest(this.caches.flatMap((cache) => this.fetchedCopies(cache, name))) ??
      // A working copy takes its version from its git tags, which only running git would tell.
      added.at(0)?.folder ??
      searchPaths.flatMap((folder) => subfolders(this.host, folder)).find((folder) => nameAt(folder) === name)
    );
  }

  /** `NAME/VERSION/NAME`, and the older `NAME-VERSION/NAME`. */
  private fetchedCopies(cache: string, name: string): Copy[] {
    const current = subfolderNames(this.host, childPath(cache, name)).map((version) => ({
      version,
      below: `${name}/${version}`,
    }));
    const older = subfolderNames(this.host, cache)
      .filter((entry) => entry.startsWith(`${name}-`))
      .map((entry) => ({ version: entry.slice(name.length + 1), below: entry }));
    return [...current, ...older]
      .map(({ version, below }) => ({ version, folder: childPath(cache, `${below}/${name}`) }))
      .filter(({ folder }) => this.host.kindOf(folder) === 'folder');
  }

  /** What `dub add-local` wrote, and under the name `*` what `dub add-path` wrote. */
  private registrations(): (Copy & { readonly name: string | undefined })[] {
    return this.caches.flatMap((cache) =>
      asArray(this.files.json(childPath(cache, 'local-packages.json')))
        .map(asObject)
        .map(({ name, version, path }) => ({
          name: asString(name),
          version: asString(version) ?? '',
          folder: resolvePath(cache, asString(path) ?? '.'),
        })),
    );
  }

  private variableSearchPaths(): string[] {
    const { platform, variables } = this.host.machine;
    return (variables.DUBPATH ?? '')
      .split(platform === 'win32' ? ';' : ':')
      .filter(isAbsolute)
      .map(normalizePath);
  }

  private findCaches(project: string): string[] {
    const { platform, variables, home } = this.host.machine;
    const below = (base: string | undefined): string | undefined =>
      base ? resolvePath(home, `${base}/dub`) : undefined;
    const onWindows = platform === 'win32';
    const system = onWindows
      ? below(variables.ProgramData ?? variables.PROGRAMDATA ?? 'c:/ProgramData')
      : '/var/lib/dub';
    const chosen = variables.DUB_HOME ? resolvePath(home, variables.DUB_HOME) : below(variables.DPATH);
    const userSettings = chosen ?? (onWindows ? below(variables.APPDATA) : childPath(home, '.dub'));
    const program = this.host.findProgram('dub');
    const settings = [
      childPath(project, 'dub.settings.json'),
      ...[
        userSettings,
        onWindows ? undefined : '/etc/dub',
        program && resolvePath(parentPath(program), '../etc/dub'),
        system,
      ].flatMap((folder) => (folder ? childPath(folder, 'settings.json') : [])),
    ].map((path) => asObject(this.files.json(path)));
    const resolve = (path: string): string => resolvePath(project, expandVariables(path, variables));
    const configured = settings.flatMap(({ dubHome }) => asString(dubHome) ?? []).map(resolve);
    const user = chosen ?? configured.at(0) ?? (onWindows ? below(variables.LOCALAPPDATA) : undefined) ?? userSettings;
    return [
      ...[childPath(project, '.dub'), user, system].flatMap((folder) => (folder ? childPath(folder, 'packages') : [])),
      ...settings.flatMap(({ customCachePaths }) => asStrings(customCachePaths)).map(resolve),
    ].map((folder) => this.host.realPath(folder));
  }
}
