/** The languages that are built in besides English. The build of `facetry.lite.js` replaces this list with an empty one. */
export const translations: Record<string, () => Promise<{ default: Record<string, string> }>> = {
  de: () => import('./locales/de.js'),
  es: () => import('./locales/es.js'),
  fr: () => import('./locales/fr.js'),
};
