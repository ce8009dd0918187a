import { focusedElement } from '../../core/dom/dom.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { tether, type Tether } from '../../core/overlay/anchor.js';
import { openLayer } from '../../core/overlay/layers.js';
import { writeInstant, type Span } from '../../data/instants.js';
import type { DayTableController } from './controller.js';
import { text } from './text.js';
import type { DayEvent, Draft, Entry } from './types.js';
import { readFields, fieldsOf, type Fault, type DateTimeFields } from './date-time-fields.js';

export interface Values extends Record<keyof Span, DateTimeFields> {
  name: string;
  description: string;
  column: number;
}

/** The state of the editor while it is open for one event. */
export interface EditorSession {
  key: string;
  /** The id that a new event has until the server gives it another. */
  newId?: string;
  /**
   * The event as it was last shown, since the user may go to another day while editing. It is undefined for a new
   * event.
   */
  event?: DayEvent;
  draft: Draft;
  values: Values;
  /** The values with which the editor opened. */
  initial: Values;
  faults: Partial<Record<keyof Span, Fault>>;
  /** The reason why the event was not saved. */
  refusal?: string;
  saving?: boolean;
}

/** Returns a random id. `crypto.randomUUID` is not available on pages that are not served securely. */
export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((each) => each.toString(36).padStart(7, '0')).join('');

const same = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** The popup in which an event is created, changed or deleted. */
export class Editor {
  session?: EditorSession;
  /** True while the press that closed the editor is still being handled. */
  closedByPress = false;

  readonly #controller: DayTableController;
  #hide?: () => void;
  #tether?: Tether;

  constructor(controller: DayTableController) {
    this.#controller = controller;
    // The session is kept, so the typed text shows again if the table was only moved.
    whileConnected(controller.host, () => () => this.#hidePopup());
  }

  create(draft: Draft): void {
    const id = newId();
    this.#begin({ key: this.#controller.store.keyOf(id), newId: id }, draft);
  }

  edit(entry: Entry): void {
    this.#begin({ key: entry.key, event: entry.event }, this.#controller.draftOf(entry));
  }

  close(): void {
    const controller = this.#controller;
    const { session } = this;
    const heldFocus = controller.find('.editor')?.matches(':focus-within');
    this.#hidePopup();
    this.session = undefined;
    controller.host.requestUpdate();
    if (heldFocus) controller.find(`[data-key="${session?.key}"] .opener`)?.focus();
  }

  /** Shows the popup after it has been rendered. */
  updated(): void {
    const controller = this.#controller;
    const { session } = this;
    const element = controller.find('.editor');
    if (session?.event) session.event = controller.shown.get(session.key)?.event ?? session.event;
    if (!session || !element || this.#hide || !controller.host.isConnected) return;
    const scroller = controller.find('.scroller')!;
    const opener = focusedElement();
    const dismiss = (cause: string): void => {
      if (cause === 'outside' && this.#isDirty) return;
      this.closedByPress = cause === 'outside';
      setTimeout(() => (this.closedByPress = false));
      this.close();
    };
    this.#hide = openLayer({ element, dismiss, opener: opener?.matches('.create') ? opener : scroller });
    const anchor = (): Element | null => controller.find(`[data-key="${session.key}"]`) ?? controller.find('.draft');
    let box = scroller.getBoundingClientRect();
    const getBoundingClientRect = (): DOMRect => {
      box = anchor()?.getBoundingClientRect() ?? box;
      const { x, y, width, height } = box;
      // An event as wide as the table has no room beside it, so the popup covers it, just below its name.
      const room = Math.max(x, innerWidth - x - width) > element.offsetWidth + 16;
      const middle = x + (width - element.offsetWidth) / 2;
      return room ? box : new DOMRect(middle, y + Math.min(height, 48), 0, 0);
    };
    this.#tether = tether(
      element,
      { contextElement: controller.find('.hours')!, getBoundingClientRect },
      'right-start',
      8,
    );
    element.querySelector('input')!.focus({ preventScroll: true });
  }

  async save(): Promise<void> {
    const controller = this.#controller;
    const session = this.session!;
    if (session.saving) return;
    const span = this.#readSpan(session);
    if (!span) {
      await controller.host.updateComplete;
      return controller.find('.editor [aria-invalid=true]')?.focus();
    }
    const { values, initial, newId: id } = session;
    if (!id && same(values, initial)) return this.close();
    // Only edited fields are sent, so that saving does not undo other changes that happened meanwhile.
    const edited = (...names: (keyof Values)[]): boolean => !!id || names.some((at) => !same(values[at], initial[at]));
    const resource = controller.resources[values.column];
    await this.#submit(session, {
      ...(id && { id }),
      ...(edited('name') && { name: values.name.trim() }),
      ...(edited('description') && { description: values.description }),
      ...(edited('start', 'end') && {
        start: writeInstant(span.start, controller.zone),
        end: writeInstant(span.end, controller.zone),
      }),
      ...(edited('column') && resource && { resourceId: resource.id }),
    });
  }

