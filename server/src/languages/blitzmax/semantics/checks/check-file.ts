import type { Diagnostic } from '../../../../core/diagnostics';
import { isDormant } from '../../project/branch-imports';
import { directivesAmong } from '../../project/parsed-file';
import type { Body } from '../../syntax/ast';
import { dropBody } from '../../syntax/parse';
import { Binder, type PendingBody, type Purpose } from '../binding/binder';
import { bindBody } from '../binding/declarations';
import { bindFileLevel } from '../binding/statements';
import { BodyMemo } from '../body-memo';
import type { FileSymbols } from '../file-symbols';
import { checkDirectives } from './directives';
import { duplicatesIn } from './duplicates';
import { SyntaxErrors } from './syntax-errors';

/** Whether a check looks at more than the file's syntax. */
export function hasMeaning({ part, program: { project } }: FileSymbols): boolean {
  return !part.unit.isFragment && project.targets.active.admits(part.conditions) && !isDormant(project, part.unit);
}

type Extras = Pick<Purpose, 'recordAccess' | 'record' | 'recordsOnly'>;

/** What earlier checks of a file found to be without fault. The rest is checked again, which gives its fixes new spans. */
interface Faultless {
  readonly bodies: BodyMemo<true>;
  /** Set when there was no fault outside the bodies. */
  pending?: ReadonlyMap<Body, PendingBody>;
}

const faultless = new WeakMap<FileSymbols, Faultless>();

function faultlessIn(file: FileSymbols): Faultless {
  let known = faultless.get(file);
  if (!known?.bodies.holdsFor(file)) faultless.set(file, (known = { bodies: new BodyMemo(file) }));
  return known;
}

/** A file's diagnostics: first those outside bodies, then each body's. A body that was parsed for this is dropped. */
export function* checkFile(file: FileSymbols, extras: Extras): Iterable<readonly Diagnostic[]> {
  const { part, program } = file;
  const { tree } = part.file;
  // A file that is included inside a type or a routine cannot be read on its own.
  if (part.unit.isFragment && program.project.survey.rootOf(part.path) !== part.unit.path) return;
  const diagnostics: Diagnostic[] = [];
  const syntaxErrors = new SyntaxErrors(file);
  const binder = hasMeaning(file) ? new Binder(file, { ...extras, diagnostics }) : undefined;
  // Whoever records has to see all of the code.
  const known = extras.record || extras.recordAccess ? undefined : faultlessIn(file);
  let pending = known?.pending;
  if (binder && !pending) {
    bindFileLevel(binder);
    for (const problem of [...checkDirectives(file), ...duplicatesIn(file)]) diagnostics.push(problem);
    pending = new Map(binder.pending.map((each) => [each.body, each]));
    if (known && diagnostics.length === 0) known.pending = pending;
  }
  yield syntaxErrors.with(tree.errors, diagnostics.splice(0));

  for (const body of tree.bodies) {
    if (known?.bodies.get(body, () => true)) continue;
    const wasParsed = body.parsed !== undefined;
    const { errors, statements } = part.file.body(body);
    const routine = pending?.get(body);
    program.host.count('check-body', part.path);
    if (binder && routine) bindBody(binder, routine);
    // What an Include brings into a body is not known.
    if (diagnostics.length > 0 && directivesAmong(statements).length > 0) diagnostics.length = 0;
    if (!wasParsed) dropBody(body);
    if (errors.length + diagnostics.length === 0) known?.bodies.set(body, true);
    yield syntaxErrors.with(errors, diagnostics.splice(0));
  }
}
