import { html } from 'hono/html';

export type Markup = ReturnType<typeof html>;

const LINKS = {
  '/': 'Cities',
  '/greet': 'Ajax form',
  '/server': 'Server data',
  '/server-html': 'Server HTML',
  '/chat': 'Chat',
  '/examples': 'Examples',
};

export const page = (path: keyof typeof LINKS, title: string, lead: string, content: Markup): Markup =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Facetry</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/demo.css" />
        <script type="module" src="/facetry/facetry.js"></script>
        ${path === '/examples' ? html`<script type="module" src="/examples.js"></script>` : ''}
      </head>
      <body>
        <header>
          <a class="brand" href="/"><img src="/icon.svg" alt="" width="22" height="22" />Facetry</a>
          <nav aria-label="Demo">
            ${Object.entries(LINKS).map(([href, label]) => html`<a href="${href}" aria-current="${href === path ? 'page' : 'false'}">${label}</a>`)}
          </nav>
        </header>
        <main>
          <h1>${title}</h1>
          <p class="lead">${lead}</p>
          ${content}
        </main>
        <footer>City data from <a href="https://www.geonames.org/">GeoNames</a>, under CC BY 4.0.</footer>
      </body>
    </html>`;
