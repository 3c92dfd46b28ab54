import type { Host } from '../../../core/host';
import type {
  BuildPlan,
  BuildRequest,
  CannotBuild,
  FolderLink,
  OutputReader,
  Toolchain,
} from '../../../core/toolchain';
import { baseName, childPath, isAbsolute, parentPath, relativePath, resolvePath, suffixOf } from '../../../text/paths';
import { BmkOutputReader } from './bmk-output';
import { overlayLinks } from './sdk-overlay';

/** What a build needs to know of the project. */
export interface BuildFacts {
  sdk(): string | undefined;
  /** The name of the module whose main file this is. */
  moduleRootedAt(path: string): string | undefined;
  resources(path: string): readonly string[];
}

const NO_COMPILER =
  'No BlitzMax compiler was found: set BMXPATH, or "blitzmax.sdk" in graft.json, to the folder that holds bin/bmk.';

/** Builds with `bmk makeapp`. */
export class BmkToolchain implements Toolchain {
  private readonly onWindows: boolean;
  /** bmk starts bcc and the C compiler through a shell, with paths in double quotes. These stay special there. */
  private readonly unquotable: RegExp;

  constructor(
    private readonly host: Host,
    private readonly facts: BuildFacts,
  ) {
    this.onWindows = host.machine.platform === 'win32';
    this.unquotable = this.onWindows ? /%/ : /["$`\\\n]/;
  }

  outputReader(): OutputReader {
    return new BmkOutputReader();
  }

  plan(request: BuildRequest): BuildPlan | CannotBuild {
    const { main, temporaryFolder, mirrorFolder } = request;
    const bmk = this.findBmk(request.compiler);
    if (typeof bmk !== 'string') return bmk;
    const module = this.facts.moduleRootedAt(main);
    if (module) return { problem: `${baseName(main)} is the module ${module}. Build a program that imports it.` };
    const output = this.outputOf(request);
    const inMirror = (path: string): string => relativePath(mirrorFolder, request.mirrored(path) ?? path);
    const compiled = request.sources.flatMap((source) => [source, ...this.facts.resources(source).filter(isCompiled)]);
    const unsafe = [...compiled.map(inMirror), baseName(output)].find((name) => this.unquotable.test(name));
    if (unsafe)
      return { problem: `bmk would hand the name '${unsafe}' to a shell, which would misread it. Rename it.` };

    const links: FolderLink[] = [];
    const quotable = (folder: string, name: string): string => {
      // Outside Windows, bmk also reads its arguments as Latin-1.
      if (!this.unquotable.test(folder) && (this.onWindows || /^[ -~]*$/.test(folder))) return folder;
      links.push({ path: childPath(temporaryFolder, name), target: folder });
      return childPath(temporaryFolder, name);
    };
    const source = resolvePath(quotable(mirrorFolder, 'source'), inMirror(main));
    const target = childPath(quotable(parentPath(output), 'output'), baseName(output));
    const modules = request.sources.flatMap((path) => {
      const name = this.facts.moduleRootedAt(path);
      return name ? [{ name, folder: parentPath(resolvePath(mirrorFolder, inMirror(path))) }] : [];
    });
    const installed = parentPath(parentPath(bmk));
    const sdk = modules.length > 0 ? childPath(temporaryFolder, 'sdk') : quotable(installed, 'sdk');
    if (modules.length > 0) links.push(...overlayLinks(this.host, installed, sdk, modules));

    const options = [request.mode === 'debug' ? '-d' : '-r', '-t', request.application, ...request.flags];
    const operands = ['-o', target, source];
    const common = { program: bmk, folder: parentPath(source), variables: { BMXPATH: sdk } };
    return {
      links,
      command: { ...common, arguments: ['makeapp', ...options, ...operands] },
      rebuildCommand: { ...common, arguments: ['makeapp', '-a', ...options, ...operands] },
      program: this.executableOf(output, request),
    };
  }

  private findBmk(named: string | undefined): string | CannotBuild {
    const { host } = this;
    if (named !== undefined) {
      const path = isAbsolute(named) ? host.realPath(named) : host.findProgram(named);
      if (path && host.kindOf(path) === 'file' && /^bmk/i.test(baseName(path))) return path;
      return { problem: `There is no bmk at '${named}': give --compiler the path of bin/bmk in a BlitzMax SDK.` };
    }
    const sdk = this.facts.sdk();
    const path = sdk && childPath(sdk, this.onWindows ? 'bin/bmk.exe' : 'bin/bmk');
    return path && host.kindOf(path) === 'file' ? path : { problem: NO_COMPILER };
  }

  /** A program changes to its own folder as it starts, so it finds its assets only if it lies beside its source. */
  private outputOf({ main, mode, program }: BuildRequest): string {
    if (program) return program;
    const usual = main.slice(0, -suffixOf(main).length) + (mode === 'debug' ? '.debug' : '');
    return !this.onWindows && this.host.kindOf(usual) === 'folder' ? `${usual}.bin` : usual;
  }

  private executableOf(output: string, { application }: BuildRequest): string {
    if (this.onWindows) return suffixOf(output) === '.exe' ? output : `${output}.exe`;
    const isBundle = this.host.machine.platform === 'darwin' && application === 'gui';
    return isBundle ? `${output}.app/Contents/MacOS/${baseName(output)}` : output;
  }
}

function isCompiled(path: string): boolean {
  return /\.(c|cc|cpp|cxx|m|mm|s|asm|o|a|lib)$/i.test(path);
}
