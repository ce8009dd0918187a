import { request } from '../../../src/index.js';
import { $, click, drag, expect, mockServer, once, press, reports, show, until } from '../../support/page.js';
import { expectAccessible, focused, inside, visible } from './support.js';

const KEY = 'facetry:layout:desk';
const splitter = (panel = '#s') => inside(panel, '[role=separator]');
const box = (selector) => $(selector).getBoundingClientRect();
const width = () => Math.round(box('#s').width);
const SIDE =
  '<x-side-panel id="s" header="Files" size="200" min-size="100px" max-size="50%" collapsible><p id="in">Text</p></x-side-panel>';
const markup = (attributes = '', sides = SIDE) =>
  `<x-border-layout-panel id="l" ${attributes}>${sides}<p id="main">Main</p></x-border-layout-panel>`;
const layout = (...input) => show(markup(...input), '#l { width: 602px; height: 402px }');

describe('the splitter of x-side-panel', () => {
  const tables = [
    ['left', 'ltr', 'ArrowRight', 'ArrowLeft', 'ArrowUp'],
    ['left', 'rtl', 'ArrowLeft', 'ArrowRight', 'ArrowDown'],
    ['right', 'ltr', 'ArrowLeft', 'ArrowRight', 'ArrowUp'],
    ['right', 'rtl', 'ArrowRight', 'ArrowLeft', 'ArrowUp'],
    ['top', 'ltr', 'ArrowDown', 'ArrowUp', 'ArrowLeft'],
    ['bottom', 'rtl', 'ArrowUp', 'ArrowDown', 'ArrowRight'],
  ];
  for (const [alignment, dir, grow, shrink, across] of tables) {
    it(`follows the keys of a window splitter: ${alignment}, ${dir}`, async () => {
      await layout(`dir="${dir}"`, SIDE.replace('max-size="50%"', `max-size="300" alignment="${alignment}"`));
      const upright = /left|right/.test(alignment);
      const size = () => ($('#s').collapsed ? 0 : Math.round(box('#s')[upright ? 'width' : 'height']));
      splitter().focus();
      const steps = [
        [grow, 216],
        [across, 216],
        [shrink, 200],
        [`Shift+${shrink}`, 120],
        ['End', 300],
        [grow, 300],
        ['Enter', 0],
        [shrink, 0],
        ['Enter', 300],
        ['Home', 100],
        [shrink, 100],
        ['Enter', 0],
        [grow, 100],
      ];
      for (const [key, expected] of steps) {
        await press(key);
        const percent = String(Math.round(expected / (upright ? 6 : 4)));
        expect([size(), splitter().ariaValueNow], key).to.eql([expected, percent]);
      }
      expect([splitter().ariaOrientation, focused()]).to.eql([upright ? 'vertical' : 'horizontal', splitter()]);
    });
  }

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`follows the pointer within its limits, and Escape undoes the drag: ${dir}`, async () => {
      await layout(`dir="${dir}"`);
      const resized = once($('#s'), 'resize');
      await drag(splitter(), 40 * sign);
      expect([width(), (await resized).detail]).to.eql([240, { size: 240 }]);
      await drag(splitter(), 200 * sign);
      expect(width()).to.equal(300);
      await drag(splitter(), -100 * sign, async () => (await until(() => width() === 200), press('Escape')));
      expect([width(), $('#s').getAttribute('size'), $('#s').hasAttribute('style')]).to.eql([300, '200', false]);
    });
  }

  it('leaves room for the content, and is not there without resizable', async () => {
    await layout(
      '',
      '<x-side-panel id="s"></x-side-panel><x-side-panel id="r" alignment="right" resizable="false"></x-side-panel>',
    );
    splitter().focus();
    await press('End', 'Enter');
    expect([width(), box('#r').width, splitter('#r')]).to.eql([402, 150, null]);
  });
});

