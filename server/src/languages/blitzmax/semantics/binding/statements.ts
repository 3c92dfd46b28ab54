import { overlaps, type Span } from '../../../../text/span';
import { directiveSpan, directiveTarget } from '../../project/parsed-file';
import type * as ast from '../../syntax/ast';
import { duplicateOf } from '../checks/duplicates';
import { lookUp } from '../lookup';
import { labelKey, type Scope } from '../scope';
import { setVariableType, signatureOf } from '../symbol-types';
import { declare, ModuleSymbol, outlivesBlock, VariableSymbol, type BlitzSymbol } from '../symbols';
import { storedType, UNKNOWN, type Type } from '../types';
import type { Binder, Role } from './binder';
import { bindDeclaration, bindVariable, symbolFor } from './declarations';
import { bindExpression } from './expressions';
import { expectLiteral } from './function-literals';
import { bindCompoundOperator, elementType } from './operators';

/** Binds all but the bodies that are parsed on demand, which it leaves in `binder.pending`. */
export function bindFileLevel(binder: Binder): void {
  const { tree } = binder.file.part.file;
  const { within } = binder.purpose;
  if (!binder.strict) binder.frame = binder.openBlock(tree);
  for (const statement of tree.statements) {
    // In a file that is not strict, any earlier statement may have declared a variable.
    const mayDeclare = !binder.strict && statement.kind !== 'Routine' && statement.kind !== 'TypeDeclaration';
    if (!within || overlaps(within, statement) || (mayDeclare && statement.start < within.start)) {
      bindStatement(binder, statement);
    }
  }
}

/** Puts a symbol into a scope, where it may repeat another. */
export function introduce(binder: Binder, scope: Scope, symbol: BlitzSymbol): void {
  const earlier = binder.strict ? scope.names?.get(symbol.key) : undefined;
  if (earlier) binder.report(() => duplicateOf(symbol, earlier));
  scope.add(symbol);
}

const declaresName = (statement: ast.Statement): boolean => statement.kind === 'Variables' || outlivesBlock(statement);

/** Binds statements in a scope that is already open. What they declare is entered first; a lookup minds the order. */
export function bindStatementsIn(binder: Binder, scope: Scope, statements: readonly ast.Statement[]): void {
  const { file, strict, frame } = binder;
  const inRoutine = frame?.routine !== undefined;
  for (const statement of statements) {
    // In the main program, all but variables are among the file's own symbols.
    if (statement.kind !== 'Variables' && !(inRoutine && outlivesBlock(statement))) continue;
    const home = (strict && statement.kind === 'Variables' ? undefined : frame) ?? scope;
    for (const symbol of declare([statement], file, scope)) introduce(binder, home, symbol);
  }
  for (const statement of statements) bindStatement(binder, statement);
}

function bindBlock(binder: Binder, block: Span & { readonly statements: readonly ast.Statement[] }): void {
  const { statements } = block;
  if (statements.some(declaresName)) {
    const outer = binder.scope;
    bindStatementsIn(binder, binder.openBlock(block), statements);
    binder.scope = outer;
  } else for (const statement of statements) bindStatement(binder, statement);
}

/** Binds an expression that is no part of another. */
export function bindValue(binder: Binder, expression: ast.Expression | undefined, role?: Role): Type {
  return expression && binder.enter(expression.start) ? bindExpression(binder, expression, role) : UNKNOWN;
}

export function bindStatement(binder: Binder, node: ast.Statement): void {
  const { record } = binder;
  if (record && binder.purpose.recordsOnly?.(node) === false) binder.record = undefined;
  bindByKind(binder, node);
  binder.record = record;
}

