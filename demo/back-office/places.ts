import { foldText } from '../../src/server/index.js';
import { cities } from '../cities.js';

/** A class of cities by their population: from `min`, and below `max`. */
export interface Size {
  id: string;
  name: string;
  short: string;
  min: number;
  max: number;
}

export const SIZES: readonly Size[] = [
  { id: 'xl', name: '1 million or more', short: '1M+', min: 1e6, max: 1e10 },
  { id: 'l', name: '100,000 to 1 million', short: '100K+', min: 1e5, max: 1e6 },
  { id: 'm', name: '10,000 to 100,000', short: '10K+', min: 1e4, max: 1e5 },
  { id: 's', name: 'Under 10,000', short: '<10K', min: 0, max: 1e4 },
];

export const COUNTRIES = [...new Set(cities.map(({ country }) => country))].sort(new Intl.Collator('en').compare);

const byFoldedName = new Map(COUNTRIES.map((name) => [foldText(name), name]));
const regions = new Intl.DisplayNames('en', { type: 'region' });

/** The country that a name or a two-letter code stands for, whatever its case and accents. */
export const countryOf = (text: string): string | undefined =>
  byFoldedName.get(foldText(/^[a-z]{2}$/i.test(text) ? regions.of(text.toUpperCase())! : text));

/** A node of the tree: everywhere, a country, or its cities of one size. */
export interface Place {
  key: string;
  country?: string;
  size?: Size;
}

export const EVERYWHERE: Place = { key: 'all' };

export const placeOf = (country: string, size?: Size): Place => ({
  key: size ? `${country}/${size.id}` : country,
  country,
  size,
});

/** The place with that key, if there is one. No key means everywhere. */
export function findPlace(key?: string): Place | undefined {
  if (!key || key === EVERYWHERE.key) return EVERYWHERE;
  const [country = '', id] = key.split('/');
  const place = placeOf(
    country,
    SIZES.find((size) => size.id === id),
  );
  return COUNTRIES.includes(country) && place.key === key ? place : undefined;
}
