import type { Machine } from '../../../core/host';
import type { Fit } from '../../../core/resolution';

// prettier-ignore
const ALWAYS = [
  'all', 'assert', 'D_Version2', 'D_HardFloat', 'D_ModuleInfo', 'D_Exceptions', 'D_TypeInfo', 'D_PreConditions',
  'D_PostConditions', 'D_Invariants',
];

const BY_PLATFORM: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  linux: ['linux', 'Posix', 'CRuntime_Glibc', 'CppRuntime_Gcc', 'CppRuntime_GNU', 'D_PIC'],
  darwin: ['OSX', 'Apple', 'Posix', 'CppRuntime_Clang', 'CppRuntime_LLVM', 'D_ObjectiveC', 'D_PIC'],
  win32: ['Windows', 'CRuntime_Microsoft', 'CppRuntime_Microsoft'],
  freebsd: ['FreeBSD', 'Posix', 'CppRuntime_Clang', 'CppRuntime_LLVM'],
  openbsd: ['OpenBSD', 'Posix', 'CppRuntime_Clang', 'CppRuntime_LLVM'],
  netbsd: ['NetBSD', 'Posix'],
  sunos: ['Solaris', 'Posix'],
  android: ['Android', 'linux', 'Posix', 'CRuntime_Bionic'],
};

const BY_ARCHITECTURE: Readonly<Record<string, readonly string[]>> = {
  x64: ['X86_64', 'D_LP64', 'LittleEndian'],
  ia32: ['X86', 'LittleEndian'],
  arm64: ['AArch64', 'D_LP64', 'LittleEndian'],
  arm: ['ARM', 'ARM_HardFloat', 'LittleEndian'],
  riscv64: ['RISCV64', 'D_LP64', 'LittleEndian'],
  loong64: ['LoongArch64', 'D_LP64', 'LittleEndian'],
  ppc64: ['PPC64', 'D_LP64', 'LittleEndian'],
  s390x: ['SystemZ', 'D_LP64', 'BigEndian'],
};

const INLINE_ASSEMBLERS: Readonly<Record<string, string>> = { x64: 'D_InlineAsm_X86_64', ia32: 'D_InlineAsm_X86' };
const VENDORS = ['LDC', 'GNU', 'DigitalMars'];

/** What the compiler says of each version identifier on this machine. One that is left out is not set. */
export function predefinedVersions({ platform, architecture }: Machine, vendor: string | undefined): Map<string, Fit> {
  const set = [
    ...ALWAYS,
    ...(BY_PLATFORM[platform] ?? []),
    ...(BY_ARCHITECTURE[architecture] ?? []),
    platform === 'win32' ? (architecture === 'ia32' ? 'Win32' : 'Win64') : undefined,
    vendor === 'GNU' ? 'GNU_InlineAsm' : INLINE_ASSEMBLERS[architecture],
    vendor,
  ].filter((name) => name !== undefined);
  // People build one project both with and without its tests.
  const undecided = ['unittest', ...(vendor ? [] : VENDORS)];
  return new Map<string, Fit>([
    ...undecided.map((name) => [name, 'unknown'] as const),
    ...set.map((name) => [name, 'yes'] as const),
  ]);
}
