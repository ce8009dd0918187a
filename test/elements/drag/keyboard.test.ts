import {
  $,
  $$,
  BOXES,
  click,
  details,
  expect,
  indicator,
  mockServer,
  pairs,
  press,
  record,
  said,
  show,
  source,
  target,
  until,
} from '../../support/drag.js';

const zone = (id, types = 't', more = '') => target(id, `accepted-types="${types}" drop-value="${id}" ${more}`);
const PAGE =
  zone('first') +
  source('a', 'type="t" drag-value="A" label="Apple"') +
  zone('other', 'u') +
  zone('second') +
  zone('third', '@all');
const over = () => $('.x-drop-over')?.id;

describe('dragging without a pointer', () => {
  it('picks up, steps through the targets that accept, and drops, with an announcement for each', async () => {
    const stage = (await show(`${PAGE}<div hidden>${zone('unseen')}</div>`, BOXES)).parentNode;
    const drops = details();
    $('#a').focus();
    expect([$('#a').tabIndex, $('#a').ariaDescription]).to.eql([0, 'Press Space to move it.']);
    await press('Space');
    await said('Picked up Apple.');
    await expect(stage).to.be.accessible();
    const visited = [];
    for (const key of ['ArrowDown', 'Tab', 'ArrowRight', 'Shift+Tab', 'ArrowLeft', 'End', 'Home', 'ArrowDown']) {
      await press(key);
      visited.push(over());
    }
    expect(visited).to.eql(['second', 'third', 'third', 'second', 'first', 'third', 'first', 'second']);
    await said('Over second.');
    await press('Enter');
    await said('Dropped Apple on second.');
    expect([pairs(drops), document.activeElement.id, indicator()]).to.eql([[['A', 'second']], 'a', null]);
  });

  it('cancels on Escape, or on a drop with no target chosen, and gives the keys back', async () => {
    await show(`${PAGE}<button>Next</button>`, BOXES);
    const ends = details('dragend');
    $('#a').focus();
    await press('Enter', 'ArrowDown', 'Escape', 'Space', 'Space', 'Tab');
    await said('Apple was not moved.');
    expect([ends.map(({ dropped }) => dropped), document.activeElement]).to.eql([[false, false], $('button')]);
  });

  it('turns the arrows round from right to left', async () => {
    await show(`<div dir="rtl">${PAGE}</div>`, BOXES);
    $('#a').focus();
    await press('Space', 'ArrowLeft');
    expect(over()).to.equal('second');
    await press('Escape');
  });

  it('leaves Space to a button, and takes Control+X and Control+V there', async () => {
    await show(`<button>Tool<x-drag-source type="t" drag-value="B"></x-drag-source></button>${zone('z')}`, BOXES);
    const [drops, clicks] = [details(), record($('button'), 'click')];
    $('button').focus();
    await press('Space', 'Control+x', 'ArrowDown', 'Control+v');
    expect([clicks, pairs(drops)]).to.eql([['click'], [['B', 'z']]]);
  });

  it('adds no Tab stop to a tree, and keeps its keys from the tree only while it carries', async () => {
    const node = (key, stop) =>
      `<div role="treeitem" id="${key}" data-key="${key}" ${stop}><span>${key}<x-drag-source type="t"></x-drag-source></span><x-drop-target for="@row" accepted-types="t"></x-drop-target></div>`;
    const tree = await show(`<div role="tree">${node('n1', 'tabindex="0"')}${node('n2', '')}</div>`);
    const [drops, keys] = [details(), []];
    tree.addEventListener('keydown', ({ key }) => key !== 'Control' && keys.push(key));
    $('#n1').focus();
    await press('Space', 'Control+x', 'Home', 'Enter', 'ArrowDown');
    expect([pairs(drops), keys, $$('[tabindex]', tree).length]).to.eql([[['n1', 'n2']], [' ', 'ArrowDown'], 1]);
  });

  it('takes two clicks and no drag, through pickUp()', async () => {
    await show(
      `${PAGE}<button>Move<x-component-control selector="x-drag-source" operation="pickUp"></x-component-control></button>`,
      BOXES,
    );
    const drops = details();
    for (const place of ['#other', '#third']) {
      await click('button');
      await until(indicator);
      await click(place);
      expect(indicator()).to.equal(null);
    }
    expect(pairs(drops)).to.eql([['A', 'third']]);
  });

  it('focuses the target when the reply removes the source', async () => {
    const server = mockServer();
    await show(
      `<div id="list">${source('a', 'type="t" drag-value="A"')}</div>${zone('bin', 't', `url="${server.url}" render="list"`)}`,
      BOXES,
    );
    $('#a').focus();
    await press('Space', 'ArrowDown', 'Enter');
    await server.answer('<div id="list"></div>', {}, $('x-drop-target'));
    await until(() => document.activeElement === $('#bin'));
  });

  it('goes by value when a reply gives the nodes of source and target to others', async () => {
    const server = mockServer();
    const list = (items, places) =>
      `<div id="list">${items.map((name) => `<p>${name}<x-drag-source type="t" drag-value="${name}"></x-drag-source></p>`).join('')}
      ${places.map((name) => `<h2>${name}<x-drop-target accepted-types="t" drop-value="${name}"></x-drop-target></h2>`).join('')}</div>`;
    await show(`${list(['A', 'B'], ['X', 'Y'])}<x-ajax standalone url="${server.url}" render="list"></x-ajax>`);
    const drops = details();
    const rerender = (markup) => ($('x-ajax').run(), server.answer(markup));
    $('p').focus();
    await press('Space', 'ArrowDown');
    await rerender(list(['B', 'A'], ['Y', 'X']));
    await until(() => $('.x-drop-over') === $$('h2')[1]);
    expect([$('.x-dragged'), document.activeElement]).to.eql([$$('p')[1], $('p')]);
    await rerender(list(['B'], ['Y', 'Z']));
    await press('Enter');
    await said('X is no longer there.');
    await press('End', 'Enter');
    expect(pairs(drops)).to.eql([['A', 'Z']]);
  });
});