  async delete(): Promise<void> {
    if (!this.session!.saving) await this.#submit(this.session!, undefined);
  }

  /** True if closing would lose something that the user typed. */
  get #isDirty(): boolean {
    const { session } = this;
    return !!session && !session.saving && !same(session.values, session.initial);
  }

  #begin(identity: Pick<EditorSession, 'key' | 'newId' | 'event'>, draft: Draft): void {
    const { event } = identity;
    const { formatter } = this.#controller;
    const values = {
      name: String(event?.name ?? ''),
      description: String(event?.description ?? ''),
      column: draft.column,
      start: fieldsOf(draft.start, formatter),
      end: fieldsOf(draft.end, formatter),
    };
    this.#open({ ...identity, draft, values, initial: structuredClone(values), faults: {} });
  }

  /** Opens a session. If another session has unsaved text, it focuses that one instead and returns false. */
  #open(session: EditorSession): boolean {
    if (this.#isDirty) {
      this.#controller.find('.editor input')?.focus();
      return false;
    }
    this.close();
    this.session = session;
    return true;
  }

  #hidePopup(): void {
    this.#tether?.stop();
    this.#tether = undefined;
    const hide = this.#hide;
    this.#hide = undefined;
    hide?.();
  }

  #readSpan(session: EditorSession): Span | undefined {
    const { host, formatter } = this.#controller;
    const { values, initial } = session;
    session.faults = {};
    session.refusal = undefined;
    host.requestUpdate();
    const [start, end] = (['start', 'end'] as const).map((edge) => {
      const read = readFields(host, values[edge], formatter);
      if (Array.isArray(read)) return read[values[edge].occurrence] ?? read[0];
      session.faults[edge] = read;
      return undefined;
    });
    if (start === undefined || end === undefined) return undefined;
    // Unchanged times are accepted, so that an event without a duration can still be saved.
    if (end > start || same([values.start, values.end], [initial.start, initial.end])) return { start, end };
    const field = formatter.label(end).day.compare(formatter.label(start).day) < 0 ? 'date' : 'time';
    session.faults.end = { field, message: text(host, 'day.backwards') };
    return undefined;
  }

  async #submit(session: EditorSession, fields: Partial<DayEvent> | undefined): Promise<void> {
    const controller = this.#controller;
    const { host } = controller;
    const { key } = session;
    const before = session.event && (controller.entryOf(key)?.event ?? session.event);
    host.requestUpdate();
    if (!controller.editable) {
      session.refusal = text(host, 'day.not-allowed');
      return;
    }
    session.saving = true;
    session.refusal = undefined;
    const { kept, reason = text(host, 'day.not-allowed') } = await controller.change(key, before, fields);
    session.saving = false;
    host.requestUpdate();
    if (kept) {
      if (this.session === session) this.close();
      return;
    }
    session.refusal = reason;
    if (this.session === session) return;
    const resume = (): void => {
      if (this.#open(session)) controller.dismiss((each) => each.resume === resume);
    };
    controller.refuse(key, controller.nameOf({ ...before, ...fields }), reason, fields && resume);
  }
}
