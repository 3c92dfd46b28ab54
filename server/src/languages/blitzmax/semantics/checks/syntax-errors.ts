import type { Diagnostic } from '../../../../core/diagnostics';
import { touches, type Span } from '../../../../text/span';
import { inactiveSpans } from '../../project/inactive-spans';
import type { ParseError } from '../../syntax/ast';
import { parseBody, parseFile } from '../../syntax/parse';
import type { FileSymbols } from '../file-symbols';

/** Where the mistakes are in a text that is read without some spans. */
function errorStartsWithout(text: string, skipped: readonly Span[]): Set<number> {
  const pieces = skipped.map(({ start, end }, index) => {
    return text.slice(index > 0 ? skipped[index - 1].end : 0, start) + ' '.repeat(end - start);
  });
  const tree = parseFile(pieces.join('') + text.slice(skipped.at(-1)?.end));
  const errors = [...tree.errors, ...tree.bodies.flatMap((body) => parseBody(tree, body).errors)];
  return new Set(errors.map(({ start }) => start));
}

/** The compiler never reads an inactive branch. A mistake there is only a hint, and must not cause errors elsewhere. */
export class SyntaxErrors {
  private realStarts: ReadonlySet<number> | undefined;

  constructor(private readonly file: FileSymbols) {}

  /** Puts the parser's errors before the other findings. A line that could not be read says nothing about its names. */
  with(errors: readonly ParseError[], found: Diagnostic[]): Diagnostic[] {
    if (errors.length === 0) return found;
    const { lines } = this.file.part.file.source;
    const broken = new Set(errors.map(({ start }) => lines.lineOf(start)));
    return [...this.diagnose(errors), ...found.filter(({ start }) => !broken.has(lines.lineOf(start)))];
  }

  private diagnose(errors: readonly ParseError[]): Diagnostic[] {
    const { part, program } = this.file;
    const skipped = inactiveSpans(part.file, program.project.targets.active);
    const isSkipped = ({ start }: Span): boolean => skipped.some((span) => touches(span, start));
    if (errors.some(isSkipped)) this.realStarts ??= errorStartsWithout(part.file.tree.text, skipped);
    return errors.flatMap((error): Diagnostic[] => {
      const { code, message, start, end } = error;
      if (code === 'syntax-error' && isSkipped(error)) return [{ code, message, start, end, severity: 'hint' }];
      return code === 'syntax-error' && this.realStarts?.has(start) === false ? [] : [{ code, message, start, end }];
    });
  }
}
