import { $, $$, boxOf, expect, focused, inside, press, record, settled, show } from '../../support/popups.js';

const BAR = `<button id="one">1</button><x-drop-down-menu label="Menu" aria-label="Menu"><x-menu-item value="In"></x-menu-item></x-drop-down-menu><button disabled>-</button>
  <x-toolbar-group location="right"><x-menu-item value="Last"></x-menu-item></x-toolbar-group><x-toolbar-group><input id="field" value="a" aria-label="field"></x-toolbar-group>`;

async function walk(...keys) {
  const stops = [];
  for (const key of keys) stops.push((await press(key), focused()));
  return stops.join(' ');
}

describe('x-toolbar', () => {
  for (const [dir, [next, back]] of Object.entries({
    ltr: ['ArrowRight', 'ArrowLeft'],
    rtl: ['ArrowLeft', 'ArrowRight'],
  })) {
    it(`follows the toolbar pattern, ${dir}`, async () => {
      const stage = await show(
        `<div dir="${dir}"><button id="before">b</button><x-toolbar label="Tools">${BAR}</x-toolbar><button id="after">a</button></div>`,
      );
      $('#field').value = '';
      $('#before').focus();
      expect(await walk('Tab', next, next, next, next, back, 'Home', 'End')).to.equal(
        'one Menu field Last one Last one Last',
      );
      expect(await walk('Home', next, 'Tab', 'Shift+Tab', 'Shift+Tab', 'Tab')).to.equal(
        'one Menu after Menu before Menu',
      );
      expect(await walk('ArrowDown', next, 'Tab')).to.equal('In In after');
      expect(Math.sign(boxOf('[location]').x - boxOf('#field').x)).to.equal(dir === 'ltr' ? 1 : -1);
      expect($$('[tabindex]', stage)).to.eql([]);
      await expect(stage).to.be.accessible();
    });
  }

  it('leaves a number field all its keys, and Tab goes on from it', async () => {
    await show('<x-toolbar><input id="count" type="number" value="12"><button id="next">n</button></x-toolbar>');
    $('#count').focus();
    expect(await walk('End', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'Tab')).to.equal('count count count count next');
  });

  it('leaves a field its keys until the caret is at the end', async () => {
    await show(`<x-toolbar>${BAR}</x-toolbar>`);
    $('#field').focus();
    expect(await walk('Home', 'ArrowRight', 'ArrowRight')).to.equal('field field Last');
    const heard = record($('[value=Last]'), 'click');
    await press('Enter', 'Space');
    expect(heard).to.eql(['click', 'click']);
  });

  it('puts a separator between its items, also late ones', async () => {
    const bar = await show(
      '<x-toolbar item-separator="line"><button>1</button><x-tooltip></x-tooltip><button>2</button></x-toolbar>',
    );
    expect($$('.line', bar.shadowRoot)).to.have.length(1);
    bar.insertAdjacentHTML('beforeend', '<button id="late">3</button><i slot="itemSeparator">/</i>');
    await settled();
    expect([$$('i', bar.shadowRoot).length, inside(bar, '.line'), $('#late').checkVisibility()]).to.eql([
      2,
      null,
      true,
    ]);
  });
});
