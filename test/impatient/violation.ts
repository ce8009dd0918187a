import { setTimeout as pause } from 'node:timers/promises';

/** The four properties, by how each is broken. `stuck` means that a sequence could not be played to its end. */
export const KINDS = {
  unchosen: 'A record was changed that the user did not choose',
  twice: 'A save was applied twice',
  lost: 'Typed text was lost',
  unseen: 'A failure went unseen',
  stuck: 'The user could not go on',
};

export type Kind = keyof typeof KINDS;

export class Violation extends Error {
  constructor(
    readonly kind: Kind,
    detail: string,
  ) {
    super(`${KINDS[kind]}: ${detail}`);
  }
}

/** Only a failing sequence waits this many milliseconds, so the limit can allow for a busy machine. */
const PATIENCE = Number(process.env.PATIENCE ?? 15_000);

/** Waits until `read` gives something, and returns that. If it never does, the sequence fails with `kind`. */
export async function eventually<Value>(read: () => Value | Promise<Value>, kind: Kind, detail: string) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const value = await read();
    if (value) return value;
    if (Date.now() > deadline) throw new Violation(kind, detail);
    await pause(10);
  }
}
