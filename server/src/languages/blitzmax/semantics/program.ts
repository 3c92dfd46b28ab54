import type { Reach } from '../../../core/analysis';
import { ExtensionIndex } from '../../../core/extension-index';
import type { Host } from '../../../core/host';
import { addTo } from '../../../text/group-by';
import type { SourceFile } from '../../../text/source-file';
import type { TextChange } from '../../../text/text-change';
import { isStandardModule } from '../project/modules';
import { Project, type PartListener } from '../project/project';
import type { Target } from '../project/targets';
import type { Part, Unit } from '../project/unit';
import { writtenReceiverKey } from './extensions';
import { FileSymbols } from './file-symbols';
import { fileKey } from './full-names';
import { GlobalNames } from './global-names';
import { isExtension, type BlitzSymbol, type RoutineSymbol, type TypeSymbol } from './symbols';
import { View } from './view';

/** The types whose members the compiler supplies. `array` and `enum` stand for every array and every enum. */
export type BuiltIn = 'object' | 'string' | 'array' | 'enum';

const REACHES = { body: 'file', declarations: 'dependents', directives: 'everything' } as const;
const NONE: readonly never[] = [];

/** The file-level symbols of every loaded unit, by name. A `View` narrows them to what one unit sees. */
export class Program implements PartListener {
  readonly project: Project;
  readonly globals = new GlobalNames();
  readonly extensions = new ExtensionIndex<RoutineSymbol>();
  /** Moves on with every change outside a body, which ends all that was worked out from declarations. */
  epoch = 0;
  private readonly files = new Map<Part, FileSymbols>();
  private readonly partsByFileKey = new Map<string, Part[]>();
  private readonly views = new Map<Target, Map<Unit, View>>();
  private readonly builtIns = new Map<string, TypeSymbol>();
  private extensionsLoadedIn = -1;

  constructor(readonly host: Host) {
    this.project = new Project(host, this);
  }

  fileEdited(source: SourceFile, change: TextChange): Reach {
    const depth = this.project.fileEdited(source, change);
    if (depth === 'body') return REACHES[depth];
    const extensionsWereLoaded = this.extensionsLoadedIn === this.epoch;
    this.startEpoch();
    if (depth === 'declarations' && extensionsWereLoaded) {
      this.loadExtensionsOf(source.path);
      this.extensionsLoadedIn = this.epoch;
    }
    return REACHES[depth];
  }

  filesCreatedOrDeleted(paths: readonly string[]): void {
    // Emptied first, so that dropping each part has nothing left to search.
    this.globals.clear();
    this.partsByFileKey.clear();
    this.project.filesCreatedOrDeleted(paths);
    this.startEpoch();
  }

  partLoaded(part: Part): void {
    const file = new FileSymbols(this, part);
    this.files.set(part, file);
    addTo(this.partsByFileKey, fileKey(part.path), part);
    const extensions = [];
    for (const symbol of file.symbols) {
      this.globals.add(symbol);
      if (isExtension(symbol)) {
        extensions.push({ name: symbol.key, receiver: writtenReceiverKey(symbol), value: symbol });
      }
    }
    this.extensions.setFile(this.indexKey(part), extensions);
  }

  partDropped(part: Part): void {
    this.globals.remove(this.symbolsOf(part));
    this.files.delete(part);
    const key = fileKey(part.path);
    this.partsByFileKey.set(
      key,
      this.partsNamed(key).filter((other) => other !== part),
    );
    this.extensions.setFile(this.indexKey(part), NONE);
  }

  /** A file's symbols, in the unit that it is analysed in. */
  file(path: string): FileSymbols | undefined {
    const part = this.project.partOf(path);
    return part && this.fileOf(part);
  }

  fileOf(part: Part): FileSymbols | undefined {
    return this.files.get(part);
  }

  symbolsOf(part: Part): readonly BlitzSymbol[] {
    return this.files.get(part)?.symbols ?? NONE;
  }

  view(unit: Unit, target: Target): View {
    let views = this.views.get(target);
    if (!views) this.views.set(target, (views = new Map()));
    let view = views.get(unit);
    if (!view) views.set(unit, (view = new View(this, unit, target)));
    return view;
  }

  /** The loaded files whose base names come to one name. */
  partsNamed(key: string): readonly Part[] {
    return this.partsByFileKey.get(key) ?? NONE;
  }

  builtIn(name: BuiltIn): TypeSymbol | undefined {
    if (this.builtIns.size === 0) {
      for (const part of this.project.unitAt(this.project.builtInPath)?.parts ?? NONE) {
        for (const symbol of this.symbolsOf(part))
          if (symbol.category === 'type') this.builtIns.set(symbol.key, symbol);
      }
    }
    return this.builtIns.get(name);
  }

  /** Brings the extensions of files that nothing has imported yet into the index, one file at a step. */
  *loadAllExtensions(): Iterable<void> {
    const { epoch } = this;
    if (this.extensionsLoadedIn === epoch) return;
    for (const path of this.project.survey.files((module) => !isStandardModule(module))) {
      this.loadExtensionsOf(path);
      yield;
    }
    this.extensionsLoadedIn = epoch;
  }

  private loadExtensionsOf(path: string): void {
    const { project } = this;
    if (project.partsOf(path).length > 0 || project.survey.mayDeclareExtensions(path)) project.partOf(path);
  }

  private startEpoch(): void {
    this.epoch++;
    this.views.clear();
    this.builtIns.clear();
  }

  private indexKey(part: Part): string {
    return `${part.unit.id} ${this.project.targets.active.admits(part.conditions)} ${part.path}`;
  }
}
