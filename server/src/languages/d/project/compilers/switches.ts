import type { Machine } from '../../../../core/host';
import { resolvePath } from '../../../../text/paths';

/** The folders of the `-I` switches among a compiler's arguments. One switch may list several. */
export function importFoldersIn(switches: readonly string[], base: string, { platform, home }: Machine): string[] {
  return switches
    .flatMap((argument, index) => (argument === '-I' ? switches[index + 1] : /^-I=?(.+)/.exec(argument)?.[1]) ?? [])
    .flatMap((list) => list.split(platform === 'win32' ? ';' : ':'))
    .map((folder) =>
      resolvePath(
        base,
        folder.replace(/^~(?=$|[\\/])/, () => home),
      ),
    );
}
