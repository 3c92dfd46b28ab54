import type { AccessRecorder } from '../../../../core/analysis';
import type { Diagnostic } from '../../../../core/diagnostics';
import type { Body, Declaration, SyntaxProblem } from '../../syntax/ast';
import { ExtensionChecks } from '../extensions/checks';
import { Inspector } from '../inspection/inspector';
import type { Observer } from '../inspection/observer';
import type { DModule } from '../model/module';
import type { Binding } from '../model/notes';
import { checkImports, checkInheritance } from './declarations';
import { Duplicates } from './duplicates';
import { diagnoseName } from './names';

/** A module's diagnostics, in steps of one declaration each. */
export function* checkModule(module: DModule, recordAccess?: AccessRecorder): Generator<readonly Diagnostic[]> {
  const { tree, program } = module;
  const outside = tree.problems;
  yield outside;
  if (outside.some(({ code }) => code === 'limit-exceeded')) return;

  const duplicates = new Duplicates();
  const unchecked = new Set(tree.bodies);
  let found: Diagnostic[] = [];
  let nearby: readonly SyntaxProblem[] = outside;
  let wasParsed = false;
  const report = (diagnostic: Diagnostic | undefined): void => {
    if (diagnostic && !mayFollowFrom(nearby, diagnostic, module)) found.push(diagnostic);
  };
  const parse = (body: Body): readonly SyntaxProblem[] => {
    wasParsed = body.parsed !== undefined;
    const { problems } = tree.parseBody(body);
    if (unchecked.delete(body)) found.push(...problems);
    return problems;
  };
  const leaveBody = (body: Body): void => {
    nearby = outside;
    if (!wasParsed && !module.lendsBodySymbols) tree.dropBody(body);
  };
  const extensions = new ExtensionChecks(module, report);
  const observer: Observer = {
    compiledOnly: module.isLibrary,
    use(word, binding, _role, standing, node) {
      const isAccess = node.kind === 'Member' && binding?.scope.notes?.meanings?.get(node)?.kind !== 'package';
      if (isAccess && standing !== 'inactive') recordAccess?.(word, isResolved(binding) ? 'resolved' : 'unresolved');
      if (!binding || standing !== 'compiled') return;
      report(diagnoseName(word, binding));
      extensions.use(word, binding, node);
    },
    expression(node, scope, standing) {
      if (standing === 'compiled') extensions.expression(node, scope);
    },
    aggregate(symbol, standing) {
      if (standing === 'compiled') extensions.aggregate(symbol);
    },
    declare(symbol, standing) {
      if (standing !== 'compiled') return;
      report(duplicates.check(symbol));
      report(checkInheritance(symbol));
    },
    declaration(node, scope, standing) {
      if (standing !== 'compiled') return;
      if (node.kind === 'ImportDeclaration') checkImports(node, scope).forEach(report);
      extensions.declaration(node, scope);
    },
    enterBody(body: Body, holder: Declaration) {
      const problems = parse(body);
      // Like the compiler without `-unittest`, Graft reads no more than the syntax of a library's tests.
      const skipped =
        (holder.kind === 'Unittest' && module.isLibrary) || problems.some(({ code }) => code === 'limit-exceeded');
      if (skipped) leaveBody(body);
      else program.host.count('check-body', module.path);
      if (!skipped && problems.length > 0) nearby = [...outside, ...problems];
      return !skipped;
    },
    leaveBody,
  };
  const steps = new Inspector(module, observer).steps();
  while (!steps.next().done) {
    yield found;
    found = [];
  }
  for (const body of unchecked) {
    parse(body);
    leaveBody(body);
    yield found;
    found = [];
  }
}

function isResolved(binding: Binding | undefined): boolean {
  if (!binding || binding.problem) return false;
  return binding.resolution ? binding.resolution.outcome === 'resolved' : binding.targets.length > 0;
}

/** A line that does not parse may be misread, and may have lost the declaration of a name that it holds. */
function mayFollowFrom(
  problems: readonly SyntaxProblem[],
  diagnostic: Diagnostic,
  { tree: { file } }: DModule,
): boolean {
  const isMissing = diagnostic.code === 'unknown-identifier' || diagnostic.code === 'unknown-member';
  return problems.some(({ start }) => {
    const line = file.lines.lineOf(start);
    return (
      line === file.lines.lineOf(diagnostic.start) ||
      (isMissing && file.lines.textOf(line).includes(file.slice(diagnostic)))
    );
  });
}
