import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { ajaxPages } from './ajax-pages.js';
import { chatPages } from './chat.js';
import { cityPages } from './city-pages.js';
import { datePages } from './date-pages.js';
import { dayTablePages } from './day-table-page.js';
import { comboboxPages } from './combobox-pages.js';
import { dragPages } from './drag-page.js';
import { editPages } from './edit-page.js';
import { examplePages } from './examples.js';
import { fieldGallery, fieldPages } from './field-pages.js';
import { greetPages } from './greet.js';
import { placeTree } from './place-tree.js';
import { popupPages } from './popup-pages.js';
import { panelPages } from './panel-pages.js';
import { signUpPages } from './sign-up.js';
import { treePages } from './tree-pages.js';
import { skinPage } from './skin-page.js';
import { uploadPages } from './upload-pages.js';
import { treeTablePages } from './tree-table-page.js';
import { widgetPages } from './widget-pages.js';
import { wizardPages } from './wizard.js';

/** The demo. Its files are found from the project's root, which must be the working directory. */
export const createApp = (): Hono =>
  new Hono()
    .use(async (c, next) => {
      await next();
      c.header('Content-Security-Policy', "default-src 'self'");
    })
    .route('/', cityPages)
    .route('/', greetPages())
    .route('/', chatPages())
    .route('/', ajaxPages)
    .route('/', wizardPages)
    .route('/', skinPage)
    .route('/', signUpPages())
    .route('/', fieldGallery('/validation', 'Validation', 'validation-examples.html'))
    .route('/', fieldGallery('/iteration', 'Lists and loops', 'iteration-examples.html'))
    .route('/', editPages())
    .route('/', dragPages)
    .route('/', popupPages)
    .route('/', panelPages)
    .route('/', comboboxPages)
    .route('/', placeTree)
    .route('/', treePages)
    .route('/', treeTablePages)
    .route('/', fieldPages)
    .route('/', uploadPages)
    .route('/', datePages)
    .route('/', widgetPages)
    .route('/', dayTablePages())
    .route('/', examplePages)
    .use('/facetry/*', serveStatic({ root: 'dist/cdn', rewriteRequestPath: (path) => path.slice('/facetry'.length) }))
    .use(serveStatic({ root: 'demo/public' }));
