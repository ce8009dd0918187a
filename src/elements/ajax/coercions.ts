import { sameName } from '../../core/dom/names.js';
import type { Coercion } from '../../core/element/coerce.js';

/** How an element makes a change: in the browser only, with a request each time, with one request, or with a submit. */
export type SwitchType = 'client' | 'ajax' | 'ajax-lazy' | 'server';

const NAMES: Record<string, SwitchType> = {
  client: 'client',
  none: 'client',
  ajax: 'ajax',
  'ajax-always': 'ajax',
  'ajax-lazy': 'ajax-lazy',
  server: 'server',
};

/** Reads `switch-type` and `submit-mode`. It also accepts the names that RichFaces and OpenFaces use for the values. */
export const switchType: Coercion = {
  read: (input) =>
    Object.entries(NAMES).find(([name]) => typeof input === 'string' && sameName(name, input.trim()))?.[1],
  allowed: 'one of client, ajax, ajax-lazy, server',
};

export const letter: Coercion = {
  read: (input) => (/^.$/u.test(String(input)) ? String(input) : undefined),
  allowed: 'one letter',
};