describe('x-border-layout-panel', () => {
  it('gives each panel a whole side of what is left, also one that comes late or hides', async () => {
    const l = await layout('', `<x-side-panel id="t" alignment="top" size="25%"></x-side-panel>${SIDE}`);
    l.insertAdjacentHTML('beforeend', '<x-side-panel id="b" alignment="bottom" size="80"></x-side-panel>');
    await until(() => box('#b').height === 80);
    expect(['#t', '#s', '#b'].map((id) => [box(id).width, box(id).height])).to.eql([
      [600, 100],
      [200, 300],
      [400, 80],
    ]);
    $('#s').hidden = true;
    await until(() => box('#b').width === 600);
    $('#t').remove();
    await until(() => box('#main').top < box('#l').top + 30);
  });

  it('collapses a panel by its button, and opens it for an invalid field', async () => {
    await show(
      `<form>${markup('', SIDE.replace('Text', '<input aria-label="Name" required>'))}<button id="go">Go</button></form>`,
    );
    const heard = [];
    $('#s').addEventListener('toggle', ({ detail }) => heard.push(detail.expanded));
    await expectAccessible($('#l'));
    await click(inside('#s', 'button'));
    expect([visible('#in'), $('#s').collapsed, width() < 60]).to.eql([false, true, true]);
    await expectAccessible($('#l'));
    await click('#go');
    expect([focused(), width(), heard]).to.eql([$('input'), 200, [false, true]]);
  });

  it('saves only what the user changed under state-key, and merges it by id', async () => {
    localStorage.setItem(KEY, '{"version":1,"panels":{"other":{"size":70}}}');
    await layout('state-key="desk"');
    splitter().focus();
    await press('ArrowRight', 'Enter');
    expect(JSON.parse(localStorage.getItem(KEY))).to.eql({
      version: 1,
      panels: { other: { size: 70 }, s: { size: 216, collapsed: true } },
    });
    await layout('state-key="desk"', `<x-side-panel id="added" size="90"></x-side-panel>${SIDE}`);
    expect([$('#s').collapsed, box('#added').width]).to.eql([true, 90]);
    await click(inside('#s', 'button'));
    expect(width()).to.equal(216);
  });

  for (const saved of [
    '{',
    'null',
    '{"version":2,"panels":{"s":{"size":120}}}',
    '{"version":1,"panels":null}',
    '{"version":1,"panels":{"s":{"size":"1;","collapsed":1},"t":null}}',
  ]) {
    it(`ignores the saved state ${saved}`, async () => {
      localStorage.setItem(KEY, saved);
      await layout('state-key="desk"');
      expect([width(), $('#s').collapsed]).to.eql([200, false]);
    });
  }

  it("keeps the user's size through a re-render, unless the server changes it", async () => {
    const server = mockServer();
    const l = await layout();
    await drag(splitter(), 40);
    for (const [served, expected] of [
      [200, 240],
      [150, 150],
    ]) {
      void request(l, { url: server.url, render: 'l' });
      await server.answer(markup('', SIDE.replace('"200"', `"${served}"`).replace('Text', 'New')), {}, l);
      expect(width()).to.equal(expected);
    }
  });

  it('nests, and works again when it or a panel is put back', async () => {
    const l = await layout(
      '',
      `${SIDE}<x-border-layout-panel id="inner"><x-side-panel id="t" alignment="top"></x-side-panel></x-border-layout-panel>`,
    );
    $('#main').remove();
    l.parentNode.append(l);
    l.append($('#s'));
    await until(() => splitter() && splitter('#t'));
    await drag(splitter(), 40);
    expect([width(), box('#t').width, box('#t').height, splitter().ariaValueNow]).to.eql([240, 360, 100, '40']);
  });

  it('names a size that makes no sense', async () => {
    await layout('', '<x-side-panel id="s" size="wide"></x-side-panel>');
    expect([reports().join().includes('size="wide" makes no sense'), width()]).to.eql([true, 150]);
  });
});

describe('x-border-layout-panel with stack-below', () => {
  it('is a column while it is narrower, and gets its sizes back', async () => {
    await layout(
      'stack-below="500"',
      `${SIDE}<x-side-panel id="r" alignment="right" header="More">More</x-side-panel>`,
    );
    expect(width()).to.equal(200);
    $('#l').style.width = '375px';
    await until(() => width() === 373 && !splitter());
    expect(box('#s').bottom).to.be.below(box('#main').top);
    expect(box('#main').bottom).to.be.below(box('#r').top);
    expect(box('#l').bottom).to.equal(box('#r').bottom + 1);
    await click(inside('#s', '.toggle'));
    expect([width(), visible('#in')]).to.eql([373, false]);
    await click(inside('#s', '.toggle'));
    $('#l').style.width = '';
    await until(() => width() === 200 && splitter());
    expect(box('#l').height).to.equal(402);
  });
});
