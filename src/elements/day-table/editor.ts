import { focusedElement } from '../../core/dom/dom.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { tether, type Tether } from '../../core/overlay/anchor.js';
import { openLayer } from '../../core/overlay/layers.js';
import { writeInstant, type Span } from '../../data/instants.js';
import type { Board } from './board.js';
import { text } from './text.js';
import type { DayEvent, Draft, Entry } from './types.js';
import { readWhen, whenOf, type Fault, type When } from './when.js';

export interface Values extends Record<keyof Span, When> {
  name: string;
  description: string;
  column: number;
}

/** One event in the editor. */
export interface Session {
  key: string;
  /** The id that a new event has until the server gives it another. */
  newId?: string;
  /** The event as it last showed, since the user may go to another day meanwhile. A new one has none. */
  event?: DayEvent;
  draft: Draft;
  values: Values;
  /** The values that it opened with. */
  initial: Values;
  faults: Partial<Record<keyof Span, Fault>>;
  /** Why it was not saved. */
  refusal?: string;
  saving?: boolean;
}

/** `randomUUID` is missing from pages that are not served securely. */
export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((each) => each.toString(36).padStart(7, '0')).join('');

const same = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** The popup in which an event is created, changed or deleted. */
export class Editor {
  session?: Session;
  /** The press that is being handled has closed it. */
  closedByPress = false;

  readonly #board: Board;
  #hide?: () => void;
  #tether?: Tether;

  constructor(board: Board) {
    this.#board = board;
    // What was typed stays, and shows again if the table was only moved.
    whileConnected(board.host, () => () => this.#takeDown());
  }

  create(draft: Draft): void {
    const id = newId();
    this.#begin({ key: this.#board.store.keyOf(id), newId: id }, draft);
  }

  edit(entry: Entry): void {
    this.#begin({ key: entry.key, event: entry.event }, this.#board.draftOf(entry));
  }

  close(): void {
    const board = this.#board;
    const { session } = this;
    const heldFocus = board.find('.editor')?.matches(':focus-within');
    this.#takeDown();
    this.session = undefined;
    board.host.requestUpdate();
    if (heldFocus) board.find(`[data-key="${session?.key}"] .opener`)?.focus();
  }

  /** Shows the popup once it is drawn. */
  updated(): void {
    const board = this.#board;
    const { session } = this;
    const element = board.find('.editor');
    if (session?.event) session.event = board.shown.get(session.key)?.event ?? session.event;
    if (!session || !element || this.#hide || !board.host.isConnected) return;
    const scroller = board.find('.scroller')!;
    const opener = focusedElement();
    const dismiss = (cause: string): void => {
      if (cause === 'outside' && this.#isDirty) return;
      this.closedByPress = cause === 'outside';
      setTimeout(() => (this.closedByPress = false));
      this.close();
    };
    this.#hide = openLayer({ element, dismiss, opener: opener?.matches('.create') ? opener : scroller });
    const anchor = (): Element | null => board.find(`[data-key="${session.key}"]`) ?? board.find('.draft');
    let box = scroller.getBoundingClientRect();
    const getBoundingClientRect = (): DOMRect => {
      const { x, y, width, height } = (box = anchor()?.getBoundingClientRect() ?? box);
      // An event as wide as the table has no room beside it, so the popup lies over it, under its name.
      const room = Math.max(x, innerWidth - x - width) > element.offsetWidth + 16;
      const middle = x + (width - element.offsetWidth) / 2;
      return room ? box : new DOMRect(middle, y + Math.min(height, 48), 0, 0);
    };
    this.#tether = tether(element, { contextElement: board.find('.hours')!, getBoundingClientRect }, 'right-start', 8);
    element.querySelector('input')!.focus({ preventScroll: true });
  }

  async save(): Promise<void> {
    const board = this.#board;
    const session = this.session!;
    if (session.saving) return;
    const span = this.#readSpan(session);
    if (!span) {
      await board.host.updateComplete;
      return board.find('.editor [aria-invalid=true]')?.focus();
    }
    const { values, initial, newId: id } = session;
    if (!id && same(values, initial)) return this.close();
    // Only what the user edited, so that it does not undo what has changed meanwhile.
    const edited = (...names: (keyof Values)[]): boolean => !!id || names.some((at) => !same(values[at], initial[at]));
    const resource = board.resources[values.column];
    await this.#submit(session, {
      ...(id && { id }),
      ...(edited('name') && { name: values.name.trim() }),
      ...(edited('description') && { description: values.description }),
      ...(edited('start', 'end') && {
        start: writeInstant(span.start, board.zone),
        end: writeInstant(span.end, board.zone),
      }),
      ...(edited('column') && resource && { resourceId: resource.id }),
    });
  }

  async delete(): Promise<void> {
    if (!this.session!.saving) await this.#submit(this.session!, undefined);
  }

  /** Whether closing would lose something that was typed. */
  get #isDirty(): boolean {
    const { session } = this;
    return !!session && !session.saving && !same(session.values, session.initial);
  }

  #begin(identity: Pick<Session, 'key' | 'newId' | 'event'>, draft: Draft): void {
    const { event } = identity;
    const { clock } = this.#board;
    const values = {
      name: String(event?.name ?? ''),
      description: String(event?.description ?? ''),
      column: draft.column,
      start: whenOf(draft.start, clock),
      end: whenOf(draft.end, clock),
    };
    this.#open({ ...identity, draft, values, initial: structuredClone(values), faults: {} });
  }

  /** Returns false if it holds what was typed for another event, and then takes the focus. */
  #open(session: Session): boolean {
    if (this.#isDirty) return (this.#board.find('.editor input')?.focus(), false);
    this.close();
    this.session = session;
    return true;
  }

  #takeDown(): void {
    this.#tether = void this.#tether?.stop();
    const hide = this.#hide;
    this.#hide = undefined;
    hide?.();
  }

  #readSpan(session: Session): Span | undefined {
    const { host, clock } = this.#board;
    const { values, initial } = session;
    [session.faults, session.refusal] = [{}, undefined];
    host.requestUpdate();
    const [start, end] = (['start', 'end'] as const).map((edge) => {
      const read = readWhen(host, values[edge], clock);
      if (Array.isArray(read)) return read[values[edge].turn] ?? read[0];
      session.faults[edge] = read;
      return undefined;
    });
    if (start === undefined || end === undefined) return undefined;
    // An event that has no length may keep it so.
    if (end > start || same([values.start, values.end], [initial.start, initial.end])) return { start, end };
    const field = clock.label(end).day.compare(clock.label(start).day) < 0 ? 'date' : 'time';
    session.faults.end = { field, message: text(host, 'day.backwards') };
    return undefined;
  }

  async #submit(session: Session, fields: Partial<DayEvent> | undefined): Promise<void> {
    const board = this.#board;
    const { host } = board;
    const { key } = session;
    const before = session.event && (board.entryOf(key)?.event ?? session.event);
    host.requestUpdate();
    if (!board.editable) return void (session.refusal = text(host, 'day.not-allowed'));
    [session.saving, session.refusal] = [true, undefined];
    const { kept, reason = text(host, 'day.not-allowed') } = await board.change(key, before, fields);
    session.saving = false;
    host.requestUpdate();
    if (kept) return void (this.session === session && this.close());
    session.refusal = reason;
    if (this.session === session) return;
    const resume = (): void => void (this.#open(session) && board.dismiss((each) => each.resume === resume));
    board.refuse(key, board.nameOf({ ...before, ...fields }), reason, fields && resume);
  }
}
