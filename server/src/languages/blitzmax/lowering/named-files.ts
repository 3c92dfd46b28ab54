// The files that a source names: imports, includes, embedded data, and what bmk picks up beside it.
import type { Host } from '../../../core/host';
import type { PathReference } from '../../../core/lowering';
import { childPath, isAbsolute, parentPath, relativePath, resolvePath, suffixOf } from '../../../text/paths';
import type { FileDirective, SyntaxTree } from '../syntax/ast';
import { walk } from '../syntax/children';
import { headersBelow, isNativeText, librariesIn, withIncludes } from './native-files';

/** Build scripts, and the icon, manifest and version settings of a Windows program. */
const BMK_COMPANION = /\.(bmk|settings|ico|manifest)$/i;
const OPTION_LINE = /^[ \t]*(?:ModuleInfo[ \t]*"|Import[ \t]*"-|'[ \t]*@bmk\b).*/gim;
const SEARCHED_FOLDER = /(?<![\w-])-([IL])(?:%PWD%\/?)?([^\s"]*)/g;

export class NamedFiles {
  readonly references: readonly PathReference[];

  /** `unitFolder` is the folder of the file that includes this one, where bmk also looks. */
  constructor(
    private readonly host: Host,
    private readonly path: string,
    private readonly tree: SyntaxTree,
    private readonly unitFolder: string,
  ) {
    this.references = fileDirectives(tree).flatMap((directive) => this.referenceOf(directive) ?? []);
  }

  resources(): string[] {
    const { host } = this;
    const folder = parentPath(this.path);
    const targets = this.references.map(({ target }) => target).filter((target) => suffixOf(target) !== '.bmx');
    const files = targets.filter((target) => host.kindOf(target) === 'file');
    const headerFolders = [...targets.filter(isHeader).map(parentPath), ...this.searchedFolders('I')];
    const headers = headerFolders.flatMap((searched) => headersBelow(host, searched));
    const companions = [...host.entries(folder).keys()].filter((name) => BMK_COMPANION.test(name));
    return [
      ...files,
      ...withIncludes(host, [...files.filter(isNativeText), ...headers], [this.unitFolder, ...headerFolders]),
      ...this.searchedFolders('L').flatMap((searched) => librariesIn(host, searched)),
      ...companions.map((name) => childPath(folder, name)),
    ];
  }

  private referenceOf({ keyword, path: written, pathSpan }: FileDirective): PathReference | undefined {
    const { start, end } = pathSpan;
    const respell = (relativePath: string): string =>
      relativePath.replace(/[~"]/g, (char) => (char === '~' ? '~~' : '~q'));
    if (keyword === 'import' && written.startsWith('-')) return undefined;
    if (isAbsolute(written)) {
      const target = resolvePath('/', written);
      return suffixOf(target) === '.bmx' ? { start, end, target, base: undefined, respell } : undefined;
    }
    const bases = [parentPath(this.path), this.unitFolder];
    const base = bases.find((folder) => this.host.kindOf(resolvePath(folder, written))) ?? bases[0];
    const target = this.inTrueCase(resolvePath(base, written));
    if (crossesScopes(base, target)) return undefined;
    // A program opens an embedded file by the path that embedded it.
    return { start, end, target, base, respell: keyword === 'incbin' ? undefined : respell };
  }

  /** On a disk that ignores letter case, two spellings must not make two files. */
  private inTrueCase(path: string): string {
    const real = this.host.realPath(path);
    return real.toLowerCase() === path.toLowerCase() ? real : path;
  }

  /** The project's folders that `-I` or `-L` options name. */
  private searchedFolders(option: 'I' | 'L'): string[] {
    const { text } = this.tree;
    return [...(text.includes(`-${option}`) ? text.matchAll(OPTION_LINE) : [])]
      .flatMap(([line]) => [...line.matchAll(SEARCHED_FOLDER)])
      .filter(([, letter, folder]) => letter === option && !isAbsolute(folder))
      .map(([, , folder]) => resolvePath(this.unitFolder, folder || '.'));
  }
}

/** A path such as "../../pub.mod/zlib.mod/*.h" leads to whichever SDK the module is built in, and must stay as it is. */
function crossesScopes(from: string, to: string): boolean {
  const steps = relativePath(from, to).split('/');
  const ups = steps.findIndex((step) => step !== '..');
  const left = from.split('/').slice(-ups);
  return ups >= 2 && [...left.slice(0, 2), ...steps.slice(ups, ups + 2)].every((name) => /\.mod$/i.test(name));
}

function isHeader(path: string): boolean {
  return /\.(h|hpp|hxx)$/i.test(path);
}

function fileDirectives(tree: SyntaxTree): FileDirective[] {
  const found: FileDirective[] = [];
  walk(tree, (node) => {
    if (node.kind === 'FileDirective') found.push(node);
    return node.kind !== 'Routine' && node.kind !== 'TypeDeclaration' && node.kind !== 'Variables';
  });
  return found;
}
