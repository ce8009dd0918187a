import { removeStaleClones } from '../../core/dom/host-page.js';
import { markGenerated } from '../../core/dom/rerender.js';

const fields = new WeakMap<Element, HTMLInputElement>();

/** Keeps a hidden input in `host`, so that the surrounding form submits the choice. */
export function submitChoice(host: Element, name: string | undefined, value: string | undefined): void {
  removeStaleClones(host, '[slot=x-choice]');
  if (!name || value === undefined) return fields.get(host)?.remove();
  const field = fields.get(host) ?? markGenerated(document.createElement('input'));
  fields.set(host, Object.assign(field, { type: 'hidden', slot: 'x-choice', name, value }));
  if (field.parentNode !== host) host.append(field);
}
