import { Hono } from 'hono';
import { html } from 'hono/html';
import { setTimeout as pause } from 'node:timers/promises';
import { cities } from './cities.js';
import { gallery, now } from './gallery.js';
import { page } from './layout.js';

const [windows, menus] = [gallery('popup-examples.html'), gallery('menu-examples.html')];
const LEAD = 'Every tag at work, each with its markup.';

export const popupPages = new Hono()
  .on(['GET', 'POST'], '/popups', (c) =>
    c.html(page('/popups', 'Windows, questions and tooltips', LEAD, windows({ time: now() }))),
  )
  .on(['GET', 'POST'], '/menus', (c) => c.html(page('/menus', 'Menus and toolbars', LEAD, menus({ time: now() }))))
  .get('/city-tip', async (c) => {
    const city = cities.find(({ name }) => name === c.req.query('name'));
    await pause(400);
    return city
      ? c.html(
          html`<b>${city.name}</b>, ${city.country}<br />${city.population.toLocaleString('en')} people, as of ${now()}`,
        )
      : c.notFound();
  });
