import { Hono } from 'hono';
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

const FIELDS = STEPS.flatMap(([, fields]) => fields);

/** One view. The answers of the other steps travel along in hidden fields, so the server keeps nothing. */
function view(step: number, answers: Partial<Answers>, checked = false): Markup {
  const [title = 'All set', fields = []] = STEPS[step] ?? [];
  const input = ([name, label, type, problem]: Field): Markup => {
    const message = checked && problem(answers[name] ?? '');
    return html`<label for="${name}">${label}</label>
      <input
        id="${name}"
        name="${name}"
        type="${type}"
        value="${answers[name]}"
        required
        aria-invalid="${String(!!message)}"
        aria-describedby="${name}-problem"
      />
      <p id="${name}-problem" class="problem">${message || ''}</p>`;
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
    ${fields.length ? fields.map(input) : summary}
    ${FIELDS.filter((field) => !fields.includes(field)).map(([name]) => html`<input type="hidden" name="${name}" value="${answers[name]}" />`)}
    <div class="actions">
      ${step ? html`<x-command-button type="button" name="go" value="back" immediate>Back</x-command-button>` : ''}
      ${fields.length ? html`<x-command-button name="go" value="next">Next</x-command-button>` : ''}
    </div>
  </form>`;
}

export const wizardPages = new Hono()
  .get('/wizard', (c) =>
    c.html(
      page(
        '/wizard',
        'A wizard',
        'One x-include. Each step posts to the server, whose answer is the next step, or this one with its faults.',
        html`<div class="card narrow"><x-include view-id="/wizard/0"></x-include></div>`,
      ),
    ),
  )
  .get('/wizard/0', (c) => c.html(view(0, {})))
  .post('/wizard/:step{[0-2]}', async (c) => {
    const step = Number(c.req.param('step'));
    const answers = Object.fromEntries(
      Object.entries(await c.req.parseBody()).map(([name, value]) => [name, String(value)]),
    );
    if (answers.go === 'back') return c.html(view(Math.max(step - 1, 0), answers));
    const refused = STEPS[step]?.[1].some(([name, , , problem]) => problem(answers[name] ?? ''));
    return refused ? c.html(view(step, answers, true), 422) : c.html(view(Math.min(step + 1, STEPS.length), answers));
  });
