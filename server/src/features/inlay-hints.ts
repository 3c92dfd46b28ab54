import { touches, type Span } from '../text/span';
import type { Document } from '../workspace/workspace';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  readonly kind: 'parameter' | 'module';
}

/** `player.`⟨game.xml.⟩`Serialize()` */
export function extensionModuleHints({ analysis, path, file }: Document, span: Span): InlayHint[] {
  const hints: InlayHint[] = [];
  for (const { start, resolution } of analysis.occurrences(path, span)) {
    if (resolution?.outcome !== 'resolved' || resolution.chosen[0].origin === 'member') continue;
    const { symbol } = resolution.chosen[0];
    const qualifier = analysis.describe(symbol, path).fullName.slice(0, -symbol.name.length);
    const isQualified = /\.\([\w.\s]*$/.test(file.text.slice(Math.max(0, start - 200), start));
    if (qualifier && !isQualified) hints.push({ offset: start, label: qualifier, kind: 'module' });
  }
  return hints;
}

/** `Pad(`⟨width:⟩`4)`, unless the argument already says as much. */
export function parameterNameHints({ analysis, path, file }: Document, span: Span): InlayHint[] {
  const hints: InlayHint[] = [];
  for (const call of analysis.calls(path, span)) {
    // After a named argument, a position no longer tells the parameter.
    if (!call.resolved || call.arguments.some(({ name }) => name)) continue;
    const [{ symbol, receiverIsFirstParameter }] = call.overloads;
    const { parameters = [], signature } = analysis.describe(symbol, path);
    const filled = parameters.slice(receiverIsFirstParameter ? 1 : 0);
    call.arguments.slice(0, filled.length).forEach((argument, index) => {
      const { name, span: declared } = filled[index];
      if (argument.start === argument.end || !touches(span, argument.start) || name.length < 2) return;
      if (signature.slice(declared.start, declared.end).includes('...')) return;
      const written = file.text.slice(Math.max(argument.start, argument.end - 200), argument.end);
      // The only argument of a call explains itself, unless it is a bare number or truth value.
      if (filled.length === 1 && !/^(-?[\d.]+|true|false|null)$/i.test(written)) return;
      if (written.toLowerCase().includes(name.toLowerCase().replace(/^_+/, ''))) return;
      hints.push({ offset: argument.start, label: `${name}:`, kind: 'parameter' });
    });
  }
  return hints;
}
