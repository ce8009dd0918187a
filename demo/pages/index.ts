import { Hono } from 'hono';
import { basketPage } from './basket.js';
import { chatPages } from './chat.js';
import { cityPages } from './cities.js';
import { editPages } from './edit.js';
import { greetPages } from './greet.js';
import { progressPage } from './progress.js';
import { searchPage } from './search.js';
import { signUpPages } from './sign-up.js';
import { skinPage } from './skins.js';
import { wizardPages } from './wizard.js';

/** The demos that are whole pages, each with a server of its own. `site/families.ts` lists them. */
export const demoPages = (): Hono =>
  new Hono()
    .route('/', basketPage)
    .route('/', chatPages())
    .route('/', cityPages)
    .route('/', editPages())
    .route('/', greetPages())
    .route('/', progressPage)
    .route('/', searchPage)
    .route('/', signUpPages())
    .route('/', skinPage)
    .route('/', wizardPages);
