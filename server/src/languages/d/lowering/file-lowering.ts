import type { Diagnostic } from '../../../core/diagnostics';
import type { LoweredFile } from '../../../core/lowering';
import { headerOf, isExtension } from '../semantics/extensions/extension';
import { extensionSelf } from '../semantics/extensions/lookup';
import { offersNamed, selectedOffers, visibleIndexes } from '../semantics/extensions/offers';
import { moduleOutsideLibrary } from '../semantics/extensions/reach';
import { isVersion, rootOf } from '../semantics/extensions/versions';
import { Inspector } from '../semantics/inspection/inspector';
import type { Word } from '../semantics/model/meaning';
import type { DModule } from '../semantics/model/module';
import type { Binding } from '../semantics/model/notes';
import type { Scope } from '../semantics/model/scope';
import { DSymbol } from '../semantics/model/symbol';
import { indexOf } from '../semantics/names/declaration-index';
import { OUTSIDE } from '../semantics/names/found';
import { findExport, importedModules } from '../semantics/names/imports';
import { findMember } from '../semantics/types/members';
import type { ImportDeclaration, Node } from '../syntax/ast';
import { AggregateLowering } from './aggregates';
import { CallLowering } from './calls';
import { CLASS } from './method-code';
import { signatureEnd } from './methods';
import { Prelude } from './prelude';
import { Rewriter } from './rewriter';
import { RECEIVER } from './signature';

/** Lowers one module: first the names in it, then its declarations, which copy parts of their own text. */
export class FileLowering {
  private readonly rewriter: Rewriter;
  private readonly prelude: Prelude;
  private readonly calls: CallLowering;
  private readonly aggregates = new Map<Node, DSymbol>();
  private readonly imports = new Map<ImportDeclaration, Scope>();
  private readonly done = new Set<Node>();
  /** Where the signature of the extension's method that is being read ends. */
  private signatureEnd = 0;

  constructor(private readonly module: DModule) {
    this.rewriter = new Rewriter(module.tree.file.text);
    this.prelude = new Prelude(module);
    this.calls = new CallLowering(this.rewriter, this.prelude);
  }

  run(): LoweredFile {
    const blockers: Diagnostic[] = [];
    new Inspector(this.module, {
      use: (word, binding, _role, standing, node) =>
        this.isNew(word) && this.lowerName(word, binding, node, standing !== 'inactive'),
      expression: (node, scope) => {
        const isSelf =
          node.kind === 'Keyword' &&
          node.text === 'this' &&
          scope.enclosing('aggregate', 'extension')?.kind === 'extension';
        if (isSelf && this.isNew(node))
          this.rewriter.respell(node, node.start < this.signatureEnd ? `${CLASS}.init` : RECEIVER);
      },
      aggregate: (symbol, standing) => {
        this.aggregates.set(symbol.node, symbol);
        if (standing !== 'inactive' && isExtension(symbol) && !headerOf(symbol).complete)
          blockers.push(unknownBases(symbol));
      },
      declaration: (node, scope) => {
        if (node.kind === 'Function' && scope.kind === 'extension') this.signatureEnd = signatureEnd(node);
        if (node.kind === 'ImportDeclaration') this.imports.set(node, scope);
      },
    }).run();

    const aggregates = new AggregateLowering(this.rewriter, this.prelude);
    for (const symbol of this.aggregates.values()) aggregates.lower(symbol);
    for (const [declaration, scope] of this.imports) this.selectOpenNames(declaration, scope);
    for (const name of this.calls.openNames) this.keepImportsVisible(name);
    return {
      edits: [...this.preludeEdits(), ...this.rewriter.finish()],
      blockers: [...blockers, ...this.calls.blockers],
    };
  }

  private isNew(node: Node): boolean {
    return !this.done.has(node) && Boolean(this.done.add(node));
  }

