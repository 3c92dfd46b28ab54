// A call stays as it is wherever the compiler would choose what Graft chose. Elsewhere it is pinned: its name is
// replaced by an alias of exactly that function.
import type { Diagnostic } from '../../../core/diagnostics';
import type { Callable } from '../semantics/calls/callable';
import { asPlainCall } from '../semantics/checks/qualifying-fixes';
import { isExtension } from '../semantics/extensions/extension';
import { extensionSelf, realFunctions } from '../semantics/extensions/lookup';
import { offersNamed, visibleIndexes } from '../semantics/extensions/offers';
import { attributesOf, isVersion, rootOf } from '../semantics/extensions/versions';
import { receiverType, type Value, type Word } from '../semantics/model/meaning';
import type { Binding } from '../semantics/model/notes';
import type { Scope } from '../semantics/model/scope';
import { DSymbol } from '../semantics/model/symbol';
import type { Type } from '../semantics/model/type';
import { indexOf } from '../semantics/names/declaration-index';
import { lookUpFunctions, selfIn } from '../semantics/names/lookup';
import { findMember } from '../semantics/types/members';
import { Attribute, type Identifier, type Member, type QualifiedMember } from '../syntax/ast';
import { tokensIn } from '../syntax/lexer/token-list';
import { directName, entryName } from './lowered-names';
import { resultText } from './methods';
import type { Prelude, Target } from './prelude';
import type { Rewriter } from './rewriter';
import { RECEIVER } from './signature';

type Callee = Identifier | Member | QualifiedMember;

/** Attributes that say nothing to a caller. */
const UNSEEN = Attribute.Override | Attribute.Final | Attribute.Abstract | Attribute.Auto;

export class CallLowering {
  readonly blockers: Diagnostic[] = [];
  /** The names of dot calls that are left for the compiler to resolve. */
  readonly openNames = new Set<string>();

  constructor(
    private readonly rewriter: Rewriter,
    private readonly prelude: Prelude,
  ) {}

  /** Gives whether the name is a call that has to do with extensions. */
  lower(word: Word, binding: Binding | undefined, node: Callee, isActive: boolean): boolean {
    const chosen = binding?.resolution?.chosen ?? [];
    const methods = chosen.filter(({ origin }) => origin === 'extension');
    if (binding && methods.length > 0 && methods.length === chosen.length)
      this.lowerMethodCall(word, binding, node, methods);
    else if (node.kind === 'QualifiedMember') this.lowerQualified(binding, node, isActive);
    else if (binding && methods.length > 0 && node.kind === 'Identifier')
      this.rewriter.respell(word, `${selfWord(binding.scope)}.${word.text}`);
    else {
      if (node.kind === 'Member' && (chosen.length !== 1 || chosen[0].fit !== 'yes')) this.openNames.add(word.text);
      return methods.length > 0;
    }
    return true;
  }

  private lowerMethodCall(word: Word, binding: Binding, node: Callee, chosen: readonly Callable[]): void {
    const { scope } = binding;
    const receiver = binding.receiver ?? implicitReceiver(scope);
    const versions = chosen.map(({ symbol }) => symbol);
    const isSuper = receiver.kind === 'value' && receiver.superOf !== undefined;
    // A class's own override is a real method, which alone has its signature.
    const isReal = (version: DSymbol): boolean => !isExtension(version.owner) && (isSuper || differsFromRoot(version));
    if (versions.some(isReal)) return node.kind === 'QualifiedMember' ? this.rename(node, word.text) : undefined;

    const entries = versions.map((version) => (isSuper || differsFromRoot(version) ? version : rootOf(version)));
    const targetOf = (method: DSymbol): Target =>
      this.prelude.member(method, isSuper ? directName(method) : entryName(method));
    const pin = (): string => this.prelude.pin(versions[0].name, entries.map(targetOf));
    if (isSuper && node.kind !== 'Identifier') this.rewriter.respell(node.object, selfWord(scope));
    if (hasMember(receiver, 'opDispatch', scope)) return this.callAsFunction(node, pin(), scope);
    const staysPlain = !isSuper && node.kind !== 'QualifiedMember' && isUncontested(word, receiver, entries, scope);
    const name = staysPlain ? word.text : pin();
    if (node.kind === 'Identifier') this.rewriter.respell(node, `${selfWord(scope)}.${name}`);
    else if (!staysPlain) this.rename(node, name);
  }

