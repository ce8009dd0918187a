import { sendMouse } from '@web/test-runner-commands';
import { SKINS } from '../../../src/skins/palettes.js';
import { BADGE_LOOKS, BUTTON_VARIANTS } from '../../../src/skins/variants.js';
import { contrast, rgb } from '../../support/contrast.js';
import {
  $,
  $$,
  centreOf,
  click,
  expect,
  inside,
  mockServer,
  press,
  reports,
  settled,
  show,
  until,
} from '../../support/popups.js';

const lookOf = (target) => {
  const style = getComputedStyle(typeof target === 'string' ? $(target) : target);
  return ['color', 'backgroundColor', 'borderTopColor', 'fontWeight', 'height', 'textDecorationLine'].map(
    (name) => style[name],
  );
};

/** Puts `at` into each skin and scheme, and lists those for which `fault` returns something. */
function inEverySkin(at, fault) {
  return Object.keys(SKINS).flatMap((skin) =>
    ['light', 'dark'].flatMap((scheme) => {
      at.dataset.skin = skin;
      at.style.colorScheme = scheme;
      const found = fault(scheme, `${skin} ${scheme}`);
      return found ? `${skin} ${scheme}: ${found}` : [];
    }),
  );
}

/** The colours of an element's text and of what is behind that text. */
function coloursOf(element, scheme, at) {
  const { color, backgroundColor } = getComputedStyle(element);
  const behind = backgroundColor === 'rgba(0, 0, 0, 0)' ? 'var(--x-general-background-color)' : backgroundColor;
  return [rgb(color), rgb(behind, scheme, at)];
}

describe('a command’s variant', () => {
  it('is primary for a submit button and secondary for another, unless it is set', async () => {
    await show(`<x-command-button id="a">A</x-command-button><x-command-button id="b" type="button">B</x-command-button>
      <x-command-button id="c" type="button" variant="primary">C</x-command-button><x-command-button id="d" variant="secondary">D</x-command-button>`);
    expect(lookOf('#a button')).to.eql(lookOf('#c button'));
    expect(lookOf('#b button')).to.eql(lookOf('#d button'));
    expect(lookOf('#a button')).not.to.eql(lookOf('#b button'));
  });

  for (const variant of BUTTON_VARIANTS) {
    it(`${variant} looks the same on a button, a link and the native ones`, async () => {
      const row = await show(`<div data-control-skinning><x-command-button variant="${variant}">A</x-command-button>
        <x-command-link variant="${variant}">B</x-command-link><button data-variant="${variant}">C</button>
        <a href="#d" data-variant="${variant}">D</a><input type="button" value="E" data-variant="${variant}"></div>`);
      const [first, ...others] = $$('button, a, input', row).map(lookOf);
      expect(others).to.eql([first, first, first, first]);
      await expect(row).to.be.accessible();
    });

    it(`${variant} changes under the pointer and when pressed, with the contrast of WCAG AA in every skin`, async () => {
      const at = await show(`<p><x-command-button variant="${variant}">Go</x-command-button></p>`);
      const button = $('button', at);
      at.addEventListener('click', (event) => event.preventDefault(), true);
      const before = new Map();
      const faults = () =>
        inEverySkin(at, (scheme, key) => {
          const [text, fill] = coloursOf(button, scheme, at);
          const isSame = before.get(key)?.every((byte, channel) => Math.abs(byte - fill[channel]) < 5);
          before.set(key, fill);
          return isSame ? 'no change' : contrast(text, fill) < 4.5 && contrast(text, fill).toFixed(2);
        });
      expect(faults(), 'at rest').to.eql([]);
      await sendMouse({ type: 'move', position: centreOf(button) });
      expect(faults(), 'under the pointer').to.eql([]);
      await sendMouse({ type: 'down' });
      const pressed = faults();
      await sendMouse({ type: 'up' });
      expect(pressed, 'pressed').to.eql([]);
    });
  }

  it('has a focus ring, which stands apart from a filled button', async () => {
    await show(
      `<input><x-command-link variant="danger">A</x-command-link><x-command-button variant="quiet">B</x-command-button>`,
    );
    $('input').focus();
    const ring = () => ['outlineWidth', 'outlineOffset'].map((name) => getComputedStyle(document.activeElement)[name]);
    await press('Tab');
    expect(ring()).to.eql(['2px', '2px']);
    await press('Tab');
    expect(ring()).to.eql(['2px', '-1px']);
  });

  it('fades when disabled, and does not follow the pointer', async () => {
    await show(
      `<p data-control-skinning><button data-variant="danger" disabled>A</button><x-command-link variant="danger" disabled>B</x-command-link></p>`,
    );
    const look = lookOf('button');
    await sendMouse({ type: 'move', position: centreOf($('button')) });
    expect(lookOf('button')).to.eql(look);
    expect(['button', 'a'].map((each) => getComputedStyle($(each)).opacity)).to.eql(['0.5', '0.5']);
  });

  it('shows a busy link as it does a button, at the same width', async () => {
    const server = mockServer();
    const link = await show(`<x-command-link variant="primary" url="${server.url}">Send</x-command-link>`);
    const width = link.offsetWidth;
    await click(link);
    const request = await server.next();
    await until(() => $('a[aria-busy] .x-ring'));
    expect(link.offsetWidth).to.equal(width);
    await request.reply('', { status: 204 });
    await until(() => !$('.x-ring'));
  });

  it('leaves a link as text again when it is removed', async () => {
    const link = await show(
      `<x-command-link variant="primary">A</x-command-link><x-command-link id="plain">A</x-command-link>`,
    );
    link.removeAttribute('variant');
    await settled();
    expect(lookOf('a')).to.eql(lookOf('#plain a'));
  });

  it('holds in a table’s cell', async () => {
    const button = '<x-command-button variant="danger">A</x-command-button>';
    await show(
      `${button}<x-data-table value='[{"a":1}]'><x-column><template>${button}</template></x-column></x-data-table>`,
    );
    await until(() => $('td button'));
    expect(lookOf('td button')).to.eql(lookOf('x-command-button button'));
  });

  it('gives way to a class of the page, and to hidden', async () => {
    await show(
      `<p data-control-skinning><button class="own" data-variant="primary">A</button><a href="#b" data-variant="primary" hidden>B</a></p>`,
      '.own { background-color: rgb(1, 2, 3) }',
    );
    expect([getComputedStyle($('button')).backgroundColor, $('a').checkVisibility()]).to.eql(['rgb(1, 2, 3)', false]);
  });

  it('can be given to the OK button of a confirmation', async () => {
    await show(
      `<x-command-button variant="danger">A</x-command-button><x-confirmation standalone ok-button-variant="danger"></x-confirmation>`,
    );
    $('x-confirmation').show();
    await until(() => inside('x-confirmation', '#ok'));
    expect(lookOf(inside('x-confirmation', '#ok'))).to.eql(lookOf('x-command-button button'));
  });
});

