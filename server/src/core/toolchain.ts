import type { Severity } from './diagnostics';

/** What the user may choose about a build. */
export interface BuildOptions {
  readonly mode: 'debug' | 'release';
  readonly application: 'console' | 'gui';
  /** A compiler's name or path, in place of the one that the language would find. */
  readonly compiler?: string;
  /** Handed to the compiler as they are. */
  readonly flags: readonly string[];
  /** Where the program goes, in place of the language's usual place. */
  readonly program?: string;
}

/** Every path here is an original's. `mirrored` gives the path that the compiler must be told. */
export interface BuildRequest extends BuildOptions {
  readonly main: string;
  /** The sources that `main` reaches, with `main` itself. */
  readonly sources: readonly string[];
  readonly mirrorFolder: string;
  /** An existing folder for whatever else the build makes. It is kept from one build of `main` to the next. */
  readonly workFolder: string;
  /** An empty folder that lasts for this build only, with none of the project's characters in its path. */
  readonly temporaryFolder: string;
  /** Where a file or folder lies in the mirror. Undefined for a folder that is outside it. */
  mirrored(path: string): string | undefined;
}

/** Run as it stands, never through a shell. */
export interface Command {
  readonly program: string;
  readonly arguments: readonly string[];
  readonly folder: string;
  /** Added to the environment. */
  readonly variables?: Readonly<Record<string, string>>;
}

/** A second name for a folder, inside the temporary folder. */
export interface FolderLink {
  readonly path: string;
  readonly target: string;
}

export interface BuildPlan {
  /** Made before the command runs, and removed after it. */
  readonly links?: readonly FolderLink[];
  readonly command: Command;
  /** Runs in place of `command` when the options differ from the last build's, for a tool that would not notice. */
  readonly rebuildCommand?: Command;
  /** The executable that the command makes. `graft run` starts it in the folder of the original main file. */
  readonly program: string;
}

/** The build cannot start, as when there is no compiler. */
export interface CannotBuild {
  /** One line that names the cause and says how to put it right. */
  readonly problem: string;
}

/** A place as the compiler names it: absolute or relative to the command's folder, and counted from 1. */
export interface CompilerMessage {
  readonly path: string;
  readonly line: number;
  readonly column?: number;
  readonly severity: Severity;
  readonly text: string;
}

/** A message with a place, or any other line of output. */
export type CompilerOutput = CompilerMessage | string;

/** Reads one output stream of one command. It may hold a line back until it has seen the rest of the message. */
export interface OutputReader {
  read(line: string): readonly CompilerOutput[];
  /** What is still held back when the stream ends. */
  finish(): readonly CompilerOutput[];
}

/** How a language's stock compiler builds a lowered program. It only describes: the caller writes and runs. */
export interface Toolchain {
  plan(request: BuildRequest): BuildPlan | CannotBuild;
  /** The caller maps the messages' files and columns back to the originals. */
  outputReader(): OutputReader;
}
