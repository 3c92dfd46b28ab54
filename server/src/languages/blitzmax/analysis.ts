import type { AccessRecorder, Analysis, Library, Reach } from '../../core/analysis';
import type { Suggestions } from '../../core/completions';
import type { Diagnostic } from '../../core/diagnostics';
import type { Host } from '../../core/host';
import type { CallSite, ImportLink, Occurrence } from '../../core/occurrences';
import type { Rewrites } from '../../core/rewrites';
import type { CodeSymbol, DocBlock, ExtensionListing, OutlineEntry, SymbolDescription } from '../../core/symbols';
import { isInside } from '../../text/paths';
import type { SourceFile } from '../../text/source-file';
import type { Span } from '../../text/span';
import type { TextChange } from '../../text/text-change';
import { callAt, callsIn } from './editing/call-sites';
import { createRewrites } from './editing/rewrites';
import { suggestionsAt } from './editing/suggestions';
import { BlitzMaxLowering } from './lowering/index';
import { inactiveSpans } from './project/inactive-spans';
import { isStandardModule } from './project/modules';
import { directiveSpan } from './project/parsed-file';
import { checkFile } from './semantics/checks/check-file';
import { describeSymbol, documentationOf } from './semantics/describe';
import { Engine } from './semantics/engine';
import { whyNameIsFixed, whyNameIsTaken } from './semantics/naming';
import {
  directBases,
  extensionListings,
  outlineOf,
  overriddenBy,
  twinsOf,
  typeDeclarationOf,
} from './semantics/relations';
import { isBlitzSymbol, isExtension } from './semantics/symbols';

export class BlitzMaxAnalysis implements Analysis {
  readonly rewrites: Rewrites;
  readonly lowering: BlitzMaxLowering;
  private readonly engine: Engine;

  constructor(host: Host) {
    this.engine = new Engine(host);
    this.rewrites = createRewrites(this.engine);
    this.lowering = new BlitzMaxLowering(this.engine, (path) => this.isLibraryFile(path));
  }

  fileEdited(file: SourceFile, change: TextChange): Reach {
    this.lowering.forget();
    return this.engine.fileEdited(file, change);
  }

  filesCreatedOrDeleted(paths: readonly string[]): void {
    this.lowering.forget();
    this.engine.filesCreatedOrDeleted(paths);
  }

  *warmUp(): Iterable<void> {
    const { host, project, program } = this.engine;
    for (const path of host.workspaceFiles()) {
      project.survey.linksOf(path);
      yield;
    }
    yield* program.loadAllExtensions();
    for (const path of host.projectFiles()) {
      project.partOf(path);
      yield;
    }
  }

  dependencies(path: string): readonly string[] {
    const { project } = this.engine;
    const part = project.partOf(path);
    if (!part) return [];
    const { includedAt, unit } = part;
    const named = this.importLinks(path).map(({ target }) => target);
    if (includedAt) return [...new Set([...named, includedAt.part.path])];
    const implicit = project.implicitModules(unit).flatMap((name) => project.modules.find(name) ?? []);
    return [...new Set([...named, ...implicit])].filter((other) => other !== path);
  }

  library(): Library {
    const { path, summary, notice } = this.engine.project.sdk;
    return { path, summary, notice };
  }

  isLibraryFile(path: string): boolean {
    const { host, project } = this.engine;
    if (isInside(host.realPath(host.machine.resources), path)) return true;
    // A module that is developed in place, with its folder open in the editor, is the user's own.
    const { modules } = project.sdk;
    if (modules === undefined || !isInside(modules, path)) return false;
    return !host.workspaceFolders.some((folder) => isInside(modules, folder) && isInside(folder, path));
  }

  check(path: string, recordAccess?: AccessRecorder): Iterable<readonly Diagnostic[]> {
    const file = this.engine.file(path);
    return file ? checkFile(file, { recordAccess }) : [];
  }

  occurrenceAt(path: string, offset: number): Occurrence | undefined {
    return this.engine.occurrenceAt(path, offset);
  }

  occurrences(path: string, span: Span): Iterable<Occurrence> {
    return this.engine.occurrences(path, span);
  }

  suggestions(path: string, offset: number): Suggestions | undefined {
    return suggestionsAt(this.engine, path, offset);
  }

  callAt(path: string, offset: number): CallSite | undefined {
    return callAt(this.engine, path, offset);
  }

  calls(path: string, span: Span): Iterable<CallSite> {
    return callsIn(this.engine, path, span);
  }

  importLinks(path: string): readonly ImportLink[] {
    const { project } = this.engine;
    return (project.file(path)?.directives ?? []).flatMap((directive) => {
      const found = directive.keyword === 'module' ? undefined : project.follow(path, directive);
      return found ? [{ ...directiveSpan(directive), target: found.path }] : [];
    });
  }

  inactiveSpans(path: string): readonly Span[] {
    const { project } = this.engine;
    const file = project.file(path);
    return file ? inactiveSpans(file, project.targets.active) : [];
  }

  outline(path: string): readonly OutlineEntry[] {
    const file = this.engine.file(path);
    return file ? outlineOf(file) : [];
  }

  extensionsIn(path: string): readonly ExtensionListing[] {
    const file = this.engine.project.survey.mayDeclareExtensions(path) ? this.engine.file(path) : undefined;
    return file ? extensionListings(file) : [];
  }

  installedFiles(): Iterable<string> {
    return this.engine.project.survey.files((module) => !isStandardModule(module));
  }

  describe(symbol: CodeSymbol, seenFrom?: string): SymbolDescription {
    if (!isBlitzSymbol(symbol))
      return { fullName: symbol.name, signature: `Module ${symbol.name}`, module: symbol.name };
    const reader = (seenFrom === undefined ? undefined : this.engine.file(seenFrom)) ?? symbol.file;
    return describeSymbol(symbol, reader.viewUnder(reader.part.conditions));
  }

  documentation(symbol: CodeSymbol): readonly DocBlock[] {
    return isBlitzSymbol(symbol) ? documentationOf(symbol) : [];
  }

  isExtension(symbol: CodeSymbol): boolean {
    return isExtension(symbol);
  }

  typeDeclaration(symbol: CodeSymbol): CodeSymbol | undefined {
    return isBlitzSymbol(symbol) ? typeDeclarationOf(symbol) : undefined;
  }

  supertypes(symbol: CodeSymbol): readonly CodeSymbol[] {
    return isBlitzSymbol(symbol) ? directBases(symbol) : [];
  }

  overridden(symbol: CodeSymbol): readonly CodeSymbol[] {
    return isBlitzSymbol(symbol) ? overriddenBy(symbol) : [];
  }

  twins(symbol: CodeSymbol): readonly CodeSymbol[] {
    return isBlitzSymbol(symbol) ? twinsOf(symbol) : [];
  }

  whyNameIsFixed(symbol: CodeSymbol): string | undefined {
    return isBlitzSymbol(symbol) ? whyNameIsFixed(symbol) : 'A module is named after its file and its folders.';
  }

  whyNameIsTaken(symbol: CodeSymbol, name: string, namesakes: readonly CodeSymbol[]): string | undefined {
    return isBlitzSymbol(symbol) ? whyNameIsTaken(symbol, name, namesakes.filter(isBlitzSymbol)) : undefined;
  }
}
