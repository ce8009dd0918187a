// The keys of the ARIA combobox pattern.
import { TypeAhead } from '../../../core/input/roving.js';
import { textMatcher } from '../../../data/match.js';
import { Job } from '../../shared/job.js';
import type { Choice } from '../choices.js';
import type { Listbox } from './listbox.js';
import { indexWhere } from './search.js';

/**
 * Says which choice becomes active once the list is filled. A function is called then, and activates a choice itself.
 */
export type InitialChoice = 'none' | 'first' | 'last' | 'value' | 'value-or-first' | Choice | (() => void);

/** The actions that the key handlers can take on a combobox. */
export interface KeyActions {
  list: Listbox;
  open(start: InitialChoice): void;
  move(index: number): void;
  choose(choice: Choice): void;
  close(): void;
  retry(): void;
}

const PAGE = 10;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE };

/** Chooses the active choice. Returns whether there was one. */
export function chooseActive({ list: { activeChoice }, choose }: KeyActions): boolean {
  if (activeChoice) choose(activeChoice);
  return !!activeChoice;
}

/**
 * Handles the arrow keys and the page keys. Returns whether the key was consumed.
 *
 * @param wraps - Whether the arrow keys wrap around at the ends of the list.
 */
export function navigate(
  box: KeyActions,
  { key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent,
  wraps: boolean,
): boolean {
  const { list } = box;
  const step = STEPS[key];
  if (!step || ctrlKey || metaKey || shiftKey) return false;
  const direction = step > 0 ? 1 : -1;
  if (!list.isOpen) {
    if (step !== direction || (altKey && step < 0)) return false;
    box.open(altKey ? 'value' : step > 0 ? 'value-or-first' : 'last');
  } else if (altKey) {
    if (step < 0 && !chooseActive(box)) box.close();
  } else {
    const end = step > 0 ? 0 : Infinity;
    const to = list.enabledAt(list.active < 0 ? end : list.active + step, direction);
    const atEnd = to === list.active;
    if (atEnd && step > 0 && list.status === 'load-failed') box.retry();
    else box.move(atEnd && wraps && step === direction && !list.found.more ? list.enabledAt(end, direction) : to);
  }
  return true;
}

/** Handles the keys of a combobox that has no text input. */
export class SelectKeys {
  readonly #typeAhead = new TypeAhead();
  readonly #seeking = new Job(reportError);

  constructor(private readonly box: KeyActions) {}

  /** Returns whether the key was consumed. */
  handle(event: KeyboardEvent): boolean {
    const { box } = this;
    const { list } = box;
    const { key } = event;
    const confirms = key === 'Enter' || (key === ' ' && !this.#typeAhead.isTyping(event));
    this.#seeking.cancel();
    if (key === 'Tab') {
      chooseActive(box);
      return false;
    }
    if (key === 'Escape' && !list.isOpen) return false;
    if (key === 'Escape') box.close();
    else if (confirms && !list.isOpen) box.open('value');
    else if (confirms && list.status === 'load-failed' && !list.activeChoice) box.retry();
    else if (confirms) void (chooseActive(box) || box.close());
    else if (key === 'Home' || key === 'End') {
      if (list.isOpen) box.move(key === 'Home' ? list.enabledAt(0, 1) : list.enabledAt(Infinity, -1));
      else box.open(key === 'Home' ? 'first' : 'last');
    } else if (key === 'ArrowUp' && !list.isOpen && !event.altKey) box.open('value-or-first');
    else return navigate(box, event, false) || this.#seek(event);
    return true;
  }

  #seek(event: KeyboardEvent): boolean {
    const { box } = this;
    const { list } = box;
    const [word, next] = this.#typeAhead.read(event) ?? [];
    if (!word) return false;
    const matches = textMatcher(word, 'beginsWith');
    const seek = (): void => {
      const { found, active } = list;
      const from = Math.max(active + Number(next), 0);
      this.#seeking.run(
        indexWhere(found.choices, ({ label, disabled }) => !disabled && matches(label), from),
        (at) => at >= 0 && list.found === found && box.move(at),
      );
    };
    if (!list.isOpen) box.open('value');
    // If the choices have not arrived yet, the search runs once they have.
    if (list.found.choices.length) seek();
    else box.open(seek);
    return true;
  }
}
