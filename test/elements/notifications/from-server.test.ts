import {
  $,
  click,
  expect,
  frame,
  mockServer,
  notice,
  reports,
  settled,
  show,
  toasts,
  type,
  until,
} from '../../support/page.js';

let server;
beforeEach(() => (server = mockServer()));

const showing = (...texts) => until(() => String(toasts()) === String(texts));
const dismiss = () => $('button', $('.x-toast').shadowRoot).click();
const form = (content = '', inside = '') =>
  show(`<form method="post" action="${server.url}">${content}<div id="out">${inside}</div>
    <button>Save</button><x-ajax render="out"></x-ajax></form>`);

async function save(inside = '', options = {}) {
  await click('form > button');
  return server.answer(`<div id="out">${inside}</div>`, options);
}

const STACKS = '<x-notify-stack></x-notify-stack><x-notify-stack id="low" position="bottom-start"></x-notify-stack>';
const isLow = () => $('.x-toast').getBoundingClientRect().top > innerHeight / 2;

describe('x-notify', () => {
  const SAVED = '<x-notify summary="Saved" detail="Order 7" level="success"></x-notify>';

  it('shows its attributes, or else its text', async () => {
    await show(`${SAVED}<x-notify level="warning">Low\n stock</x-notify><x-notify></x-notify>`);
    await showing('Saved Order 7', 'Low stock');
  });

  it('goes after its stay-time, unless it is sticky', async () => {
    await show('<x-notify stay-time="10" sticky>Kept</x-notify><x-notify stay-time="150">Brief</x-notify>');
    await showing('Kept');
  });

  it('shows in its stack', async () => {
    await show(`${STACKS}<x-notify stack="low">Saved</x-notify>`);
    await showing('Saved');
    await until(isLow);
  });

  it('shows once for each reply that carries it', async () => {
    await form();
    await save(SAVED);
    await showing('Saved Order 7');
    await save(SAVED);
    await showing('Saved Order 7 ×2');
    await save(SAVED.replace('7', '8'));
    await showing('Saved Order 7 ×2', 'Saved Order 8');
  });

  it('shows the text that a reply gives to an empty one', async () => {
    await form('', '<x-notify></x-notify>');
    await save('<x-notify>Saved</x-notify>');
    await showing('Saved');
  });

  it('does not show again when it is moved or copied, or when a reply renders something else', async () => {
    await form(SAVED);
    dismiss();
    $('form').prepend($('x-notify'));
    $('form').append($('x-notify').cloneNode());
    await save();
    expect(toasts()).to.eql([]);
  });

  it('shows a new summary that a script sets', async () => {
    (await show('<x-notify summary="One"></x-notify>')).summary = 'Two';
    await showing('One', 'Two');
  });
});

describe('the header X-Ajax-Notify', () => {
  const header = (items, headers = {}) => ({ 'X-Ajax-Notify': encodeURIComponent(JSON.stringify(items)), ...headers });

  it('shows each item', async () => {
    await form();
    const items = [
      { summary: 'Größe <b>', detail: '100%', level: 'success' },
      { summary: 'Next', detail: null },
    ];
    await save('', { headers: header(items) });
    await showing('Größe <b> 100%', 'Next');
  });

  it('may be repeated', async () => {
    await form();
    const [one, two] = ['One', 'Two'].map((summary) => header([{ summary }])['X-Ajax-Notify']);
    await save('', { headers: { 'X-Ajax-Notify': `${one}, ${two}` } });
    await showing('One', 'Two');
  });

  it('takes the place of the general notice on a refusal', async () => {
    await form();
    await save('', { status: 422, headers: header([{ summary: 'Out of stock', level: 'error' }]) });
    await showing('Out of stock');
    expect(notice()).to.equal(undefined);
  });

  it('shows beside the notice of a failure', async () => {
    await form();
    await save('', { status: 503, headers: header([{ summary: 'Back at noon' }]) });
    await showing('Back at noon');
    expect(notice()).to.match(/503/);
  });

  it('shows at once if the redirect is cancelled', async () => {
    await form();
    $('x-ajax').addEventListener('redirect', (event) => event.preventDefault());
    await save('', { headers: header([{ summary: 'Saved' }], { 'X-Ajax-Redirect': '/list' }) });
    await showing('Saved');
  });

  for (const bad of ['Saved', '%E0%A4%A', '%5Bnull%5D', encodeURIComponent('[{"summary":{}}]')]) {
    it(`is reported if it is ${bad}, and the reply is applied`, async () => {
      await form();
      const { detail } = await save('Done', { headers: { 'X-Ajax-Notify': bad } });
      expect([detail.outcome, $('#out').textContent, toasts()]).to.eql(['success', 'Done', []]);
      expect(reports().join()).to.match(/^<x-ajax>.*X-Ajax-Notify.*percent-encoded JSON/);
    });
  }

  it('shows an unknown level as a note, and reports it', async () => {
    await form();
    await save('', { headers: header([{ summary: 'Saved', level: 'green' }]) });
    await showing('Saved');
    expect(reports().join()).to.match(/X-Ajax-Notify, level makes no sense/);
  });
});

