import { sameName } from '../../../../core/dom/names.js';
import type { Coercion } from '../../../../core/element/coerce.js';
import { CONDITIONS, type Condition } from '../../../../data/criteria.js';

/** Splits a `condition` such as `not begins-with` into its two parts. */
export function readCondition(written = ''): { condition?: Condition; inverse: boolean } {
  const name = written.replace(/^\s*not[\s-]*/i, '').trim();
  return { condition: CONDITIONS.find((each) => sameName(each, name)), inverse: name !== written.trim() };
}

export const CONDITION: Coercion = {
  read: (input) => (readCondition(String(input)).condition ? String(input) : undefined),
  allowed: `one of ${CONDITIONS.join(', ')}, with or without "not" before it`,
};
