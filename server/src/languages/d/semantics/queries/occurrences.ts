import type { Occurrence } from '../../../../core/occurrences';
import type { Candidate, Resolution } from '../../../../core/resolution';
import { touches, type Span } from '../../../../text/span';
import type { Node } from '../../syntax/ast';
import { resolveCall } from '../calls/calls';
import { evaluate } from '../expressions/evaluate';
import { Inspector } from '../inspection/inspector';
import type { Meaning, Word } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Binding } from '../model/notes';
import { DSymbol } from '../model/symbol';
import { lookUpFunctions } from '../names/lookup';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { typeText } from '../types/display';

export function occurrencesIn(module: DModule, span: Span, withHidden = false): Occurrence[] {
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
        found.push({ start, end, role: 'declaration', targets: [symbol], indirect, type: () => valueTypeText(meaningOf(symbol)) });
      },
      use(word, binding, role, _standing, node) {
        const targets = binding?.targets ?? [];
        const resolution = binding && resolutionOf(word, binding, withHidden);
        const type = (): string | undefined => binding && typeAt(node, binding);
        found.push({ start: word.start, end: word.end, role, targets, resolution, type });
      },
    },
    span,
  ).run();
  return found.sort((a, b) => a.start - b.start);
}

export function occurrenceAt(module: DModule, offset: number): Occurrence | undefined {
  const touching = occurrencesIn(module, { start: offset, end: offset }, true).filter((found) => touches(found, offset));
  return touching.at(-1) ?? wordInCodeText(module, offset);
}

/** How a dot reaches a name. A field or a property is a member that nothing contests. */
function resolutionOf(word: Word, binding: Binding, withHidden: boolean): Resolution | undefined {
  const { receiver, resolution, targets } = binding;
  if (!receiver) return resolution?.chosen.some(({ origin }) => origin === 'extension') ? resolution : undefined;
  if (!resolution && targets.length === 0) return { outcome: binding.problem === 'no-such-name' ? 'no-such-name' : 'unknown', chosen: [], passedOver: [] };
  const chosen = targets.map((symbol): Candidate => {
    const owner = symbol instanceof DSymbol ? symbol.owner?.kind : 'struct';
    const origin = owner === 'extension' ? owner : owner ? 'member' : 'function';
    return { symbol, origin, fit: 'yes', accessible: !binding.problem, own: false };
  });
  const outcome = binding.problem ? 'inaccessible' : chosen.length === 1 ? 'resolved' : 'undecided';
  const plain = resolution ?? { outcome, chosen, passedOver: [] };
  if (!withHidden || receiver.kind !== 'value' || plain.chosen.at(0)?.origin !== 'member') return plain;

  // A member hides the free functions of its name, which a reader may have meant.
  const functions = meaningOfFound(lookUpFunctions(word.text, binding.scope, word.start));
  if (functions.kind !== 'overloads') return plain;
  const hits = functions.hits.map((hit) => ({ ...hit, origin: 'function' as const }));
  const rivals = resolveCall({ ...functions, hits, receiver }, [], 'begun', binding.scope);
  const hidden = [...rivals.chosen, ...rivals.passedOver].filter(({ fit }) => fit === 'yes').map((rival) => ({ ...rival, hidden: true }));
  return { ...plain, passedOver: [...plain.passedOver, ...hidden] };
}

function typeAt(node: Node, { resolution, scope }: Binding): string | undefined {
  if (resolution) return resolution.outcome === 'resolved' ? valueTypeText(resolution.chosen[0].result()) : undefined;
  return node.kind === 'Identifier' || node.kind === 'Member' ? valueTypeText(evaluate(node, scope)) : undefined;
}

export function valueTypeText(meaning: Meaning): string | undefined {
  const text = meaning.kind === 'value' ? typeText(meaning.type) : undefined;
  return text === '?' ? undefined : text;
}

const WORD_END = /^[\p{L}\p{N}_]*/u;
const WORD_START = /[\p{L}\p{N}_]*$/u;
const LONGEST_WORD = 256;

/** A word in a string that is, or may be, compiled as code. It means nothing to Graft, and a rename has to say so. */
function wordInCodeText({ tree }: DModule, offset: number): Occurrence | undefined {
  const path = tree.pathAt(offset);
  const { text } = tree.file;
  const leaf = path.at(-1);
  const isText = leaf?.kind === 'Literal' && leaf.literal === 'string';
  if (leaf?.kind !== 'Asm' && !(isText && (leaf.text.startsWith('q{') || path.some((node, depth) => compilesText(node, path[depth + 1], text))))) return undefined;
  const start = offset - (WORD_START.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0].length ?? 0);
  const end = offset + (WORD_END.exec(text.slice(offset, offset + LONGEST_WORD))?.[0].length ?? 0);
  return start < end ? { start, end, role: 'read', targets: [] } : undefined;
}

function compilesText(node: Node, child: Node | undefined, text: string): boolean {
  if (node.kind === 'MixinDeclaration' || (node.kind === 'Intrinsic' && node.keyword === 'mixin')) return true;
  if (node.kind === 'TemplateInstance' || node.kind === 'Traits') return child?.kind === 'Literal';
  // A constant or a function that a mixin in this file names.
  const name = node.kind === 'Variable' || node.kind === 'Function' ? node.name.text : '';
  return /^\w+$/.test(name) && new RegExp(`\\bmixin\\s*\\(\\s*${name}\\b`).test(text);
}
