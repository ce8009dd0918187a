import { randomUUID, timingSafeEqual } from 'node:crypto';

export interface Session {
  /** The value of its cookie. */
  readonly id: string;
  /** What each write must carry besides the cookie. */
  readonly token: string;
  readonly name: string;
  activeAt: number;
  /** The addresses that it has read last. */
  readonly reads: Set<string>;
}

const MAX_SESSIONS = 10_000;
const MAX_READS = 50;

/** The guests who are signed in. A session ends when its user has done nothing for a while. */
export class Sessions {
  readonly #open = new Map<string, Session>();
  #guests = 0;

  constructor(
    private readonly idleMilliseconds: number,
    private readonly now: () => number,
    private readonly ended: (session: Session) => void,
  ) {}

  start(): Session {
    if (this.#open.size >= MAX_SESSIONS) this.end(this.#open.values().next().value!);
    const name = `Guest ${++this.#guests}`;
    const session = { id: randomUUID(), token: randomUUID(), name, activeAt: this.now(), reads: new Set<string>() };
    this.#open.set(session.id, session);
    return session;
  }

  find(id = ''): Session | undefined {
    const session = this.#open.get(id);
    if (session && this.now() - session.activeAt >= this.idleMilliseconds) this.end(session);
    return this.#open.get(id);
  }

  /** Notes that the user has done something. */
  touch(session: Session): void {
    session.activeAt = this.now();
  }

  /** Notes a read. A page repeats its reads after each change by someone else, and that keeps no absent user signed in. */
  read(session: Session, address: string): void {
    const { reads } = session;
    if (!reads.delete(address)) this.touch(session);
    reads.add(address);
    if (reads.size > MAX_READS) reads.delete(reads.values().next().value!);
  }

  end(session: Session): void {
    if (this.#open.delete(session.id)) this.ended(session);
  }
}

export function hasToken({ token }: Session, sent = ''): boolean {
  const [ours, theirs] = [Buffer.from(token), Buffer.from(sent)];
  return ours.length === theirs.length && timingSafeEqual(ours, theirs);
}
