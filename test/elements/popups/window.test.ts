import { request } from '../../../src/index.js';
import '../../../src/compat/index.js';
import {
  $,
  boxOf,
  click,
  clickAt,
  dragBy,
  expect,
  focused,
  inside,
  mockServer,
  notice,
  once,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/popups.js';

const FIELDS = '<input id="a" aria-label="a"><input id="b" aria-label="b">';
const opener = (id = 'w') =>
  `<button id="open-${id}" onclick="document.getElementById('${id}').show(event)">Open</button>`;
const dialogOf = (id = 'w') => inside(`#${id}`, 'dialog');
const rectOf = (id) => ['x', 'y', 'width', 'height'].map((name) => Math.round(boxOf(dialogOf(id))[name]));

async function opened(attributes = '', content = FIELDS, tag = 'x-modal-panel') {
  await show(`${opener()}<${tag} id="w" header="Title" ${attributes}>${content}</${tag}>`);
  await click('#open-w');
  return $('#w');
}

async function rerender(render, html, options) {
  const server = mockServer();
  const done = request(null, { url: server.url, render });
  await (await server.next()).reply(html, options);
  await done;
  await settled();
}

describe('the dialog pattern', () => {
  it('takes the focus, keeps Tab and Shift+Tab within, and gives it back on Escape', async () => {
    const panel = await opened();
    const stops = [focused()];
    for (let step = 0; step < 5; step++) stops.push((await press('Tab'), focused()));
    expect(stops).to.eql(['a', 'b', 'Move with the arrow keys', 'Resize with the arrow keys', 'Close', 'a']);
    await press('Shift+Tab', 'Shift+Tab');
    expect(focused()).to.equal('Resize with the arrow keys');
    await expect(panel).to.be.accessible();
    await press('Escape');
    expect([panel.isVisible(), panel.open, focused()]).to.eql([false, false, 'open-w']);
    await expect(panel).to.be.accessible();
  });

  it('stacks, and Escape closes only the top one', async () => {
    await show(
      `${opener()}<x-modal-panel id="w">${opener('v')}</x-modal-panel><x-popup-panel id="v"><input autofocus id="x"></x-popup-panel>`,
    );
    await click('#open-w');
    await click('#open-v');
    expect(focused()).to.equal('x');
    await press('Escape');
    expect([$('#v').open, $('#w').open, focused()]).to.eql([false, true, 'open-v']);
  });

  it('hands its options to the listeners, can be kept from opening and closing, and does not bubble', async () => {
    const stage = await show(
      '<div><x-modal-panel id="w" onshow="this.got = event.parameters.n" onbeforehide="return !event.parameters.stay"></x-modal-panel></div>',
    );
    const [outer, heard] = [record(stage, 'show hide'), record($('#w'), 'beforeshow show beforehide hide')];
    window.Richfaces.showModalPanel('w', { n: 7, left: 30, top: '40px', width: 250, minHeight: 200 });
    expect([$('#w').got, rectOf()]).to.eql([7, [30, 40, 250, 200]]);
    window.Richfaces.hideModalPanel('w', { stay: true });
    expect($('#w').open).to.be.true;
    window.Richfaces.hideTopModalPanel();
    expect([heard, outer]).to.eql([['beforeshow', 'show', 'beforehide', 'beforehide', 'hide'], []]);
    expect(() => window.Richfaces.showModalPanel('typo')).to.throw('nothing has the id "typo"');
  });

  it('is not closed by Escape or by its mask unless it says so', async () => {
    const panel = await opened('closable="false"');
    const heard = record(panel, 'maskclick');
    await press('Escape', 'Escape');
    await clickAt([5, 5]);
    expect([panel.open, heard, inside(panel, '.controls button'), focused()]).to.eql([true, ['maskclick'], null, 'a']);
    panel.hideOnOuterClick = true;
    await clickAt([5, 5]);
    expect(panel.open).to.be.false;
  });

  it('opens by the attribute show of RichFaces 4, and by visible', async () => {
    await show(
      '<x-popup-panel id="w" show="true" modal="false"></x-popup-panel><x-popup-layer id="v" visible></x-popup-layer>',
    );
    expect([dialogOf().matches(':popover-open'), $('#v').isVisible()]).to.eql([true, true]);
    $('#w').removeAttribute('show');
    await settled();
    expect($('#w').isVisible()).to.be.false;
  });
});

describe('a window', () => {
  const PLACED = 'left="100" top="100" width="300" height="200"';

  it('moves by its header, stays in the viewport, and goes back on Escape', async () => {
    const window = await opened(PLACED, FIELDS, 'x-window');
    const heard = record(window, 'move');
    const title = inside(window, '#title');
    await dragBy(title, 40, 30);
    expect([rectOf(), window.getLeft(), window.getTop()]).to.eql([[140, 130, 300, 200], 140, 130]);
    await dragBy(title, 50, 50, () => press('Escape'));
    expect([rectOf(), window.open]).to.eql([[140, 130, 300, 200], true]);
    await dragBy(title, -220, -140);
    expect([rectOf(), heard.length]).to.eql([[0, 0, 300, 200], 2]);
    window.moveTo(9999, 9999);
    expect([boxOf(dialogOf()).right, boxOf(dialogOf()).bottom]).to.eql([innerWidth, innerHeight]);
  });

  it('resizes at each edge, within its limits', async () => {
    const window = await opened(`${PLACED} min-width="250" max-height="230"`, FIELDS, 'x-window');
    await dragBy(inside(window, '[data-edge=se]'), 20, 90);
    expect(rectOf()).to.eql([100, 100, 320, 230]);
    await dragBy(inside(window, '[data-edge=w]'), 200, 0);
    expect(rectOf()).to.eql([170, 100, 250, 230]);
    const resized = once(window, 'resize');
    window.resize(280, 150);
    expect((await resized).detail).to.eql({ width: 280, height: 150 });
  });

  for (const [dir, expected] of Object.entries({ ltr: [116, 84, 316, 201], rtl: [132, 84, 284, 201] })) {
    it(`moves and resizes by the arrow keys, ${dir}`, async () => {
      await opened(`${PLACED} dir="${dir}"`, '<input>', 'x-window');
      await press('Tab', 'ArrowRight', 'ArrowUp', 'Tab', 'ArrowRight', 'Shift+ArrowDown');
      expect(rectOf()).to.eql(expected);
    });
  }

  for (const tag of ['x-window', 'x-modal-panel']) {
    it(`tells a screen reader where the arrow keys have left an ${tag}, and how large`, async () => {
      await opened(PLACED, '<input>', tag);
      const said = () => textOf($('[aria-live]', dialogOf()) ?? $('[aria-live]'));
      await press('Tab', 'ArrowRight');
      await until(() => said() === '116 pixels from the left, 100 from the top.');
      await press('Tab', 'ArrowDown');
      await until(() => said() === '300 pixels wide, 216 high.');
    });
  }

  it('moves by its content only with moveable-by-content, and not by a field there', async () => {
    const window = await opened(`${PLACED} max-width="280"`, `<p>Text</p>${FIELDS}`, 'x-window');
    await dragBy($('p'), 20, 20);
    window.moveableByContent = true;
    await settled();
    await dragBy($('#a'), 20, 20);
    await dragBy($('p'), 30, 10);
    expect(rectOf()).to.eql([130, 110, 280, 200]);
    window.maximize();
    expect(rectOf()[2]).to.equal(innerWidth);
  });

  it('can be kept from moving, from resizing and from Escape', async () => {
    const window = await opened(`${PLACED} moveable="false" resizable="false" hide-on-esc="false"`, FIELDS, 'x-window');
    await dragBy(inside(window, '#title'), 40, 30);
    $('#a').focus();
    await press('Escape');
    expect([rectOf(), inside(window, '.grip,.edge'), window.open]).to.eql([[100, 100, 300, 200], null, true]);
  });

  it('presses an x-caption-button among its controls', async () => {
    const control = '<x-component-control target="w" operation="hide"></x-component-control>';
    const window = await opened(
      '',
      `<x-caption-button slot="controls" label="Done" image-url="/demo/public/icon.svg">${control}</x-caption-button>`,
    );
    expect([inside('x-caption-button', 'img').getAttribute('src'), inside(window, '[aria-label=Close]')]).to.eql([
      '/demo/public/icon.svg',
      null,
    ]);
    await press('Tab');
    expect(focused()).to.equal('Done');
    await press('Enter');
    expect(window.open).to.be.false;
  });

  it('minimizes, maximizes and restores', async () => {
    const window = await opened(`${PLACED} minimizable maximizable`, FIELDS, 'x-window');
    await click(inside(window, '[aria-label=Maximize]'));
    expect(rectOf()).to.eql([0, 0, innerWidth, innerHeight]);
    window.minimize();
    expect([rectOf()[3] < 60, $('#a').checkVisibility()]).to.eql([true, false]);
    await click(inside(window, '[aria-label=Restore]'));
    expect(rectOf()).to.eql([100, 100, 300, 200]);
  });

  it('comes to the front when it is pressed, and leaves Escape in the page alone', async () => {
    await show(
      `<input id="page"><x-window id="w" open ${PLACED}>${FIELDS}</x-window><x-window id="v" open left="300" top="150" width="300"></x-window>`,
    );
    expect(document.elementFromPoint(350, 170).id).to.equal('v');
    await click('#a');
    expect([document.elementFromPoint(350, 170).closest('x-window').id, focused()]).to.eql(['w', 'a']);
    await click('#page');
    await press('Escape');
    expect([$('#w').open, $('#v').open]).to.eql([true, true]);
  });

  for (const [place, target] of [
    ['a field inside it', () => $('#a')],
    ['its own frame', () => dialogOf()],
  ]) {
    it(`closes on Escape while ${place} has the focus`, async () => {
      const window = await opened('', FIELDS, 'x-window');
      target().focus();
      await press('Escape');
      expect(window.open).to.be.false;
    });
  }

  it('is as large as its content when it is autosized, and scrolls what the viewport cannot hold', async () => {
    await opened(
      'autosized width="280" height="50"',
      `${'<p>Line</p>'.repeat(80)}<x-caption-button slot="controls" label="Help">?</x-caption-button>`,
    );
    const body = inside('#w', '.body');
    expect([
      rectOf()[2],
      rectOf()[3] < innerHeight,
      body.scrollHeight > body.clientHeight,
      inside('#w', '.edge'),
    ]).to.eql([280, true, true, null]);
    await expect($('#w')).to.be.accessible();
  });
});

describe('x-popup-layer', () => {
  it('is placed by script, stays within its containment, and names one that is not there', async () => {
    await show(
      '<div id="box"></div><x-popup-layer id="w" width="100" height="60" containment="box"></x-popup-layer>',
      '#box{position:fixed;inset:50px auto auto 50px;width:300px;height:200px}',
    );
    $('#w').showAtXY(0, 999);
    expect(rectOf()).to.eql([50, 190, 100, 60]);
    $('#w').setLeft(70);
    $('#w').setTop(80);
    expect(rectOf()).to.eql([70, 80, 100, 60]);
    $('#w').showCentered();
    expect(rectOf()).to.eql([150, 120, 100, 60]);
    $('#w').containment = 'typo';
    await settled();
    expect(reports().join()).to.include('nothing has the id "typo"');
  });

  it('with a hiding-timeout takes no focus, and goes by itself', async () => {
    const layer = await opened('hiding-timeout="200" top="400"', FIELDS, 'x-popup-layer');
    expect(focused()).to.equal('open-w');
    await until(() => !layer.open);
  });

  it('is in the top layer, also inside a transformed box that clips', async () => {
    await show(
      '<div><x-popup-layer id="w" open left="200" top="200"><b>Seen</b></x-popup-layer></div>',
      'div{transform:scale(1);overflow:hidden;width:9px;height:9px}',
    );
    expect(document.elementFromPoint(boxOf('b').x + 2, boxOf('b').y + 2)).to.equal($('b'));
  });
});

describe('a modal panel', () => {
  it('stays open and in place while it is re-rendered, and its opener is found again', async () => {
    const page = (text, tag) =>
      `<div id="page"><${tag} id="open" tabindex="0">Open</${tag}><x-modal-panel id="w" header="${text}" width="300">${FIELDS}</x-modal-panel></div>`;
    await show(page('Old', 'button'));
    $('#open').focus();
    $('#w').show();
    await dragBy(inside('#w', '#title'), -50, -50);
    await type('#b', 'x');
    const place = rectOf();
    await rerender('page', page('New', 'span'));
    expect([textOf(inside('#w', '#title')), rectOf(), focused(), dialogOf().matches(':modal')]).to.eql([
      'New',
      place,
      'b',
      true,
    ]);
    await press('Escape');
    expect(focused()).to.equal('open');
  });

  it('is opened by each rendering with show-when-rendered, and closed when the server drops open', async () => {
    const panel = (attributes) => `<x-modal-panel id="w" ${attributes}><p id="in"></p></x-modal-panel>`;
    const states = [];
    await show(panel('show-when-rendered open'));
    for (const [render, attributes] of [
      ['in', 'show-when-rendered open'],
      ['w', 'show-when-rendered open'],
    ]) {
      await press('Escape');
      await rerender(render, panel(attributes));
      states.push($('#w').open);
    }
    await rerender('w', panel(''));
    expect([...states, $('#w').open]).to.eql([false, true, false]);
  });

  it('stays open through a move', async () => {
    const panel = await opened();
    const heard = record(panel, 'show hide');
    panel.parentNode.prepend(panel);
    await settled();
    expect([dialogOf().matches(':modal'), heard]).to.eql([true, []]);
  });

  it('inside a form submits its fields with that, and opens for one that is invalid', async () => {
    await show(
      '<form onsubmit="this.sent = new URLSearchParams(new FormData(this)) + \'\'; return false"><button id="go">Go</button><x-modal-panel id="w"><input id="a" name="a" required></x-modal-panel></form>',
    );
    await click('#go');
    expect([$('#w').open, focused()]).to.eql([true, 'a']);
    await press('x');
    await click(inside('#w', '[aria-label=Close]'));
    expect($('form').sent).to.be.undefined;
    await click('#go');
    expect($('form').sent).to.equal('a=x');
  });

  it('around a form of the method dialog is closed by that', async () => {
    const hidden = once(await opened('', '<form method="dialog"><button value="yes">Yes</button></form>'), 'hide');
    await press('Enter');
    expect((await hidden).parameters).to.eql({ returnValue: 'yes' });
  });

  it('shows the notice of a failure inside it, and keeps one that it only covered', async () => {
    await opened();
    await rerender('w', '', { status: 500 });
    const button = $('.x-notice', dialogOf()).shadowRoot.querySelector('button');
    expect(
      dialogOf()
        .getRootNode()
        .elementFromPoint(boxOf(button).x + 5, boxOf(button).y + 5).className,
    ).to.equal('x-notice');
    $('#w').hide();
    await until(() => notice()?.includes('500'));
  });

  it('with keep-visual-state is shown again by the next page, once, and ignores what is corrupt', async () => {
    const markup = '<x-modal-panel id="w" keep-visual-state onshow="this.got = event.parameters.n"></x-modal-panel>';
    (await show(markup)).show(null, { left: 20, top: 30, width: 260, height: 140, n: 1 });
    dispatchEvent(new Event('pagehide'));
    expect(JSON.parse(sessionStorage.getItem('facetry:panel:w')).version).to.equal(1);
    expect([(await show(markup)).got, rectOf()]).to.eql([1, [20, 30, 260, 140]]);
    expect((await show(markup)).open).to.be.false;
    for (const stored of ['{', 'null', '{"version":2}', '{"version":1,"time":0}']) {
      sessionStorage.setItem('facetry:panel:w', stored);
      expect((await show(markup)).open).to.be.false;
    }
  });
});

describe('a closed popup', () => {
  it('holds no listener on the page, no observer and no timer', async () => {
    await show(`<button id="b">B</button><x-tooltip value="t"></x-tooltip><x-confirmation></x-confirmation><x-context-menu><x-menu-item value="i"></x-menu-item></x-context-menu>
      <x-drop-down-menu label="d"><x-menu-item value="i"></x-menu-item></x-drop-down-menu><x-modal-panel keep-visual-state id="w"></x-modal-panel><x-popup-layer hiding-timeout="9999"></x-popup-layer>`);
    const held = new Set();
    const spies = [];
    const spy = (owner, name, note) => {
      const [original, own] = [owner[name], Object.hasOwn(owner, name)];
      owner[name] = function (...input) {
        const result = original.apply(this, input);
        note(this, input, result);
        return result;
      };
      spies.push(() => (own ? (owner[name] = original) : delete owner[name]));
    };
    const names = new Map();
    const key = ([type, listener]) => `${type} ${names.get(listener) ?? names.set(listener, names.size).get(listener)}`;
    for (const target of [window, document, visualViewport]) {
      spy(target, 'addEventListener', (_, input) => held.add(key(input)));
      spy(target, 'removeEventListener', (_, input) => held.delete(key(input)));
    }
    for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
      spy(prototype, 'observe', (observer) => held.add(observer));
      spy(prototype, 'disconnect', (observer) => held.delete(observer));
    }
    spy(window, 'setTimeout', (_, __, id) => held.add(id));
    spy(window, 'clearTimeout', (_, [id]) => held.delete(id));
    const counts = [...$('#b').parentNode.children].slice(1).map((popup) => {
      popup.show();
      const open = held.size;
      popup.hide();
      return [open > 0, held.size];
    });
    for (const restore of spies) restore();
    expect(counts).to.eql(Array(6).fill([true, 0]));
  });
});

describe('the first focus of a panel whose tags are still loading', () => {
  const defineField = (tag) => customElements.define(tag, class extends customElements.get('x-input-text') {});

  for (const [tag, attribute] of [
    ['x-late-marked', 'autofocus'],
    ['x-late-first', ''],
  ]) {
    it(`goes to ${tag} once that is drawn`, async () => {
      await show(
        `<x-modal-panel open header="Edit"><${tag} label="Name" ${attribute}></${tag}><button>Save</button></x-modal-panel>`,
      );
      defineField(tag);
      await until(() => document.activeElement === $(tag));
    });
  }

  it('stays where the user has put it meanwhile', async () => {
    await show(
      '<x-modal-panel open header="Edit"><x-late-left label="Name" autofocus></x-late-left><input id="b" /></x-modal-panel>',
    );
    await click('#b');
    defineField('x-late-left');
    await settled();
    expect(document.activeElement.id).to.equal('b');
  });
});

describe('a panel whose only control is in its footer', () => {
  it('starts there', async () => {
    await show('<x-modal-panel open header="Note">Done.<button slot="footer" id="b">OK</button></x-modal-panel>');
    expect(document.activeElement.id).to.equal('b');
  });
});