  /** A real member or a free function. */
  private lowerQualified(binding: Binding | undefined, node: QualifiedMember, isActive: boolean): void {
    const { name } = node;
    const hits = binding?.resolution?.chosen.map(({ hit }) => hit) ?? [];
    const named =
      hits.length > 0
        ? hits.map(({ symbol }) => symbol)
        : (binding?.targets ?? []).filter((target) => target instanceof DSymbol);
    const [first] = named;
    if (!binding?.receiver || !first || named.some(isVersion)) {
      const message = `Cannot tell what this qualified name means, so '${name.text}' cannot be lowered. Give its full name.`;
      if (isActive && !binding?.problem)
        this.blockers.push({ code: 'cannot-lower', start: name.start, end: name.end, message });
      return this.rename(node, name.text);
    }
    const { receiver, scope } = binding;
    const { owner } = first;
    if (!owner) {
      const pinned = this.prelude.pin(
        name.text,
        named.map((symbol) => ({ reference: this.prelude.reference(symbol.scope.module.name, symbol.name) })),
      );
      return hasMember(receiver, 'opDispatch', scope)
        ? this.callAsFunction(node, pinned, scope)
        : this.rename(node, pinned);
    }
    const isHidden = !findMember(receiver, name.text, scope).hits.some(({ symbol }) => symbol === first);
    if (!isHidden || owner.kind === 'struct' || owner.scope.kind !== 'module') return this.rename(node, name.text);
    const type = this.prelude.reference(owner.scope.module.name, owner.name);
    this.rename(node, `${this.prelude.upcast()}!(${type}).${name.text}`);
  }

  private rename(node: Member | QualifiedMember, name: string): void {
    if (node.kind === 'Member') return this.rewriter.respell(node.name, name);
    const [dot] = tokensIn(this.rewriter.text, { start: node.object.end, end: node.end });
    this.rewriter.replace({ start: dot.end, end: node.end }, name);
  }

  /** `opDispatch` would take any name after the dot. */
  private callAsFunction(node: Callee, name: string, scope: Scope): void {
    const path = scope.module.tree.pathAt(node.end - 1);
    const [opening, ...rest] = asPlainCall(node, path.slice(0, path.indexOf(node)).reverse(), name, this.rewriter.text);
    this.rewriter.insert(opening.start, opening.newText + (node.kind === 'Identifier' ? selfWord(scope) : ''));
    for (const edit of rest) this.rewriter.replace(edit, edit.newText);
  }
}

function selfWord(scope: Scope): string {
  return scope.enclosing('extension') ? RECEIVER : 'this';
}

function implicitReceiver(scope: Scope): Value | Type {
  const extension = scope.enclosing('extension');
  return extension ? extensionSelf(extension, scope) : selfIn(scope.enclosing('aggregate') ?? scope, scope);
}

function hasMember(receiver: Value | Type, name: string, scope: Scope): boolean {
  return findMember(receiver, name, scope).hits.length > 0;
}

/** Whether a caller could tell this version's signature from the first one's. */
function differsFromRoot(version: DSymbol): boolean {
  const root = rootOf(version);
  const faceOf = (method: DSymbol): string => {
    const parameters = method.node.kind === 'Function' ? method.node.parameters : [];
    const { file } = method.scope.module.tree;
    const written = parameters.map(({ attributes, type, defaultValue }) => [
      attributes,
      type && file.slice(type),
      defaultValue && file.slice(defaultValue),
    ]);
    return JSON.stringify([attributesOf(method) & ~UNSEEN, resultText(method) ?? resultText(root), written]);
  };
  return root !== version && faceOf(version) !== faceOf(root);
}

/** Whether the free functions of one extension are all that the compiler finds for `receiver.name`. */
function isUncontested(word: Word, receiver: Value | Type, entries: readonly DSymbol[], scope: Scope): boolean {
  const { text, start } = word;
  const offers = offersNamed(visibleIndexes(scope, start), text);
  const [{ owner }] = entries;
  const isPlain = offers.every(({ symbol, extension, selection }) => {
    const isHidden = indexOf(extension.scope).names.has(text);
    return !selection && !isHidden && rootOf(symbol).owner === owner;
  });
  const isRoot = (entry: DSymbol): boolean =>
    rootOf(entry) === entry && entry.owner === owner && entry.visibility !== 'protected';
  if (offers.length === 0 || !isPlain || !entries.every(isRoot) || receiverType(receiver).form === 'unknown')
    return false;
  return !hasMember(receiver, text, scope) && realFunctions(lookUpFunctions(text, scope, start)).hits.length === 0;
}