describe('x-notify-messages', () => {
  const FIELDS = `<input id="a" name="a" aria-label="Name"><x-validate-required summary="Name is missing"></x-validate-required>
    <input id="b" name="b" aria-label="City"><x-validate-required summary="City is missing"></x-validate-required>`;
  const written = (content) => `<x-notify-messages>${content}</x-notify-messages>`;

  it("shows the errors of its form, and closes a field's when that is mended", async () => {
    await form(`${FIELDS}<x-notify-messages></x-notify-messages>`);
    await click('form > button');
    await showing('Name is missing', 'City is missing');
    await type('#a', 'x');
    await showing('City is missing');
  });

  it('shows only the errors of the field in for', async () => {
    await form(`${FIELDS}<x-notify-messages for="b"></x-notify-messages>`);
    await click('form > button');
    await showing('City is missing');
  });

  it('brings back a dismissed error on the next attempt, and not while the user types', async () => {
    await form(`${FIELDS}<x-notify-messages for="b"></x-notify-messages>`);
    await click('form > button');
    dismiss();
    await type('#a', 'x');
    await frame();
    expect(toasts()).to.eql([]);
    await click('form > button');
    await showing('City is missing');
    await click('form > button');
    expect(toasts()).to.eql(['City is missing']);
  });

  it('shows a note in its stack, for its stay-time', async () => {
    await show(`${STACKS}<x-notify-messages stack="low" stay-time="150">
      <x-message>Locked</x-message><x-message level="info">Brief</x-message></x-notify-messages>`);
    await showing('Locked');
    await until(isLow);
  });

  it('closes the errors of fields when it is removed', async () => {
    await form(`${FIELDS}<x-notify-messages></x-notify-messages>`);
    await click('form > button');
    $('form').remove();
    await showing();
  });

  it("shows the server's messages once for each reply", async () => {
    const message =
      '<x-message level="success"><span class="x-summary">Saved</span><span class="x-detail">Order 7</span></x-message>';
    await form('', written(''));
    await save(written(message));
    await showing('Saved Order 7');
    await save(written(message));
    await showing('Saved Order 7 ×2');
    expect($('.x-toast').dataset.level).to.equal('success');
  });

  it("keeps the server's general error when a later reply has none", async () => {
    await form('', written('<x-message>Locked</x-message>'));
    await save(written(''));
    expect(toasts()).to.eql(['Locked']);
  });

  it("shows the server's message about a field once, until the field is edited", async () => {
    await form('<input id="a" name="a" aria-label="Name">', written(''));
    await save(written('<x-message for="a">Taken</x-message>'), { status: 422 });
    await settled();
    expect([toasts(), $('#a').ariaInvalid]).to.eql([['Taken'], 'true']);
    await type('#a', 'x');
    await showing();
  });

  it('shows the errors of a refusal in JSON', async () => {
    await form('<input id="a" name="a" aria-label="Name"><x-notify-messages></x-notify-messages>');
    await click('form > button');
    await server.answer('{"errors":{"a":["Taken"]}}', { status: 422, headers: { 'Content-Type': 'application/json' } });
    await showing('Name: Taken');
  });
});
