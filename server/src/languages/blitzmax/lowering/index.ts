import type { LoweredFile, Lowering, PathReference } from '../../../core/lowering';
import type { Toolchain } from '../../../core/toolchain';
import { baseName, parentPath } from '../../../text/paths';
import { isStandardModule } from '../project/modules';
import type { Engine } from '../semantics/engine';
import { BmkToolchain } from './bmk-toolchain';
import { NamedFiles } from './named-files';
import { Session } from './session';
import { SourceSet } from './source-set';

export class BlitzMaxLowering implements Lowering {
  readonly toolchain: Toolchain;
  /** By the file that they start from; the empty string stands for the whole workspace. */
  private readonly sessions = new Map<string, Session>();
  private readonly named = new Map<string, NamedFiles | undefined>();

  constructor(
    private readonly engine: Engine,
    private readonly isLibraryFile: (path: string) => boolean,
  ) {
    const { host, project } = engine;
    this.toolchain = new BmkToolchain(host, {
      sdk: () => project.sdk.path,
      moduleRootedAt: (path) => project.survey.linksOf(path).module,
      resources: (path) => this.resources(path),
    });
  }

  /** Any edit may change what the files agree on. */
  forget(): void {
    this.sessions.clear();
    this.named.clear();
  }

  reachedFrom(main: string): readonly string[] {
    const verdicts = new Map<string, boolean>();
    const isBuiltHere = (name: string, path: string): boolean => {
      if (!this.isInstalled(name, path)) return true;
      if (!verdicts.has(path)) verdicts.set(path, !isStandardModule(name) && this.needsLowering(path, main));
      return verdicts.get(path) === true;
    };
    return [...new SourceSet(this.engine.project, [main], isBuiltHere).paths];
  }

  lower(path: string, main?: string): LoweredFile {
    const session = this.session(main);
    return (session.sources.paths.has(path) ? session : this.session(path)).lower(path);
  }

  pathReferences(path: string): readonly PathReference[] {
    return this.namedFiles(path)?.references ?? [];
  }

  resources(path: string): readonly string[] {
    return this.namedFiles(path)?.resources() ?? [];
  }

  /** Whether bmk finds this very module in the SDK, perhaps through a link. */
  private isInstalled(name: string, path: string): boolean {
    const { host, project } = this.engine;
    const { modules } = project.sdk;
    if (this.isLibraryFile(path)) return true;
    if (modules === undefined || host.workspaceFiles().includes(path)) return false;
    return host.realPath(`${modules}/${name.replaceAll('.', '.mod/')}.mod/${baseName(path)}`) === path;
  }

  /** Whether an installed module was put there with extension syntax, or imports one that is built here. */
  private needsLowering(module: string, main: string): boolean {
    let importsOwnModule = false;
    const { paths } = new SourceSet(this.engine.project, [module], (name, path) => {
      if (isStandardModule(name)) return false;
      importsOwnModule ||= !this.isInstalled(name, path);
      return true;
    });
    return importsOwnModule || [...paths].some((path) => this.lower(path, main).edits.length > 0);
  }

  private session(main = ''): Session {
    let session = this.sessions.get(main);
    if (!session) {
      session = new Session(this.engine, main ? [main] : this.engine.host.workspaceFiles());
      this.sessions.set(main, session);
    }
    return session;
  }

  private namedFiles(path: string): NamedFiles | undefined {
    if (!this.named.has(path)) {
      const { host, project } = this.engine;
      const tree = project.file(path)?.tree;
      this.named.set(path, tree && new NamedFiles(host, path, tree, parentPath(project.survey.rootOf(path))));
    }
    return this.named.get(path);
  }
}
