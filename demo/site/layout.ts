import { html } from 'hono/html';
import { appearanceForm } from './appearance.js';
import type { Link, Markup } from './markup.js';
import { linkList, sidebar } from './navigation.js';

export type { Markup };

interface Frame {
  /** The link of the sidebar that is marked. */
  path: string;
  title: string;
  content: Markup;
  /** Links to the parts of the page. */
  outline?: Link[];
}

const icon = (path: string): Markup => html`<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${path}" /></svg>`;

const header = html`<header class="masthead" data-control-skinning>
  <a class="skip" href="#site-main">Skip to the content</a>
  <button class="tool opener" data-variant="quiet" popovertarget="site-nav" aria-label="Contents">
    ${icon('M3 5h14M3 10h14M3 15h14')}
  </button>
  <a class="brand" href="/manual"><img src="/icon.svg" alt="" width="24" height="24" />Facetry</a>
  <form class="finder" action="/manual/search" role="search" aria-label="Manual">
    <x-autocomplete
      id="site-search"
      name="words"
      label="Search the manual"
      prompt-text="Search the manual"
      src="/manual/suggestions"
      mode="ajax"
      suggestion-delay="60"
      list-height="26em"
      var="hit"
    >
      <template><span part="hit">#{hit.label}</span> <span part="place">#{hit.place}</span></template>
      <x-hot-key key="/ mod+k"></x-hot-key>
    </x-autocomplete>
    <kbd aria-hidden="true">/</kbd>
  </form>
  <a class="tool application" data-variant="quiet" href="/">Application</a>
  <button id="site-look" class="tool" data-variant="quiet" aria-label="Appearance" aria-haspopup="dialog">
    ${icon('M10 3a7 7 0 1 0 0 14a7 7 0 0 0 0-14v14M10 6.5h5.5M10 10h7M10 13.5h5.5')}<span>Appearance</span>
    <x-component-control target="site-appearance" operation="show"></x-component-control>
  </button>
  <x-popup-layer
    id="site-appearance"
    label="Appearance"
    top="62"
    left="calc(50vw + min(50vw, 46rem) - 20.5rem)"
    width="19rem"
    hide-on-outer-click
  >
    ${appearanceForm()}
  </x-popup-layer>
</header>`;

/** A page of the site, whose content brings its own heading. */
export const frame = ({ path, title, content, outline = [] }: Frame): Markup =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Facetry</title>
        <link rel="icon" href="/icon.svg" />
        <script src="/boot.js"></script>
        <link rel="stylesheet" href="/facetry/facetry.css" />
        <link rel="stylesheet" href="/site.css" />
        <script type="module" src="/facetry/facetry.js"></script>
        <script type="module" src="/site.js"></script>
      </head>
      <body>
        ${header}
        <div class="site">
          ${sidebar(path)}
          <main id="site-main">${content}</main>
          ${
            outline.length > 1
              ? html`<nav class="outline" aria-label="On this page">
                  <p>On this page</p>
                  ${linkList(outline)}
                </nav>`
              : ''
          }
          <footer class="credit">
            Facetry is under the MIT licence. City data from <a href="https://www.geonames.org/">GeoNames</a>, under CC
            BY 4.0.
          </footer>
        </div>
      </body>
    </html>`;

/** A page with a heading and a lead. Its content shows once the tags in it have drawn themselves. */
export const page = (path: string, title: string, lead: string, content: Markup, outline?: Link[]): Markup =>
  frame({
    path,
    title,
    outline,
    content: html`<h1>${title}</h1>
      <p class="lead">${lead}</p>
      <div class="content">${content}</div>`,
  });
