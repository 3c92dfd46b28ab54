import type { Host } from '../../../core/host';
import type { BuildPlan, BuildRequest, CannotBuild, OutputReader, Toolchain } from '../../../core/toolchain';
import { baseName, childPath, isInside, parentPath, relativePath, suffixOf } from '../../../text/paths';
import { importFolderOf } from '../project/module-files';
import type { Project } from '../project/project';
import { COMPILER_OUTPUT } from './compiler-output';
import { type Dialect, findCompiler, VENDORS } from './compilers';
import type { BranchTest, ImportedFiles } from './imported-files';

/** Builds a lowered program with one call of ldc2, gdc or dmd. */
export class DToolchain implements Toolchain {
  constructor(
    private readonly host: Host,
    private readonly project: Project,
    private readonly files: ImportedFiles,
  ) {}

  plan(request: BuildRequest): BuildPlan | CannotBuild {
    if (request.application === 'gui') return { problem: "A D program has no GUI mode: pass the linker's own flags." };
    const compiler = findCompiler(this.host, request.compiler);
    if ('problem' in compiler) return compiler;
    const { dialect } = compiler;
    const { main, workFolder } = request;

    const lowered = (path: string): string => request.mirrored(path) ?? path;
    const folder = lowered(this.importFolderOf(main));
    // Short paths keep the mirror out of the program's own messages, such as a failed assertion's.
    const spell = (path: string): string => {
      const relative = relativePath(folder, lowered(path)) || '.';
      return isInside(folder, lowered(path)) && !/^[-@]/.test(relative) ? relative : lowered(path);
    };

    const isOwn = (path: string): boolean => !this.project.isStandardLibraryFile(path);
    const importFolders = new Set(this.files.reachedFrom(main, isOwn).map((path) => this.importFolderOf(path)));
    const sources = this.files
      .reachedFrom(main, isOwn, this.branchTest(request, dialect))
      .filter((path) => path === main || !dialect.followsImports || !this.isFoundByName(path))
      .filter((path) => suffixOf(path) !== '.di');

    const program = request.program ?? childPath(workFolder, this.programName(main));
    const commandLine = [
      ...dialect.common(program, workFolder),
      ...dialect[request.mode],
      ...[...importFolders].map((path) => `-I${spell(path)}`),
      ...this.stringImportFolders(main).map((path) => `-J${path}`),
      ...this.project.declaredVersions(main).map((name) => dialect.versionFlag + name),
      ...sources.map(spell),
      ...request.flags,
    ];
    return { command: { program: compiler.path, arguments: commandLine, folder }, program };
  }

  outputReader(): OutputReader {
    return COMPILER_OUTPUT;
  }

  /** A module that only another build imports must stay out, or its overrides would count. */
  private branchTest({ flags, mode }: BuildRequest, { vendor, versionFlag }: Dialect): BranchTest {
    return ({ keyword, name }, path) => {
      if (keyword === 'debug') return name ? undefined : mode === 'debug';
      if (keyword !== 'version' || !name) return undefined;
      if (VENDORS.includes(name.text)) return name.text === vendor;
      if (flags.includes(versionFlag + name.text) || this.project.versionState(name.text, path) === 'yes') return true;
      return this.files.setsVersion(path, name.text) ? undefined : false;
    };
  }

  private importFolderOf(path: string): string {
    return importFolderOf(path, this.project.moduleNameOf(path));
  }

  /** Whether the file's path spells its module's name, so that a compiler finds it. */
  private isFoundByName(path: string): boolean {
    const stem = childPath(this.importFolderOf(path), this.project.moduleNameOf(path).replaceAll('.', '/'));
    return path === `${stem}.d` || path === `${stem}/package.d`;
  }

  /** Beside the main file, and where dub keeps them. */
  private stringImportFolders(main: string): string[] {
    const root = this.importFolderOf(main);
    const folders = [parentPath(main), childPath(root, 'views'), childPath(parentPath(root), 'views')];
    return folders.filter((folder) => this.host.kindOf(folder) === 'folder');
  }

  private programName(main: string): string {
    return baseName(main).replace(/\.[^.]*$/, '') + (this.host.machine.platform === 'win32' ? '.exe' : '');
  }
}