function bindByKind(binder: Binder, node: ast.Statement): void {
  switch (node.kind) {
    case 'ExpressionStatement':
      bindValue(binder, node.expression);
      break;
    case 'Assignment': {
      const target = bindValue(binder, node.target, 'write');
      if (node.value.kind === 'FunctionLiteral') expectLiteral(binder, node.value, target);
      const value = bindValue(binder, node.value);
      if (binder.record && node.operator) bindCompoundOperator(node, target, value, binder);
      break;
    }
    case 'If':
      for (const branch of node.branches) {
        bindValue(binder, branch.condition);
        bindBlock(binder, branch);
      }
      if (node.otherwise) bindBlock(binder, node.otherwise);
      break;
    case 'Select':
      bindValue(binder, node.subject);
      for (const clause of node.cases) {
        for (const value of clause.values) bindValue(binder, value);
        bindBlock(binder, clause);
      }
      break;
    case 'Loop':
      bindValue(binder, node.condition);
      bindBlock(binder, node);
      break;
    case 'For':
      bindFor(binder, node);
      break;
    case 'Try':
      bindBlock(binder, node.attempt);
      for (const clause of node.catches) bindWithVariables(binder, clause, [clause.variable]);
      if (node.finally) bindBlock(binder, node.finally);
      break;
    case 'Using': {
      const outer = binder.scope;
      bindStatementsIn(binder, binder.openBlock(node), node.resources);
      if (node.block) bindBlock(binder, node.block);
      binder.scope = outer;
      break;
    }
    case 'Command':
      bindCommand(binder, node);
      break;
    case 'Jump':
      if (node.label && binder.record && binder.enter(node.start)) {
        const labels = lookUp(binder.place(node.start), labelKey(node.label.key));
        // Loops in one routine may share a label, and a jump means the one around it.
        const before = labels.findLast(({ file, nameSpan }) => file === binder.file && nameSpan.start < node.start);
        binder.name(node.label, 'read', before ? [before] : labels.slice(0, 1));
      }
      break;
    case 'Label':
      if (binder.record) binder.name(node.name, 'declaration', symbolFor(binder, node, labelKey(node.name.key)));
      break;
    case 'ModuleDirective':
      if (binder.record) bindModuleName(binder, node);
      break;
    case 'FileDirective':
      break;
    default:
      bindDeclaration(binder, node);
  }
}

function bindCommand(binder: Binder, { keyword, operands }: ast.Command): void {
  for (const operand of operands) {
    if (operand.kind === 'FunctionLiteral' && keyword === 'return' && binder.scope?.routine) {
      expectLiteral(binder, operand, signatureOf(binder.scope.routine).returns);
    }
    bindValue(binder, operand, keyword === 'readdata' ? 'write' : 'read');
  }
}

function bindModuleName(binder: Binder, node: ast.ModuleDirective): void {
  const { part, program } = binder.file;
  const path = node.keyword === 'module' ? part.path : program.project.follow(part.path, node)?.path;
  const targets = path === undefined ? [] : [new ModuleSymbol(directiveTarget(node), path)];
  binder.name(directiveSpan(node), 'read', targets);
}

function bindFor(binder: Binder, node: ast.For): void {
  bindValue(binder, node.target, 'write');
  const from = bindValue(binder, node.from);
  bindWithVariables(binder, node, node.variables, (symbols) => {
    for (const symbol of symbols) {
      const { node: variable } = symbol;
      if (variable.kind !== 'Variable' || !(variable.inferred || (!variable.type && symbols.length > 1))) continue;
      const type = node.style === 'eachin' ? elementType(from, binder.place(node.start)) : storedType(from);
      setVariableType(symbol, symbols.length > 1 ? UNKNOWN : type);
    }
    bindValue(binder, node.to);
    bindValue(binder, node.step);
  });
}

/** A loop's or a `Catch`'s variables share one scope with its statements. */
function bindWithVariables(
  binder: Binder,
  block: ast.For | ast.CatchClause,
  variables: readonly ast.Variable[],
  bindHeader?: (symbols: readonly VariableSymbol[]) => void,
): void {
  const outer = binder.scope;
  const scope = binder.openBlock(block);
  const symbols = variables.map((variable) => new VariableSymbol(variable, binder.file, scope));
  for (const symbol of symbols) introduce(binder, (!binder.strict && binder.frame) || scope, symbol);
  bindHeader?.(symbols);
  for (const variable of variables) bindVariable(binder, variable);
  bindStatementsIn(binder, scope, block.statements);
  binder.scope = outer;
}
