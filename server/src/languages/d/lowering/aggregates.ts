// Lowers an extension to a struct of static functions, and takes extensions out of the bases of a class.
import type { Span } from '../../../text/span';
import { extensionBases, headerOf, isExtension, methodsOf } from '../semantics/extensions/extension';
import { overriddenVersions } from '../semantics/extensions/versions';
import type { DSymbol } from '../semantics/model/symbol';
import { Attribute, type Aggregate, type AttributeBlock, type ClassExtension, type Statement } from '../syntax/ast';
import { type Token, tokensIn } from '../syntax/lexer/token-list';
import { DISPATCH_TABLE } from './dispatch-table';
import { isExported, structName } from './lowered-names';
import { CLASS } from './method-code';
import { MethodLowering } from './methods';
import type { Prelude } from './prelude';
import type { Rewriter } from './rewriter';

export class AggregateLowering {
  private readonly methods: MethodLowering;

  constructor(
    private readonly rewriter: Rewriter,
    private readonly prelude: Prelude,
  ) {
    this.methods = new MethodLowering(rewriter, prelude);
  }

  lower(symbol: DSymbol): void {
    const { node } = symbol;
    if (node.kind === 'ClassExtension') this.lowerExtension(symbol, node);
    else if (node.kind === 'Aggregate') this.lowerClass(symbol, node);
  }

  private lowerExtension(extension: DSymbol, node: ClassExtension): void {
    const { rewriter } = this;
    const { base, class: extended } = headerOf(extension);
    // In code that is left out, the bases may be unknown. The class is then taken to come last.
    const classNode = extended?.node ?? node.bases.findLast((each) => each !== base?.node);
    if (base) this.prelude.stayLinked();
    const name = structName(extension);
    const alias = isExported(extension) ? '' : `${extension.visibility} alias ${extension.name} = ${name}; `;
    const table = base ? `alias graft_Table = ${this.prelude.struct(base.symbol)}.graft_Table;` : DISPATCH_TABLE;
    // The class is named outside the struct, where no method can hide it.
    const className = `graft_${extension.name}_Class`;
    const outside = `${alias}private alias ${className} = ${classNode ? rewriter.copy(classNode) : 'Object'};`;
    const opening = `public extern (D) { ${outside} struct ${name} { alias ${CLASS} = ${className}; ${table}`;
    rewriter.replace({ start: node.start, end: node.start + node.headerLength + 1 }, opening);

    // Each method restates the attributes that blocks and labels gave it.
    for (const block of attributeBlocks(node.members)) rewriter.replace(this.attributeSpan(block), 'public ');
    for (const { symbol } of methodsOf(extension)) {
      if (symbol.node.kind === 'Function') this.methods.inExtension(symbol, symbol.node);
    }
    rewriter.insert(node.end, ' }');
  }

  private lowerClass(type: DSymbol, node: Aggregate): void {
    this.removeBases(node, new Set(extensionBases(type).map((base) => base.node)));
    const methods = methodsOf(type).map(({ symbol }) => symbol);
    const overriding = methods.filter((method) => overriddenVersions(method).length > 0);
    if (overriding.length === 0) return;

    // To the compiler, a method whose base is in an extension overrides nothing.
    const isFirst = (method: DSymbol): boolean =>
      overriding.includes(method) && overriddenVersions(method).every(({ owner }) => isExtension(owner));
    for (const block of attributeBlocks(node.members ?? [])) {
      for (const word of this.overrideWords(this.attributeSpan(block))) this.rewriter.respell(word, 'extern (D)');
    }
    for (const method of methods) {
      if (method.node.kind !== 'Function') continue;
      if (overriding.includes(method)) this.methods.inClass(method, method.node);
      const words = this.overrideWords({ start: method.node.start, end: method.nameSpan.start });
      if (isFirst(method)) for (const word of words) this.rewriter.respell(word, '');
      else if (words.length === 0 && method.attributes & Attribute.Override)
        this.rewriter.insert(method.node.start, 'override ');
    }
  }

  private removeBases({ bases, start }: Aggregate, removed: ReadonlySet<Span>): void {
    const kept = bases.filter((base) => !removed.has(base));
    if (kept.length === bases.length) return;
    const [first, last] = [bases[0], bases[bases.length - 1]];
    const names = kept.map((base) => this.rewriter.copy(base));
    const colon = tokensIn(this.rewriter.text, { start, end: first.start }).at(-1);
    if (kept.length === 0 && colon?.text === ':') this.rewriter.respell(colon, '');
    this.rewriter.replace({ start: first.start, end: last.end }, names.join(', '));
  }

  /** The attributes of a block or a label, up to its brace or colon. */
  private attributeSpan({ start, end, members }: AttributeBlock): Span {
    const tokens = tokensIn(this.rewriter.text, { start, end: members.at(0)?.start ?? end });
    return { start, end: tokens.findLast(({ text }) => text === '{' || text === ':')?.start ?? start };
  }

  private overrideWords(span: Span): Token[] {
    return tokensIn(this.rewriter.text, span).filter(({ text }) => text === 'override');
  }
}

function attributeBlocks(members: readonly Statement[]): AttributeBlock[] {
  return members.flatMap((node) => {
    if (node.kind === 'Conditional') return node.branches.flatMap((branch) => attributeBlocks(branch.members));
    return node.kind === 'AttributeBlock' ? [node, ...attributeBlocks(node.members)] : [];
  });
}
