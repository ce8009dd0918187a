import { Hono } from 'hono';
import { html, raw } from 'hono/html';
import { readFileSync } from 'node:fs';
import { now } from './gallery.js';
import { page } from './layout.js';

const markup = readFileSync(new URL('skin-page.html', import.meta.url), 'utf8');
const LEAD = 'Every visible widget on one page. Switch the skin, or make your own.';

export const skinPage = new Hono().on(['GET', 'POST'], '/skins', (c) =>
  c.html(page('/skins', 'Skins', LEAD, html`${raw(markup.replace('{{time}}', now()))}`)),
);
