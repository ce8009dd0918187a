import { Hono } from 'hono';
import { html } from 'hono/html';
import { setTimeout as pause } from 'node:timers/promises';
import { foldText } from '../src/server/index.js';
import { cities } from './cities.js';
import { gallery, now } from './gallery.js';
import { page, type Markup } from './layout.js';

const examples = gallery('panel-examples.html');
const count = new Intl.NumberFormat('en');

/** A job that takes this many milliseconds stands for real work. Its start is its only state. */
const JOB = 4000;

/** The milliseconds that a switch takes, so that its waiting shows. */
const SLOW = 400;

function jobValues(started: number): Record<string, string> {
  const progress = started ? Math.min(Math.max(Math.round((100 * (Date.now() - started)) / JOB), 0), 100) : -1;
  return { started: String(started), progress: String(progress), running: String(!!started && progress < 100) };
}

const view = (values: Record<string, string>): Markup =>
  page(
    '/panels',
    'Panels',
    'Panels, tabs, accordions, menus that stay, layouts and progress, each with its markup.',
    html`<link rel="stylesheet" href="/panels.css" />
      ${examples({ time: now(), invalid: 'false', command: 'Choose an item.', ...jobValues(0), ...values })}`,
  );

/** But for the lists of cities, these always answer with the whole page. */
export const panelPages = new Hono()
  .get('/panels', (c) => c.html(view(jobValues(Number(c.req.query('started')) || 0))))
  .post('/panels', async (c) => {
    const { op, city, step, street, section, command } = Object.fromEntries(new URLSearchParams(await c.req.text()));
    if (op === 'start') return c.html(view(jobValues(Date.now())));
    await pause(SLOW);
    if (street) return c.html(view({ saved: `Saved “${street}”, with the section “${section}” open.` }));
    if (command) return c.html(view({ command: `The server ran “${command}” at ${now()}.` }));
    if (step !== 'summary') return c.html(view({}));
    const wanted = foldText(city?.trim() ?? '');
    const found = cities.find(({ name }) => foldText(name) === wanted);
    return found
      ? c.html(view({ destination: `Off to ${found.name}, ${found.country}` }))
      : c.html(view({ invalid: 'true', problem: `No city is called “${city ?? ''}”.` }), 422);
  })
  .get('/panels/largest/:country', async (c) => {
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
