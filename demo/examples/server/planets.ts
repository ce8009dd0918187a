import type { Reply } from '../example.js';
import { echoReply } from './echo.js';

const YEARS = new Map([
  ['Mercury', 88],
  ['Venus', 225],
  ['Mars', 687],
]);

/** Also fills `{{planet}}` with a fact about the planet that the address names. */
export const planetReply: Reply = async (request) => {
  const name = new URL(request.url).searchParams.get('planet') ?? '';
  const planet = YEARS.has(name) ? `A year on ${name} has ${YEARS.get(name)} of our days.` : 'Choose a planet.';
  return { values: { ...(await echoReply(request)).values, planet } };
};
