import { Hono } from 'hono';
import { html } from 'hono/html';
import { page, type Markup } from '../site/layout.js';

/** An ordinary form handler. It reads no header of Facetry's, and always answers with the whole page. */
export function greetPages(): Hono {
  let history: string[] = [];
  const view = (who: string): Markup =>
    page(
      '/greet',
      'An ordinary form, made live',
      'Two x-ajax tags, and a server that knows nothing of them. It works without script too.',
      html`<div class="card narrow">
        <form method="post" action="/greet" data-control-skinning>
          <x-form-field>
            <label slot="label" for="who">Your name</label>
            <input id="who" name="who" maxlength="80" autocomplete="off" required />
            <x-ajax event="input" delay="200" method="get" render="greeting"></x-ajax>
            <button name="op" value="save" data-variant="primary">Save</button>
            <x-ajax render="greeting history"></x-ajax>
          </x-form-field>
        </form>
        <p id="greeting" aria-live="polite">Hello, ${who || 'stranger'}!</p>
        <ul id="history">
          ${history.map((name) => html`<li>${name}</li>`)}
        </ul>
      </div>`,
    );
  return new Hono()
    .get('/greet', (c) => c.html(view(c.req.query('who') ?? '')))
    .post('/greet', async (c) => {
      const who = String((await c.req.parseBody()).who ?? '').slice(0, 80);
      if (who) history = [who, ...history].slice(0, 10);
      return c.html(view(who));
    });
}
