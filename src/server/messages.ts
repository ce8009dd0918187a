import { html, type Html } from './html.js';

export const LEVELS = ['success', 'info', 'warn', 'error', 'fatal'] as const;

/** Something to tell the user. Both texts are escaped. */
export interface FieldMessage {
  summary: string;
  detail?: string;
  /** Default: `error`. */
  level?: (typeof LEVELS)[number];
}

/** The messages for one field. A string is the summary of an error. */
export type FieldMessages = string | FieldMessage | readonly (string | FieldMessage)[] | undefined;

function messageHtml(message: string | FieldMessage): Html {
  const { summary, detail, level = 'error' } = typeof message === 'string' ? { summary: message } : message;
  if (typeof summary !== 'string') throw new TypeError('A message is a string, or an object with a summary.');
  if (!LEVELS.includes(level))
    throw new TypeError(`A message's level is one of ${LEVELS.join(', ')}, not ${JSON.stringify(level)}.`);
  const more = detail ? html` <span class="x-detail">${detail}</span>` : '';
  return html`<x-message level="${level}"><span class="x-summary">${summary}</span>${more}</x-message>`;
}

/**
 * Returns the placeholder for the messages of the field with that id or, for `''`, of the whole page. Any reply that
 * contains it updates it. Its own id is `FIELD-messages`, or `messages`.
 */
export function messagesHtml(field: string, messages?: FieldMessages): Html {
  const list = [messages].flat().flatMap((each) => each || []);
  // The breaks keep them apart where the elements are not defined.
  const content = list.map((each, at) => [at ? html`<br />` : '', messageHtml(each)]);
  return field
    ? html`<x-messages id="${field}-messages" for="${field}" ajax-rendered>${content}</x-messages>`
    : html`<x-messages id="messages" global-only ajax-rendered>${content}</x-messages>`;
}
