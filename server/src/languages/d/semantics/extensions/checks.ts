// What class extensions add to the check of one module. It is shown only code that is surely compiled.
import type { Diagnostic } from '../../../../core/diagnostics';
import type { Declaration, Expression, Node } from '../../syntax/ast';
import { wordOf } from '../expressions/evaluate';
import type { Word } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Binding } from '../model/notes';
import type { Scope } from '../model/scope';
import { DSymbol } from '../model/symbol';
import { checkAncestors, checkClash, checkHeader, checkMember, invalidExtension } from './declaration-checks';
import { ancestorExtensions, headerOf, isExtension, lineageOf, writtenBases } from './extension';
import { RepeatedOverrides } from './linked-overrides';
import { checkOverride } from './override-checks';

export class ExtensionChecks {
  /** The places where an extension may be named as a base. */
  private readonly bases = new Set<Node>();
  /** Extensions and classes with a fault in their list of bases, from which more would follow. */
  private readonly faulty = new Set<DSymbol>();
  private repeated: RepeatedOverrides | undefined;

  constructor(
    private readonly module: DModule,
    private readonly report: (diagnostic: Diagnostic | undefined) => void,
  ) {}

  aggregate(symbol: DSymbol): void {
    if (symbol.kind !== 'class' && symbol.kind !== 'extension') return;
    for (const base of writtenBases(symbol)) this.bases.add(base);
    const faults = isExtension(symbol) ? [checkHeader(symbol)] : checkAncestors(symbol);
    if (faults.some(Boolean)) this.faulty.add(symbol);
    faults.forEach(this.report);
  }

  declaration(node: Declaration, scope: Scope): void {
    const { owner } = scope;
    if (node.kind === 'MixinDeclaration') this.checkMixin(node.arguments, scope);
    if (scope.kind === 'module' && node.kind === 'ImportDeclaration')
      return this.repeatedOverrides().atImports(node).forEach(this.report);
    if (
      !owner ||
      (scope.kind !== 'extension' && (scope.kind !== 'aggregate' || ancestorExtensions(owner).length === 0))
    )
      return;
    const misplaced = scope.kind === 'extension' ? checkMember(node, this.module.tree.file.text) : undefined;
    if (misplaced || node.kind !== 'Function' || this.faulty.has(owner)) return this.report(misplaced);
    const method = scope.symbolFor(node, node);
    const fault = checkOverride(method, owner);
    this.report(
      fault ??
        (scope.kind === 'extension' ? (this.repeatedOverrides().atMethod(method) ?? checkClash(method)) : undefined),
    );
  }

  use(word: Word, { targets, receiver, problem }: Binding, node: Node): void {
    const [target] = targets;
    if (target instanceof DSymbol && isExtension(target) && !problem) {
      if (node.kind === 'QualifiedMember' || node.kind === 'ImportBinding' || this.bases.has(node)) return;
      const message = `${target.name} is a class extension, not a type. Use its class, and call its methods on an object.`;
      return this.report({ code: 'extension-not-a-type', start: word.start, end: word.end, message });
    }
    const extension = receiver?.kind === 'value' && !target ? receiver.superOf : undefined;
    if (!extension || !isExtension(extension) || !lineageOf(extension).every((each) => headerOf(each).complete)) return;
    const base = headerOf(extension).base?.symbol;
    const reason = base ? `${base.name} has no method '${word.text}'` : `${extension.name} has none`;
    this.report(invalidExtension(word, `'super' means the base extension, and ${reason}.`));
  }

  expression(node: Expression, scope: Scope): void {
    const word = node.kind === 'Unary' && node.operator === '&' ? wordOf(node.operand) : undefined;
    const targets = (word && scope.notes?.bindings?.get(word)?.targets) ?? [];
    if (
      word &&
      targets.length > 0 &&
      targets.every((target) => target instanceof DSymbol && isExtension(target.owner))
    ) {
      this.report(
        invalidExtension(word, `An extension's method has no address. Use a lambda that calls '${word.text}'.`),
      );
    }
    if (node.kind === 'Intrinsic' && node.keyword === 'mixin') this.checkMixin(node.arguments, scope);
  }

  /** Lowering renames `this`, and cannot do so inside a string. */
  private checkMixin(parts: readonly Expression[], scope: Scope): void {
    if (scope.enclosing('aggregate', 'extension')?.kind !== 'extension' || !scope.enclosing('function')) return;
    const part = parts.find((each) => each.kind === 'Literal' && /\b(this|super)\s*[.,;)]/.test(each.text));
    if (part)
      this.report(
        invalidExtension(
          part,
          "In an extension, a string mixin cannot use 'this' or 'super'. Copy 'this' to a variable first.",
        ),
      );
  }

  private repeatedOverrides(): RepeatedOverrides {
    return (this.repeated ??= new RepeatedOverrides(this.module));
  }
}
