import type { CodeSymbol } from '../../../../core/symbols';
import type { Span } from '../../../../text/span';
import type { SyntaxTree } from '../../syntax/syntax-tree';
import type { Found } from '../names/found';
import type { Arena } from './arena';
import type { Program } from './program';
import { Scope } from './scope';

const FILE_START: Span = { start: 0, end: 0 };

export class DModule implements CodeSymbol {
  readonly kind = 'module';
  readonly name: string;
  readonly scope: Scope;

  /** What importing this module gives for a name. */
  readonly exports = new Map<string, Found>();
  /** What the module's own imports give for a name. */
  readonly imported = new Map<string, Found>();
  /** The modules that it imports, by name; `null` for one that is missing. */
  readonly resolved = new Map<string, DModule | null>();
  /** Whether a cached type may hold a symbol from inside a body, whose offsets an edit would not move. */
  lendsBodySymbols = false;

  constructor(
    readonly program: Program,
    readonly path: string,
    readonly tree: SyntaxTree,
    readonly arena: Arena,
    readonly isLibrary: boolean,
  ) {
    this.name = tree.root.declaration?.name.text ?? program.project.moduleNameOf(path);
    this.scope = new Scope('module', this, undefined, { members: tree.root.members });
  }

  get nameSpan(): Span {
    return this.tree.root.declaration?.name ?? FILE_START;
  }

  get span(): Span {
    return this.tree.root.declaration ?? FILE_START;
  }

  /** The module that this one gets by importing `name`. */
  findImport(name: string): DModule | undefined {
    let module = this.resolved.get(name);
    if (module === undefined) this.resolved.set(name, (module = this.program.findModule(name, this) ?? null));
    return module ?? undefined;
  }
}
