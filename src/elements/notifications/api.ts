// Checks what a script or a reply's header asks to show.
import type { SentNotification } from '../../ajax/notify-header.js';
import * as coerce from '../../core/element/coerce.js';
import { report } from '../../core/element/report.js';
import { MESSAGE_LEVELS } from '../shared/levels.js';
import { showToast } from './toasts.js';

/** `warning` is another spelling of `warn`, as Django has it. */
export const NOTIFY_LEVELS = [...MESSAGE_LEVELS, 'warning', 'danger'] as const;

/** The options of `notify()`. */
export interface NotifyOptions {
  /** A second text, below the summary. */
  detail?: string;
  /** Chooses the icon and the colour. The default is `info`. An `error` or a `fatal` stays until it is dismissed. */
  level?: 'success' | 'info' | 'warn' | 'warning' | 'error' | 'danger' | 'fatal';
  /** The milliseconds for which the toast shows. The default is 5,000, or more for a long text. With 0 it stays. */
  stayTime?: number;
  /** Keeps the toast until it is dismissed. */
  sticky?: boolean;
  /** The id of an `x-notify-stack`. The default is the page's first. */
  stack?: string;
}

/** What `notify()` returns. */
export interface Toast {
  /** Removes the toast, whether it shows or still waits for its turn. */
  close(): void;
}

const OPTIONS: Record<string, coerce.Coercion | undefined> = {
  detail: coerce.string,
  level: coerce.oneOf(NOTIFY_LEVELS),
  stayTime: coerce.number({ min: 0 }),
  sticky: coerce.boolean,
  stack: coerce.string,
};

type Complain = (problem: string) => void;

function readOptions(given: object, complain: Complain): NotifyOptions {
  const entries = Object.entries(given).flatMap(([name, input]: [string, unknown]) => {
    if (input == null) return [];
    const coercion = Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined;
    const value = coercion?.read(input);
    if (!coercion) complain(`there is no option "${name}". Use ${Object.keys(OPTIONS).join(', ')}.`);
    else if (value === undefined) complain(`${name} makes no sense. Use ${coercion.allowed}. The default applies.`);
    return [[name, value]];
  });
  return Object.fromEntries(entries) as NotifyOptions;
}

/**
 * Shows a short message over the page, without taking the focus. Both texts are shown as text, never as HTML.
 *
 * ```js
 * const toast = notify('Order saved', { level: 'success' });
 * ```
 */
export function notify(summary: string, options: NotifyOptions = {}): Toast {
  const complain: Complain = (problem) => console.error('%s', `notify(): ${problem}`);
  const words = summary == null ? '' : (coerce.string.read(summary) as string | undefined);
  if (!words?.trim()) {
    complain("the first argument must be the text to show, as in notify('Saved', { level: 'success' }).");
    return { close() {} };
  }
  const isObject = typeof options === 'object';
  if (!isObject) complain("the second argument must be an object, as in notify('Saved', { level: 'success' }).");
  const toast = showToast(words, readOptions(isObject ? { ...options } : {}, complain), complain);
  return { close: () => toast.close() };
}

/** Shows an item of the header `X-Ajax-Notify`. */
export function notifyFromHeader(sender: Element, { summary, detail, level }: SentNotification): void {
  const complain: Complain = (problem) => report(sender, `in the reply's header X-Ajax-Notify, ${problem}`);
  showToast(summary, readOptions({ detail, level }, complain), complain);
}
