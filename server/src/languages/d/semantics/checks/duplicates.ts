import type { Diagnostic } from '../../../../core/diagnostics';
import { Attribute } from '../../syntax/ast';
import { resultOf, signatureOf } from '../bodies/functions';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { calledType, QUALIFIERS } from '../model/type';
import { indexOf } from '../names/declaration-index';

const SINGLE_KINDS = new Set(['Variable', 'Aggregate', 'Enum', 'EnumMember', 'Parameter', 'ClassExtension']);
const DISTINGUISHING = QUALIFIERS | Attribute.Static | Attribute.ForeignLinkage | Attribute.Property;
const PASSING = Attribute.Ref | Attribute.Out | Attribute.Lazy | Attribute.In | Attribute.Scope | Attribute.Return;

/** Finds declarations that repeat an earlier one of their scope. It is shown only those that are surely compiled. */
export class Duplicates {
  private readonly seen = new WeakMap<Scope, Map<string, DSymbol>>();

  check(symbol: DSymbol): Diagnostic | undefined {
    const { node, name, scope } = symbol;
    const isSingle = SINGLE_KINDS.has(node.kind) || (node.kind === 'Function' && scope.kind === 'block' && node.body);
    const isForward = (node.kind === 'Aggregate' && !node.members) || symbol.attributes & Attribute.Extern;
    const mayHaveNamespace = symbol.attributes & Attribute.ForeignLinkage && indexOf(scope).namespaces.length > 0;
    if (symbol.templateParameters || isForward || mayHaveNamespace || (!isSingle && node.kind !== 'Function'))
      return undefined;
    let seen = this.seen.get(scope);
    if (!seen) this.seen.set(scope, (seen = new Map()));
    const first = seen.get(name);
    if (!first) return void seen.set(name, symbol);
    if (isSingle || first.node.kind !== 'Function') return repeats(symbol, first);

    // Signatures are resolved only for names that are overloaded.
    const [key, firstKey] = [signatureKey(symbol), signatureKey(first)];
    const earlier = key && (key === firstKey ? first : seen.get(key));
    if (key && !earlier) seen.set(key, symbol);
    return earlier ? repeats(symbol, earlier) : undefined;
  }
}

/** Equal for two definitions that the compiler cannot tell apart. */
function signatureKey(symbol: DSymbol): string | undefined {
  const { node, attributes, name } = symbol;
  if (
    node.kind !== 'Function' ||
    !node.body ||
    (node.form !== 'function' && !symbol.needsThis) ||
    node.form === 'destructor' ||
    node.form === 'postblit'
  )
    return undefined;
  const { parameters, variadic } = signatureOf(symbol);
  const types = [...parameters.map(({ type }) => type), resultOf(symbol)];
  // Two function types may differ in attributes that Graft does not keep.
  if (variadic === 'unknown' || types.some((type) => type.dependent || calledType(type))) return undefined;
  const passing = node.parameters.map((parameter) => parameter.attributes & PASSING);
  return `${name}(${types.map(({ id }) => id).join()}) ${passing.join()} ${variadic} ${attributes & DISTINGUISHING}`;
}

function repeats({ name, nameSpan: { start, end }, node }: DSymbol, earlier: DSymbol): Diagnostic {
  const how =
    node.kind === 'Function' && earlier.node.kind === 'Function' && earlier.scope.kind !== 'block'
      ? ' with these parameters'
      : '';
  const related = [{ symbol: earlier, message: 'The earlier declaration.' }];
  return { code: 'duplicate-identifier', start, end, message: `'${name}' is already declared${how}.`, related };
}
