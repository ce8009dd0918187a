import { html } from 'hono/html';

export type Markup = ReturnType<typeof html>;

/** The pages of each family, by their paths. */
export const SECTIONS: Record<string, Record<string, string>> = {
  Table: { '/': 'Cities', '/server': 'Server data', '/server-html': 'Server HTML', '/examples': 'Examples' },
  Trees: { '/tree': 'Tree', '/tree-table': 'Tree table', '/iteration': 'Lists', '/drag': 'Drag and drop' },
  Fields: {
    '/fields': 'Text',
    '/comboboxes': 'Comboboxes',
    '/choices': 'Choices',
    '/numbers': 'Numbers',
    '/dates': 'Dates',
    '/upload': 'Upload',
  },
  Validation: { '/sign-up': 'Sign up', '/validation': 'Examples' },
  Ajax: {
    '/greet': 'A form',
    '/search': 'Live search',
    '/wizard': 'Wizard',
    '/progress': 'Progress',
    '/chat': 'Chat',
    '/ajax': 'Examples',
  },
  Popups: { '/edit': 'Edit a row', '/popups': 'Windows', '/menus': 'Menus' },
  Panels: { '/panels': 'Examples' },
  Widgets: { '/charts': 'Charts', '/day-table': 'Day table', '/widgets': 'Others' },
  Skins: { '/skins': 'All widgets' },
};

const sectionLinks = (path: string): Markup[] =>
  Object.entries(SECTIONS).map(
    ([name, pages]) => html`<a href="${Object.keys(pages)[0]}" aria-current="${String(path in pages)}">${name}</a>`,
  );

const pageLinks = (path: string): Markup[] =>
  Object.entries(Object.values(SECTIONS).find((pages) => path in pages && Object.keys(pages).length > 1) ?? {}).map(
    ([href, label]) => html`<a href="${href}" aria-current="${href === path ? 'page' : 'false'}">${label}</a>`,
  );

export const page = (path: string, title: string, lead: string, content: Markup): Markup =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Facetry</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/demo.css" />
        <link rel="stylesheet" href="/fields.css" />
        <script type="module" src="/facetry/facetry.js"></script>
        ${
          path === '/tree'
            ? html`<link rel="stylesheet" href="/tree.css" />
                <script type="module" src="/tree.js"></script>`
            : ''
        }
        ${path === '/examples' ? html`<script type="module" src="/examples.js"></script>` : ''}
      </head>
      <body>
        <header>
          <a class="brand" href="/"><img src="/icon.svg" alt="" width="22" height="22" />Facetry</a>
          <nav aria-label="Families">${sectionLinks(path)}</nav>
          <nav aria-label="Pages of this family" class="pages">${pageLinks(path)}</nav>
        </header>
        <main>
          <h1>${title}</h1>
          <p class="lead">${lead}</p>
          ${content}
        </main>
        <footer>City data from <a href="https://www.geonames.org/">GeoNames</a>, under CC BY 4.0.</footer>
      </body>
    </html>`;
