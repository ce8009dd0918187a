import { Hono, type Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { html } from 'hono/html';
import { page, type Markup } from '../site/layout.js';

type Answers = Record<'name' | 'email' | 'city' | 'nights', string>;
type Field = [name: keyof Answers, label: string, type: string, problem: (value: string) => string | false];

const STEPS: [title: string, fields: Field[]][] = [
  [
    'Who is travelling?',
    [
      ['name', 'Name', 'text', (value) => value.trim().length < 2 && 'A name has two letters or more.'],
      [
        'email',
        'Email',
        'email',
        (value) => !/@.+\./.test(value) && 'The address needs a domain, such as example.org.',
      ],
    ],
  ],
  [
    'Where to?',
    [
      ['city', 'City', 'text', (value) => !value.trim() && 'Name a city.'],
      ['nights', 'Nights', 'number', (value) => !(+value >= 1 && +value <= 30) && 'Choose from 1 to 30 nights.'],
    ],
  ],
];

const MAX_LENGTH = 80;

const FIELDS = STEPS.flatMap(([, fields]) => fields);

/** One view. The answers of the other steps travel along in hidden fields. */
function view(step: number, answers: Partial<Answers>, checked = false): Markup {
  const [title = 'All set', fields = []] = STEPS[step] ?? [];
  const input = ([name, label, type, problem]: Field): Markup => {
    const message = checked && problem(answers[name] ?? '');
    return html`<x-form-field label="${label}">
      <input id="${name}" name="${name}" type="${type}" value="${answers[name]}" maxlength="${MAX_LENGTH}" required />
      <x-ajax event="input" delay="300" url="/wizard/draft?step=${step}" execute="@form" limit-render></x-ajax>
      <x-message id="${name}-problem" for="${name}">${message || ''}</x-message>
    </x-form-field>`;
  };
  const summary = html`<dl>
    ${FIELDS.map(
      ([name, label]) =>
        html`<dt>${label}</dt>
          <dd>${answers[name]}</dd>`,
    )}
  </dl>`;
  return html`<form class="step" action="${step}">
    <p class="hint">Step ${step + 1} of ${STEPS.length + 1}</p>
    <h2>${title}</h2>
    ${fields.length ? html`<x-form-layout>${fields.map(input)}</x-form-layout>` : summary}
    ${FIELDS.filter((field) => !fields.includes(field)).map(([name]) => html`<input type="hidden" name="${name}" value="${answers[name]}" />`)}
    <div class="actions">
      ${step ? html`<x-command-button type="button" name="go" value="back" immediate>Back</x-command-button>` : ''}
      ${fields.length ? html`<x-command-button name="go" value="next">Next</x-command-button>` : html`<x-command-button name="go" value="restart">Start again</x-command-button>`}
    </div>
  </form>`;
}

const COOKIE = 'wizard';

/** Picks the answers out of some fields. They are cut to a length that a cookie can hold. */
const answersIn = (fields: Record<string, unknown>): Partial<Answers> =>
  Object.fromEntries(FIELDS.map(([name]) => [name, String(fields[name] ?? '').slice(0, MAX_LENGTH)]));

/** Puts the step and the answers in a cookie, from which a reload carries on. The server itself keeps nothing. */
function remember(c: Context, step: unknown, answers: Partial<Answers>): void {
  const state = Buffer.from(String(new URLSearchParams({ ...answers, step: String(step) }))).toString('base64url');
  setCookie(c, COOKIE, state, { path: '/wizard', httpOnly: true, sameSite: 'Lax' });
}

export const wizardPages = new Hono()
  .get('/wizard', (c) =>
    c.html(
      page(
        '/wizard',
        'A wizard',
        'One x-include. Each step posts to the server, whose answer is the next step, or this one with its faults. A reload keeps the answers.',
        html`<div class="card narrow"><x-include view-id="/wizard/current"></x-include></div>`,
      ),
    ),
  )
  .get('/wizard/current', (c) => {
    const saved = Object.fromEntries(
      new URLSearchParams(Buffer.from(getCookie(c, COOKIE) ?? '', 'base64url').toString()),
    );
    c.header('Cache-Control', 'no-store');
    return c.html(view(/^[0-2]$/.test(saved.step ?? '') ? Number(saved.step) : 0, answersIn(saved)));
  })
  .post('/wizard/draft', async (c) => {
    remember(c, Number(c.req.query('step')), answersIn(await c.req.parseBody()));
    return c.body(null, 204);
  })
  .post('/wizard/:step{[0-2]}', async (c) => {
    const step = Number(c.req.param('step'));
    const fields = await c.req.parseBody();
    const show = (next: number, answers: Partial<Answers>, refused = false): Response | Promise<Response> => {
      remember(c, next, answers);
      return c.html(view(next, answers, refused), refused ? 422 : 200);
    };
    if (fields.go === 'restart') return show(0, {});
    const answers = answersIn(fields);
    if (fields.go === 'back') return show(Math.max(step - 1, 0), answers);
    const refused = STEPS[step]?.[1].some(([name, , , problem]) => problem(answers[name] ?? ''));
    return refused ? show(step, answers, true) : show(Math.min(step + 1, STEPS.length), answers);
  });
