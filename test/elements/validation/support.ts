import { $, $$, click, frame, show, textOf } from '../../support/page.js';

export * from '../../support/page.js';

let submits = [];

/** A form with a button, whose submits are counted and go nowhere. */
export async function form(content, { attributes = '', before = '', css = '' } = {}) {
  await show(`${before}<form id="form" ${attributes}>${content}<button id="go" value="go">Go</button></form>`, css);
  submits = [];
  $('#form').addEventListener('submit', (event) => (event.preventDefault(), submits.push(event.submitter?.value)));
  await frame();
  return $('#form');
}

export const submitted = () => submits;

/** Presses the button. Tells whether the form was submitted. */
export async function submit() {
  const before = submits.length;
  await click('#go');
  await frame();
  return submits.length > before;
}

/** What a screen reader is told of a field, after its name. */
export function description(field = '#f') {
  const element = $(field);
  const described = element.shadowRoot?.querySelector('.named,.control') ?? element;
  return (described.ariaDescribedByElements ?? []).map(textOf).join(' ');
}

/** The lines that a message tag shows. */
export function lines(tag = 'x-message,x-messages') {
  const { shadowRoot } = typeof tag === 'string' ? $(tag) : tag;
  const own = $$('.message', shadowRoot).map(
    (line) => textOf(line) || $('slot', line).assignedNodes().map(textOf).join(' ').trim(),
  );
  return [
    ...own,
    ...($('.lines>slot', shadowRoot)?.assignedElements() ?? []).flatMap((each) => (each.shadowRoot ? lines(each) : [])),
  ];
}

export const icons = () => $$('.x-floating-icon');
export const iconWords = (icon = icons()[0]) => $('.words', icon.shadowRoot);
