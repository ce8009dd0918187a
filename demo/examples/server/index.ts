import { Hono } from 'hono';
import { readFileSync } from 'node:fs';
import { bookingRoutes } from './bookings.js';
import { echoes } from './echo.js';
import { liveRoutes } from './live.js';
import { media } from './media.js';
import { notifications } from './notifications.js';
import { largestCities } from './panels.js';
import { placeRoutes } from './places.js';
import { prices } from './prices.js';
import { rooms } from './rooms.js';
import { sales } from './sales.js';
import { suggestions } from './suggestions.js';
import { uploads } from './uploads.js';

function categories(): object[] {
  const products = JSON.parse(readFileSync('demo/public/products.json', 'utf8')) as { category: string }[];
  const names = [...new Set(products.map(({ category }) => category))].sort();
  return names.map((name) => ({ name, products: products.filter(({ category }) => category === name) }));
}

/** The data and the fragments that examples ask for, on whatever page they stand. */
export const exampleServer = (): Hono =>
  [
    bookingRoutes(),
    echoes,
    liveRoutes(),
    media,
    notifications,
    largestCities,
    placeRoutes,
    prices,
    rooms,
    sales,
    suggestions,
    uploads,
  ].reduce<Hono>(
    (all, each) => all.route('/', each),
    new Hono().get('/api/categories', (c) => c.json(categories())),
  );
