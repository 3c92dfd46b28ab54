// Lowers the declarations of methods, in extensions and in classes that have one as an ancestor.
import type { Span } from '../../../text/span';
import { signatureOf } from '../semantics/bodies/functions';
import { attributeWords, PROMISES, SAFETY } from '../semantics/extensions/attributes';
import { attributesOf, overriddenVersions, rootOf } from '../semantics/extensions/versions';
import type { DSymbol } from '../semantics/model/symbol';
import { keywordOf, READ_ONLY, type Type } from '../semantics/model/type';
import { fullNameOf } from '../semantics/queries/descriptions';
import { Attribute, type FunctionDeclaration } from '../syntax/ast';
import { bracketsEnd } from '../syntax/lexer/extents';
import { tokensIn } from '../syntax/lexer/token-list';
import { directName, entryName, holderName } from './lowered-names';
import { bodyClosing, bodyOpening, CLASS, entry, type MethodCode, registration } from './method-code';
import type { Prelude } from './prelude';
import type { Rewriter } from './rewriter';
import { functionAttributes, ParameterList } from './signature';

const BY_REFERENCE = Attribute.Ref | Attribute.Out | Attribute.Lazy;

/** Where a method's contracts or its body begin. */
export function signatureEnd(node: FunctionDeclaration): number {
  return (node.contracts.at(0) ?? node.body)?.start ?? node.end;
}

export class MethodLowering {
  constructor(
    private readonly rewriter: Rewriter,
    private readonly prelude: Prelude,
  ) {}

  inExtension(method: DSymbol, node: FunctionDeclaration): void {
    const { rewriter } = this;
    const root = rootOf(method);
    const code = this.codeOf(method, node, root);
    const narrows = root !== method && !(node.attributes & Attribute.Ref) && resultText(root) !== resultText(method);
    const dispatcher = `${this.annotationsOf(node)} ${entry(code, entryName(method), narrows)}`;
    const list = this.parameterList(node);
    const arrow = node.body?.kind !== 'Body' && node.contracts.length === 0 ? '=> ' : '';
    rewriter.replace({ start: node.start, end: list.start + 1 }, `public { ${bodyOpening(code)}`);
    rewriter.replace({ start: list.end, end: signatureEnd(node) }, ` ${functionAttributes(code.attributes)} ${arrow}`);
    const direct = `alias ${directName(method)} = ${code.holder}.graft_own;`;
    rewriter.insert(node.end, ` ${bodyClosing(code, root === method)} ${direct} ${dispatcher.trim()} }`);
  }

  /** The method stays a virtual method of its class, which the tables of the extension's methods lead to. */
  inClass(method: DSymbol, node: FunctionDeclaration): void {
    const inherited = attributesOf(method) & ~node.attributes & (PROMISES | SAFETY);
    const holders = overriddenVersions(method).map((base, index) => {
      const code = this.codeOf(method, node, rootOf(base));
      const name = `${code.holder}_${index}`;
      const link = registration(code, (self, rest) => `${self}.${method.name}(${rest.join(', ')})`);
      return `private static struct ${name} { alias ${CLASS} = __traits(parent, ${name}); ${link} }`;
    });
    this.rewriter.insert(
      node.start,
      `extern (D) { ${attributeWords(inherited)
        .map((word) => `${word} `)
        .join('')}`,
    );
    this.rewriter.insert(node.end, ` ${holders.join(' ')} }`);
  }

  private codeOf(method: DSymbol, node: FunctionDeclaration, root: DSymbol): MethodCode {
    const types = signatureOf(method).parameters;
    const parameters = new ParameterList(this.rewriter, node, (parameter, name) => {
      const type = types.at(node.parameters.indexOf(parameter))?.type;
      const moves = !(parameter.attributes & BY_REFERENCE) && (!type || mayForbidCopies(type));
      return moves ? `${this.prelude.reference('core.lifetime', 'forward')}!${name}` : name;
    });
    return {
      node,
      fullName: fullNameOf(method),
      attributes: attributesOf(method),
      result: node.returnType && this.rewriter.copy(node.returnType),
      parameters,
      holder: holderName(method),
      root: {
        extension: this.prelude.struct(root.owner ?? root),
        holder: holderName(root),
        attributes: attributesOf(root),
      },
    };
  }

  private parameterList({ name, end }: FunctionDeclaration): Span {
    const { text } = this.rewriter;
    const start = tokensIn(text, { start: name.end, end }).at(0)?.start ?? name.end;
    return { start, end: Math.max(bracketsEnd(text, start), start + 1) };
  }

  /** What concerns callers, and so belongs on the function that they reach. */
  private annotationsOf({ annotations, attributes }: FunctionDeclaration): string {
    const kept = annotations.filter(({ keyword }) => keyword === '@' || keyword === 'deprecated');
    const isBare = attributes & Attribute.Deprecated && !kept.some(({ keyword }) => keyword === 'deprecated');
    const words = [...(isBare ? ['deprecated'] : []), ...(attributes & Attribute.Disable ? ['@disable'] : [])];
    return [...kept.map((annotation) => this.rewriter.copy(annotation)), ...words].join(' ');
  }
}

function mayForbidCopies(type: Type): boolean {
  const isComposite = keywordOf(type) === 'struct' || type.form === 'static-array' || type.form === 'unknown';
  return isComposite && !(type.qualifiers & READ_ONLY);
}

export function resultText({ node, scope }: DSymbol): string | undefined {
  return node.kind === 'Function' && node.returnType ? scope.module.tree.file.slice(node.returnType) : undefined;
}
