import { homedir } from 'node:os';
import type { Machine } from '../core/host';
import { normalizePath, resolvePath } from '../text/paths';

export function thisMachine(): Machine {
  return {
    platform: process.platform,
    architecture: process.arch,
    variables: process.env,
    home: normalizePath(homedir()),
    // The bundle lies in dist/.
    resources: resolvePath(normalizePath(__dirname), '../server/resources'),
  };
}
