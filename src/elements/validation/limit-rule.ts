import { attr } from '../../core/element/attributes.js';
import type { MessageValues } from '../../data/message-format.js';
import { checkRange } from '../../data/validation/limits.js';
import { toNumber } from '../../data/validation/patterns.js';
import { requireValidAttributes, ValidationRule, type Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** A rule with a lower and an upper limit. */
export abstract class LimitRule extends ValidationRule {
  /** The lowest valid value. A message can show it as `{minimum}`. */
  @attr.number() minimum?: number;

  /** The highest valid value. A message can show it as `{maximum}`. */
  @attr.number() maximum?: number;

  protected override prepare(): void {
    requireValidAttributes(this, 'minimum', 'maximum');
    if (this.minimum! > this.maximum!) throw new Error('its minimum is above its maximum');
  }

  protected override named(): MessageValues {
    return { minimum: this.minimum, maximum: this.maximum };
  }

  /**
   * Returns the failure of a number that is out of range. `validator` names the JSF validator whose bundle keys apply.
   */
  protected outOfRange({ value, formatNumber }: RuleInput, validator: string): Failure | undefined {
    // The attribute keeps every digit of a 64-bit integer, whereas the property may have rounded it.
    const [min, max] = (['minimum', 'maximum'] as const).map((name) => {
      const attributeText = this.getAttribute(name)?.trim();
      return toNumber(attributeText) === this[name] ? attributeText : this[name];
    });
    const builtIn = checkRange(value, min, max);
    if (formatNumber && builtIn) builtIn.splice(1, 2, ...builtIn.slice(1).map((limit) => formatNumber(Number(limit))));
    const kind = { 'validation.range': 'NOT_IN_RANGE', 'validation.min': 'MINIMUM', 'validation.max': 'MAXIMUM' }[
      String(builtIn?.[0])
    ];
    return (
      builtIn && {
        builtIn,
        key: `javax.faces.validator.${validator}.${kind ?? 'TYPE'}`,
        values: kind ? builtIn.slice(1) : [],
      }
    );
  }
}
