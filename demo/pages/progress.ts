import { Hono } from 'hono';
import { html } from 'hono/html';
import { cities } from '../cities.js';
import { page, type Markup } from '../site/layout.js';

const count = new Intl.NumberFormat('en');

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

export const progressPage = new Hono().on(['GET', 'POST'], '/progress', (c) => {
  const started = c.req.method === 'POST' ? Date.now() : Number(c.req.query('started')) || undefined;
  const lead = 'A command starts a job. The server turns the poll on, and off again when the job is done.';
  return c.html(page('/progress', 'A progress poll', lead, progressView(started)));
});
