import type { RequestObserver } from '../../ajax/context.js';
import { endGuard } from '../../ajax/double-press.js';
import { isAccepted } from '../../ajax/is-accepted.js';
import type { RequestDetail } from '../../ajax/types.js';
import { native } from '../../core/dom/native.js';
import { emit } from '../../core/element/events.js';
import { report } from '../../core/element/report.js';
import { writeInstant, type Span } from '../../data/instants.js';
import { wantsRequest } from '../ajax/request-attributes.js';
import { sendFrom } from '../ajax/requesting.js';
import type { DayTableController } from './controller.js';
import { spanOf, type Revision } from './store.js';
import { text } from './text.js';
import type { DayEvent, EventChangeDetail, ChangeResult } from './types.js';

interface Change extends Revision {
  before?: DayEvent;
  /** The fields that this change sets. They are applied on top of the server's result for any earlier change. */
  fields?: Partial<DayEvent>;
  end(changeResult: ChangeResult): void;
}

/** Builds an event's `detail` from copies, so that a listener cannot change the table's own data. */
const detailOf = ({ before, after }: Pick<Change, 'before' | 'after'>): EventChangeDetail => ({
  change: !after ? 'delete' : before ? 'update' : 'add',
  event: { ...(after ?? before!) },
  ...(before && after && { oldEvent: { ...before } }),
});

/**
 * Sends changes to the server one at a time. A change may need the id that the previous one is given, or the time slot
 * that it frees.
 */
export class ChangeQueue {
  readonly #controller: DayTableController;
  #queue: Change[] = [];
  /** The keys of the events that the server refused to add. An editor may still be open for one. */
  readonly #neverAdded = new Set<string>();

  constructor(controller: DayTableController) {
    this.#controller = controller;
  }

  /**
   * Adds, updates or deletes an event. Without `before` it adds, and without `fields` it deletes. The times must be
   * valid.
   */
  make(key: string, before: DayEvent | undefined, fields: Partial<DayEvent> | undefined): Promise<ChangeResult> {
    const { host, store } = this.#controller;
    const after = fields && ({ ...before, ...fields } as DayEvent);
    if (this.#neverAdded.has(key)) {
      if (!after) return Promise.resolve({ kept: true });
      before = undefined;
    }
    const detail = detailOf({ before, after });
    if (!emit(host, 'beforeeventchange', { detail })) return Promise.resolve({ kept: false, reason: detail.message });
    this.#neverAdded.delete(key);
    host.requestUpdate();
    return new Promise((end) => {
      const change = { key, before, after, fields, end };
      if (!wantsRequest(host) && !this.#queue.length) return this.#keep(change);
      store.propose(change);
      if (this.#queue.push(change) === 1) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    const { host, store } = this.#controller;
    while (this.#queue.length) {
      const change = this.#queue[0]!;
      const { events } = host;
      const { detail, patched } = await this.#send(change);
      const [, ...later] = this.#queue.filter(({ key }) => key === change.key);
      // If the server accepted the change, it is saved even if the reply could not be applied.
      const kept = isAccepted(detail) && (detail.outcome === 'success' || detail.outcome === 'error');
      const ended = kept ? [change] : [change, ...later];
      this.#queue = this.#queue.filter((each) => !ended.includes(each));
      // This is checked before any listener runs. A listener that adds a change to an empty queue starts its own loop.
      const idle = !this.#queue.length;
      for (const each of ended) store.withdraw(each);
      host.requestUpdate();
      if (kept) {
        change.after &&= this.#asSaved(change.after, detail.result);
        let event = change.after;
        for (const each of later) event = Object.assign(each, rebased(each, event)).after;
        this.#keep(change, host.events !== events && patched.some((each) => native(each).contains(host)));
      } else {
        if (!change.before) this.#neverAdded.add(change.key);
        const reason = this.#reasonOf(detail);
        for (const each of ended) each.end({ kept: false, reason, followed: each !== change });
      }
      if (idle) return;
    }
  }

  #keep(change: Change, known = false): void {
    const { host, store } = this.#controller;
    // The events in the reply must be in the store before the change is settled.
    if (known) this.#controller.source.readEvents();
    store.settle(change, known);
    host.requestUpdate();
    emit(host, 'eventchange', { detail: detailOf(change) });
    change.end({ kept: true });
  }

  async #send(change: Change): Promise<{ detail: RequestDetail; patched: Element[] }> {
    const { host, zone } = this.#controller;
    const { event, change: eventChange } = detailOf(change);
    const { start, end } = spanOf(event, zone) as Span;
    if (event.id == null)
      report(host, 'an event has no id, so the server cannot tell which one changed. Give each one.');
    const params = Object.entries({
      eventChange,
      eventId: event.id,
      eventName: event.name,
      eventDescription: event.description,
      eventStart: writeInstant(start, zone),
      eventEnd: writeInstant(end, zone),
      eventResourceId: event.resourceId,
      eventColor: event.color,
    });
    let patched: Element[] = [];
    const observer: RequestObserver = {
      onStep: (_, request) => {
        patched = request.patched;
      },
      // The table shows its own message for a rejected change.
      showsError: ({ detail }) => !isAccepted(detail),
    };
    const detail = await sendFrom(host, { target: host, params }, {}, () => ({
      observers: [observer],
      handler: { showsRefusal: true },
    }));
    if (detail.invalid) endGuard();
    return { detail, patched };
  }

  #asSaved(event: DayEvent, result: unknown): DayEvent {
    const saved: DayEvent = { ...event, ...Object(result).event };
    const span = spanOf(saved, this.#controller.zone);
    if (typeof span !== 'string') return saved;
    report(this.#controller.host, `only the id of the event in the reply is used: ${span}.`);
    return { ...event, id: saved.id };
  }

  #reasonOf({ invalid, result, message }: RequestDetail): string | undefined {
    const said: unknown = Object(result).message;
    return !invalid ? message : said && typeof said === 'string' ? said : text(this.#controller.host, 'day.refused');
  }
}

/** Applies a waiting change again, to the event as the server has saved it. */
function rebased({ fields, after }: Change, before: DayEvent | undefined): Pick<Change, 'before' | 'after'> {
  // Start and end are kept together, since the server's start could come after the user's end.
  const times = after && fields && ('start' in fields || 'end' in fields) && { start: after.start, end: after.end };
  return { before, after: after && ({ ...before, ...fields, ...times } as DayEvent) };
}
