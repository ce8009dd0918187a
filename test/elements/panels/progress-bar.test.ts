import { $, expect, mockServer, record, reports, settled, show, textOf, until } from '../../support/page.js';
import { drawn, expectAccessible, inside, visible } from './support.js';

const bar = () => inside('x-progress-bar', '[role=progressbar]');

/** Waits for three rounds of another poll, in which one that still ran would have sent a request. */
async function someRounds() {
  const clock = Object.assign(document.createElement('x-poll'), { interval: 10, ontimer: () => false });
  const rounds = record(clock, 'timer');
  document.body.append(clock);
  await until(() => rounds.length > 3);
  clock.remove();
}

describe('x-progress-bar', () => {
  it('shows its value between min-value and max-value, and fires finish once', async () => {
    const p = await show(
      '<x-progress-bar label="Copying" value="15" min-value="10" max-value="30" progress-style="opacity: 0.5"></x-progress-bar>',
    );
    const heard = record(p, 'finish');
    const done = inside(p, '[part=progress]');
    expect([drawn(p), bar().ariaValueNow, done.style.width, done.style.opacity]).to.eql([
      'Copying 25%',
      '15',
      '25%',
      '0.5',
    ]);
    await expectAccessible(p);
    for (const value of [30, 99]) await (p.setValue(value), settled());
    expect([p.getValue(), bar().ariaValueNow, heard, p.matches(':state(finished)')]).to.eql([
      99,
      '30',
      ['finish'],
      true,
    ]);
  });

  it('has no value for screen readers without one, and shows its slots before and after', async () => {
    const p = await show('<x-progress-bar></x-progress-bar>');
    expect([bar().ariaValueNow, bar().ariaLabel]).to.eql([null, 'Progress']);
    await expectAccessible(p);
    p.innerHTML = '<i slot="initial">Soon</i><b slot="finish">Done</b>';
    await until(() => visible('i') && !bar());
    await (p.setValue(0), settled());
    expect([visible('i'), bar().ariaValueNow]).to.eql([false, '0']);
    await (p.setValue(100), settled());
    expect([drawn(p), bar()]).to.eql(['Done', null]);
  });

  it('takes content that comes late for its label', async () => {
    const p = await show('<x-progress-bar value="29"></x-progress-bar>');
    p.append('Files');
    await until(() => drawn(p) === 'Files 29%');
  });

  it('polls for itself and for what render names, through a failure, until it is finished', async () => {
    const server = mockServer();
    const markup = (value) =>
      `<x-progress-bar id="p" value="${value}" interval="10" method="get" url="${server.url}" render="note"></x-progress-bar><p id="note">${value}</p>`;
    const p = await show(markup(0));
    const heard = record(p, 'finish');
    await server.answer(`<!doctype html><body>${markup(40)}`, {}, p);
    expect([bar().ariaValueNow, textOf($('#note'))]).to.eql(['40', '40']);
    await server.answer('', { status: 500 }, p);
    await server.answer(markup(100), {}, p);
    await someRounds();
    expect([heard, await server.count()]).to.eql([['finish'], 3]);
  });

  it('polls only while enabled and on the page', async () => {
    const server = mockServer();
    const p = await show(
      `<x-progress-bar id="p" value="1" interval="10" enabled="false" url="${server.url}"></x-progress-bar>`,
    );
    await someRounds();
    expect([p.isEnabled(), await server.count()]).to.eql([false, 0]);
    p.addEventListener('success', () => p.disable(), { once: true });
    p.enable();
    await server.answer('', { status: 204 }, p);
    await someRounds();
    p.enable();
    p.remove();
    await someRounds();
    expect(await server.count()).to.equal(1);
  });

  it('asks once if it is lazy, and submits its form in the mode server', async () => {
    const server = mockServer();
    const p = await show(
      `<x-progress-bar value="1" interval="10" mode="ajax-lazy" url="${server.url}"></x-progress-bar>`,
    );
    await server.answer('', { status: 204 }, p);
    await someRounds();
    expect(await server.count()).to.equal(1);
    await show(`<iframe name="out"></iframe><form method="post" target="out" action="${server.url}"><input name="job" value="7">
      <x-progress-bar value="1" interval="10" mode="server"></x-progress-bar></form>`);
    const sent = await server.next();
    await sent.reply('', { status: 204 });
    expect(sent.body).to.equal('job=7');
  });

  it('names limits that are the wrong way round', async () => {
    await show('<x-progress-bar min-value="5" max-value="1"></x-progress-bar>');
    expect(reports()).to.eql(['<x-progress-bar>: max-value="1" is less than min-value="5".']);
  });
});
