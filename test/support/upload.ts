import { $, $$, settled, textOf, until } from './page.js';

export const file = (name, content = 'text', type = '') => new File([content], name, { type, lastModified: 1 });

function transferOf(files) {
  const data = new DataTransfer();
  for (const each of files) data.items.add(each);
  return data;
}

export const inside = (selector) => $(selector, $('x-file-upload').shadowRoot);

/** The test runner has no way to the system's picker, clipboard and drags. The end-to-end tests use the real ones. */
export const bring = {
  pick(...files) {
    Object.assign(inside('input'), { files: transferOf(files).files }).dispatchEvent(new Event('change'));
    return settled();
  },
  drop(...files) {
    const init = { dataTransfer: transferOf(files), bubbles: true, composed: true, cancelable: true };
    inside('.zone').dispatchEvent(new DragEvent('drop', init));
    return settled();
  },
  paste(...files) {
    // Firefox's constructor takes no files.
    const event = new ClipboardEvent('paste', { bubbles: true });
    document.body.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: transferOf(files) }));
    return settled();
  },
};

/** The list, as the user reads it. */
export const lines = () =>
  $$('li', $('x-file-upload').shadowRoot).map((row) => `${textOf($('.name', row))}: ${textOf($('.status', row))}`);

export const listed = (...expected) =>
  until(() => lines().join('\n') === expected.join('\n')).catch(() => {
    throw new Error(`The list shows: ${lines().join(' | ')}`);
  });

export const button = (name) =>
  $$('button', $('x-file-upload').shadowRoot).find((each) => (each.ariaLabel ?? textOf(each)) === name);

/** The name of the button that has the focus. */
export function focused() {
  const { activeElement } = $('x-file-upload').shadowRoot;
  return activeElement?.ariaLabel ?? textOf(activeElement);
}

export const heard = (words) => until(() => textOf($('body > [aria-live]'))?.includes(words));
