import { Hono } from 'hono';

const REGIONS = {
  North: ['Aalborg Marine', 'Boréal Outfitters', 'Kiruna Tools', 'Tromsø Textiles'],
  South: ['Málaga Foods', 'Napoli Ceramics', 'Évora Cork'],
  East: ['Kraków Print', 'Brno Bikes', 'Győr Glass'],
  West: ['Galway Wool', 'Nantes Paper'],
};
const STATUSES = ['New', 'Paid', 'Paid', 'Shipped', 'Shipped', 'Shipped', 'Returned'];

/** Returns made-up orders of the year 2026. They are the same at every start. */
function makeSales(count: number): object[] {
  let seed = 7;
  const random = (below: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const customers = Object.entries(REGIONS).flatMap(([region, names]) =>
    names.map((customer) => ({ region, customer })),
  );
  return Array.from({ length: count }, (_, at) => ({
    id: 10_001 + at,
    ...customers[random(customers.length)],
    date: new Date(Date.UTC(2026, 0, 1 + Math.floor((at / count) * 365))).toISOString().slice(0, 10),
    status: STATUSES[random(STATUSES.length)],
    items: 1 + random(12),
    amount: (1990 + random(120_000)) / 100,
  }));
}

const SALES = makeSales(2000);

export const sales = new Hono().get('/api/sales', (c) => c.json(SALES));
