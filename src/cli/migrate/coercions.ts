// Converts coercions to and from their description in the manifest, so that the migration can check an attribute's value
// without loading the element's class.
import * as coerce from '../../core/element/coerce.js';
import { locale } from '../../core/i18n/locale.js';
import { letter, switchType } from '../../elements/ajax/coercions.js';
import * as calendar from '../../elements/inputs/calendar/coercions.js';
import { mask, numberOrNone, pattern, textOrList, valueList } from '../../elements/inputs/coercions.js';
import { bound, outcomes } from '../../elements/iteration/coercions.js';
import { extent } from '../../elements/panels/coercions.js';
import { iconName as panelIcon } from '../../elements/panels/icons.js';
import { SEPARATOR } from '../../elements/shared/coercions.js';
import { keys } from '../../elements/shell/hot-key-coercions.js';
import { SUMMARY } from '../../elements/table/features/columns/coercions.js';
import { CONDITION } from '../../elements/table/features/filters/coercions.js';
import { POSITION } from '../../elements/table/features/scrolling/coercions.js';
import { EXPANSION, PRELOADED } from '../../elements/table/features/tree/coercions.js';
import { iconName as treeIcon } from '../../elements/tree/icons.js';
import { color, point, share } from '../../elements/widgets/coercions.js';

/** The coercions that the manifest refers to by name, because their rules are code. */
const NAMED: Readonly<Record<string, coerce.Coercion>> = {
  string: coerce.string,
  boolean: coerce.boolean,
  data: coerce.data,
  expression: coerce.expression,
  ...calendar,
  bound,
  color,
  condition: CONDITION,
  expansion: EXPANSION,
  extent,
  keys,
  letter,
  locale,
  mask,
  numberOrNone,
  outcomes,
  panelIcon,
  pattern,
  point,
  position: POSITION,
  preloaded: PRELOADED,
  separator: SEPARATOR,
  share,
  summary: SUMMARY,
  switchType,
  textOrList,
  treeIcon,
  valueList,
};

/** A name in `NAMED`, or the arguments of a standard coercion. With only `allowed`, the values cannot be checked. */
export type CoercionDescription =
  string | { allowed: string; number?: coerce.NumberLimits; oneOf?: readonly string[]; list?: CoercionDescription };

export function describeCoercion(coercion: coerce.Coercion): CoercionDescription {
  const name = Object.keys(NAMED).find((each) => NAMED[each] === coercion);
  if (name) return name;
  const { allowed, limits, values, item } = coercion;
  // JSON cannot hold an infinite minimum.
  const number = limits && { ...limits, min: Number.isFinite(limits.min) ? limits.min : undefined };
  return { allowed, number, oneOf: values, list: item && describeCoercion(item) };
}

export function coercionFrom(description: CoercionDescription = 'string'): coerce.Coercion {
  if (typeof description === 'string') return NAMED[description]!;
  const { allowed, number, oneOf, list } = description;
  if (number) return { ...coerce.number(number), allowed };
  if (oneOf) return { ...coerce.oneOf(oneOf), allowed };
  if (list) return { ...coerce.list(coercionFrom(list)), allowed };
  return { read: (input) => input, allowed };
}
