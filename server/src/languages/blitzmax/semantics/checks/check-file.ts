import type { Diagnostic } from '../../../../core/diagnostics';
import { isDormant } from '../../project/branch-imports';
import type { ParsedFile } from '../../project/parsed-file';
import type { Body, ParseError } from '../../syntax/ast';
import { dropBody } from '../../syntax/parse';
import { Binder, type PendingBody, type Purpose } from '../binding/binder';
import { bindBody } from '../binding/declarations';
import { bindFileLevel } from '../binding/statements';
import type { FileSymbols } from '../file-symbols';
import { checkDirectives } from './directives';
import { duplicatesIn } from './duplicates';

/** A line that could not be read says nothing certain about its names. */
function withSyntaxErrors(file: ParsedFile, errors: readonly ParseError[], found: readonly Diagnostic[]): Diagnostic[] {
  if (errors.length === 0) return [...found];
  const { lines } = file.source;
  const broken = new Set(errors.map(({ start }) => lines.lineOf(start)));
  const copies = errors.map(({ code, message, start, end }) => ({ code, message, start, end }));
  return [...copies, ...found.filter(({ start }) => !broken.has(lines.lineOf(start)))];
}

/** Whether a check looks at more than the file's syntax. */
export function hasMeaning({ part, program: { project } }: FileSymbols): boolean {
  return !part.unit.isFragment && project.targets.active.admits(part.conditions) && !isDormant(project, part.unit);
}

/** A file's diagnostics: first those outside bodies, then each body's. A body that was parsed for this is dropped. */
export function* checkFile(
  file: FileSymbols,
  also: Pick<Purpose, 'recordAccess' | 'record' | 'recordsOnly'>,
): Iterable<readonly Diagnostic[]> {
  const { part, program } = file;
  const { tree } = part.file;
  const diagnostics: Diagnostic[] = [];
  const binder = hasMeaning(file) ? new Binder(file, { ...also, diagnostics }) : undefined;
  if (binder) {
    bindFileLevel(binder);
    for (const problem of [...checkDirectives(file), ...duplicatesIn(file)]) diagnostics.push(problem);
  }
  yield withSyntaxErrors(part.file, tree.errors, diagnostics.splice(0));

  const pending = new Map<Body, PendingBody>(binder?.pending.map((each) => [each.body, each]));
  for (const body of tree.bodies) {
    const wasParsed = body.parsed !== undefined;
    const { errors } = part.file.body(body);
    const routine = pending.get(body);
    program.host.count('check-body', part.path);
    if (binder && routine) bindBody(binder, routine);
    if (!wasParsed) dropBody(body);
    yield withSyntaxErrors(part.file, errors, diagnostics.splice(0));
  }
}
