import { isName, Token } from './tokens';

/** Each entry holds the usual spellings of the words that give one token. */
const WORDS: readonly (readonly [Token, string])[] = [
  [Token.Else, 'Else'],
  [Token.ElseIf, 'ElseIf'],
  [Token.EndIf, 'EndIf'],
  [Token.Wend, 'Wend EndWhile'],
  [Token.Next, 'Next'],
  [Token.Until, 'Until'],
  [Token.Forever, 'Forever'],
  [Token.Case, 'Case'],
  [Token.Default, 'Default'],
  [Token.EndSelect, 'EndSelect'],
  [Token.Catch, 'Catch'],
  [Token.EndTry, 'EndTry'],
  [Token.EndUsing, 'EndUsing'],
  [Token.EndFunction, 'EndFunction'],
  [Token.EndMethod, 'EndMethod'],
  [Token.EndType, 'EndType'],
  [Token.EndInterface, 'EndInterface'],
  [Token.EndStruct, 'EndStruct'],
  [Token.EndEnum, 'EndEnum'],
  [Token.EndExtern, 'EndExtern'],
  [Token.Strict, 'Strict'],
  [Token.SuperStrict, 'SuperStrict'],
  [Token.Module, 'Module'],
  [Token.ModuleInfo, 'ModuleInfo'],
  [Token.Framework, 'Framework'],
  [Token.Import, 'Import'],
  [Token.Include, 'Include'],
  [Token.Incbin, 'Incbin'],
  [Token.Public, 'Public'],
  [Token.Private, 'Private'],
  [Token.NoDebug, 'NoDebug'],
  [Token.Local, 'Local'],
  [Token.Global, 'Global'],
  [Token.Const, 'Const'],
  [Token.Field, 'Field'],
  [Token.Method, 'Method'],
  [Token.Type, 'Type'],
  [Token.Extern, 'Extern'],
  [Token.If, 'If'],
  [Token.Select, 'Select'],
  [Token.While, 'While'],
  [Token.Repeat, 'Repeat'],
  [Token.For, 'For'],
  [Token.Try, 'Try'],
  [Token.Return, 'Return'],
  [Token.Throw, 'Throw'],
  [Token.Assert, 'Assert'],
  [Token.Release, 'Release'],
  [Token.Exit, 'Exit'],
  [Token.Continue, 'Continue'],
  [Token.Goto, 'Goto'],
  [Token.DefData, 'DefData'],
  [Token.ReadData, 'ReadData'],
  [Token.RestoreData, 'RestoreData'],
  [Token.End, 'End'],
  [Token.Function, 'Function'],
  [Token.Then, 'Then'],
  [Token.To, 'To'],
  [Token.Step, 'Step'],
  [Token.EachIn, 'EachIn'],
  [Token.Extends, 'Extends'],
  [Token.Abstract, 'Abstract'],
  [Token.Final, 'Final'],
  [Token.Ptr, 'Ptr'],
  [Token.Var, 'Var'],
  [Token.Rem, 'Rem'],
  [Token.And, 'And'],
  [Token.Or, 'Or'],
  [Token.Mod, 'Mod'],
  [Token.Shl, 'Shl'],
  [Token.Shr, 'Shr'],
  [Token.Sar, 'Sar'],
  [Token.Not, 'Not'],
  [Token.VarPtr, 'VarPtr'],
  [Token.New, 'New'],
  [Token.Self, 'Self'],
  [Token.Super, 'Super'],
  [Token.Null, 'Null'],
  [Token.Boolean, 'True False'],
  [Token.Pi, 'Pi'],
  [Token.BuiltinType, 'Byte Short Int Long Float Double String Object'],
  [Token.NewerBuiltinType, 'UInt ULong Size_T LongInt ULongInt'],
  [Token.PlatformType, 'Int128 Float64 Float128 Double128 WParam LParam'],
  [Token.PrefixWord, 'Len Asc Chr Abs Sgn SizeOf AlignOf StackAlloc FieldOffset IncbinPtr IncbinLen'],
  [Token.Interface, 'Interface'],
  [Token.Struct, 'Struct'],
  [Token.Enum, 'Enum'],
  [Token.Protected, 'Protected'],
  [Token.Internal, 'Internal'],
  [Token.ThreadedGlobal, 'ThreadedGlobal'],
  [Token.Using, 'Using'],
  [Token.Do, 'Do'],
  [Token.Finally, 'Finally'],
  [Token.Yield, 'Yield'],
  [Token.Identifier, 'Implements Operator Where ReadOnly StaticArray Override Export Inline Alias EndRem'],
];

export interface Keyword {
  readonly token: Token;
  readonly spelling: string;
}

/** By their text in lower case. */
export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  WORDS.flatMap(([token, spellings]) =>
    spellings.split(' ').map((spelling) => [spelling.toLowerCase(), { token, spelling }] as const),
  ),
);

const USABLE_AS_NAMES: ReadonlySet<string> = new Set(['abs', 'sgn', 'incbinptr', 'incbinlen', 'yield', 'internal']);

/** Whether some compiler refuses the word, given in lower case, as a name. */
export function isReservedWord(key: string): boolean {
  const token = KEYWORDS.get(key)?.token;
  return token !== undefined && token !== Token.PlatformType && !USABLE_AS_NAMES.has(key);
}

/** The token of `End word`, where the two words close a block. */
export function closerFor(key: string): Token | undefined {
  const token = KEYWORDS.get(`end${key}`)?.token;
  return token === undefined || isName(token) ? undefined : token;
}
