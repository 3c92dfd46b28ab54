// Which modules declare a name, for offering what is not imported yet. It errs towards too many: the caller looks each up.
import { ANY_RECEIVER, ExtensionIndex, type IndexedExtension } from '../../../../core/extension-index';
import type { AvailableModule } from '../../project/project';
import type { ClassExtension, Expression, Module } from '../../syntax/ast';
import type { Program } from '../model/program';
import type { Declarer } from '../model/symbol';
import { indexOfMembers } from './declaration-index';

export interface Export {
  readonly name: string;
  readonly path: string;
}

/** Receiver keys that no type has. */
const NO_RECEIVER = '';
const ALIAS = '=';

/**
 * Parsing a whole library would take most of a second, so its names are read off the lines that start at the margin:
 * the name before a parameter list or an `=`, or after the keyword of a type.
 */
const NAME_AT_MARGIN =
  /^(?!private|package|import|static (?:if|assert))(?=[\w@])(?:[\w@ ]*\b(?:class|struct|interface|union|enum) (\w+)\s*[:{\r\n]|(?:[^\n(=]|[!f]\(|(?:const|inout|immutable|extern) ?\()*?\b(?!const\b|inout\b|immutable\b|extern\b|typeof\b)(\w+) ?[(=])/gm;
const PUBLIC_LIBRARY_MODULE = /^(?:std\.(?!experimental|windows)|core\.(?:sync\.|thread\.)?\w+$)/;

export class ExportIndex {
  private readonly project = new ExtensionIndex<Export>();
  private indexedFiles: readonly string[] = [];
  private readonly changedFiles = new Set<string>();
  private readonly libraryNames = new Map<string, readonly string[]>();

  constructor(private readonly program: Program) {}

  fileChanged(path: string): void {
    this.changedFiles.add(path);
    this.libraryNames.delete(path);
  }

  /** The project's functions whose first parameter may take a value of the types with these names. */
  *projectFunctionsFor(typeNames: Iterable<string>, wanted: (name: string) => boolean): Generator<Export> {
    this.update();
    const aliases = [...this.project.forReceiver(ALIAS).keys()].sort();
    for (const key of new Set([...typeNames, ...aliases, ANY_RECEIVER, ALIAS])) {
      const byName = this.project.forReceiver(key);
      for (const name of [...byName.keys()].filter(wanted).sort()) yield* byPath(byName.get(name) ?? []);
    }
  }

  *projectExports(wanted: (name: string) => boolean): Generator<Export> {
    this.update();
    for (const name of [...this.project.names()].filter(wanted).sort()) {
      yield* byPath([...this.project.named(name).values()].flat());
    }
  }

  /** Those of the dub packages and the standard library that a file could import. */
  *libraryExports(from: string, wanted: (name: string) => boolean): Generator<Export> {
    for (const { path } of this.program.project.availableModules(from).filter(isPublicLibraryModule)) {
      for (const name of this.namesIn(path)) if (wanted(name)) yield { name, path };
    }
  }

  /** Reads ahead what `libraryExports` needs, one module in each step. */
  *warmUp(from: string): Iterable<void> {
    for (const { path } of this.program.project.availableModules(from).filter(isPublicLibraryModule)) {
      this.namesIn(path);
      yield;
    }
  }

  private namesIn(path: string): readonly string[] {
    let names = this.libraryNames.get(path);
    if (!names) {
      const { host } = this.program;
      const matches = (host.read(host.realPath(path))?.text ?? '').matchAll(NAME_AT_MARGIN);
      names = [...new Set(Array.from(matches, ([, type, other]) => type ?? other))];
      this.libraryNames.set(path, names);
    }
    return names;
  }

  private update(): void {
    const files = this.program.host.workspaceFiles();
    if (files !== this.indexedFiles) {
      for (const path of this.indexedFiles) this.project.setFile(path, []);
      for (const path of files) this.changedFiles.add(path);
      this.indexedFiles = files;
    }
    const own = this.changedFiles.size > 1 ? new Set(files) : undefined;
    for (const path of this.changedFiles) {
      const root = (own?.has(path) ?? files.includes(path)) ? this.program.tree(path)?.root : undefined;
      this.project.setFile(path, root ? exportsOf(path, root) : []);
    }
    this.changedFiles.clear();
  }
}

/** The index's own order depends on which files were edited last. */
function byPath(exports: readonly Export[]): Export[] {
  return exports.toSorted((a, b) => (a.path < b.path ? -1 : 1));
}

function isPublicLibraryModule({ name, origin }: AvailableModule): boolean {
  return (
    origin !== 'workspace' && !name.includes('.internal') && (origin === 'package' || PUBLIC_LIBRARY_MODULE.test(name))
  );
}

function exportsOf(path: string, root: Module): IndexedExtension<Export>[] {
  return [...indexOfMembers(root.members).names].flatMap(([name, entries]) => {
    const declared = entries.filter(({ declaration }) => declaration?.kind !== 'ImportDeclaration');
    const receivers = new Set(declared.map(({ node }) => receiverKeyOf(node)));
    const methods = declared.flatMap(({ node }) => (node.kind === 'ClassExtension' ? methodExports(path, node) : []));
    return [...[...receivers].map((receiver) => ({ name, receiver, value: { name, path } })), ...methods];
  });
}

/** The extended class is one of the bases. */
function methodExports(path: string, { bases, members }: ClassExtension): IndexedExtension<Export>[] {
  const receivers = new Set(bases.map((base) => typeNameIn(base) ?? ANY_RECEIVER));
  const names = [...indexOfMembers(members).names.keys()];
  return [...receivers].flatMap((receiver) => names.map((name) => ({ name, receiver, value: { name, path } })));
}

function receiverKeyOf(node: Declarer): string {
  if (node.kind === 'Alias') return ALIAS;
  if (node.kind === 'Template') return ANY_RECEIVER;
  const type = node.kind === 'Function' ? node.parameters.at(0)?.type : undefined;
  if (!type || node.kind !== 'Function') return NO_RECEIVER;
  const name = typeNameIn(type);
  // By custom a name in lower case, such as `string`, is an alias of a built-in type.
  const isDeclared =
    name !== undefined &&
    /^[A-Z]/.test(name) &&
    !node.templateParameters?.some((parameter) => parameter.name.text === name);
  return isDeclared ? name : ANY_RECEIVER;
}

function typeNameIn(type: Expression): string | undefined {
  if (type.kind === 'QualifiedType') return typeNameIn(type.type);
  const named = type.kind === 'TemplateInstance' ? type.template : type;
  return named.kind === 'Identifier' ? named.text : undefined;
}
