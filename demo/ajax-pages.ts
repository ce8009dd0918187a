import { Hono } from 'hono';
import { html } from 'hono/html';
import { setTimeout as pause } from 'node:timers/promises';
import { foldText } from '../src/server/index.js';
import { cities } from './cities.js';
import { gallery, now } from './gallery.js';
import { page, type Markup } from './layout.js';

const SHOWN = 8;
const count = new Intl.NumberFormat('en');
let folded: string[] | undefined;

function searchView(query: string): Markup {
  const wanted = foldText(query.trim());
  const found = cities.filter((_, at) => (folded ??= cities.map(({ name }) => foldText(name)))[at]!.includes(wanted));
  const summary = found.length
    ? `${count.format(found.length)} ${found.length > 1 ? 'places' : 'place'}, the largest first`
    : `No place has “${query}” in its name.`;
  return html`<div class="card narrow">
    <form action="/search" role="search">
      <label for="q">Name of a city</label>
      <input id="q" name="q" type="search" value="${query}" autocomplete="off" />
      <x-ajax event="input" delay="150" ignore-dup-responses render="summary found"></x-ajax>
      <x-command-button render="summary found">Search</x-command-button>
    </form>
    <div class="line">
      <p id="summary" class="hint" aria-live="polite">${summary}</p>
      <x-status start-text="Searching…" delay="200"></x-status>
    </div>
    <dl id="found">
      ${found.slice(0, SHOWN).map(
        ({ name, country }) =>
          html`<dt>${name}</dt>
            <dd>${country}</dd>`,
      )}
    </dl>
  </div>`;
}

/** A job that takes this many milliseconds stands for real work. Its start is its only state. */
const JOB = 5000;

function progressView(started?: number): Markup {
  const share = started ? Math.min(Math.max((Date.now() - started) / JOB, 0), 1) : 0;
  const running = !!started && share < 1;
  const done = count.format(Math.round(share * cities.length));
  return html`<form id="job" class="card narrow job" method="post" action="/progress">
    <label for="bar"
      >${running ? 'Counting the cities…' : started ? 'All cities are counted' : 'Count the cities'}</label
    >
    <progress id="bar" value="${share}"></progress>
    <div class="line">
      <span class="hint">${done} of ${count.format(cities.length)}</span>
      <x-command-button render="job">${running ? 'Start over' : 'Start'}</x-command-button>
    </div>
    <x-poll
      interval="250"
      enabled="${String(running)}"
      method="get"
      url="/progress?started=${started}"
      render="job"
    ></x-poll>
  </form>`;
}

const examples = gallery('ajax-examples.html');

/** But for the echo, these always answer with the whole page. */
export const ajaxPages = new Hono()
  .get('/ajax', (c) =>
    c.html(
      page(
        '/ajax',
        'Ajax examples',
        'Every tag at work, each with its markup.',
        html`${examples({ time: now() })}
          <script type="module" src="/ajax-examples.js"></script>`,
      ),
    ),
  )
  .post('/slow-echo', async (c) => {
    const fields = [...new URLSearchParams(await c.req.text())].map((field) => field.join(' = ')).join(', ');
    const status = c.req.query('status');
    await pause(600);
    if (status) return c.body(null, status === '401' ? 401 : 503);
    return c.html(
      html`<output id="${c.req.header('X-Ajax-Render')}">The server received ${fields || 'nothing'}</output>
        <x-output-panel id="clock" class="hint" layout="block" ajax-rendered
          >The last reply came at ${now()}.</x-output-panel
        >`,
    );
  })
  .get('/search', (c) =>
    c.html(
      page(
        '/search',
        'Live search',
        'A field that asks the server as you type, and a status for slow answers.',
        searchView(c.req.query('q') ?? ''),
      ),
    ),
  )
  .on(['GET', 'POST'], '/progress', (c) => {
    const started = c.req.method === 'POST' ? Date.now() : Number(c.req.query('started')) || undefined;
    const lead = 'A command starts a job. The server turns the poll on, and off again when the job is done.';
    return c.html(page('/progress', 'A progress poll', lead, progressView(started)));
  });
