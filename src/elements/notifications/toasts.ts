// Keeps the page's toasts: which show and which wait, when their timers run, and how the keyboard reaches them.
import { focusedElement, listen } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { noticeBox } from '../../core/overlay/notice.js';
import type { NotifyOptions } from './api.js';
import { elementOf, hasStack, stackNamed } from './stacks.js';
import { ToastBox, type ToastContent } from './toast-box.js';

/** A stack shows this many toasts. Further ones wait. */
const MAX_SHOWN = 4;
/** If more toasts than this wait, as they may in a hidden tab, the oldest that is no error is dropped. */
const MAX_WAITING = 50;

const MIN_STAY_TIME = 5000;
const TIME_PER_CHARACTER = 60;

/** The toasts that show or wait, oldest first. */
const toasts: ToastBox[] = [];
let stops: (() => void)[] = [];
/** The element that had the focus before it went to a toast. */
let origin: HTMLElement | null = null;

const reachable = (): ToastBox[] =>
  toasts.filter(({ shown }) => shown?.button.checkVisibility({ visibilityProperty: true }));

const isInBox = (): boolean =>
  toasts.some(({ hasFocus }) => hasFocus) || (!!noticeBox.shown && hasFocusWithin(elementOf(noticeBox)!));

/** All timers pause together, so that no toast moves away under the pointer or the focus. */
function updateTimers(): void {
  const isPaused = native(document).hidden || toasts.some((toast) => toast.isHovered || toast.hasFocus);
  for (const toast of toasts) toast.runTimer(!isPaused);
}

function onFocusChange(): void {
  if (!isInBox()) origin = focusedElement();
  updateTimers();
}

/** F8 moves the focus to the newest toast, and from a toast back to where it was. */
function onKeydown(event: KeyboardEvent): void {
  const { key, defaultPrevented, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (key !== 'F8' || defaultPrevented || altKey || ctrlKey || metaKey || shiftKey) return;
  event.preventDefault();
  if (isInBox()) returnFocus();
  else reachable().at(-1)?.shown!.button.focus();
}

function returnFocus(): void {
  const target = origin;
  if (target === native(document).body) focusedElement()?.blur();
  else native(target)?.focus({ preventScroll: true });
}

function startListening(): void {
  origin = focusedElement();
  stops = [
    listen(document, 'visibilitychange', updateTimers),
    listen(document, 'keydown', onKeydown),
    // The focus may move within a dialog's shadow root, which the document does not hear of.
    listen(document, 'keydown', onFocusChange, true),
    listen(document, 'keyup', onFocusChange, true),
    listen(document, 'focusin', onFocusChange),
    listen(document, 'focusout', () => queueMicrotask(updateTimers)),
  ];
}

/** Opens the toasts whose turn has come. An error goes ahead of the others that wait. */
function admit(): void {
  for (const stack of new Set(toasts.map(({ stackId }) => stackNamed(stackId)))) {
    const own = toasts.filter(({ stackId }) => stackNamed(stackId) === stack);
    const open = own.filter(({ isOpen }) => isOpen);
    const waiting = own.filter(({ isOpen }) => !isOpen).sort((a, b) => Number(b.isError) - Number(a.isError));
    const next = waiting.splice(0, Math.max(0, MAX_SHOWN - open.length));
    for (const toast of next) toast.open();
    const last = [...open, ...next].at(-1);
    for (const toast of own) toast.showWaiting(toast === last ? waiting.length : 0);
  }
  updateTimers();
}

function remove(toast: ToastBox): void {
  if (toast.hasFocus) {
    const neighbour = reachable().findLast((each) => each !== toast);
    if (neighbour) neighbour.shown!.button.focus();
    else returnFocus();
  }
  toasts.splice(toasts.indexOf(toast), 1);
  toast.hide();
  admit();
  if (toasts.length) return;
  for (const stop of stops.splice(0)) stop();
  origin = null;
}

/** Shows a toast, or counts a repeat of one that says the same. `complain` tells the page's author of a mistake. */
export function showToast(summary: string, options: NotifyOptions, complain: (problem: string) => void): ToastBox {
  const { detail = '', level = 'info', stayTime, sticky, stack } = options;
  if (stack && !hasStack(stack)) complain(`no x-notify-stack has the id "${stack}", so the default stack applies.`);
  const shownLevel = level === 'warning' ? 'warn' : level === 'danger' ? 'error' : level;
  const content: ToastContent = { summary, detail, level: shownLevel, stackId: stack };
  let toast = toasts.find((each) => JSON.stringify(each.content) === JSON.stringify(content));
  if (!toast) {
    if (!toasts.length) startListening();
    const waiting = toasts.filter(({ isOpen }) => !isOpen);
    if (waiting.length >= MAX_WAITING) waiting.find(({ isError }) => !isError)?.close();
    toast = new ToastBox(content, { remove, updateTimers });
    toasts.push(toast);
  }
  const readingTime = Math.max(MIN_STAY_TIME, (summary.length + detail.length) * TIME_PER_CHARACTER);
  toast.repeat(sticky || stayTime === 0 ? Infinity : (stayTime ?? readingTime));
  admit();
  return toast;
}
