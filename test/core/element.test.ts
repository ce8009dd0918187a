import { html } from 'lit';
import { attr, specsOf } from '../../src/core/element/attributes.js';
import { defineElements } from '../../src/core/element/define.js';
import { FacetryElement } from '../../src/core/element/element.js';
import { translator } from '../../src/core/i18n/messages.js';
import { part } from '../../src/core/styles/parts.js';
import * as elements from '../../src/elements/index.js';
import { setMessages } from '../../src/index.js';
import { $, click, expect, reports, settled, show, textOf, until } from '../support/page.js';

const text = translator({ 'probe.count': '{0} items' });

class Probe extends FacetryElement {
  static tag = 'x-probe';
  static parts = ['button'];
  @attr.number({ alias: 'rows', min: 0, integer: true }) pageSize = 10;
  @attr.boolean() showAll = true;
  @attr.oneOf(['ajax-lazy', 'client']) mode = 'client';
  @attr.list() names = [];
  @attr.data() items;
  fire = (type) => this.emit(type, { detail: 7 });
  view = () => html`<button ${part(this, 'button')}>${text(this, 'probe.count', 1234)}</button>`;
}
defineElements([Probe]);

describe('attributes', () => {
  for (const name of ['page-size', 'pageSize', 'rows']) {
    it(`reads ${name}, and restores the default when it is removed`, async () => {
      const probe = await show(`<x-probe ${name}="25"></x-probe>`);
      expect([probe.pageSize, probe.rows]).to.eql([25, 25]);
      probe.removeAttribute(name);
      expect(probe.pageSize).to.equal(10);
    });
  }

  it('takes the word false for false, as attribute and as property', async () => {
    const probe = await show('<x-probe show-all="FALSE"></x-probe>');
    expect(probe.showAll).to.be.false;
    probe.showAll = '';
    expect(probe.showAll).to.be.true;
    probe.showAll = 'false';
    expect(probe.showAll).to.be.false;
  });

  it('reads either spelling of a choice, lists and JSON', async () => {
    const probe = await show(`<x-probe mode="ajaxLazy" names="a, b t@rows(1, 2):c" items='[{"a":"#{b}"}]'></x-probe>`);
    expect([probe.mode, probe.names, probe.items]).to.eql(['ajax-lazy', ['a', 'b', 't@rows(1, 2):c'], [{ a: '#{b}' }]]);
  });

  it('reports nonsense once, with what is allowed, and applies the default', async () => {
    const probe = await show('<x-probe page-size="5"></x-probe>');
    probe.setAttribute('page-size', 'many');
    probe.pageSize = 'many';
    expect(probe.pageSize).to.equal(10);
    expect(reports()).to.eql([
      '<x-probe>: page-size="many" makes no sense. Use a whole number from 0 up. The default applies.',
    ]);
  });

  it('keeps properties that were set before the tag was defined', async () => {
    const late = Object.assign(await show('<x-late page-size="1"></x-late>'), { rows: '3', showAll: 'false' });
    defineElements([
      class extends Probe {
        static tag = 'x-late';
      },
    ]);
    expect([late.pageSize, late.showAll]).to.eql([3, false]);
  });

  it('skips a tag that is defined already', () => {
    defineElements([class extends Probe {}]);
    expect(customElements.get('x-probe')).to.equal(Probe);
  });
});

describe('every element', () => {
  for (const Class of Object.values(elements)) {
    it(`${Class.tag} hides no member, writes no attribute and stands alone`, async () => {
      const methods = [];
      for (let each = Class.prototype; each !== HTMLElement.prototype; each = Object.getPrototypeOf(each)) {
        for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(each)))
          if (value) methods.push(name);
      }
      const names = specsOf(Class).map(({ property }) => property);
      expect(names.filter((name) => name in HTMLElement.prototype || methods.includes(name))).to.eql([]);
      expect((await show(`<${Class.tag}></${Class.tag}>`)).getAttributeNames()).to.eql([]);
    });
  }

  it('names the missing end tag of one that was closed as in XML', async () => {
    await show('<x-data-table><x-column field="a"/><x-column field="b"/></x-data-table>');
    expect(reports().join()).to.include('<x-column field="a">: it holds a <x-column>').and.include('</x-column>');
  });

  it('leaves no listener on the page after being attached and detached many times', async () => {
    const stage = await show(
      `<div><button></button><x-ajax></x-ajax><x-extended-data-table value='[{"a":1}]'></x-extended-data-table></div>`,
    );
    const children = [...stage.children];
    stage.replaceChildren();
    let open = 0;
    for (const target of [window, document]) {
      target.addEventListener = (...input) => (open++, EventTarget.prototype.addEventListener.apply(target, input));
      target.removeEventListener = (...input) => (
        open--,
        EventTarget.prototype.removeEventListener.apply(target, input)
      );
    }
    for (let round = 0; round < 5; round++) {
      stage.append(...children);
      await settled();
      expect(open).to.be.above(0);
      stage.replaceChildren();
    }
    for (const target of [window, document]) (delete target.addEventListener, delete target.removeEventListener);
    expect(open).to.equal(0);
  });
});

describe('events', () => {
  it('run their inline form once, with this and event, and do not bubble', async () => {
    const outer = await show(
      '<div><x-probe oncomplete="this.seen = (this.seen ?? 0) + event.detail" onchange="this.seen++"></x-probe></div>',
    );
    outer.addEventListener('complete', () => expect.fail('It bubbled'));
    $('x-probe').fire('complete');
    $('x-probe').fire('change');
    expect($('x-probe').seen).to.equal(8);
  });

  it('can be cancelled by returning false, if their name starts with before', async () => {
    const probe = await show('<x-probe onbeforeshow="return false" onshow="return false"></x-probe>');
    expect([probe.fire('beforeshow'), probe.fire('show')]).to.eql([false, true]);
  });
});

describe('part styles', () => {
  it('apply by state in rising priority, under a policy that forbids inline styles', async () => {
    const probe = await show(
      '<x-probe button-style="width:90px;height:50px" rollover-button-style="width:120px" focusedButtonStyle="width:140px" button-class="big"></x-probe>',
    );
    const button = $('button', probe.shadowRoot);
    expect([button.offsetWidth, [...button.part]]).to.eql([90, ['button', 'big']]);
    await click(button);
    expect([button.offsetWidth, button.offsetHeight]).to.eql([140, 50]);
    button.blur();
    expect(button.offsetWidth).to.equal(120);
  });

  it('style the element itself when they name no part', async () => {
    const probe = await show('<x-probe class="own" rollover-style="opacity:0.5" rollover-class="hot"></x-probe>');
    await click(probe);
    expect([getComputedStyle(probe).opacity, probe.className, probe.hasAttribute('style')]).to.eql([
      '0.5',
      'own hot',
      false,
    ]);
  });
});

describe('messages', () => {
  it('follow the nearest lang, also when it or the table changes later', async () => {
    const outer = await show('<div lang="de-AT"><x-probe></x-probe></div>');
    const shown = () => textOf($('x-probe').shadowRoot);
    setMessages('de', { 'probe.count': '{0} Stück' });
    await until(() => /^1\D234 Stück$/.test(shown()));
    outer.lang = 'en_US';
    await until(() => shown() === '1,234 items');
  });
});
