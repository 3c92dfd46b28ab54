import { type Diagnostic, type DiagnosticCode, severityOf } from '../../../core/diagnostics';
import type { LoweredFile, Lowering } from '../../../core/lowering';
import type { Toolchain } from '../../../core/toolchain';
import { checkModule } from '../semantics/checks/check';
import { methodsOf, extensionsOf } from '../semantics/extensions/extension';
import { LINKED } from '../semantics/extensions/linked-overrides';
import { moduleOutsideLibrary } from '../semantics/extensions/reach';
import { isVersion } from '../semantics/extensions/versions';
import type { DModule } from '../semantics/model/module';
import type { Program } from '../semantics/model/program';
import { DSymbol } from '../semantics/model/symbol';
import { tokensIn } from '../syntax/lexer/token-list';
import { FileLowering } from './file-lowering';
import { ImportedFiles, importsIn } from './imported-files';
import { DToolchain } from './toolchain';

const UNCHANGED: LoweredFile = { edits: [], blockers: [] };
const EXTENSION_CODES: readonly DiagnosticCode[] = [
  'invalid-extension',
  'invalid-override',
  'conflicting-base',
  'extension-not-a-type',
];
/** Comments and strings may match too. */
const MAYBE_NEW_SYNTAX = /\bextension\s+[\p{L}_/]|\.\s*[(/]/u;

export class DLowering implements Lowering {
  readonly toolchain: Toolchain;
  private readonly files: ImportedFiles;

  constructor(private readonly program: Program) {
    this.files = new ImportedFiles(program.project, (path) => program.tree(path));
    this.toolchain = new DToolchain(program.host, program.project, this.files);
  }

  reachedFrom(main: string): readonly string[] {
    return this.files.reachedFrom(main, (path) => !this.program.project.isLibraryFile(path));
  }

  /** The compiler reads embedded files where they are. */
  resources(): readonly string[] {
    return [];
  }

  lower(path: string): LoweredFile {
    const module = this.program.module(path);
    if (!module) return UNCHANGED;
    const names = linkedMethodNames(module);
    const hasNewSyntax = extensionsOf(module).length > 0 || usesNewSyntax(module.tree.file.text);
    if (names.size === 0 && !hasNewSyntax) return UNCHANGED;

    // Errors in a file that neither declares nor may call an extension are the compiler's to report.
    const { text } = module.tree.file;
    const isInvolved =
      hasNewSyntax || tokensIn(text, { start: 0, end: text.length }).some((token) => names.has(token.text));
    const errors = [...checkModule(module)].flat().filter((diagnostic) => severityOf(diagnostic) === 'error');
    const blockers = isInvolved ? errors : errors.filter(isAboutExtensions);
    return blockers.length > 0 ? { edits: [], blockers } : new FileLowering(module).run();
  }
}

/** The names of the methods and extensions that are linked with a module, whether it sees them or not. */
function linkedMethodNames(module: DModule): Set<string> {
  const imported = importsIn(module.tree).flatMap((node) => moduleOutsideLibrary(node.module.text, module) ?? []);
  const declaring = new Set(imported.flatMap((each) => [...LINKED.from(each).keys()]));
  const extensions = [...declaring].flatMap(extensionsOf);
  return new Set(
    [...extensions, ...extensions.flatMap(({ symbol }) => methodsOf(symbol))].map(({ symbol }) => symbol.name),
  );
}

/** Also where it does not parse, as an extension inside a function does not. */
function usesNewSyntax(text: string): boolean {
  if (!MAYBE_NEW_SYNTAX.test(text)) return false;
  const words = tokensIn(text, { start: 0, end: text.length }).map((token) => token.text);
  const startsExtension = (index: number): boolean =>
    words[index] === 'extension' && /^[\p{L}_]/u.test(words[index + 1] ?? '') && words[index + 2] === ':';
  return words.some((word, index) => (word === '.' && words[index + 1] === '(') || startsExtension(index));
}

function isAboutExtensions({ code, related = [] }: Diagnostic): boolean {
  return EXTENSION_CODES.includes(code) || related.some(({ symbol }) => symbol instanceof DSymbol && isVersion(symbol));
}
