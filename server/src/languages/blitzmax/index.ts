import type { Language } from '../../core/language';
import { BlitzMaxAnalysis } from './analysis';
import { blitzmaxSyntax } from './syntax';

export const blitzmax: Language = {
  id: 'blitzmax',
  displayName: 'BlitzMax',
  suffixes: ['.bmx'],
  projectFileNames: [],
  settings: {
    sdk: { type: 'path', fallback: 'blitzmax.base.path' },
    moduleRoots: { type: 'paths' },
    defines: { type: 'words' },
  },
  completionTriggers: ['.', ':', '"', '/'],
  syntax: blitzmaxSyntax,
  analyse: (host) => new BlitzMaxAnalysis(host),
};
