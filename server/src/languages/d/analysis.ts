import type { AccessRecorder, Analysis, Library, Reach } from '../../core/analysis';
import type { Suggestions } from '../../core/completions';
import type { Diagnostic } from '../../core/diagnostics';
import type { Host } from '../../core/host';
import type { Lowering } from '../../core/lowering';
import type { CallSite, ImportLink, Occurrence } from '../../core/occurrences';
import type { Rewrites } from '../../core/rewrites';
import type { CodeSymbol, DocBlock, ExtensionListing, OutlineEntry, SymbolDescription } from '../../core/symbols';
import type { SourceFile } from '../../text/source-file';
import type { Span } from '../../text/span';
import type { TextChange } from '../../text/text-change';
import { callAt, callsIn } from './editing/call-sites';
import { suggestionsAt } from './editing/completion/suggestions';
import { createRewrites } from './editing/rewrites';
import { DLowering } from './lowering/lowering';
import { checkModule } from './semantics/checks/check';
import { isVersion } from './semantics/extensions/versions';
import type { DModule } from './semantics/model/module';
import { Program } from './semantics/model/program';
import { DSymbol } from './semantics/model/symbol';
import { describe, documentationOf } from './semantics/queries/descriptions';
import { extensionsIn } from './semantics/queries/extension-listings';
import { dependenciesOf, importLinksOf, inactiveSpansOf } from './semantics/queries/links';
import { occurrenceAt, occurrencesIn } from './semantics/queries/occurrences';
import { outlineOf } from './semantics/queries/outline';
import { overriddenBy, supertypesOf, twinsOf, typeDeclarationOf, whyNameIsFixed } from './semantics/queries/relatives';

export class DAnalysis implements Analysis {
  readonly rewrites: Rewrites;
  readonly lowering: Lowering;
  private readonly program: Program;

  constructor(private readonly host: Host) {
    this.program = new Program(host);
    this.rewrites = createRewrites(this.program);
    this.lowering = new DLowering(this.program);
  }

  fileEdited(file: SourceFile, change: TextChange): Reach {
    return this.program.fileEdited(file, change);
  }

  filesCreatedOrDeleted(paths: readonly string[]): void {
    this.program.filesCreatedOrDeleted(paths);
  }

  *warmUp(): Iterable<void> {
    for (const path of this.host.projectFiles()) {
      this.program.tree(path);
      yield;
    }
    for (const path of this.host.projectFiles().slice(0, 1)) yield* this.program.exportIndex.warmUp(path);
  }

  dependencies(path: string): readonly string[] {
    return this.ask(path, dependenciesOf) ?? [];
  }

  library(): Library {
    return this.program.project.library();
  }

  isLibraryFile(path: string): boolean {
    return this.program.project.isLibraryFile(path);
  }

  check(path: string, recordAccess?: AccessRecorder): Iterable<readonly Diagnostic[]> {
    return this.ask(path, (module) => checkModule(module, recordAccess)) ?? [];
  }

  occurrenceAt(path: string, offset: number): Occurrence | undefined {
    return this.ask(path, (module) => occurrenceAt(module, offset));
  }

  occurrences(path: string, span: Span): Iterable<Occurrence> {
    return this.ask(path, (module) => occurrencesIn(module, span)) ?? [];
  }

  suggestions(path: string, offset: number): Suggestions | undefined {
    return this.ask(path, (module) => suggestionsAt(module, offset));
  }

  callAt(path: string, offset: number): CallSite | undefined {
    return this.ask(path, (module) => callAt(module, offset));
  }

  calls(path: string, span: Span): Iterable<CallSite> {
    return this.ask(path, (module) => callsIn(module, span)) ?? [];
  }

  importLinks(path: string): readonly ImportLink[] {
    return this.ask(path, importLinksOf) ?? [];
  }

  inactiveSpans(path: string): readonly Span[] {
    return this.ask(path, inactiveSpansOf) ?? [];
  }

  outline(path: string): readonly OutlineEntry[] {
    return this.ask(path, (module) => outlineOf(module.scope)) ?? [];
  }

  extensionsIn(path: string): readonly ExtensionListing[] {
    return this.ask(path, extensionsIn) ?? [];
  }

  describe(symbol: CodeSymbol): SymbolDescription {
    return describe(symbol);
  }

  documentation(symbol: CodeSymbol): readonly DocBlock[] {
    return documentationOf(symbol);
  }

  isExtension(symbol: CodeSymbol): boolean {
    return symbol instanceof DSymbol && isVersion(symbol);
  }

  typeDeclaration(symbol: CodeSymbol): CodeSymbol | undefined {
    return symbol instanceof DSymbol ? typeDeclarationOf(symbol) : undefined;
  }

  supertypes(symbol: CodeSymbol): readonly CodeSymbol[] {
    return symbol instanceof DSymbol ? supertypesOf(symbol) : [];
  }

  overridden(symbol: CodeSymbol): readonly CodeSymbol[] {
    return symbol instanceof DSymbol ? overriddenBy(symbol) : [];
  }

  twins(symbol: CodeSymbol): readonly CodeSymbol[] {
    return symbol instanceof DSymbol ? twinsOf(symbol) : [];
  }

  whyNameIsFixed(symbol: CodeSymbol): string | undefined {
    return whyNameIsFixed(symbol);
  }

  private ask<T>(path: string, question: (module: DModule) => T): T | undefined {
    const module = this.program.module(path);
    return module && question(module);
  }
}
