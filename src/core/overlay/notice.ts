// Keeps the messages that float over the page, and their boxes. `elements/notifications` builds its toasts on this.
// This module is part of a page with only `x-ajax`, so it builds its nodes without Lit's templates.
import { css } from 'lit';
import { create, flatAncestry, listen } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { markGenerated } from '../dom/rerender.js';
import { translator } from '../i18n/messages.js';
import { adopt, button, floating } from '../styles/styles.js';
import { layerParent, modalListeners, openLayer } from './layers.js';

const text = translator({ 'notice.dismiss': 'Dismiss' });

const styles = css`
  :host {
    inset: auto 1rem 1.5rem !important;
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    row-gap: calc(0.5 * var(--x-spacing));
    max-width: 34em;
    max-height: 50vh;
    margin: 0 auto !important;
    padding: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing)) !important;
    ${floating}
    border: 1px solid var(--x-panel-border-color) !important;
  }
  svg {
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :host > svg {
    grid-column: 1;
    color: var(--x-error-color);
  }
  span {
    margin-inline-start: calc(0.75 * var(--x-spacing));
    overflow-wrap: anywhere;
  }
  svg:has(+ .info) {
    color: var(--x-muted-text-color);
  }
  button {
    ${button}
    grid-column: 3;
    margin-inline-start: calc(0.75 * var(--x-spacing));
    &:last-child {
      grid-area: 1 / 4;
      border-color: transparent;
      background-color: transparent;
    }
  }
`;

const SVG = 'http://www.w3.org/2000/svg';

export const ALERT_ICON = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 5v3.5M8 11h0';
export const INFO_ICON = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 11V7.5M8 5h0';
export const CLOSE_ICON = 'm4 4 8 8m0-8-8 8';

export interface NoticeOptions {
  /**
   * A message replaces an earlier one with the same key. A message without a key is also removed by the user's next
   * request.
   */
  key?: string;
  /** Shows the message as information rather than as an error. */
  info?: boolean;
  /** A button beside the message. */
  action?: { label: string; run(): void };
  /** The nodes that show the message. By default they are an icon, the words and the button. */
  line?: Node[];
  /** The box for the message. By default that is the notice. */
  box?: Box;
}

/** A box in the top layer, with its messages and a button to dismiss them. The notice is one, and so is each toast. */
export interface Box {
  /** Is called for each new element of the box, once that is in the page and before it shows. */
  prepare?(element: HTMLElement): void;
  /** Replaces the removal of the messages on the button and on Escape. It returns false to pass Escape on. */
  dismiss?(cause?: string): unknown;
  /** This is set while the box shows. Only this module writes it. */
  shown?: { root: ShadowRoot; button: HTMLElement; stops: (() => void)[] };
}

interface Message extends NoticeOptions {
  source: Element;
  words: string;
  box: Box;
  /** The modal dialog that the message is about. The message is removed when that dialog closes. */
  dialog?: Element;
}

const messages = new Map<string, Message>();

/** The box that failures and Facetry's other messages share. */
export const noticeBox: Box = {};

const messagesIn = (box: Box): Message[] => [...messages.values()].filter((message) => message.box === box);

/**
 * Shows a message to the user, together with any that have other keys. It does not take the focus, and stays until it
 * is dismissed.
 */
export function showNotice(source: Element, words: string, options: NoticeOptions = {}): void {
  const parent = layerParent();
  const dialog = flatAncestry(source).includes(parent) ? parent : undefined;
  const box = options.box ?? noticeBox;
  messages.set(options.key ?? '', { ...options, source, words, box, dialog });
  reopen(box);
}

/** Removes the message with the given key, or the one without a key. Returns a function that shows it again. */
export function hideNotice(key = ''): () => void {
  const message = messages.get(key);
  if (messages.delete(key)) draw(message!.box);
  return () => message && !messages.has(key) && showNotice(message.source, message.words, message);
}

/** Removes the notice's messages whose keys start with `prefix`. By default it removes all of them. */
export function hideNotices(prefix = ''): void {
  for (const [key, { box }] of messages) if (box === noticeBox && key.startsWith(prefix)) hideNotice(key);
}

export function iconOf(path: string): SVGElement {
  const svg = native(document).createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.ariaHidden = 'true';
  svg.appendChild(native(document).createElementNS(SVG, 'path')).setAttribute('d', path);
  return svg;
}

function lineOf({ words, info, action }: Message): Node[] {
  const line = [
    iconOf(info ? INFO_ICON : ALERT_ICON),
    create('span', { className: info ? 'info' : 'error', textContent: words }),
    new Text(' '),
  ];
  return action ? [...line, create('button', { textContent: action.label, onclick: action.run })] : line;
}

/** Updates the lines of an open box. What still applies stays in place, because a button may have the focus. */
function draw(box: Box): void {
  // Messages with the same text, as from several failed requests, share one line.
  const lines = new Map(messagesIn(box).map((message) => [message.words, message]));
  if (!lines.size || !box.shown) return close(box);
  const { root, button } = box.shown;
  const nodes = [...lines.values()].flatMap((message) => (message.line ??= lineOf(message)));
  for (const node of [...root.childNodes]) if (node !== button && !nodes.includes(node)) node.remove();
  button.before(...nodes.filter((node) => node.parentNode !== root));
}

function close(box: Box): void {
  const { shown } = box;
  box.shown = undefined;
  shown?.stops.forEach((stop) => stop());
}

/**
 * Gives a box a new element, so that it is announced again and lies above any dialog that has opened since.
 *
 * @param yieldsEscape - The dialog is newer than the messages, so Escape is meant for the dialog.
 */
export function reopen(box: Box, yieldsEscape = false): void {
  close(box);
  const [first] = messagesIn(box);
  if (!first) return;
  const element = markGenerated(create('div', { className: 'x-notice', role: 'alert' }));
  const root = element.attachShadow({ mode: 'open' });
  const parent = layerParent();
  const leaveParent = (): void => {
    close(box);
    // Messages about the dialog close with it. Messages that it only covered are shown again.
    for (const [key, { dialog }] of messages) if (dialog === parent) hideNotice(key);
    queueMicrotask(() => reopen(box));
  };
  const dismiss = (cause?: string): unknown => {
    if (cause === 'parent') return leaveParent();
    if (cause === 'outside') return true;
    if (box.dismiss) return box.dismiss(cause);
    return cause && yieldsEscape ? false : hideNotices();
  };
  const button = create('button', { ariaLabel: text(first.source, 'notice.dismiss'), onclick: () => dismiss() });
  root.appendChild(button).append(iconOf(CLOSE_ICON));
  adopt(root, styles);
  const stops: (() => void)[] = [];
  box.shown = { root, button, stops };
  draw(box);
  parent.append(element);
  box.prepare?.(element);
  modalListeners.add(reopenOverDialog);
  stops.push(listen(parent, 'close', leaveParent), openLayer({ element, dismiss }), () => element.remove());
}

/** A later dialog would cover the boxes and make them inert. They wait until that dialog has taken the focus. */
function reopenOverDialog(): void {
  queueMicrotask(() => messages.forEach(({ box }) => reopen(box, true)));
}
