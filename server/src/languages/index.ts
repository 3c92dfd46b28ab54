import type { Language } from '../core/language';
import { blitzmax } from './blitzmax';
import { d } from './d';

/** The one place where languages are registered. */
export const LANGUAGES: readonly Language[] = [blitzmax, d];