describe('x-badge', () => {
  it('has the contrast of WCAG AA in every variant and skin', async () => {
    const badges = Object.keys(BADGE_LOOKS).map((variant) => `<x-badge variant="${variant}">${variant}</x-badge>`);
    const at = await show(`<p>${badges.join(' ')}</p>`);
    await expect(at).to.be.accessible();
    const weak = (scheme) => $$('x-badge').filter((badge) => contrast(...coloursOf(badge, scheme, at)) < 4.5);
    expect(
      inEverySkin(at, (scheme) =>
        weak(scheme)
          .map(({ variant }) => variant)
          .join(),
      ),
    ).to.eql([]);
  });

  it('follows its property, and is grey again without one', async () => {
    const badge = await show(
      '<x-badge variant="warn">A</x-badge><x-badge id="grey">A</x-badge><x-badge id="green" variant="success">A</x-badge>',
    );
    badge.variant = 'success';
    await settled();
    expect(lookOf(badge)).to.eql(lookOf('#green'));
    badge.variant = null;
    await settled();
    expect(lookOf(badge)).to.eql(lookOf('#grey'));
    expect(lookOf(badge)).not.to.eql(lookOf('#green'));
  });

  it('takes `warning` for `warn`, as a notification does', async () => {
    const badge = await show('<x-badge variant="warning">A</x-badge><x-badge id="warn" variant="warn">A</x-badge>');
    expect([lookOf(badge), reports()]).to.eql([lookOf('#warn'), []]);
  });

  it('names the variants when it is given another', async () => {
    await show('<x-badge variant="amber">A</x-badge>');
    expect(reports().join()).to.match(/x-badge.*variant="amber".*warn, warning, error/);
  });

  it('takes its variant from a row, also after a sort, and makes the row no higher', async () => {
    const rows = `value='[{"s":"Paid","v":"success"},{"s":"Late","v":"error"},{"s":"Draft"}]'`;
    await show(`<x-data-table id="badges" ${rows}><x-column field="s"><template><x-badge variant="#{row.v}">#{row.s}</x-badge></template></x-column></x-data-table>
      <x-data-table id="words" ${rows}><x-column field="s"></x-column></x-data-table>`);
    const shown = () =>
      $$('td x-badge')
        .map((badge) => `${badge.textContent} ${badge.variant}`)
        .join();
    await until(() => shown() === 'Paid success,Late error,Draft undefined');
    await click('#badges th');
    await until(() => shown() === 'Draft undefined,Late error,Paid success');
    expect($('#badges tbody').offsetHeight).to.be.closeTo($('#words tbody').offsetHeight, 1);
  });
});
