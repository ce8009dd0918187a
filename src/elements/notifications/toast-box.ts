// Like the notice, a toast builds its nodes without Lit's templates, which a page with only `x-ajax` does not have.
import { create } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { translator } from '../../core/i18n/messages.js';
import { hideNotice, iconOf, showNotice, type Box } from '../../core/overlay/notice.js';
import { adopt } from '../../core/styles/styles.js';
import { LEVEL_ICONS, levelName, levelStyles, type MessageLevel } from '../shared/levels.js';
import { Countdown } from './countdown.js';
import { addBox, elementOf, stackElement, type StackedBox } from './stacks.js';
import { toastStyles } from './styles.js';

const text = translator({ 'notify.waiting': 'More notifications: {0}' });

/** A screen reader announces a `status` only if its text arrives after it has seen the region. This waits that long. */
const ANNOUNCE_DELAY = 100;

/** What a toast says, and where. Toasts that agree in all of it are merged. */
export interface ToastContent {
  summary: string;
  detail: string;
  level: MessageLevel;
  stackId?: string;
}

/** What a toast tells the list that holds it. */
export interface ToastOwner {
  /** Takes the toast out of the list, and hides it. */
  remove(toast: ToastBox): void;
  /** Is called when the timers may have to pause or go on. */
  updateTimers(): void;
}

let toastsMade = 0;

/** One toast: a box of the notice's kind with one message, which has a level, a count of repeats and a timer. */
export class ToastBox implements StackedBox {
  shown: Box['shown'];
  isHovered = false;
  isClosed = false;

  readonly #key = `toast ${++toastsMade}`;
  readonly #owner: ToastOwner;
  readonly #countdown = new Countdown(() => this.close());
  readonly #icon: HTMLElement;
  readonly #words = create('div', { className: 'words' });
  readonly #count = create('div', { className: 'count' });
  readonly #waiting = create('div', { className: 'waiting', ariaHidden: 'true' });
  #times = 0;
  #stayTime = 0;
  #fits = true;
  #leaveStack?: () => void;

  constructor(
    readonly content: ToastContent,
    owner: ToastOwner,
  ) {
    this.#owner = owner;
    this.#icon = create('div', { className: `icon ${content.level}`, role: 'img' });
    this.#icon.append(iconOf(LEVEL_ICONS[content.level]));
  }

  get stackId(): string | undefined {
    return this.content.stackId;
  }

  get isError(): boolean {
    return this.content.level === 'error' || this.content.level === 'fatal';
  }

  /** True once the toast has had its turn. */
  get isOpen(): boolean {
    return !!this.#leaveStack;
  }

  get hasFocus(): boolean {
    return !!this.shown && hasFocusWithin(this.shown.root.host);
  }

  /** Counts one more occurrence of the message, and starts the time again. */
  repeat(stayTime: number): void {
    this.#times++;
    if (this.#times > 1) this.#count.textContent = `×${this.#times}`;
    this.#stayTime = this.isError ? Infinity : Math.max(this.#stayTime, stayTime);
    this.#countdown.reset(this.#stayTime);
  }

  open(): void {
    const { body } = native(document);
    this.#leaveStack = addBox(this);
    // With the body as its source, a toast outlasts the dialog in which it was shown.
    showNotice(body, this.content.summary, { key: this.#key, box: this, line: [this.#icon, this.#words, this.#count] });
  }

  close(): void {
    if (!this.isClosed) this.#owner.remove(this);
  }

  /** Takes the toast off the screen for good. Only its owner calls this. */
  hide(): void {
    this.isClosed = true;
    this.#countdown.pause();
    hideNotice(this.#key);
    this.#leaveStack?.();
  }

  runTimer(runs: boolean): void {
    if (runs && this.isOpen && this.#fits) this.#countdown.resume();
    else this.#countdown.pause();
  }

  /** Says how many toasts wait behind this one. */
  showWaiting(count: number): void {
    this.#waiting.textContent = count ? text(native(document).body, 'notify.waiting', count) : '';
  }

  fit(fits: boolean): void {
    elementOf(this)!.toggleAttribute('data-clipped', !fits);
    if (fits === this.#fits) return;
    this.#fits = fits;
    this.#owner.updateTimers();
  }

  /** The user did not ask for a toast, so Escape is meant for something else unless the focus is in the toast. */
  dismiss(cause?: string): boolean {
    if (cause === 'escape' && !this.hasFocus) return false;
    this.close();
    return true;
  }

  prepare(element: HTMLElement): void {
    const { root, button, stops } = this.shown!;
    Object.assign(element, { className: 'x-toast', role: this.isError ? 'alert' : 'status' });
    element.dataset.level = this.content.level;
    adopt(root, levelStyles);
    adopt(root, toastStyles);
    button.ariaDescribedByElements = [this.#words];
    // Our modal dialogs end with a guard that sends Tab back to the start. Before that guard, Tab reaches the toast.
    const guards = native(element.parentElement!).querySelectorAll(':scope > .x-guard');
    guards[1]?.before(element);
    stackElement(this);

    // A click on the button leaves the focus where the user is working.
    button.onmousedown = (event) => event.preventDefault();
    this.isHovered = false;
    element.onpointerenter = element.onpointerleave = ({ type }) => {
      this.isHovered = type === 'pointerenter';
      this.#owner.updateTimers();
    };
    queueMicrotask(() => this.#owner.updateTimers());

    if (this.#words.hasChildNodes()) return;
    if (this.isError) return this.#write();
    element.toggleAttribute('data-entering', true);
    const timer = setTimeout(() => {
      this.#write();
      element.removeAttribute('data-entering');
    }, ANNOUNCE_DELAY);
    stops.push(() => clearTimeout(timer));
  }

  #write(): void {
    const { summary, detail, level } = this.content;
    this.#icon.ariaLabel = levelName(native(document).body, level);
    this.#words.append(create('div', { className: 'summary', textContent: summary }));
    if (detail) this.#words.append(' ', create('div', { className: 'detail', textContent: detail }));
    this.#words.append(' ', this.#waiting);
  }
}
