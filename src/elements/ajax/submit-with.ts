import { listen } from '../../core/tree.js';

/** Adds values to the submission or the navigation that the browser is about to make for `click`. */
export function submitWith(holder: Element, click: Event, entries: () => [string, string][]): void {
  let undo: (() => void) | undefined;
  if (click.defaultPrevented) return;
  if (holder instanceof HTMLButtonElement && holder.form) {
    undo = listen<FormDataEvent>(holder.form, 'formdata', ({ formData }) => {
      if (!click.defaultPrevented) for (const [name, value] of entries()) formData.set(name, value);
    });
  } else if (holder instanceof HTMLAnchorElement && /^https?:$/.test(holder.protocol)) {
    const written = holder.getAttribute('href')!;
    const url = new URL(holder.href);
    for (const [name, value] of entries()) url.searchParams.set(name, value);
    holder.href = url.href;
    // Several parameters undo in the order that they were added, so all but the first must find nothing to do.
    if (!restoring.has(holder)) undo = () => (restoring.delete(holder), holder.setAttribute('href', written));
    restoring.add(holder);
  }
  // The browser acts on the click before any timer runs.
  if (undo) setTimeout(undo);
}

const restoring = new WeakSet<Element>();
