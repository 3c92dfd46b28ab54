import { CompletionItemKind as Item, SemanticTokenTypes as Token, SymbolKind as Outline } from 'vscode-languageserver';
import type { Suggestion } from '../core/completions';
import type { SymbolKind } from '../core/symbols';

/** How each kind of symbol shows in an outline, in a completion list and in colour. */
const KINDS: Readonly<Record<SymbolKind, readonly [Outline, Item, Token | undefined]>> = {
  module: [Outline.Module, Item.Module, Token.namespace],
  class: [Outline.Class, Item.Class, Token.class],
  interface: [Outline.Interface, Item.Interface, Token.interface],
  struct: [Outline.Struct, Item.Struct, Token.struct],
  enum: [Outline.Enum, Item.Enum, Token.enum],
  'enum-member': [Outline.EnumMember, Item.EnumMember, Token.enumMember],
  alias: [Outline.TypeParameter, Item.Class, Token.type],
  template: [Outline.Namespace, Item.Function, Token.function],
  'type-parameter': [Outline.TypeParameter, Item.TypeParameter, Token.typeParameter],
  extension: [Outline.Interface, Item.Interface, Token.interface],
  function: [Outline.Function, Item.Function, Token.function],
  method: [Outline.Method, Item.Method, Token.method],
  constructor: [Outline.Constructor, Item.Constructor, Token.class],
  operator: [Outline.Operator, Item.Operator, undefined],
  field: [Outline.Field, Item.Field, Token.property],
  variable: [Outline.Variable, Item.Variable, Token.variable],
  constant: [Outline.Constant, Item.Constant, Token.variable],
  parameter: [Outline.Variable, Item.Variable, Token.parameter],
  local: [Outline.Variable, Item.Variable, Token.variable],
  label: [Outline.Key, Item.Reference, undefined],
};

export const TOKEN_TYPES = [...new Set(Object.values(KINDS).flatMap(([, , token]) => token ?? []))];

export const tokenType = (kind: SymbolKind): Token | undefined => KINDS[kind][2];

/** A client that lists no kinds knows only those of the protocol's first version. */
export function outlineKind(kind: SymbolKind, known: readonly Outline[] | undefined): Outline {
  const [wanted] = KINDS[kind];
  if (known || wanted <= Outline.Array) return wanted;
  return kind === 'enum-member' ? Outline.Constant : kind === 'operator' ? Outline.Method : Outline.Class;
}

export function completionKind(kind: Suggestion['kind'], known: readonly Item[] | undefined): Item {
  const other = { keyword: Item.Keyword, file: Item.File, folder: Item.Folder };
  const wanted = kind === 'keyword' || kind === 'file' || kind === 'folder' ? other[kind] : KINDS[kind][1];
  if (known || wanted <= Item.Reference) return wanted;
  return kind === 'folder' ? Item.File : kind === 'struct' || kind === 'type-parameter' ? Item.Class : Item.Value;
}
