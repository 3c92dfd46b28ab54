// class Circle : Shape { }   →   gains   override double area() const { ... }
import type { Rewrite } from '../../../core/rewrites';
import type { TextEdit } from '../../../text/edits';
import { indentationAt, layoutOf } from '../../../text/layout';
import type { SourceFile } from '../../../text/source-file';
import { resultOf, signatureOf } from '../semantics/bodies/functions';
import { attributeWords } from '../semantics/extensions/attributes';
import { scopeAt } from '../semantics/inspection/places';
import type { DModule } from '../semantics/model/module';
import type { DSymbol } from '../semantics/model/symbol';
import { QUALIFIERS, type Type, UNKNOWN_TYPE, unqualified } from '../semantics/model/type';
import { namesInScope } from '../semantics/names/enumeration';
import { OUTSIDE } from '../semantics/names/found';
import { findInScope } from '../semantics/names/scope-members';
import { isVirtual, takesSameParameters } from '../semantics/queries/relatives';
import { ancestryOf, memberScope } from '../semantics/types/aggregates';
import { typeText } from '../semantics/types/display';
import { type Aggregate, Attribute, type Expression, type FunctionDeclaration } from '../syntax/ast';
import { oneLine } from '../syntax/signature';
import { UNWRITTEN_BODY } from './create-extension';
import { DEFAULT_INDENT } from '../syntax/import-edits';
import { TypeSpeller } from './type-speller';

export function implementMissing(module: DModule, offset: number): Rewrite | undefined {
  const { tree, path } = module;
  const node = tree.pathAt(offset).findLast((candidate) => candidate.kind === 'Aggregate');
  if (node?.keyword !== 'class' || !node.members || offset > node.start + node.headerLength) return undefined;
  const inside = scopeAt(module, node.start + node.headerLength + 1).enclosing('aggregate');
  const owner = inside?.owner?.node === node ? inside.owner : undefined;
  const missing = owner && tree.file.text[node.end - 1] === '}' ? missingMethods(owner) : [];
  if (missing.length === 0) return undefined;

  const speller = new TypeSpeller(module.scope);
  const headers = missing.flatMap((method) =>
    method.node.kind === 'Function' ? headerOf(method, method.node, speller) : [],
  );
  const edits = [insertion(tree.file, node, headers), ...speller.importEdits()];
  return {
    subject: [...new Set(missing.map(({ name }) => name))].join(', '),
    edits: edits.map((edit) => ({ ...edit, path })),
  };
}

function missingMethods(owner: DSymbol): DSymbol[] {
  const { ancestors, complete } = ancestryOf(owner);
  const lineage = [owner, ...ancestors];
  const classes = lineage.filter(({ kind }) => kind === 'class');
  const methodsOf = (type: DSymbol, name: string): DSymbol[] =>
    findInScope(memberScope(type), name, OUTSIDE)
      .hits.map(({ symbol }) => symbol)
      .filter(isVirtual);
  const missing: DSymbol[] = [];
  for (const ancestor of complete ? ancestors : []) {
    // An abstract method is served only from below; an interface's also by any base class.
    const servers = ancestor.kind === 'class' ? classes.slice(0, classes.indexOf(ancestor)) : classes;
    for (const name of new Set(namesInScope(memberScope(ancestor)))) {
      const written = servers
        .flatMap((type) => methodsOf(type, name))
        .filter((method) => method.owner === owner || !isAbstract(method));
      for (const method of methodsOf(ancestor, name).filter(isAbstract)) {
        if (![...written, ...missing].some((other) => serves(other, method))) missing.push(method);
      }
    }
  }
  return missing;
}

function isAbstract({ node, attributes, owner }: DSymbol): boolean {
  if (node.kind !== 'Function' || attributes & Attribute.Final) return false;
  return owner?.kind === 'interface' || (attributes & Attribute.Abstract) !== 0;
}

/** A `const` method may stand in for a mutable one, but not the other way round. */
function serves(method: DSymbol, wanted: DSymbol): boolean {
  const needed = wanted.attributes & QUALIFIERS;
  const qualifiersFit = needed === 0 || (method.attributes & QUALIFIERS) !== 0;
  return method.name === wanted.name && qualifiersFit && takesSameParameters(method, wanted);
}

function headerOf(method: DSymbol, node: FunctionDeclaration, speller: TypeSpeller): string {
  const text = method.scope.source?.tree.file.text;
  const isInstance = method.scope.enclosing('template') !== undefined;
  // The source keeps aliases such as `size_t`, but in a template it has parameters where the types belong.
  const spell = (written: Expression | undefined, type: Type): string => {
    const spelled = speller.spell(type) ?? typeText(type);
    return written && text !== undefined && !isInstance ? oneLine(text, written) : spelled;
  };
  const types = signatureOf(method).parameters;
  const parameters = node.parameters.map((parameter, index) => {
    const { type, start, end } = parameter;
    const full = types.at(index)?.type ?? UNKNOWN_TYPE;
    const spelled = spell(
      type,
      text !== undefined && parameter.attributes & (QUALIFIERS | Attribute.In) ? unqualified(full) : full,
    );
    if (!type || text === undefined) return `${spelled} ${parameter.name?.text ?? ''}`.trim();
    return [oneLine(text, { start, end: type.start }), spelled, oneLine(text, { start: type.end, end })]
      .filter(Boolean)
      .join(' ');
  });
  const words = [
    method.visibility === 'protected' ? 'protected' : '',
    'override',
    method.attributes & Attribute.Ref ? 'ref' : '',
    spell(node.returnType, resultOf(method)),
    `${method.name}(${[...parameters, ...(node.variadic ? ['...'] : [])].join(', ')})`,
    ...attributeWords(method.attributes),
  ];
  return words.filter(Boolean).join(' ');
}

/** Puts the methods before the closing brace. */
function insertion(file: SourceFile, node: Aggregate, headers: readonly string[]): TextEdit {
  const { newline, indent } = layoutOf(file, DEFAULT_INDENT);
  const outer = indentationAt(file, node.start);
  const lastLabel = node.members?.findLast(({ kind, end }) => kind === 'AttributeBlock' && file.text[end - 1] === ':');
  const isHidden = lastLabel?.kind === 'AttributeBlock' && (lastLabel.visibility ?? 'public') !== 'public';
  const methods = headers.map((header) => {
    const lines = [
      isHidden && header.startsWith('override') ? `public ${header}` : header,
      '{',
      indent + UNWRITTEN_BODY,
      '}',
    ];
    return lines.map((line) => outer + indent + line + newline).join('');
  });
  const end = node.end - 1;
  const start = file.text.slice(0, end).trimEnd().length;
  const gap = file.text[start - 1] === '{' ? newline : newline + newline;
  return { start, end, newText: gap + methods.join(newline) + outer };
}
