import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { html, raw } from 'hono/html';
import { setTimeout as pause } from 'node:timers/promises';
import type { Rolldown } from 'vite';
import { ajaxRedirect, ajaxResponse, messagesHtml, RequestError, validateRequest } from '../../src/server/index.js';
import { page, type Markup } from '../site/layout.js';
import { signUp } from './sign-up-schema.js';

const LEAD =
  'One Zod schema, checked in the page and again on the server. The name “ada” is taken. It works with script off, too.';

function form(sent = new FormData()): Markup {
  // A native label names its field with script off too.
  const field = (name: string, label: string, type: string, autocomplete: string, rule: Markup | '' = ''): Markup =>
    html`<x-form-field>
      <label slot="label" for="${name}">${label}</label>
      <input
        id="${name}"
        name="${name}"
        type="${type}"
        autocomplete="${autocomplete}"
        value="${type === 'password' ? '' : String(sent.get(name) ?? '')}"
      />
      ${rule} ${raw(String(messagesHtml(name)))}
    </x-form-field>`;
  const free = html`<x-validate-custom server-function="/sign-up/name"></x-validate-custom>`;
  return html`<script type="module" src="/sign-up.js"></script>
    <form id="sign-up" class="card sign-up" data-control-skinning method="post" action="/sign-up">
      <x-validate-all
        ><x-form-layout>
          ${raw(String(messagesHtml('')))} ${field('name', 'User name', 'text', 'username', free)}
          ${field('email', 'Email', 'text', 'email')} ${field('age', 'Age (optional)', 'text', 'off')}
          ${field('password', 'Password', 'password', 'new-password')}
          ${field('again', 'Password again', 'password', 'new-password')}
          <x-form-field>
            <label>
              <input id="terms" name="terms" type="checkbox" ${sent.has('terms') ? 'checked' : ''} /> I agree to the
              terms
            </label>
            ${raw(String(messagesHtml('terms')))}
          </x-form-field>
        </x-form-layout></x-validate-all
      >
      <x-validator for="sign-up"></x-validator>
      <button data-variant="primary">Sign up</button>
      <x-ajax></x-ajax>
    </form>`;
}

/** The schema and Zod as one module, as an application's own build would make it. */
async function bundle(): Promise<string> {
  const { build } = await import('vite');
  const result = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry: 'demo/pages/sign-up-page.ts', formats: ['es'] } },
  });
  return ([result].flat()[0] as Rolldown.RolldownOutput).output[0].code;
}

/** @param taken - The names that are in use, in lower case. Each sign-up adds one. */
export function signUpPages(taken = new Set(['ada', 'admin'])): Hono {
  const refusal = (name: unknown): string | undefined =>
    taken.has(String(name).toLowerCase()) ? `“${String(name)}” is taken.` : undefined;
  let script: Promise<string> | undefined;

  return new Hono()
    .onError((error, c) =>
      error instanceof RequestError ? c.text(error.message, error.status as 400) : Promise.reject(error),
    )
    .use('/sign-up/*', bodyLimit({ maxSize: 100_000 }))
    .get('/sign-up.js', async (c) => c.body(await (script ??= bundle()), 200, { 'Content-Type': 'text/javascript' }))
    .get('/sign-up', (c) => c.html(page('/sign-up', 'Sign up', LEAD, form())))
    .get('/sign-up/done', (c) =>
      c.html(
        page(
          '/sign-up',
          'Welcome',
          `The name “${c.req.query('name')}” is now yours.`,
          html`<a href="/sign-up">Once more</a>`,
        ),
      ),
    )
    .post('/sign-up/name', async (c) => {
      const { name } = await c.req.parseBody();
      await pause(300);
      return c.json(refusal(name) ?? true);
    })
    .post('/sign-up', async (c) => {
      const { valid, value, fields, messages } = await validateRequest(c.req.raw, signUp);
      const refused = refusal(fields.get('name'));
      if (valid && !refused) {
        taken.add(value.name.toLowerCase());
        return ajaxRedirect(c.req.raw, `/sign-up/done?name=${value.name}`);
      }
      return ajaxResponse(c.req.raw, {
        page: async () => String(await page('/sign-up', 'Sign up', LEAD, form(fields))),
        messages: { ...messages, ...(refused && { name: refused }) },
        invalid: true,
      });
    });
}
