// Decides what kind of name belongs at the cursor.
import type { Suggestion, Suggestions } from '../../../core/completions';
import type { Engine } from '../semantics/engine';
import type { Name, Node } from '../syntax/ast';
import { isDigit } from '../syntax/characters';
import { nodesAt } from '../syntax/navigation';
import { isName, Token } from '../syntax/tokens';
import { type Cursor, readCursor } from './cursor';
import { suggestConditions, suggestModules, suggestPaths } from './suggest-imports';
import { type KeywordPlace, suggestKeywords } from './suggest-keywords';
import { suggestAfterDot } from './suggest-members';
import { suggestInScope, suggestLabels, suggestOverrides, suggestQualified, suggestTypes } from './suggest-names';

export type Suggester = Suggestions['matching'];

const JUMPS = [Token.Exit, Token.Continue, Token.Goto, Token.RestoreData];
const DECLARING_WORDS = [Token.Local, Token.Global, Token.Const, Token.Field, Token.Type, Token.Module];
const STARTS_STATEMENT = [Token.Then, Token.Else];

export function suggestionsAt(engine: Engine, path: string, offset: number): Suggestions | undefined {
  const tree = engine.project.file(path)?.tree;
  if (!tree) return undefined;
  const cursor = readCursor(tree, offset);
  const { inside, typed, before } = cursor;
  const first = before.at(0);
  if (inside === 'comment') return undefined;
  if (inside === 'conditional') return { typed, matching: suggestConditions(engine) };
  if (inside === 'string') return before.length === 1 ? suggestPaths(engine, path, before[0].token, typed) : undefined;
  if (first?.token === Token.Import || first?.token === Token.Framework) {
    if (before.at(1)?.token === Token.String) return undefined;
    return { typed: { start: before.at(1)?.start ?? typed.start, end: offset }, matching: suggestModules(engine) };
  }
  if (isDigit(tree.text.charCodeAt(typed.start)) && typed.start < offset) return undefined;
  // Editors also ask after a closing quote and after a division sign.
  if (/^["/](?!\w)/.test(tree.text.slice(offset - 1, offset + 1))) return undefined;
  const matching = chooseSuggester(engine, path, cursor);
  return matching && { typed, matching };
}

function all(...suggesters: Suggester[]): Suggester {
  return function* (wanted): Iterable<Suggestion> {
    for (const suggester of suggesters) yield* suggester(wanted);
  };
}

function chooseSuggester(engine: Engine, path: string, { typed, before }: Cursor): Suggester | undefined {
  const code = engine.bindAt(path, typed.end);
  if (!code) return undefined;
  const place = code.placeAt(typed.end);
  const last = before.at(-1);
  const { tree } = code.file.part.file;
  const nodes = nodesAt(tree, typed.end);
  const [parent, name] = namedNode(nodes);

  if (last?.token === Token.Dot || (last?.token === Token.OpenParen && before.at(-2)?.token === Token.Dot)) {
    // White space after the dot may leave the cursor outside the node.
    const owner = nodesAt(tree, last.end).findLast(
      (node) =>
        (node.kind === 'Member' || node.kind === 'NamedType' || node.kind === 'Identifier') && node.start < last.end,
    );
    if (owner?.kind === 'Member') return suggestAfterDot(code, owner, typed);
    if (owner?.kind !== 'NamedType') return suggestInScope({ ...place, scope: undefined });
    return suggestQualified(
      place,
      owner.qualifier.filter(({ end }) => end < typed.start),
      true,
    );
  }
  if (last?.token === Token.End) return suggestKeywords('after-end');
  if (last && JUMPS.includes(last.token)) return suggestLabels(place);
  if (parent?.kind === 'NamedType' || (last && startsType(last.token, last.key))) {
    return all(suggestTypes(place), suggestKeywords('type'));
  }
  if (last?.token === Token.Method) return suggestOverrides(place);
  if (parent && name && declares(parent, name)) return undefined;
  if (last && (DECLARING_WORDS.includes(last.token) || (last.token === Token.Function && before.length === 1))) {
    return undefined;
  }

  const keywords = keywordPlace(nodes, { inside: 'code', typed, before });
  if (keywords === 'statement' || keywords === 'expression')
    return all(suggestInScope(place), suggestKeywords(keywords));
  return suggestKeywords(keywords);
}

function namedNode(nodes: readonly Node[]): [parent?: Node, name?: Name] {
  const innermost = nodes.at(-1);
  return innermost?.kind === 'Name' ? [nodes.at(-2), innermost] : [];
}

function startsType(token: Token, key: string | undefined): boolean {
  return token === Token.Colon || token === Token.Extends || token === Token.New || key === 'implements';
}

function declares(parent: Node, name: Name): boolean {
  return parent.kind !== 'Identifier' && parent.kind !== 'Member' && 'name' in parent && parent.name === name;
}

function keywordPlace(nodes: readonly Node[], { before }: Cursor): KeywordPlace {
  const first = before.at(0);
  const last = before.at(-1);
  if (!first || !last) {
    const container = nodes.findLast(({ kind }) => kind === 'TypeDeclaration' || kind === 'Body');
    return container?.kind === 'TypeDeclaration' ? 'member' : 'statement';
  }
  const followsName = isName(last.token) || last.token === Token.BuiltinType || last.token === Token.CloseParen;
  if (followsName && [Token.Type, Token.Interface, Token.Struct, Token.Function, Token.Method].includes(first.token)) {
    return 'header';
  }
  return STARTS_STATEMENT.includes(last.token) ? 'statement' : 'expression';
}
