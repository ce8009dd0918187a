import { PushHub } from '../../src/server/index.js';
import type { City } from '../cities.js';
import type { Session } from './sessions.js';
import { Store, type StoredCity } from './store.js';

/** What the routes find in their context. */
export interface Env {
  Variables: { session: Session; store: Store };
}

/** The ids of the cities that have changed. */
export interface ChangedIds {
  added?: number[];
  updated?: number[];
  removed?: number[];
}

/** Changes as a table applies them. */
interface News {
  add: StoredCity[];
  update: StoredCity[];
  remove: number[];
}

/** A message about more cities than this names none. Each table then only asks for its rows again. */
const MAX_PUSHED = 100;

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

  /** Tells every open page that cities have changed, and returns them as they are now. */
  async changed({ added = [], updated = [], removed = [] }: ChangedIds = {}): Promise<News> {
    const store = await this.store;
    const find = async (ids: number[]): Promise<StoredCity[]> =>
      (await Promise.all(ids.map((id) => store.find(id)))).filter((city) => !!city);
    const news = { add: await find(added), update: await find(updated), remove: removed };
    this.revision++;
    await this.hub.publish(TOPIC, added.length + updated.length + removed.length > MAX_PUSHED ? {} : news);
    return news;
  }
}
