import type { Occurrence } from '../../../../core/occurrences';
import type { Candidate, Resolution } from '../../../../core/resolution';
import type { CodeSymbol } from '../../../../core/symbols';
import { partitionPoint } from '../../../../text/partition-point';
import { byStart, touches, type Span } from '../../../../text/span';
import type { Node } from '../../syntax/ast';
import { resolveCall } from '../calls/calls';
import { evaluate } from '../expressions/evaluate';
import { Inspector } from '../inspection/inspector';
import type { Meaning, Value, Word } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Binding } from '../model/notes';
import type { Scope } from '../model/scope';
import { DSymbol } from '../model/symbol';
import { lookUpFunctions } from '../names/lookup';
import { findSelected } from '../names/scope-members';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { typeText } from '../types/display';
import { wordInCodeText } from './code-in-text';

export function occurrencesIn(module: DModule, span: Span): Occurrence[] {
  const found: Occurrence[] = [];
  const moduleName = module.tree.root.declaration?.name.parts.at(-1);
  if (moduleName && moduleName.start <= span.end && span.start <= moduleName.end) {
    found.push({ start: moduleName.start, end: moduleName.end, role: 'declaration', targets: [module] });
  }
  new Inspector(
    module,
    {
      declare(symbol) {
        const { start, end } = symbol.nameSpan;
        const indirect = symbol.kind === 'constructor';
        found.push({
          start,
          end,
          role: 'declaration',
          targets: [symbol],
          indirect,
          type: () => valueTypeText(meaningOf(symbol)),
        });
      },
      use: (word, binding, role, _standing, node) => found.push(new Use(word, binding, role, node)),
    },
    span,
  ).run();
  return found.sort(byStart);
}

/** A name in use. What few callers ask for is worked out only for them. */
class Use implements Occurrence {
  readonly start: number;
  readonly end: number;
  readonly targets: readonly CodeSymbol[];

  constructor(
    private readonly word: Word,
    private readonly binding: Binding | undefined,
    readonly role: Occurrence['role'],
    private readonly node: Node,
  ) {
    this.start = word.start;
    this.end = word.end;
    this.targets = binding?.targets ?? [];
  }

  get originals(): readonly CodeSymbol[] | undefined {
    const [target] = this.targets;
    if (!(target instanceof DSymbol) || target.node.kind !== 'ImportBinding') return undefined;
    const called = this.binding?.resolution?.chosen ?? findSelected(target, target.node).hits;
    return called.length > 0 ? called.map(({ symbol }) => symbol) : undefined;
  }

  get presumed(): boolean | undefined {
    return this.binding?.presumed && this.targets.length > 0;
  }

  get resolution(): Resolution | undefined {
    return this.binding && resolutionOf(this.word, this.binding);
  }

  readonly type = (): string | undefined => this.binding && typeAt(this.node, this.binding);
}

/** A search asks about many names of one body in a row. From this many on, the body is inspected once for them all. */
const QUESTIONS_BEFORE_KEEPING = 24;

interface Asked {
  readonly unit: Span;
  readonly revision: number;
  questions: number;
  occurrences?: readonly Occurrence[];
}

const lastAsked = new WeakMap<DModule, Asked>();

export function occurrenceAt(module: DModule, offset: number): Occurrence | undefined {
  const near = keptOccurrences(module, offset) ?? occurrencesIn(module, { start: offset, end: offset });
  const last = near.at(partitionPoint(near, ({ start }) => start <= offset) - 1);
  return last && touches(last, offset) ? last : wordInCodeText(module, offset);
}

function keptOccurrences(module: DModule, offset: number): readonly Occurrence[] | undefined {
  const { tree, program } = module;
  const around = <T extends Span>(spans: readonly T[]): T | undefined => {
    const span = spans.at(partitionPoint(spans, ({ end }) => end < offset));
    return span && span.start < offset ? span : undefined;
  };
  const member = around(tree.root.members);
  const unit = member?.kind === 'VariableDeclaration' ? member : around(tree.bodies);
  if (!unit) return undefined;
  let asked = lastAsked.get(module);
  if (asked?.unit !== unit || asked.revision !== program.revision)
    lastAsked.set(module, (asked = { unit, revision: program.revision, questions: 0 }));
  return ++asked.questions < QUESTIONS_BEFORE_KEEPING ? undefined : (asked.occurrences ??= occurrencesIn(module, unit));
}

/** How a dot reaches a name. A field or a property is a member that nothing contests. */
function resolutionOf(word: Word, binding: Binding): Resolution | undefined {
  const { receiver, resolution, targets } = binding;
  if (!receiver) return resolution?.chosen.some(({ origin }) => origin === 'extension') ? resolution : undefined;
  if (!resolution && targets.length === 0)
    return { outcome: binding.problem === 'no-such-name' ? 'no-such-name' : 'unknown', chosen: [], passedOver: [] };
  const chosen = targets.map((symbol): Candidate => {
    const owner = symbol instanceof DSymbol ? symbol.owner?.kind : 'struct';
    const origin = owner === 'extension' ? owner : owner ? 'member' : 'function';
    return { symbol, origin, fit: 'yes', accessible: !binding.problem, own: false };
  });
  const outcome = binding.problem ? 'inaccessible' : chosen.length === 1 ? 'resolved' : 'undecided';
  const plain = resolution ?? { outcome, chosen, passedOver: [] };
  if (receiver.kind !== 'value' || plain.chosen.at(0)?.origin !== 'member') return plain;
  return {
    outcome: plain.outcome,
    chosen: plain.chosen,
    get passedOver() {
      return [...plain.passedOver, ...hiddenFunctions(word, receiver, binding.scope)];
    },
  };
}

/** A member hides the free functions of its name, which a reader may have meant. */
function hiddenFunctions(word: Word, receiver: Value, scope: Scope): Candidate[] {
  const functions = meaningOfFound(lookUpFunctions(word.text, scope, word.start));
  if (functions.kind !== 'overloads') return [];
  const hits = functions.hits.map((hit) => ({ ...hit, origin: 'function' as const }));
  const { chosen, passedOver } = resolveCall({ ...functions, hits, receiver }, [], 'begun', scope);
  return [...chosen, ...passedOver].filter(({ fit }) => fit === 'yes').map((rival) => ({ ...rival, hidden: true }));
}

function typeAt(node: Node, { resolution, scope }: Binding): string | undefined {
  if (resolution) return resolution.outcome === 'resolved' ? valueTypeText(resolution.chosen[0].result()) : undefined;
  return node.kind === 'Identifier' || node.kind === 'Member' ? valueTypeText(evaluate(node, scope)) : undefined;
}

export function valueTypeText(meaning: Meaning): string | undefined {
  const text = meaning.kind === 'value' ? typeText(meaning.type) : undefined;
  return text === '?' ? undefined : text;
}
