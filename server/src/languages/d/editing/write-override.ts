// On a method's name: writes its override for a subclass, in the subclass's extension or in a new one.
import type { Rewrite } from '../../../core/rewrites';
import type { TextEdit } from '../../../text/edits';
import { indentationAt, layoutOf } from '../../../text/layout';
import { touches } from '../../../text/span';
import { resultOf } from '../semantics/bodies/functions';
import { attributeWords } from '../semantics/extensions/attributes';
import { classOf, extensionsOf, isCompiled, lineageOf, methodsOf } from '../semantics/extensions/extension';
import { rootOf } from '../semantics/extensions/versions';
import type { DModule } from '../semantics/model/module';
import type { DSymbol } from '../semantics/model/symbol';
import { isVisible } from '../semantics/names/access';
import { indexOf } from '../semantics/names/declaration-index';
import { visibleModules } from '../semantics/names/enumeration';
import { OUTSIDE } from '../semantics/names/found';
import { lookUp } from '../semantics/names/lookup';
import { fullNameOf } from '../semantics/queries/descriptions';
import { ancestryOf } from '../semantics/types/aggregates';
import { typeText } from '../semantics/types/display';
import { Attribute, type FunctionDeclaration } from '../syntax/ast';
import { DEFAULT_INDENT, importEdit } from '../syntax/import-edits';
import { oneLine } from '../syntax/signature';

export function overridesToWrite(module: DModule, offset: number): Rewrite[] {
  const extensions = extensionsOf(module)
    .filter(isCompiled)
    .map(({ symbol }) => symbol);
  const home = extensions.find(({ span }) => touches(span, offset));
  const method = home && methodsOf(home).find(({ symbol }) => touches(symbol.nameSpan, offset))?.symbol;
  const extended = home && classOf(home);
  if (!method || !extended || method.node.kind !== 'Function' || method.attributes & Attribute.Final) return [];

  const lines = methodLines(method, method.node);
  const family = extensions.filter((extension) => lineageOf(extension).some((each) => each === rootOf(method).owner));
  const project = module.program.host.projectFiles().flatMap((path) => module.program.module(path) ?? []);
  const modules = [...new Set([module, ...project, ...visibleModules(module.scope, OUTSIDE)])];
  const served = new Set(
    modules.flatMap(extensionsOf).flatMap(({ symbol }) => (overrides(symbol, method) && classOf(symbol)) || []),
  );
  return subclassesOf(extended, modules)
    .filter((type) => isVisible(type, module.scope) && !served.has(type) && !overrides(type, method))
    .map((type) => {
      const [nearest] = [type, ...ancestryOf(type).ancestors].flatMap((each) =>
        family.filter((extension) => classOf(extension) === each),
      );
      const edits = classOf(nearest) === type ? [addedTo(nearest, lines)] : newExtension(nearest, type, lines);
      return { subject: type.name, edits: edits.map((edit) => ({ ...edit, path: module.path })) };
    });
}

/** Those at module level. */
function subclassesOf(base: DSymbol, modules: readonly DModule[]): DSymbol[] {
  return modules
    .flatMap(({ scope }) =>
      [...indexOf(scope).names.values()].flat().flatMap(({ node }) => {
        const isDerived = node.kind === 'Aggregate' && node.keyword === 'class' && !node.templateParameters;
        return isDerived ? scope.symbolFor(node, node) : [];
      }),
    )
    .filter((type) => ancestryOf(type).ancestors.includes(base))
    .sort((a, b) => a.name.localeCompare(b.name));
}

function overrides(owner: DSymbol, method: DSymbol): boolean {
  return methodsOf(owner, method.name).some(({ symbol }) => rootOf(symbol) === rootOf(method));
}

function methodLines(method: DSymbol, node: FunctionDeclaration): string[] {
  const { file } = method.scope.module.tree;
  const names = node.parameters.map(({ name }, index) => name?.text ?? `argument${index + 1}`);
  const parameters = node.parameters.map((parameter, index) => {
    const typeEnd = (parameter.type ?? parameter).end;
    const rest = file.text.slice((parameter.name ?? { end: typeEnd }).end, parameter.end);
    return `${oneLine(file.text, { start: parameter.start, end: typeEnd })} ${names[index]}${rest}`;
  });
  const result = node.returnType
    ? oneLine(file.text, node.returnType)
    : typeText(resultOf(method)).replace(/.*\?.*/, 'auto');
  const head = `override ${node.attributes & Attribute.Ref ? 'ref ' : ''}${result} ${method.name}(${parameters.join(', ')})`;
  const call = `${result === 'void' ? '' : 'return '}super.${method.name}(${names.join(', ')});`;
  return [[head, ...attributeWords(node.attributes)].join(' '), '{', layoutOf(file, DEFAULT_INDENT).indent + call, '}'];
}

function addedTo(extension: DSymbol, lines: readonly string[]): TextEdit {
  const { file } = extension.scope.module.tree;
  const { newline, indent } = layoutOf(file, DEFAULT_INDENT);
  const outer = indentationAt(file, extension.span.start);
  const end = extension.span.end - 1;
  const before = file.text.slice(0, end).trimEnd();
  const body = lines.map((line) => newline + outer + indent + line).join('');
  return { start: before.length, end, newText: (before.endsWith('{') ? '' : newline) + body + newline + outer };
}

function newExtension(base: DSymbol, type: DSymbol, lines: readonly string[]): TextEdit[] {
  const { scope, tree } = base.scope.module;
  const { newline, indent } = layoutOf(tree.file, DEFAULT_INDENT);
  const meanings = (name: string): DSymbol[] => lookUp(name, scope, OUTSIDE).hits.map(({ symbol }) => symbol);
  const stem = type.name + base.name.replace(classOf(base)?.name ?? '', '');
  let name = stem;
  for (let number = 2; meanings(name).length > 0; number++) name = stem + number;
  const className = meanings(type.name).every((symbol) => symbol === type) ? type.name : fullNameOf(type);
  const text = [
    '',
    '',
    `extension ${name} : ${base.name}, ${className}`,
    '{',
    ...lines.map((line) => indent + line),
    '}',
  ];
  const end = tree.file.text.trimEnd().length;
  const isImported = type.scope.module === scope.module || visibleModules(scope, OUTSIDE).has(type.scope.module);
  return [
    ...(isImported ? [] : [importEdit(tree, type.scope.module.name)]),
    { start: end, end, newText: text.join(newline) },
  ];
}
