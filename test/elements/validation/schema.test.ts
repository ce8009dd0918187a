import * as z from 'zod/mini';
import { provide } from '../../../src/index.js';
import {
  $,
  description,
  expect,
  form,
  icons,
  iconWords,
  lines,
  mockServer,
  press,
  reports,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

z.config({ jitless: true });

describe('x-validate-all', () => {
  it('applies a Standard Schema by name, with the author’s words for an empty field, and passes an empty optional one', async () => {
    provide({
      person: z.object({
        name: z.string().check(z.minLength(1, 'Name?')),
        age: z.coerce.number().check(z.lte(150)),
        site: z.optional(z.url()),
        home: z.object({ zip: z.string().check(z.regex(/^\d{5}$/, 'Five digits.')) }),
        notOnThisPage: z.string(),
      }),
    });
    await form(`<x-validate-all schema="#{person}"><input id="f" name="name"><input id="age" name="age"><input id="site" name="site">
      <x-input-text id="zip" name="home[zip]" value="1"></x-input-text></x-validate-all>`);
    expect([await submit(), ...['#f', '#age', '#site', '#zip'].map(description)]).to.eql([
      false,
      'Name?',
      'Fill in this field.',
      '',
      'Five digits.',
    ]);
    await press('a', 'Tab', '9', 'Tab', 'Tab', 'End', ...'2345');
    expect([description('#zip'), await submit()]).to.eql(['', true]);
  });

  it('waits for a schema that takes time, and drops its answer to an earlier value', async () => {
    const answers = new Map();
    await form('<x-validate-all schema="{}"><input id="f" name="name"></x-validate-all>');
    $('x-validate-all').schema = z.object({
      name: z.optional(
        z.string().check(z.refine((name) => new Promise((resolve) => answers.set(name, resolve)), 'No.')),
      ),
    });
    await type('#f', 'ab');
    expect(await submit()).to.be.false;
    answers.get('a')(false);
    answers.get('ab')(true);
    await until(() => submitted().length);
    expect(description()).to.equal('');
  });

  it('applies Bean Validation constraints from src, and a submit waits for the file', async () => {
    const server = mockServer();
    await form(
      `<x-validate-all src="${server.url}"><input id="f" name="email" value="a"><input id="day" name="since" type="date" value="2999-01-01"></x-validate-all>`,
    );
    expect(await submit()).to.be.false;
    await (
      await server.next()
    ).json({
      email: { Email: true, Pattern: { regexp: '.+@.+', message: 'Not “${validatedValue}”.' } },
      since: { Past: {} },
    });
    await until(() => description('#day') === 'Enter a date in the past.');
    expect([description(), submitted()]).to.eql(['Enter an email address, such as name@example.com. Not “a”.', []]);
  });

  it('refuses a file above 32 MB', async () => {
    const server = mockServer();
    await form(`<x-validate-all src="${server.url}"><input id="f" name="a"></x-validate-all>`);
    await (await server.next()).reply('{}', { headers: { 'Content-Length': 33 * 2 ** 20 } });
    await until(() => reports().join().includes('could not be read: the answer is over 32 MB'));
    expect(await submit()).to.be.false;
  });

  it('passes nothing while its src cannot be read', async () => {
    await form('<x-validate-all src="/none.json"><input id="f" name="a"></x-validate-all>');
    await submit();
    await until(() => description().includes('cannot be checked'));
    expect([
      submitted(),
      reports().join().includes('/none.json could not be read: the server answered with status 404'),
    ]).to.eql([[], true]);
  });
});

describe('x-graph-validator', () => {
  const size = (name) => ({
    NotNull: true,
    Size: { min: 3, max: 10, message: `${name} must be between {min} and {max}.` },
  });
  const BEAN = JSON.stringify({
    text1: size('Text 1'),
    text2: size('Text 2'),
    textEqual: { AssertTrue: { equals: ['text1', 'text2'], message: 'They differ.' } },
    code: { NotNull: { groups: ['com.example.Strict.class'], message: 'No code.' } },
  });
  const page = (attributes = '', messages = '') =>
    form(
      `<x-graph-validator id="gv" schema='${BEAN}' ${attributes}>${messages}<input id="f" name="text1" value="a"><input id="g" name="text2" value="abcd"></x-graph-validator>`,
    );

  it('checks across fields once each is valid by itself, and a message may name it', async () => {
    await page('summary="Mismatch."', '<x-messages for="gv"></x-messages>');
    expect([await submit(), description(), lines()]).to.eql([false, 'Text 1 must be between 3 and 10.', []]);
    await press('End', 'b', 'c');
    expect([$('form').checkValidity(), await submit(), lines(), document.activeElement.id]).to.eql([
      false,
      false,
      ['Mismatch. They differ.'],
      'f',
    ]);
    await press('End', 'd');
    expect([lines(), await submit()]).to.eql([[], true]);
  });

  it('checks the groups that it names, also on a property with no field, and shows that among the global messages', async () => {
    await page('groups="Strict"', '<x-messages global-only></x-messages>');
    expect([await submit(), description(), lines()]).to.eql([false, '', ['No code.']]);
  });

  it('has the floating icon where no tag shows its message', async () => {
    await page('groups="Strict"');
    await submit();
    expect([icons().length, textOf(iconWords()), iconWords().checkVisibility()]).to.eql([1, 'No code.', true]);
  });
});
