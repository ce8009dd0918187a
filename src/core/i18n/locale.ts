// This coercion has a file of its own, because the loader needs it and does not need the others.
import type { Coercion } from '../element/coerce.js';

export const locale: Coercion = {
  read(input) {
    try {
      return Intl.getCanonicalLocales(String(input).replaceAll('_', '-'))[0];
    } catch {
      return undefined;
    }
  },
  allowed: 'a language tag such as de-AT',
};
