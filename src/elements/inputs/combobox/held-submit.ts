import { SUBMITTER, type Submitter } from '../../../ajax/fields.js';
import { listen, rootOf } from '../../../core/dom/dom.js';
import { replay } from '../../../core/dom/replay.js';

/**
 * Holds back a press of a submit button of a field's form until `settled`, and then lets it happen. Until then the
 * field has no value for its text, and the browser would refuse the form.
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
    // If the user has gone back to the field, the press is out of date.
    if (finished && held?.button.isConnected) replay(held.click, held.button);
  });
}
