import type { CannotBuild } from '../../../core/toolchain';
import type { Host } from '../../../core/host';
import { baseName, isAbsolute, normalizePath } from '../../../text/paths';

/** How one family of compilers spells its options. */
export interface Dialect {
  /** The version identifier that it predefines. */
  readonly vendor: string;
  /** What precedes a version identifier on its command line. */
  readonly versionFlag: string;
  /** Whether it compiles the modules that it imports, without being given their files. */
  readonly followsImports: boolean;
  readonly debug: readonly string[];
  /** Optimises, and keeps assertions and bounds checks as D does by default. */
  readonly release: readonly string[];
  common(program: string, objectFolder: string): readonly string[];
}

export interface Compiler {
  readonly path: string;
  readonly dialect: Dialect;
}

const LDC: Dialect = {
  vendor: 'LDC',
  versionFlag: '-d-version=',
  followsImports: true,
  debug: ['-g', '-d-debug'],
  release: ['-O2'],
  common: (program, objectFolder) => ['-i', '-vcolumns', `-od=${objectFolder}`, `-of=${program}`],
};

const DMD: Dialect = {
  vendor: 'DigitalMars',
  versionFlag: '-version=',
  followsImports: true,
  debug: ['-g', '-debug'],
  release: ['-O', '-inline'],
  common: LDC.common,
};

const GDC: Dialect = {
  vendor: 'GNU',
  versionFlag: '-fversion=',
  followsImports: false,
  debug: ['-g', '-fdebug'],
  release: ['-O2'],
  // Its excerpts would show lowered code, and its columns would count a tab as eight.
  common: (program) => ['-fno-diagnostics-show-caret', '-fdiagnostics-column-unit=byte', '-o', program],
};

const DIALECTS: readonly (readonly [RegExp, Dialect])[] = [
  [/ldmd/, { ...DMD, vendor: LDC.vendor }],
  [/ldc/, LDC],
  [/gdc/, GDC],
  [/dmd/, DMD],
];

const USUAL_NAMES = ['ldc2', 'gdc', 'dmd'];

export const VENDORS: readonly string[] = [LDC, DMD, GDC].map(({ vendor }) => vendor);

/** The compiler that was asked for, else the one that `DC` names, else the first on PATH. */
export function findCompiler(host: Host, asked: string | undefined): Compiler | CannotBuild {
  const name = asked || host.machine.variables.DC || USUAL_NAMES.find((usual) => host.findProgram(usual));
  if (!name) return { problem: 'No D compiler was found: put ldc2, gdc or dmd on PATH, or name one with --compiler.' };

  const path = isAbsolute(name) ? normalizePath(name) : host.findProgram(name);
  if (!path || host.kindOf(path) !== 'file')
    return { problem: `The D compiler '${name}' was not found: name ldc2, gdc or dmd, or give its full path.` };

  const dialect = dialectOf(normalizePath(name)) ?? dialectOf(host.realPath(path));
  return dialect
    ? { path, dialect }
    : { problem: `'${name}' is not a D compiler that Graft knows: use ldc2, gdc or dmd.` };
}

function dialectOf(path: string): Dialect | undefined {
  const name = baseName(path).toLowerCase();
  return DIALECTS.find(([pattern]) => pattern.test(name))?.[1];
}
