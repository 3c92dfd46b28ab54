// One lowered text must serve every program that includes the file, on every platform, so each is read in turn.
import { severityOf, type Diagnostic } from '../../../core/diagnostics';
import { partitionPoint } from '../../../text/partition-point';
import type { Span } from '../../../text/span';
import type { Target } from '../project/targets';
import type { Part } from '../project/unit';
import { bind } from '../semantics/binding/bind';
import { BoundCode } from '../semantics/binding/bound-code';
import { checkFile, hasMeaning } from '../semantics/checks/check-file';
import type { Engine } from '../semantics/engine';
import type { FileSymbols } from '../semantics/file-symbols';
import { isExtension } from '../semantics/symbols';
import type { Body } from '../syntax/ast';
import { dropBody } from '../syntax/parse';
import type { Mentions } from './mentions';
import type { SourceSet } from './source-set';

/** What a file's code means in one unit, for one build. */
export interface Reading {
  readonly code: BoundCode;
  /**
   * Set for a second reading of code that the editor reads for another target. What fails to resolve only there is
   * left to that platform's compiler, as Graft may lack its modules.
   */
  readonly otherTarget: Target | undefined;
}

export interface FileReadings {
  readonly readings: readonly Reading[];
  readonly errors: readonly Diagnostic[];
}

const DECLARING_WORD = /\b(local|global|threadedglobal|field|function|method|type|struct|import|include)\b/i;

export class Reader {
  private importTargets: readonly Target[] | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly sources: SourceSet,
  ) {}

  read(path: string, mentions: Mentions): FileReadings {
    const files = this.sources.partsOf(path).flatMap((part) => this.engine.program.fileOf(part) ?? []);
    const all = files.map((file) => this.readPart(file, mentions));
    return { readings: all.flatMap(({ readings }) => readings), errors: all.flatMap(({ errors }) => errors) };
  }

  private readPart(file: FileSymbols, { keys, offsets }: Mentions): FileReadings {
    const { part } = file;
    const { active } = this.engine.project.targets;
    const recordsOnly = (statement: Span): boolean => holdsAny(statement, offsets);
    const checked = new BoundCode(file);
    const diagnostics = [...checkFile(file, { record: checked, recordsOnly })].flat();
    // A check passes over fragments and inactive branches.
    const isComplete = hasMeaning(file) && offsets.every((offset) => active.admits(part.conditionsAt(offset)));
    const first: Reading = { code: isComplete ? checked : bindWhole(file, undefined), otherTarget: undefined };
    const others = this.otherTargets(part, keys).map((target) => ({
      code: bindWhole(file, target),
      otherTarget: target,
    }));
    const { lines } = part.file.source;
    // The compiler skips an inactive branch, but a call that cannot be read there cannot be lowered either.
    const hidesCall = ({ code, start }: Diagnostic): boolean => {
      const line = lines.lineOf(start);
      return code === 'syntax-error' && holdsAny({ start: lines.startOf(line), end: lines.endOf(line) }, offsets);
    };
    const errors = diagnostics.filter((each) => severityOf(each) === 'error' || hidesCall(each));
    return { readings: [first, ...others], errors: errors.map((each) => ({ ...each, severity: 'error' })) };
  }

  /** The targets in which the file declares something else, or in which one of the names means something else. */
  private otherTargets(part: Part, keys: Mentions['keys']): Target[] {
    if (keys.size === 0) return [];
    const { program, project } = this.engine;
    const { targets } = project;
    const { conditionals, text } = part.file.tree;
    const own = conditionals
      .filter(({ end }, index) => DECLARING_WORD.test(text.slice(end, conditionals.at(index + 1)?.start)))
      .map(({ end }) => targets.admitting(part.conditionsAt(end)));

    const usual = program.view(part.unit, targets.active);
    const differs = (target: Target): boolean => {
      const view = program.view(part.unit, target);
      return [...keys.keys()].some((key) => {
        const [here, there] = [usual.named(key), view.named(key)];
        return here.length !== there.length || here.some((symbol, index) => symbol !== there[index]);
      });
    };
    const elsewhere = this.targetsOfDeclarations().filter(differs);
    return [...new Set([...own, ...elsewhere])].filter((target) => target !== targets.active);
  }

  /** A target for each `?` branch of the sources that imports a file, or that declares an extension. */
  private targetsOfDeclarations(): readonly Target[] {
    if (this.importTargets) return this.importTargets;
    const { project } = this.engine;
    const found = new Set<Target>();
    for (const path of this.sources.paths) {
      const file = project.file(path)?.tree.conditionals.length ? this.engine.file(path) : undefined;
      if (!file) continue;
      const { part, symbols } = file;
      const extensions = symbols.filter(isExtension);
      for (const { start } of [...part.file.directives, ...extensions.map(({ nameSpan }) => nameSpan)]) {
        found.add(project.targets.admitting(part.conditionsAt(start)));
      }
    }
    found.delete(project.targets.active);
    return (this.importTargets = [...found]);
  }
}

/** `offsets` are in order. */
function holdsAny({ start, end }: Span, offsets: readonly number[]): boolean {
  return (offsets.at(partitionPoint(offsets, (offset) => offset < start)) ?? end) < end;
}

function bindWhole(file: FileSymbols, target: Target | undefined): BoundCode {
  const parsed: Body[] = [];
  const code = bind(file, file.part.file.tree, { target, parsed });
  parsed.forEach(dropBody);
  return code;
}
