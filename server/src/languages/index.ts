import type { Language } from '../core/language';
import { blitzmax } from './blitzmax';

/** The one place where languages are registered. */
export const LANGUAGES: readonly Language[] = [blitzmax];
