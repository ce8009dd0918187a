import { attr } from '../../core/element/attributes.js';
import type { MessageValues } from '../../data/message-format.js';
import { checkRange } from '../../data/validation/limits.js';
import { toNumber } from '../../data/validation/patterns.js';
import type { Subject } from './members.js';
import { needReadable, ValidationRule, type Failure } from './rule.js';

/** A rule with a lower and an upper limit. */
export abstract class LimitRule extends ValidationRule {
  /** The least that is valid. In a message it is `{minimum}`. */
  @attr.number() minimum?: number;

  /** The most that is valid. In a message it is `{maximum}`. */
  @attr.number() maximum?: number;

  protected override prepare(): void {
    needReadable(this, 'minimum', 'maximum');
    if (this.minimum! > this.maximum!) throw new Error('its minimum is above its maximum');
  }

  protected override named(): MessageValues {
    return { minimum: this.minimum, maximum: this.maximum };
  }

  /** Why a number is out of range, with the keys of the JSF validator of that name. */
  protected outOfRange({ value, spell }: Subject, validator: string): Failure | undefined {
    // The attribute has all the digits of a long, which the property may have lost.
    const [min, max] = (['minimum', 'maximum'] as const).map((name) => {
      const written = this.getAttribute(name)?.trim();
      return toNumber(written) === this[name] ? written : this[name];
    });
    const saying = checkRange(value, min, max);
    if (spell && saying) saying.splice(1, 2, ...saying.slice(1).map((limit) => spell(Number(limit))));
    const kind = { 'validation.range': 'NOT_IN_RANGE', 'validation.min': 'MINIMUM', 'validation.max': 'MAXIMUM' }[
      String(saying?.[0])
    ];
    return (
      saying && {
        saying,
        key: `javax.faces.validator.${validator}.${kind ?? 'TYPE'}`,
        values: kind ? saying.slice(1) : [],
      }
    );
  }
}
