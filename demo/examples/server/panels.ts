import { Hono } from 'hono';
import { html } from 'hono/html';
import { setTimeout as pause } from 'node:timers/promises';
import { foldText } from '../../../src/server/index.js';
import { cities } from '../../cities.js';
import type { Answer, Reply } from '../example.js';
import { now } from './echo.js';

const count = new Intl.NumberFormat('en');

/** A job that takes this many milliseconds stands for real work. Its start is its only state. */
const JOB = 4000;

/** The milliseconds that a switch takes, so that its waiting shows. */
const SLOW = 400;

function jobValues(started: number): Record<string, string> {
  const progress = started ? Math.min(Math.max(Math.round((100 * (Date.now() - started)) / JOB), 0), 100) : -1;
  return { started: String(started), progress: String(progress), running: String(!!started && progress < 100) };
}

const answer = (values: Record<string, string>, status?: 422): Answer => ({
  values: { invalid: 'false', command: 'Choose an item.', ...jobValues(0), ...values },
  status,
});

export const panelReply: Reply = async (request) => {
  if (request.method !== 'POST')
    return answer(jobValues(Number(new URL(request.url).searchParams.get('started')) || 0));
  const { op, city, step, street, section, command } = Object.fromEntries(new URLSearchParams(await request.text()));
  if (op === 'start') return answer(jobValues(Date.now()));
  await pause(SLOW);
  if (street) return answer({ saved: `Saved “${street}”, with the section “${section}” open.` });
  if (command) return answer({ command: `The server ran “${command}” at ${now()}.` });
  if (step !== 'summary') return answer({});
  const wanted = foldText(city?.trim() ?? '');
  const found = cities.find(({ name }) => foldText(name) === wanted);
  return found
    ? answer({ destination: `Off to ${found.name}, ${found.country}` })
    : answer({ invalid: 'true', problem: `No city is called “${city ?? ''}”.` }, 422);
};

export const largestCities = new Hono().get('/panels/largest/:country', async (c) => {
  const found = cities.filter(({ country }) => country === c.req.param('country')).slice(0, 3);
  await pause(SLOW);
  if (!found.length) return c.notFound();
  return c.html(
    html`<dl class="largest">
      ${found.map(
        ({ name, population }) =>
          html`<dt>${name}</dt>
            <dd>${count.format(population)}</dd>`,
      )}
    </dl>`,
  );
});
