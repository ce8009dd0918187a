import type { Constraints } from '../../src/server/index.js';
import { countryOf } from './places.js';

/** What a user can say of a city. */
export interface CityValues {
  name: string;
  country: string;
  population: number;
  latitude: number | null;
  longitude: number | null;
}

export type Field = keyof CityValues;

export const LABELS: Readonly<Record<Field, string>> = {
  name: 'Name',
  country: 'Country',
  population: 'Population',
  latitude: 'Latitude',
  longitude: 'Longitude',
};

export const FIELDS = Object.keys(LABELS) as Field[];

/** The editor checks these in the browser, and the server checks them for the editor and for each imported line. */
export const RULES: Constraints = {
  name: { NotBlank: true, Size: { max: 100 } },
  country: { NotBlank: true },
  population: {
    NotNull: true,
    Range: { min: 0, max: 100_000_000, message: 'Enter a number from 0 to 100 million.' },
    Digits: { integer: 15, fraction: 0, message: 'Enter a whole number.' },
  },
  latitude: { Range: { min: -90, max: 90 } },
  longitude: { Range: { min: -180, max: 180 } },
};

export const isRequired = (field: Field): boolean => !!(RULES[field]!.NotBlank ?? RULES[field]!.NotNull);

/** The city that some fields describe, once they have passed the rules; or what only the server can find wrong. */
export function cityFrom(fields: Record<string, unknown>): CityValues | { problems: Partial<Record<Field, string>> } {
  const country = countryOf(String(fields.country));
  if (!country) return { problems: { country: `“${String(fields.country).slice(0, 60)}” is not a known country.` } };
  const degrees = (value: unknown): number | null => (String(value ?? '').trim() ? Number(value) : null);
  return {
    name: String(fields.name).trim().replace(/\s+/g, ' '),
    country,
    population: Number(fields.population),
    latitude: degrees(fields.latitude),
    longitude: degrees(fields.longitude),
  };
}

export const duplicateOf = ({ name, country, latitude, longitude }: CityValues): string =>
  `${country} already has a city named ${name}${latitude === null && longitude === null ? '' : ' at these coordinates'}.`;
