// A method that replaces another says `override`, and one that says it matches what it replaces.
import { type Diagnostic, type Fix, listInWords } from '../../../../core/diagnostics';
import { Attribute } from '../../syntax/ast';
import { tokensIn } from '../../syntax/lexer/token-list';
import { resultOf } from '../bodies/functions';
import { rvalue } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import { isReference } from '../model/type';
import { isVisible } from '../names/access';
import { fullNameOf, signatureTextOf } from '../queries/descriptions';
import { memberScope, typeDeclaredBy } from '../types/aggregates';
import { convert } from '../types/conversion';
import { typeText } from '../types/display';
import { truthOfMatch } from '../types/match';
import { findMember, thisQualifiers } from '../types/members';
import { sameType } from '../types/relations';
import { attributeWords, CALLABLE_FROM_SAFE } from './attributes';
import { ancestorExtensions, headerOf, isExtension, lineageOf } from './extension';
import { realMembers } from './lookup';
import { acceptsThisOf, attributesOf, inheritedVersions, overriddenVersions } from './versions';

export function checkOverride(method: DSymbol, owner: DSymbol): Diagnostic | undefined {
  const bases = overriddenVersions(method);
  const saysOverride = (method.attributes & Attribute.Override) !== 0;
  if (bases.length === 0)
    return saysOverride && knowsAllInherited(method, owner) ? overridesNothing(method, owner) : undefined;
  for (const base of bases) {
    const fault = whyNotReplaceable(method, base);
    if (fault)
      return invalidOverride(method, `'${method.name}' cannot override ${fullNameOf(base)}: ${fault}.`, [base]);
  }
  if (saysOverride) return undefined;
  const { path, span } = method;
  const fix = { title: "Add 'override'", edits: [{ path, start: span.start, end: span.start, newText: 'override ' }] };
  return invalidOverride(
    method,
    `'${method.name}' replaces ${fullNameOf(bases[0])}, so it must say 'override'.`,
    bases,
    [fix],
  );
}

/** In a class, `override` may as well be meant for a real method, which is the compiler's business. */
function knowsAllInherited({ name }: DSymbol, owner: DSymbol): boolean {
  const extensions = isExtension(owner) ? lineageOf(owner) : ancestorExtensions(owner);
  if (!extensions.every((extension) => headerOf(extension).complete)) return false;
  if (isExtension(owner)) return true;
  const { hits, open, barred, dormant } = realMembers(
    findMember(typeDeclaredBy(owner), name, memberScope(owner), 'inherited'),
  );
  return hits.length === 0 && !open && !barred && !dormant;
}

function overridesNothing(method: DSymbol, owner: DSymbol): Diagnostic {
  const namesakes = inheritedVersions(owner, method.name).map(({ symbol }) => symbol);
  const offers = namesakes.map((symbol) => `${fullNameOf(symbol)}: ${signatureTextOf(symbol).signature}`);
  const reason =
    offers.length > 0
      ? `its parameters differ from those of ${listInWords(offers)}`
      : isExtension(owner) && !headerOf(owner).base
        ? `${owner.name} has no base extension, and an extension cannot override a real method`
        : `${owner.name || 'the class'} inherits no method of that name`;
  return invalidOverride(method, `'${method.name}' overrides nothing: ${reason}.`, namesakes, removalFixes(method));
}

/** None where the word stands on a block or a label. */
function removalFixes({ path, span, nameSpan, scope }: DSymbol): Fix[] {
  const tokens = tokensIn(scope.module.tree.file.text, { start: span.start, end: nameSpan.end });
  const index = tokens.findIndex(({ text }) => text === 'override');
  if (index < 0) return [];
  const { start, end } = tokens[index];
  const spaces = /^[ \t]*/.exec(scope.module.tree.file.text.slice(end, nameSpan.start))?.[0].length ?? 0;
  return [{ title: "Remove 'override'", edits: [{ path, start, end: end + spaces, newText: '' }] }];
}

function whyNotReplaceable(method: DSymbol, base: DSymbol): string | undefined {
  if (base.attributes & Attribute.Final) return 'that is final';
  if (base.visibility !== 'protected' && !isVisible(base, method.scope)) return `that is ${base.visibility}`;
  if (!acceptsThisOf(method, base))
    return `it must be ${attributeWords(thisQualifiers(base)).join(' ') || 'callable on a mutable object'} too`;
  if (attributesOf(base) & CALLABLE_FROM_SAFE && !(attributesOf(method) & CALLABLE_FROM_SAFE))
    return 'it must be @safe or @trusted too';
  const byReference = base.attributes & Attribute.Ref;
  if ((method.attributes & Attribute.Ref) !== byReference)
    return `it must return by ${byReference ? 'reference' : 'value'} too`;
  const [own, wanted] = [resultOf(method), resultOf(base)];
  const mayNarrow =
    !byReference &&
    (isReference(wanted) || wanted.form === 'array' || wanted.form === 'pointer') &&
    own.form === wanted.form;
  const fits = mayNarrow ? truthOfMatch(convert(rvalue(own), wanted)) : sameType(own, wanted);
  return fits === 'no' ? `it must return ${typeText(wanted)}, not ${typeText(own)}` : undefined;
}

function invalidOverride(
  { nameSpan }: DSymbol,
  message: string,
  bases: readonly DSymbol[],
  fixes: readonly Fix[] = [],
): Diagnostic {
  const related = bases.map((symbol) => ({ symbol, message: fullNameOf(symbol) }));
  return { code: 'invalid-override', start: nameSpan.start, end: nameSpan.end, message, related, fixes: () => fixes };
}
