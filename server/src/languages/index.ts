import type { Language } from '../core/language';

/** The one place where languages are registered. */
export const LANGUAGES: readonly Language[] = [];
