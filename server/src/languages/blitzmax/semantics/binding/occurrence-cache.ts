import type { Occurrence } from '../../../../core/occurrences';
import { byStart, overlaps, type Span } from '../../../../text/span';
import type { Statement } from '../../syntax/ast';
import { moveStatements } from '../../syntax/body-edit';
import { dropBody } from '../../syntax/parse';
import { BodyMemo } from '../body-memo';
import type { FileSymbols } from '../file-symbols';
import type { BoundCodeCache } from './bind';
import { Binder, type PendingBody } from './binder';
import { BoundCode } from './bound-code';
import { bindBody } from './declarations';
import { bindFileLevel } from './statements';

interface BodyNames {
  readonly names: readonly Occurrence[];
  /** The symbols of the body's locals read their spans from these. */
  readonly statements: readonly Statement[];
}

function moved({ names, statements }: BodyNames, distance: number): BodyNames {
  moveStatements(statements, distance);
  return {
    names: names.map((name) => ({ ...name, start: name.start + distance, end: name.end + distance })),
    statements,
  };
}

function bindNames(file: FileSymbols, pending: PendingBody): BodyNames {
  const { body } = pending;
  const record = new BoundCode(file);
  // Its statements are parsed anew and taken from the tree, so that no one else moves them.
  dropBody(body);
  bindBody(new Binder(file, { record, namesOnly: true }), pending);
  const { statements } = file.part.file.body(body);
  dropBody(body);
  return { names: record.names.sort(byStart), statements };
}

/** The names of the file that was last asked about. An editor asks for all of them again after every key. */
export class OccurrenceCache {
  private bodies: BodyMemo<BodyNames> | undefined;

  /** `bound` is emptied before a body is parsed anew, since the nodes of bound code have to be the tree's own. */
  constructor(private readonly bound: BoundCodeCache) {}

  /** In source order. A body is bound when its turn comes. */
  *within(file: FileSymbols, span: Span): Iterable<Occurrence> {
    if (!this.bodies?.holdsFor(file)) this.bodies = new BodyMemo(file);
    const { bodies } = this;
    const record = new BoundCode(file);
    const binder = new Binder(file, { record, namesOnly: true, within: span });
    bindFileLevel(binder);
    const outside = record.names.filter((name) => overlaps(name, span)).sort(byStart);
    let next = 0;
    for (const pending of binder.pending) {
      const { body, routine } = pending;
      while (next < outside.length && outside[next].start < body.start) yield outside[next++];
      // A body that several headers share refers to the lines under each.
      const known =
        (routine.node.continuedBy ?? routine.node).alternatives.length > 0 ? undefined : bodies.get(body, moved);
      if (!known) this.bound.clear();
      const { names } = known ?? bodies.set(body, bindNames(file, pending));
      for (const name of names) if (overlaps(name, span)) yield name;
    }
    yield* outside.slice(next);
  }
}
