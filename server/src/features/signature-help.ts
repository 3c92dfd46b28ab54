import type { CallSite, Overload } from '../core/occurrences';
import type { ParameterDescription } from '../core/symbols';
import type { Span } from '../text/span';
import type { Document } from '../workspace/workspace';
import type { RichText } from './rich-text';
import { explainSymbol } from './symbol-card';

export interface Signature {
  readonly label: string;
  readonly parameters: readonly Span[];
  readonly activeParameter: number;
  readonly documentation: RichText;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly active: number;
}

const MOST_SIGNATURES = 30;

export function signatureHelpAt(document: Document, offset: number): SignatureHelp | undefined {
  const call = document.analysis.callAt(document.path, offset);
  if (!call || call.overloads.length === 0) return undefined;
  const index = argumentIndexAt(document.file.text, call, offset);
  const signatures = call.overloads.slice(0, MOST_SIGNATURES).map((overload): Signature => {
    const { label, parameters } = withoutReceiver(document, overload);
    const named = parameters.findIndex(({ name }) => name === call.arguments[index]?.name);
    const last = parameters.at(-1)?.span;
    const isVariadic = last !== undefined && label.includes('...', last.start);
    return {
      label,
      parameters: parameters.map(({ span }) => span),
      activeParameter: named >= 0 ? named : isVariadic ? Math.min(index, parameters.length - 1) : index,
      documentation: explainSymbol(
        document,
        overload.symbol,
        overload.receiverIsFirstParameter ? 'extension' : undefined,
      ),
    };
  });
  const roomy = signatures.findIndex(({ parameters, activeParameter }) => activeParameter < parameters.length);
  return { signatures, active: call.resolved && index === 0 ? 0 : Math.max(roomy, 0) };
}

function argumentIndexAt(text: string, call: CallSite, offset: number): number {
  const index = call.arguments.findLastIndex(({ start }) => start <= offset);
  if (index < 0) return 0;
  return text.slice(call.arguments[index].end, offset).includes(',') ? index + 1 : index;
}

/** In a dot call the receiver is no argument, so it is cut from the signature. */
function withoutReceiver(
  { analysis, path }: Document,
  { symbol, receiverIsFirstParameter, shownAs }: Overload,
): { label: string; parameters: readonly ParameterDescription[] } {
  const { signature, parameters = [] } = shownAs ?? analysis.describe(symbol, path);
  const [receiver, ...rest] = parameters;
  if (!receiverIsFirstParameter || !receiver) return { label: signature, parameters };
  // A variadic first parameter takes the receiver and the arguments too.
  if (signature.slice(receiver.span.start, receiver.span.end).endsWith('...')) return { label: signature, parameters };
  const resume = rest[0]?.span.start ?? receiver.span.end;
  const cut = resume - receiver.span.start;
  return {
    label: signature.slice(0, receiver.span.start) + signature.slice(resume),
    parameters: rest.map(({ name, span }) => ({ name, span: { start: span.start - cut, end: span.end - cut } })),
  };
}
