import { sendKeys } from '@web/test-runner-commands';
import { $, $$, click, settled, show } from '../../support/page.js';

export const inside = (selector) => $(selector, $('x-editor').shadowRoot);
export const tool = (name) => inside(`[data-tool=${name}]`);
export const tools = () => $$('[data-tool]', $('x-editor').shadowRoot).map(({ dataset }) => dataset.tool);
export const focused = () => $('x-editor').shadowRoot.activeElement;
export const write = (text) => sendKeys({ type: text }).then(settled);

export async function use(...names) {
  for (const name of names) await click(tool(name));
}

/** Shows an editor in a form, with the caret at the start of its text. */
export async function editor(value = '', attributes = '', after = '') {
  await show(`<form><button id="before" type="button">Before</button>
    <x-editor id="f" name="f" label="Notes" ${attributes}></x-editor>${after}<button id="next" type="button">Next</button></form>`);
  const field = $('x-editor');
  field.defaultValue = value;
  await settled();
  field.focus();
  return field;
}

/** Sends an event that carries data. Firefox gives a made-up ClipboardEvent an empty clipboard of its own. */
export async function transfer(type, { html, text, file } = {}) {
  const data = new DataTransfer();
  if (html) data.setData('text/html', html);
  if (text) data.setData('text/plain', text);
  if (file) data.items.add(file);
  const { left, top } = inside('.control > *').getBoundingClientRect();
  const event = new MouseEvent(type, { bubbles: true, cancelable: true, clientX: left + 1, clientY: top + 5 });
  inside('.control').dispatchEvent(Object.assign(event, { clipboardData: data, dataTransfer: data }));
  await settled();
  return event;
}

export const paste = (html) => transfer('paste', { html });
