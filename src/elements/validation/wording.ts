import { toText } from '../../core/template/expression/operators.js';
import { formatMessage, type MessageValues } from '../../data/message-format.js';
import type { Saying } from '../../data/validation/messages.js';
import { labelOf, settingOf, type Control } from './controls.js';
import { settingsAround } from './members.js';
import { error, type Problem } from './problem.js';
import { text } from './text.js';

/** The text for a key, from the nearest bundle that has it. */
export function lookUp(element: Element, key: string): string | undefined {
  const keys = [key, key.replace(/^javax\./, 'jakarta.')];
  return settingsAround(element)
    .flatMap(({ texts }) => keys.map((each) => texts?.get(each)))
    .find((each) => each !== undefined);
}

export const say = (element: Element, [key, ...values]: Saying): string => text(element, key, ...values);

export const numbered = (values: readonly unknown[]): MessageValues => Object.fromEntries(values.map(toText).entries());

/** The message that a bundle has under one of the originals' keys, with its detail under `KEY_detail`. */
export function fromBundle(element: Element, key: string, values: readonly unknown[]): Problem | undefined {
  const [summary, detail] = [key, `${key}_detail`].map((each) => {
    const pattern = lookUp(element, each);
    return pattern && formatMessage(pattern, numbered(values));
  });
  return summary || detail ? { summary: summary ?? '', detail, level: 'error' } : undefined;
}

/** What the field's own attribute, or a bundle, says of a value that is missing. */
export function missingMessage(field: Control): Problem | undefined {
  const own = settingOf(field, 'requiredMessage');
  return own
    ? error(formatMessage(String(own), { 0: labelOf(field) }, false))
    : fromBundle(field, 'javax.faces.component.UIInput.REQUIRED', [labelOf(field)]);
}
