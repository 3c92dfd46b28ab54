import type { Host } from '../../../core/host';
import type { SourceFile } from '../../../text/source-file';
import { declaredModuleName } from '../syntax/parser';
import { embeddedRecipe } from './dub/packages';
import { defaultModuleName } from './module-files';

/** What the top of a source file says about its place in the project. */
export interface FileHeader {
  readonly declaredName: string | undefined;
  readonly recipe: string | undefined;
}

export class FileHeaders {
  private readonly headers = new Map<string, FileHeader>();

  constructor(private readonly host: Host) {}

  of(path: string): FileHeader {
    let header = this.headers.get(path);
    if (!header) this.headers.set(path, (header = readHeader(this.host.read(path)?.text ?? '')));
    return header;
  }

  moduleNameOf(path: string): string {
    return this.of(path).declaredName ?? defaultModuleName(path);
  }

  /** Whether an edit changed a header that had been read. */
  update({ path, text }: SourceFile): boolean {
    const before = this.headers.get(path);
    if (!before) return false;
    const after = readHeader(text);
    if (before.declaredName === after.declaredName && before.recipe === after.recipe) return false;
    this.headers.set(path, after);
    return true;
  }

  clear(): void {
    this.headers.clear();
  }
}

function readHeader(text: string): FileHeader {
  return { declaredName: declaredModuleName(text), recipe: embeddedRecipe(text) };
}
