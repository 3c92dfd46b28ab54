// The fixed words that completion offers.
import { KEYWORDS, type TokenKind } from '../../syntax/lexer/tokens';

export type WordList = readonly string[];

const UNUSED_KEYWORDS = [
  '__EOF__',
  'macro',
  'cent',
  'ucent',
  'ifloat',
  'idouble',
  'ireal',
  'cfloat',
  'cdouble',
  'creal',
];

export const KEYWORD_LIST: WordList = [...KEYWORDS.keys()].filter((word) => !UNUSED_KEYWORDS.includes(word));
export const AT_ATTRIBUTES: WordList = ['disable', 'live', 'nogc', 'property', 'safe', 'system', 'trusted'];

// prettier-ignore
const IN_PARENTHESES: Partial<Record<TokenKind, WordList>> = {
  scope: ['exit', 'failure', 'success'],
  extern: ['C', 'C++', 'D', 'Objective-C', 'System', 'Windows'],
  pragma: ['crt_constructor', 'crt_destructor', 'inline', 'lib', 'linkerDirective', 'mangle', 'msg', 'printf', 'scanf'],
  version: [
    'AArch64', 'Android', 'ARM', 'assert', 'BigEndian', 'D_BetterC', 'D_Ddoc', 'D_LP64', 'DigitalMars', 'FreeBSD', 'GNU',
    'LDC', 'linux', 'LittleEndian', 'none', 'OSX', 'Posix', 'unittest', 'WebAssembly', 'Win32', 'Win64', 'Windows', 'X86',
    'X86_64',
  ],
  __traits: [
    'allMembers', 'child', 'classInstanceSize', 'compiles', 'derivedMembers', 'fullyQualifiedName', 'getAliasThis',
    'getAttributes', 'getFunctionAttributes', 'getLinkage', 'getLocation', 'getMember', 'getOverloads',
    'getParameterStorageClasses', 'getUnitTests', 'getVirtualMethods', 'getVisibility', 'hasCopyConstructor', 'hasMember',
    'hasPostblit', 'identifier', 'initSymbol', 'isAbstractClass', 'isAbstractFunction', 'isArithmetic',
    'isAssociativeArray', 'isCopyable', 'isDeprecated', 'isDisabled', 'isFinalClass', 'isFinalFunction', 'isFloating',
    'isIntegral', 'isLazy', 'isModule', 'isNested', 'isOut', 'isOverrideFunction', 'isPackage', 'isPOD', 'isRef', 'isSame',
    'isScalar', 'isStaticArray', 'isStaticFunction', 'isTemplate', 'isUnsigned', 'isVirtualMethod', 'isZeroInit',
    'parameters', 'parent',
  ],
};

/** The words that can follow `keyword (`, where only fixed ones can. */
export function wordListAfter(keyword: TokenKind | undefined): WordList | undefined {
  return keyword && IN_PARENTHESES[keyword];
}
