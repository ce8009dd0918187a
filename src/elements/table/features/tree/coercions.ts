import { data, isExpression, type Coercion } from '../../../../core/element/coerce.js';

/** The number of levels in `none`, `all` or `levels-preloaded:2`, and likewise for `expansion-state`. */
export const levelsIn = (text: string): number =>
  /^all-?(expanded)?$/i.test(text) ? Infinity : Number(/\d*$/.exec(text)![0]);

export const EXPANSION: Coercion = {
  read(input) {
    if (typeof input === 'string' && /^(all-?(expanded|collapsed)|levels-?expanded:\d+)$/i.test(input)) {
      const levels = levelsIn(input);
      return { levels: levels === Infinity ? 'all' : levels };
    }
    const value = data.read(input);
    return typeof value === 'object' || isExpression(value) ? value : undefined;
  },
  allowed: 'all-collapsed, all-expanded, levels-expanded:2 or the like, JSON or an expression',
};

export const PRELOADED: Coercion = {
  read: (input) => (/^(none|all|levels-?preloaded:\d+)$/i.test(String(input)) ? String(input) : undefined),
  allowed: 'none, all, or levels-preloaded:2 or the like',
};
