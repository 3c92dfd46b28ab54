import { listInWords, type Diagnostic } from '../../../../core/diagnostics';
import type { Span } from '../../../../text/span';
import { repeatedMethods } from '../extensions';
import { fullName } from '../full-names';
import { matchExactly } from '../hierarchy';
import { placeOf } from '../lookup';
import { resolveType, signatureOf } from '../symbol-types';
import type { RoutineSymbol } from '../symbols';
import { typeText } from '../types';
import { relatedSymbols } from './names';

export function misplacedReceiver({ start, end }: Span, message: string): Diagnostic {
  return { code: 'invalid-extension', start, end, message };
}

function whyNoExtension({ node, scope }: RoutineSymbol): string | undefined {
  if (node.external) return 'A function in an Extern block cannot be an extension.';
  if (scope?.owner?.category === 'type') return 'A member of a type cannot be an extension. Move it out of the type.';
  if (scope || node.keyword !== 'function') return 'Only a function at the level of the file can be an extension.';
  return node.parameters.length === 0 ? 'An extension needs a first parameter, which is its receiver.' : undefined;
}

/** `{extension}` alone is never an error, since a plain program may use it as metadata of its own. */
export function invalidReceiver(routine: RoutineSymbol): Diagnostic | undefined {
  const { parameters, trailingExtends } = routine.node;
  const keyword = parameters.find(({ extendsKeyword }) => extendsKeyword)?.extendsKeyword ?? trailingExtends;
  if (!keyword) return undefined;
  const reason = whyNoExtension(routine);
  if (reason) return misplacedReceiver(keyword, reason);
  const late = parameters.find(({ extendsKeyword }, index) => extendsKeyword && index > 0)?.extendsKeyword;
  if (late) return misplacedReceiver(late, 'Only the first parameter can be a receiver.');
  const { defaultValue } = parameters[0];
  if (defaultValue) return misplacedReceiver(defaultValue, 'A receiver cannot have a default value.');
  if (!trailingExtends) return undefined;
  const receiver = signatureOf(routine).parameters[0].type;
  const extended = resolveType(trailingExtends.type, placeOf(routine));
  if (matchExactly(receiver, extended) !== 'no') return undefined;
  const message = `The function extends ${typeText(extended)}, but its first parameter is of type ${typeText(receiver)}.`;
  return misplacedReceiver(trailingExtends, message);
}

function clashWithMethods(extension: RoutineSymbol): Diagnostic | undefined {
  const methods = repeatedMethods(extension);
  if (methods.length === 0) return undefined;
  const place = placeOf(extension);
  const names = listInWords(methods.map((method) => fullName(method, place.view)));
  const outcome =
    extension.file.program.host.clash === 'closest'
      ? 'A call with a dot reaches the method.'
      : 'A call with a dot has to name one of them.';
  const message = `The extension ${fullName(extension, place.view)} repeats the real method ${names}. ${outcome}`;
  const { start, end } = extension.nameSpan;
  return { code: 'extension-clash', start, end, message, related: relatedSymbols(methods, place) };
}

export function checkReceiver(routine: RoutineSymbol): Diagnostic | undefined {
  return invalidReceiver(routine) ?? (routine.isExtension ? clashWithMethods(routine) : undefined);
}
