import type { RequestObserver } from '../../ajax/context.js';
import { endGuard } from '../../ajax/double-press.js';
import { isAccepted } from '../../ajax/is-accepted.js';
import type { RequestDetail } from '../../ajax/types.js';
import { native } from '../../core/dom/native.js';
import { emit } from '../../core/element/events.js';
import { report } from '../../core/element/report.js';
import { writeInstant, type Span } from '../../data/instants.js';
import { sendFrom, wantsRequest } from '../ajax/requesting.js';
import type { Board } from './board.js';
import { spanOf, type Revision } from './store.js';
import { text } from './text.js';
import type { DayEvent, EventChangeDetail, Verdict } from './types.js';

interface Change extends Revision {
  before?: DayEvent;
  /** The fields that it sets, which go over whatever the server makes of an earlier change. */
  fields?: Partial<DayEvent>;
  end(verdict: Verdict): void;
}

/** Copies, so that a listener cannot change what the table holds. */
const detailOf = ({ before, after }: Pick<Change, 'before' | 'after'>): EventChangeDetail => ({
  change: !after ? 'delete' : before ? 'update' : 'add',
  event: { ...(after ?? before!) },
  ...(before && after && { oldEvent: { ...before } }),
});

/**
 * Takes changes to the server, each once the one before is answered: a change may need the id that the one before gets,
 * or the place that it frees.
 */
export class Changes {
  readonly #board: Board;
  #queue: Change[] = [];
  /** The keys of the events that the server would not add. An editor may still hold one. */
  readonly #unborn = new Set<string>();

  constructor(board: Board) {
    this.#board = board;
  }

  /** Adds an event if there is none `before`, and deletes it if there are no `fields`. Its times must make sense. */
  make(key: string, before: DayEvent | undefined, fields: Partial<DayEvent> | undefined): Promise<Verdict> {
    const { host, store } = this.#board;
    const after = fields && ({ ...before, ...fields } as DayEvent);
    if (this.#unborn.has(key)) {
      if (!after) return Promise.resolve({ kept: true });
      before = undefined;
    }
    const detail = detailOf({ before, after });
    if (!emit(host, 'beforeeventchange', { detail })) return Promise.resolve({ kept: false, reason: detail.message });
    this.#unborn.delete(key);
    host.requestUpdate();
    return new Promise((end) => {
      const change = { key, before, after, fields, end };
      if (!wantsRequest(host) && !this.#queue.length) return this.#keep(change);
      store.propose(change);
      if (this.#queue.push(change) === 1) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    const { host, store } = this.#board;
    for (let change; (change = this.#queue[0]);) {
      const { events } = host;
      const { detail, patched } = await this.#send(change);
      const [, ...later] = this.#queue.filter(({ key }) => key === change!.key);
      // A reply that cannot be applied does not undo what the server has saved.
      const kept = isAccepted(detail) && (detail.outcome === 'success' || detail.outcome === 'error');
      const ended = kept ? [change] : [change, ...later];
      this.#queue = this.#queue.filter((each) => !ended.includes(each));
      // A listener that makes a change while the queue is empty starts a round of its own.
      const idle = !this.#queue.length;
      for (const each of ended) store.withdraw(each);
      host.requestUpdate();
      if (kept) {
        let event = (change.after &&= this.#asSaved(change.after, detail.result));
        for (const each of later) event = Object.assign(each, rebased(each, event)).after;
        this.#keep(change, host.events !== events && patched.some((each) => native(each).contains(host)));
      } else {
        if (!change.before) this.#unborn.add(change.key);
        const reason = this.#reasonOf(detail);
        for (const each of ended) each.end({ kept: false, reason, followed: each !== change });
      }
      if (idle) return;
    }
  }

  #keep(change: Change, known = false): void {
    const { host, store } = this.#board;
    // The events that the reply brought must be in the store before the change is.
    if (known) this.#board.source.readEvents();
    store.settle(change, known);
    host.requestUpdate();
    emit(host, 'eventchange', { detail: detailOf(change) });
    change.end({ kept: true });
  }

  async #send(change: Change): Promise<{ detail: RequestDetail; patched: Element[] }> {
    const { host, zone } = this.#board;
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
      onStep: (_, request) => void (patched = request.patched),
      // The table tells of a change that it puts back.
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
    const span = spanOf(saved, this.#board.zone);
    if (typeof span !== 'string') return saved;
    report(this.#board.host, `only the id of the event in the reply is used: ${span}.`);
    return { ...event, id: saved.id };
  }

  #reasonOf({ invalid, result, message }: RequestDetail): string | undefined {
    const said: unknown = Object(result).message;
    return !invalid ? message : said && typeof said === 'string' ? said : text(this.#board.host, 'day.refused');
  }
}

/** A change that waits, made again on the event as the server has it. */
function rebased({ fields, after }: Change, before: DayEvent | undefined): Pick<Change, 'before' | 'after'> {
  // Times go together: the server's start with the user's end could make no sense.
  const times = after && fields && ('start' in fields || 'end' in fields) && { start: after.start, end: after.end };
  return { before, after: after && ({ ...before, ...fields, ...times } as DayEvent) };
}
