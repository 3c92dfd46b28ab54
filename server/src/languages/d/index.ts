import type { Language } from '../../core/language';
import { DAnalysis } from './analysis';
import { PROJECT_FILE_NAMES, SETTINGS } from './project/project';
import { dSyntax } from './syntax';

export const d: Language = {
  id: 'd',
  displayName: 'D',
  suffixes: ['.d', '.di'],
  projectFileNames: PROJECT_FILE_NAMES,
  settings: SETTINGS,
  completionTriggers: ['.'],
  syntax: dSyntax,
  analyse: (host) => new DAnalysis(host),
};
