import type { Diagnostic } from '../../../../core/diagnostics';
import { spellingFixes } from '../../../../core/spelling';
import { baseName } from '../../../../text/paths';
import { directiveSpan, directiveTarget, type Directive } from '../../project/parsed-file';
import type { Part } from '../../project/unit';
import type { FileSymbols } from '../file-symbols';

function notFound({ program: { project }, part }: FileSymbols, directive: Directive): Diagnostic | undefined {
  const span = directiveSpan(directive);
  const target = directiveTarget(directive);
  if (directive.kind === 'FileDirective') {
    return { code: 'unresolved-import', ...span, message: `Cannot find the file "${target}".` };
  }
  if (project.sdk.path === undefined || directive.names.some(({ key }) => key === '')) return undefined;
  return {
    code: 'unresolved-import',
    severity: 'warning',
    ...span,
    message: `Cannot find the module ${target} in the workspace, the module roots or the SDK.`,
    fixes: () => spellingFixes({ path: part.path, ...span }, target, project.modules.names()),
  };
}

function isIncludedBy(part: Part, path: string): boolean {
  for (let inner: Part | undefined = part; inner; inner = inner.includedAt?.part) if (inner.path === path) return true;
  return false;
}

function checkInclude({ part, program }: FileSymbols, index: number, path: string): Diagnostic | undefined {
  const span = directiveSpan(part.file.directives[index]);
  const name = baseName(path);
  if (isIncludedBy(part, path)) {
    return { code: 'cyclic-import', ...span, message: `Including ${name} here makes it include itself.` };
  }
  const { active } = program.project.targets;
  const included = program.project
    .partsOf(path)
    .find((each) => each.unit === part.unit && active.admits(each.conditions));
  if (!included || (included.includedAt?.part === part && included.includedAt.index === index)) return undefined;
  if (program.symbolsOf(included).length === 0) return undefined;
  const message = `${name} is included a second time, which repeats all that it declares.`;
  return { code: 'duplicate-identifier', ...span, message };
}

function checkCycle(
  { part, program: { project } }: FileSymbols,
  directive: Directive,
  path: string,
): Diagnostic | undefined {
  const imported = project.unitAt(path);
  if (!imported || !project.closureOf(imported, project.targets.active).units.has(part.unit.id)) return undefined;
  const own = baseName(part.unit.path);
  const message =
    imported === part.unit
      ? `${own} imports itself.`
      : `The imports form a cycle: ${own} imports ${directiveTarget(directive)}, which leads back to ${own}.`;
  return { code: 'cyclic-import', ...directiveSpan(directive), message };
}

function* checkDirective(file: FileSymbols, directive: Directive, index: number): Iterable<Diagnostic | undefined> {
  const { project, host } = file.program;
  const span = directiveSpan(directive);
  const found = project.follow(file.part.path, directive);
  if (!found) {
    yield notFound(file, directive);
    return;
  }
  const { path, corrected } = found;
  if (corrected !== undefined) {
    const edits = [{ path: file.part.path, ...span, newText: corrected }];
    const message = `The file is named "${corrected}". This path fails where letter case counts, as on Linux.`;
    yield { code: 'import-case', ...span, message, fixes: () => [{ title: `Change to "${corrected}"`, edits }] };
  }
  const unreadable = project.file(path) ? undefined : host.whyUnreadable(path);
  if (unreadable) yield { ...unreadable, ...span };
  else yield directive.keyword === 'include' ? checkInclude(file, index, path) : checkCycle(file, directive, path);
}

/** Problems with the file's active Imports, Includes and Framework. */
export function checkDirectives(file: FileSymbols): Diagnostic[] {
  const { part, program } = file;
  return part.file.directives.flatMap((directive, index) => {
    const active = program.project.targets.active.admits(part.conditionsAt(directive.start));
    if (!active || directive.keyword === 'module') return [];
    return [...checkDirective(file, directive, index)].filter((problem) => problem !== undefined);
  });
}
