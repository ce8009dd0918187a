import { PushFailure } from './types.js';

const MAX_MEGABYTES = 8;

/** The fields between two blank lines of an event stream. */
export interface StreamEvent {
  id?: string;
  name?: string;
  data?: string;
  retry?: number;
}

/** Parses Server-Sent Events from chunks that may end anywhere. An unfinished event is never returned. */
export class EventParser {
  readonly #decoder = new TextDecoder();
  #event: StreamEvent = {};
  #line = '';
  #afterReturn = false;

  /** Returns the events that `piece` completes. Throws a `PushFailure` if an event is larger than the limit. */
  read(piece: Uint8Array | string): StreamEvent[] {
    const text = typeof piece === 'string' ? piece : this.#decoder.decode(piece, { stream: true });
    // A CR LF that is split between two pieces is one line break.
    const lines = text.slice(this.#afterReturn && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    if (text) this.#afterReturn = text.endsWith('\r');
    lines[0] = this.#line + lines[0];
    this.#line = lines.pop()!;
    const events: StreamEvent[] = [];
    for (const line of lines) {
      if (line) this.#readField(line);
      else {
        events.push(this.#event);
        this.#event = {};
      }
    }
    if (this.#line.length + (this.#event.data?.length ?? 0) > MAX_MEGABYTES * 2 ** 20)
      throw new PushFailure('bad-reply', `an event is larger than the limit of ${MAX_MEGABYTES} MB.`);
    return events;
  }

  #readField(line: string): void {
    const [head, field] = /^([^:]*):? ?/.exec(line)!;
    const value = line.slice(head.length);
    const event = this.#event;
    if (field === 'data') event.data = event.data === undefined ? value : `${event.data}\n${value}`;
    else if (field === 'event') event.name = value;
    else if (field === 'id' && !value.includes('\0')) event.id = value;
    else if (field === 'retry' && /^\d+$/.test(value)) event.retry = Number(value);
  }
}
