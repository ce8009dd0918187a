import { toText } from '../core/template/expression/conversions.js';
import type { Entry } from './fields.js';
import type { Plan } from './plan.js';

/** Converts parameters to form entries. A function is called now, and a list repeats its name. */
export const paramEntries = (params: Plan['params']): Entry[] =>
  params.flatMap(([name, value]) =>
    [typeof value === 'function' ? value() : value]
      .flat()
      .map((each): Entry => [name, each instanceof File ? each : toText(each)]),
  );
