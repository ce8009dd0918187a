import { $, click, editing, lines, mockServer, once, rows, settled } from './editing.js';

export * from './editing.js';

export const cellAt = (row, column = 0) => rows()[row].cells[column];
export const NO_CHANGES = { add: [], update: [], remove: [] };

/** Presses the button of the notice that has this label. */
export const pressInNotice = (label) =>
  click([...$('.x-notice').shadowRoot.querySelectorAll('button')].find(({ textContent }) => textContent === label));

const received = [];

// A request without a reply would hold up those of the next test, which wait in the same queue.
afterEach(() => Promise.all(received.splice(0).map((request) => request.reply('', { status: 204 }))));

/** A table of lines that saves row by row. `next` gives the next request, with its JSON as `changes`. */
export async function linesWithUrl(attributes = '', options = {}) {
  const server = mockServer();
  await lines(`url="${server.url}" insertable removable ${attributes}`, options);
  const next = async () => {
    const request = await server.next();
    received.push(request);
    /** Replies, and waits for the event that the tag then fires. */
    const answer = async (event, value, replyOptions) => {
      const fired = once(editing(), event);
      await (value === undefined ? request.reply('', replyOptions) : request.json(value, replyOptions));
      const { detail } = await fired;
      await settled();
      return detail;
    };
    return { ...request, changes: JSON.parse(request.body), answer };
  };
  return { ...server, next };
}
