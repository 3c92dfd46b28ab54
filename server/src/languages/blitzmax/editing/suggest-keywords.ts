import type { Suggestion } from '../../../core/completions';
import type { Suggester } from './suggestions';

const TYPES = 'Byte Short Int UInt Long ULong LongInt ULongInt Size_T Float Double String Object';
const VALUES = `New Self Super Null True False Pi Not Len Asc Chr SizeOf VarPtr ${TYPES}`;
const SHARED = 'Function Const Global ThreadedGlobal Public Private Rem End';

const WORDS = {
  type: TYPES,
  expression: `${VALUES} And Or Mod Shl Shr Sar Then Else To Until Step EachIn Local Ptr Var Function`,
  statement:
    `${VALUES} ${SHARED} Local If Else ElseIf EndIf Select Case Default For Next While Wend Repeat Until Forever Exit ` +
    'Continue Return Try Catch Finally Throw Using Do Assert Yield Goto DefData ReadData RestoreData Release Type ' +
    'Interface Struct Enum Extern Strict SuperStrict Framework Module ModuleInfo Import Include Incbin',
  member: `${SHARED} Field Method Protected Internal`,
  header: 'Extends Implements Abstract Final Override Default Where Var Ptr Export Inline NoDebug',
  'after-end': 'If Function Method Type Select While Try Using Interface Struct Enum Extern Rem',
};

export type KeywordPlace = keyof typeof WORDS;

export function suggestKeywords(place: KeywordPlace): Suggester {
  return (wanted) =>
    WORDS[place]
      .split(' ')
      .filter(wanted)
      .map((name): Suggestion => ({ name, kind: 'keyword', nearness: 'keyword' }));
}
