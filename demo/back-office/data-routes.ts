import { Hono, type Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { sql } from 'kysely';
import { filterTable, readTableQuery, tableResponse } from '../../src/server/index.js';
import { cityTable } from '../database.js';
import type { Env } from './office.js';
import { COUNTRIES, EVERYWHERE, findPlace, placeOf, SIZES, type Place, type Size } from './places.js';
import { RULES } from './rules.js';
import { STORED_FIELDS, type CitySelect } from './store.js';

const LARGEST = 6;

export function placeIn(c: Context, parameter = 'place'): Place {
  const place = findPlace(c.req.query(parameter));
  if (place) return place;
  throw new HTTPException(404, { res: c.json({ error: 'There is no such place.' }, 404) });
}

/** The cities that the table lists on all its pages. */
const matching = (c: Context<Env>): Promise<CitySelect> =>
  filterTable(c.var.store.within(placeIn(c)), readTableQuery(c.req.raw), cityTable);

/** How many of some cities there are of each size. */
async function countBySize(select: CitySelect): Promise<[Size, number][]> {
  const counts = await select
    .select(
      SIZES.map(({ id, min, max }) =>
        sql<number>`count(*) filter (where population >= ${min} and population < ${max})`.as(id),
      ),
    )
    .executeTakeFirstOrThrow();
  return SIZES.map((size) => [size, counts[size.id]!]);
}

const node = ({ key }: Place, name: string, count: number, hasChildren = false): object => ({
  key,
  name,
  count: count.toLocaleString('en'),
  hasChildren,
});

/** A chart adds up the rows that have one label, so the second city of a name becomes "Name (2)". */
const numberNamesakes = <Row extends { place: string }>(rows: Row[]): Row[] =>
  rows.map((row, at) => {
    const earlier = rows.slice(0, at).filter(({ place }) => place === row.place).length;
    return earlier ? { ...row, place: `${row.place} (${earlier + 1})` } : row;
  });

/** The JSON that the table, the tree, the charts and the editor load. */
export const dataRoutes = new Hono<Env>()
  .get('/cities', (c) => tableResponse(c.req.raw, c.var.store.within(placeIn(c)).select(STORED_FIELDS), cityTable))
  .get('/places', async (c) => {
    const parent = placeIn(c, 'parent');
    const select = c.var.store.within(parent);
    if (parent.country) {
      const sizes = await countBySize(select);
      return c.json(sizes.map(([size, count]) => node(placeOf(parent.country!, size), size.name, count)));
    }
    const rows = await select
      .select(({ fn }) => ['country', fn.countAll<number>().as('count')])
      .groupBy('country')
      .execute();
    const counts = new Map(rows.map(({ country, count }) => [country, count]));
    return c.json([
      node(
        EVERYWHERE,
        'All countries',
        rows.reduce((sum, { count }) => sum + count, 0),
      ),
      ...COUNTRIES.map((country) => node(placeOf(country), country, counts.get(country) ?? 0, true)),
    ]);
  })
  .get('/sizes', async (c) => {
    const sizes = await countBySize(await matching(c));
    const any = sizes.some(([, count]) => count);
    return c.json(any ? sizes.reverse().map(([{ short }, count]) => ({ size: short, cities: count })) : []);
  })
  .get('/largest', async (c) => {
    const by = placeIn(c).country ? 'name' : 'country';
    const sums = (await matching(c))
      .select(({ fn }) => [`${by} as place`, fn.sum<number>('population').as('people')])
      .groupBy(by === 'name' ? 'id' : by);
    return c.json(numberNamesakes(await sums.orderBy('people', 'desc').limit(LARGEST).execute()));
  })
  .get('/countries', (c) => c.json(COUNTRIES))
  .get('/rules', (c) => c.json(RULES));
