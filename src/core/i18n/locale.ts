// Apart from the other coercions, which the loader has no need of.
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
