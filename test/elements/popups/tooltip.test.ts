import {
  $,
  $$,
  boxOf,
  click,
  expect,
  focused,
  frame,
  inside,
  mockServer,
  moveTo,
  notice,
  once,
  press,
  settled,
  show,
  textOf,
  until,
} from '../../support/popups.js';

const CSS = 'button{position:fixed;left:300px;top:200px;width:100px;height:30px}';
const tipOf = (host = 'x-tooltip') => inside(host, '[role=tooltip]');
const page = (attributes = '', content = '') =>
  show(
    `<input aria-label="i"><button id="b" aria-describedby="own">Go</button><x-tooltip show-delay="0" ${attributes}>${content}</x-tooltip><i id="own">Own</i>`,
    CSS,
  );

describe('x-tooltip', () => {
  it('shows on keyboard focus, describes its target, and goes on Escape or with the focus', async () => {
    await page('value="Saves"');
    $('input').focus();
    await press('Tab');
    expect([textOf(tipOf()), $('#b').ariaDescribedByElements]).to.eql(['Saves', [$('#own'), $('x-tooltip')]]);
    await expect($('#b').parentNode).to.be.accessible();
    await press('Escape');
    expect([tipOf(), focused(), $('#b').getAttribute('aria-describedby')]).to.eql([null, 'b', 'own']);
    await press('Shift+Tab', 'Tab');
    expect($('x-tooltip').open).to.be.true;
    await press('Shift+Tab');
    expect($('x-tooltip').open).to.be.false;
  });

  it('stays while the pointer is on it, and goes when that has left', async () => {
    await page('hide-delay="1500"', 'Saves');
    await moveTo('#b');
    await moveTo(tipOf());
    $('x-tooltip').hideDelay = 0;
    await frame();
    expect($('x-tooltip').open).to.be.true;
    await moveTo([5, 400]);
    await until(() => !$('x-tooltip').open);
  });

  for (const [attributes, corner, expected] of [
    ['', 'bottom', 194],
    ['direction="bottom"', 'top', 236],
    ['direction="right"', 'left', 406],
    ['direction="right" dir="rtl"', 'right', 294],
    ['joint-point="bottomRight" direction="bottomLeft" horizontal-offset="5"', 'right', 405],
    ['joint-point="bottomRight" direction="bottomRight"', 'left', 400],
    ['joint-point="topLeft" direction="bottomLeft" vertical-offset="3"', 'top', 203],
  ]) {
    it(`has its ${corner} at ${expected} with "${attributes}"`, async () => {
      await page(attributes, 'Saves');
      $('x-tooltip').show();
      await frame();
      expect(boxOf(tipOf())[corner]).to.be.closeTo(expected, 1);
    });
  }

  it('follows the pointer', async () => {
    await page('follow-mouse', 'Saves');
    for (const x of [310, 380]) {
      await moveTo([x, 210]);
      await until(() => boxOf(tipOf()).x === x);
    }
  });

  it('shows and hides on the events that it names, for the target that it names', async () => {
    await show(
      '<x-tooltip target="b" show-event="onclick" hide-event="click" value="Hi"></x-tooltip><x-tooltip id="off" attached="false" for="b"></x-tooltip><button id="b">Go</button>',
    );
    const states = [];
    for (let round = 0; round < 2; round++) states.push((await click('#b'), $('x-tooltip').open));
    expect([...states, $('#off').open]).to.eql([true, false, false]);
  });

  it('takes its parent, unless a control is before it', async () => {
    await show('<p><b>Word</b> and more<x-tooltip show-delay="0" value="Hi"></x-tooltip></p>');
    await moveTo('p');
    expect($('p').ariaDescribedByElements).to.eql([$('x-tooltip')]);
  });

  for (const [mode, requests] of Object.entries({ ajax: 2, ajaxLazy: 1 })) {
    it(`in the mode ${mode} asks the server ${requests} times for two showings`, async () => {
      const server = mockServer();
      await page(
        `id="t" url="${server.url}" mode="${mode}"`,
        '<x-param name="n" value="1"></x-param><u slot="loading">Wait</u>',
      );
      const tooltip = $('x-tooltip');
      for (const body of ['<b>One</b>', '<!doctype html><x-tooltip id="t"><b>Two</b></x-tooltip>'].slice(0, requests)) {
        tooltip.show();
        expect($('u').checkVisibility()).to.be.true;
        const { method, query } = await server.answer(body, {}, tooltip);
        await until(() => $('b')?.checkVisibility());
        expect([method, query.get('n')]).to.eql(['GET', '1']);
        tooltip.hide();
      }
      if (requests === 1) tooltip.show();
      expect([textOf($('b')), await server.count()]).to.eql([requests > 1 ? 'Two' : 'One', requests]);
    });
  }

  it('says itself that its content failed, and cancels a request when it hides', async () => {
    const server = mockServer();
    await page(`url="${server.url}"`);
    $('x-tooltip').show();
    await server.answer('', { status: 500 }, $('x-tooltip'));
    await until(() => textOf(tipOf()).includes('status 500'));
    expect(notice()).to.be.undefined;
    $('x-tooltip').hide();
    $('x-tooltip').show();
    const done = once($('x-tooltip'), 'complete');
    await server.next();
    $('x-tooltip').hide();
    expect((await done).detail.outcome).to.equal('cancelled');
  });

  it('keeps its own text after a reply without content', async () => {
    const server = mockServer();
    await page(`url="${server.url}" value="Own text"`);
    $('x-tooltip').show();
    await server.answer('', { status: 204 }, $('x-tooltip'));
    await until(() => textOf(tipOf()) === 'Own text');
  });

  it('drops the loaded content that a copy of the page holds', async () => {
    const server = mockServer();
    await page(`url="${server.url}"`, '<div slot="x-loaded">Old</div>');
    $('x-tooltip').show();
    await server.answer('New', {}, $('x-tooltip'));
    expect(textOf($('x-tooltip'))).to.equal('New');
  });

  it('goes when it is disabled, and does not show then', async () => {
    await page('value="Saves"');
    const tooltip = $('x-tooltip');
    tooltip.show();
    tooltip.disabled = true;
    await settled();
    expect(tipOf()).to.be.null;
    tooltip.show();
    expect(tooltip.isVisible()).to.be.false;
  });

  it('in each of 1,000 rows builds a popup only for the one that shows', async () => {
    await show(
      `<div>${'<p><button>B</button><x-tooltip show-delay="0" value="Hi"></x-tooltip></p>'.repeat(1000)}</div>`,
    );
    const built = () => $$('x-tooltip').filter(({ shadowRoot }) => shadowRoot.firstElementChild).length;
    expect(built()).to.equal(0);
    for (const button of $$('button').slice(0, 3)) await moveTo(button);
    expect(built()).to.equal(1);
  });
});

describe('x-hint-label', () => {
  it('shows its text whole only where that is cut off, and its hint always', async () => {
    const label = await show(
      '<x-hint-label hint-timeout="0" hint-class="wide" value="A long <text> that is cut off"></x-hint-label>',
      'x-hint-label{margin-top:80px}.cut{width:60px}',
    );
    const hint = async () => {
      await moveTo([700, 500]);
      inside(label, 'x-tooltip').hide();
      await moveTo(inside(label, '#label'));
      await settled();
      return inside(label, '[part~=wide]').checkVisibility() && textOf(inside(label, '[part~=hint]'));
    };
    expect(await hint()).to.be.false;
    label.className = 'cut';
    expect(await hint()).to.equal('A long <text> that is cut off');
    label.hint = '';
    expect(await hint()).to.equal('A long <text> that is cut off');
    Object.assign(label, { className: '', hint: 'Why' });
    expect([await hint(), inside(label, '#label').tabIndex]).to.eql(['Why', 0]);
  });
});
