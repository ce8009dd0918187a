import { toText } from '../../core/template/expression/conversions.js';
import { formatMessage, type MessageValues } from '../../data/message-format.js';
import type { BuiltInMessage } from '../../data/validation/messages.js';
import { settingOf } from './controls.js';
import { error, type Problem } from './problem.js';
import { settingsAround } from './settings.js';
import { text } from './text.js';

/** Returns the text for a key from the nearest bundle that has it. */
export function bundleText(element: Element, key: string): string | undefined {
  const keys = [key, key.replace(/^javax\./, 'jakarta.')];
  return settingsAround(element)
    .flatMap(({ texts }) => keys.map((each) => texts?.get(each)))
    .find((each) => each !== undefined);
}

export const builtInText = (element: Element, [key, ...values]: BuiltInMessage): string =>
  text(element, key, ...values);

export const numbered = (values: readonly unknown[]): MessageValues => Object.fromEntries(values.map(toText).entries());

/** Returns a bundle's message for one of the original libraries' keys. Its detail is under `KEY_detail`. */
export function fromBundle(element: Element, key: string, values: readonly unknown[]): Problem | undefined {
  const [summary, detail] = [key, `${key}_detail`].map((each) => {
    const pattern = bundleText(element, each);
    return pattern && formatMessage(pattern, numbered(values));
  });
  return summary || detail ? { summary: summary ?? '', detail, level: 'error' } : undefined;
}

/** Returns the message for a missing value from the element's `required-message`, or else from a bundle. */
export function missingMessage(element: Element, label: string): Problem | undefined {
  const own = settingOf(element, 'requiredMessage');
  return own
    ? error(formatMessage(String(own), { 0: label }, false))
    : fromBundle(element, 'javax.faces.component.UIInput.REQUIRED', [label]);
}