  private lowerName(word: Word, binding: Binding | undefined, node: Node, isActive: boolean): void {
    const isCallee =
      node.kind === 'Identifier' || node.kind === 'Member' || (node.kind === 'QualifiedMember' && node.name === word);
    if (isCallee && this.calls.lower(word, binding, node, isActive)) return;
    if (
      !binding ||
      binding.container ||
      (node.kind !== 'Identifier' && node.kind !== 'Member' && node.kind !== 'ModuleScoped')
    )
      return;
    const targets = binding.targets.filter((target) => target instanceof DSymbol);
    if (targets.length === 0 || this.pinImported(word, targets, binding)) return;
    if (node.kind === 'Identifier') this.qualifyInExtension(word, targets[0], binding.scope);
  }

  /** A method's free function must not take the place of an imported symbol of its name, or conflict with it. */
  private pinImported(word: Word, targets: readonly DSymbol[], { scope, resolution, receiver }: Binding): boolean {
    const { text, start } = word;
    const isImported = ({ name, scope: { home } }: DSymbol): boolean =>
      name === text && home.kind === 'module' && home.module !== this.module;
    const mayBeMember = receiver !== undefined && !resolution?.chosen.some(({ fit }) => fit === 'yes');
    if (mayBeMember || !targets.every(isImported)) return false;
    if (!this.prelude.roots.has(text) && offersNamed(visibleIndexes(scope, start), text).length === 0) return false;
    const references = targets.map((target) => ({ reference: this.prelude.reference(target.scope.module.name, text) }));
    this.rewriter.respell(word, this.prelude.pin(text, references));
    return true;
  }

  /** `with` does not reach a method's signature, and in its body it finds private members that are not in scope. */
  private qualifyInExtension(word: Word, target: DSymbol, scope: Scope): void {
    const extension = scope.enclosing('extension');
    if (!extension) return;
    if (word.start < this.signatureEnd && target.owner && !isVersion(target))
      this.rewriter.respell(word, `${CLASS}.${word.text}`);
    else if (
      target.scope.home.kind === 'module' &&
      findMember(extensionSelf(extension, scope), word.text, scope).barred
    ) {
      this.rewriter.respell(word, `.${word.text}`);
    }
  }

  /** `import archive : NodeBackup` must bring the free functions that the compiler is to choose among. */
  private selectOpenNames({ imports }: ImportDeclaration, scope: Scope): void {
    for (const { module, bindings } of imports) {
      const imported = bindings.length > 0 ? moduleOutsideLibrary(module.text, this.module) : undefined;
      const offers = imported
        ? bindings.flatMap(({ name }) =>
            selectedOffers(imported, name.text, scope).filter((offer) => offer.name !== name.text),
          )
        : [];
      const missing = offers
        .map(({ name }) => name)
        .filter((name) => this.calls.openNames.has(name) && !indexOf(scope).names.has(name));
      for (const name of new Set(missing)) this.rewriter.insert(bindings[bindings.length - 1].end, `, ${name}`);
    }
  }

  private keepImportsVisible(name: string): void {
    const own = this.prelude.roots.get(name);
    if (!own) return;
    for (const { module, sure } of importedModules(this.module.scope, OUTSIDE)) {
      if (!module || !sure) continue;
      const hasFunction = findExport(module, name, this.module.scope).hits.some(
        ({ symbol }) => symbol.kind === 'function' || symbol.kind === 'template' || symbol.kind === 'alias',
      );
      const isOther = (method: DSymbol): boolean => method.visibility !== 'private' && !own.includes(rootOf(method));
      const offers = moduleOutsideLibrary(module.name, this.module)
        ? selectedOffers(module, name, this.module.scope)
        : [];
      if (hasFunction || offers.some(({ symbol }) => isOther(symbol))) this.prelude.keepVisible(module, name);
    }
  }

  /** Before every label, whose attributes it must not take. */
  private preludeEdits(): LoweredFile['edits'] {
    const text = this.prelude.text();
    const { declaration, members } = this.module.tree.root;
    const offset = declaration?.end ?? members.at(0)?.start ?? 0;
    return text ? [{ start: offset, end: offset, newText: declaration ? ` ${text}` : `${text} ` }] : [];
  }
}

/** Without them, nobody can tell an override from a new method. */
function unknownBases({ name, nameSpan: { start, end } }: DSymbol): Diagnostic {
  const message = `Cannot tell what ${name} extends, so it cannot be lowered. Check that Graft finds the imported modules.`;
  return { code: 'cannot-lower', start, end, message };
}
