import { SUBMITTER, type Submitter } from '../../../ajax/fields.js';
import { listen, rootOf } from '../../../core/dom/dom.js';
import { replay } from '../../../core/dom/replay.js';

/**
 * Delays a click on a submit button of the field's form until `settled` resolves. Until then the field has no value for
 * its text, and the browser would reject the form.
 */
export function holdSubmitUntil(field: Element & { form: HTMLFormElement | null }, settled: Promise<boolean>): void {
  let held: { click: Event; button: Element } | undefined;
  const hold = (click: Event): void => {
    const button = (click.composedPath() as Submitter[]).find((node) => node.matches?.(SUBMITTER));
    if (!field.form || button?.form !== field.form) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    held = { click, button };
  };
  const stopListening = listen(rootOf(field), 'click', hold, true);
  void settled.then((finished) => {
    stopListening();
    // If the user has returned to the field, the click is dropped.
    if (finished && held?.button.isConnected) replay(held.click, held.button);
  });
}
