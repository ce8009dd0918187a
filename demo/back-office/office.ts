import { PushHub } from '../../src/server/index.js';
import type { City } from '../cities.js';
import type { Session } from './sessions.js';
import { Store } from './store.js';

/** What the routes find in their context. */
export interface Env {
  Variables: { session: Session; store: Store };
}

export const TOPIC = 'cities';

/** What all visitors share: the database, and the news of its changes. */
export class Office {
  readonly hub = new PushHub<Session>({ authorize: ({ address }) => address === TOPIC });
  /** Counts the changes, so that a page which shows the last one need not load its rows again. */
  revision = 0;

  #store?: Promise<Store>;

  constructor(private readonly cities: readonly City[]) {}

  /** It is filled when it is first asked for, so that the server starts at once. */
  get store(): Promise<Store> {
    return (this.#store ??= Store.open(this.cities));
  }

  /** Tells every open page that the cities have changed. */
  async changed(): Promise<void> {
    await this.hub.publish(TOPIC, { revision: ++this.revision });
  }
}
