import { Hono } from 'hono';
import { html, raw } from 'hono/html';
import { readFileSync } from 'node:fs';
import { now } from '../examples/server/echo.js';
import { appearanceForm } from '../site/appearance.js';
import { page } from '../site/layout.js';

const markup = readFileSync(new URL('skins.html', import.meta.url), 'utf8');
const LEAD = 'Every visible widget on one page. Switch the skin, or make your own.';

export const skinPage = new Hono().on(['GET', 'POST'], '/skins', (c) =>
  c.html(
    page('/skins', 'All widgets', LEAD, html`${appearanceForm('switch')}${raw(markup.replace('{{time}}', now()))}`),
  ),
);
