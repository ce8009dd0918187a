import { Hono } from 'hono';
import { fold, textMatcher } from '../../../src/data/match.js';
import { cities } from '../../cities.js';

const MAX_PAGE_SIZE = 200;

const whole = (text: string | undefined, usual: number): number =>
  /^\d{1,9}$/.test(text ?? '') ? Number(text) : usual;

export const suggestions = new Hono()
  .get('/suggest/countries', (c) =>
    c.json([...new Set(cities.map(({ country }) => country))].sort(new Intl.Collator('en').compare)),
  )
  .get('/suggest/names', (c) => c.json(cities.slice(0, 100_000).map(({ name }) => name)))
  .get('/suggest/cities', (c) => {
    const query = c.req.query('query') ?? '';
    const start = whole(c.req.query('pageStart'), 0);
    const size = Math.min(whole(c.req.query('pageSize'), 20), MAX_PAGE_SIZE);
    const matches = textMatcher(query, 'beginsWith');
    const found = cities.filter(({ name }) => matches(name));
    // Typed text is resolved against the first page, so a name that is typed in full must be on it.
    const isWhole = ({ name }: { name: string }): number =>
      Number(name.length === query.length && fold(name) === fold(query));
    const rows = found.sort((a, b) => isWhole(b) - isWhole(a)).slice(start, start + size);
    return c.json({
      rows: rows.map((city) => ({ ...city, population: city.population.toLocaleString('en') })),
      totalRowCount: found.length,
    });
  });
