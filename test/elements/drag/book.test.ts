// The examples of chapter 10 of "Practical RichFaces".
import { provide } from '../../../src/index.js';
import {
  $,
  $$,
  BOXES,
  column,
  details,
  dragTo,
  expect,
  grab,
  indicator,
  mockServer,
  moveTo,
  pairs,
  people,
  release,
  reports,
  rows,
  settled,
  show,
  source,
  target,
  textOf,
  until,
} from '../../support/drag.js';

const PICTURE = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const image = (attributes) =>
  `<p><img id="img" src="${PICTURE}" alt="Camera" width="40" height="40"><x-drag-source ${attributes}></x-drag-source></p>`;
const fields = ({ body }) => Object.fromEntries(new URLSearchParams(body));

describe("the book's drag and drop", () => {
  it('drags an image, which stays where it is when nothing takes it', async () => {
    await show(image(''));
    const ends = details('dragend');
    await grab('#img');
    expect([textOf(indicator()), $('img', indicator()).src]).to.eql(['Camera', PICTURE]);
    await release([300, 300]);
    expect([indicator(), ends.map(({ dropped }) => dropped), $('#img').className]).to.eql([
      null,
      [false],
      'x-draggable',
    ]);
  });

  it('sends nothing until the types match, and @all takes any', async () => {
    const server = mockServer();
    await show(image('type="img"') + target('zone', `url="${server.url}"`), BOXES);
    const drops = details();
    await dragTo('#img', '#zone');
    expect(reports().join()).to.include('no accepted-types');
    for (const [types, count] of [
      ['text', 0],
      ['text, img', 1],
      ['@all', 2],
      [new Set(['img']), 3],
    ]) {
      $('x-drop-target').acceptedTypes = types;
      await dragTo('#img', '#zone');
      expect(drops.length).to.equal(count);
      if (count) await server.answer('', { status: 204 }, $('x-drop-target'));
    }
    expect(await server.count()).to.equal(3);
  });

  it('tells the listener the two values and the parameters, with an object as JSON', async () => {
    const server = mockServer();
    provide({ item: { title: 'Nikon', tags: ['a', 'b'] } });
    await show(
      `<div class="box" id="item">Nikon<x-drag-source type="p" drag-value="#{item}"><x-param name="from" value="shop"></x-param></x-drag-source></div>` +
        target(
          'cart',
          `accepted-types="p" drop-value="cart" url="${server.url}" listener="processDrop"`,
          '<x-param name="n" value="2"></x-param>',
        ),
      BOXES,
    );
    const drops = details();
    await dragTo('#item', '#cart');
    const request = await server.answer('', { status: 204 }, $('x-drop-target'));
    expect(fields(request)).to.eql({
      dragValue: '{"title":"Nikon","tags":["a","b"]}',
      dropValue: 'cart',
      from: 'shop',
      n: '2',
    });
    expect(request.headers).to.include({
      'x-ajax-action': 'processDrop',
      'x-ajax-event': 'drop',
      'x-ajax-source': 'cart',
    });
    expect(drops[0]).to.include({ type: 'p', dragElement: $('#item'), dropElement: $('#cart') });
  });

  it('moves products into the cart and back, and keeps the focus on the product', async () => {
    const server = mockServer();
    const side = (id, names, type, accepts) =>
      `<div id="${id}" class="side">${names.map((name) => source(`${id}-${name}`, `type="${type}" drag-value="${name}"`, name)).join('')}
      <x-drop-target accepted-types="${accepts}" drop-value="${id}" url="${server.url}" render="shop cart"></x-drop-target></div>`;
    const page = (shop, cart) =>
      side('shop', shop, 'products', 'targetProducts') + side('cart', cart, 'targetProducts', 'products');
    await show(page(['nikon', 'canon'], []), `${BOXES} .side { min-height: 120px }`);
    await dragTo('#shop-nikon', '#cart');
    const first = await server.answer(page(['canon'], ['nikon']), {}, $('#cart > x-drop-target'));
    await until(() => document.activeElement === $('#cart-nikon'));
    await dragTo('#cart-nikon', '#shop');
    const second = await server.answer(page(['canon', 'nikon'], []), {}, $('#shop > x-drop-target'));
    expect([first, second].map(fields)).to.eql([
      { dragValue: 'nikon', dropValue: 'cart' },
      { dragValue: 'nikon', dropValue: 'shop' },
    ]);
    expect($$('.x-draggable[tabindex="0"]').map(textOf)).to.eql(['canon', 'nikon']);
  });

  it('shows accept and reject by class and by sign', async () => {
    await show(
      source('a', 'type="a"') + target('yes', 'accepted-types="a"') + target('no', 'accepted-types="b"'),
      `${BOXES} .x-drag-accept { border: 3px solid green }`,
    );
    const look = () => [indicator().className, $('path', indicator()).getAttribute('d')];
    await grab('#a');
    expect($$('.x-drop-ready')).to.eql([$('#yes')]);
    const looks = [look()];
    await moveTo('#yes');
    looks.push(look());
    expect([getComputedStyle(indicator()).borderTopWidth, $('.x-drop-over')]).to.eql(['3px', $('#yes')]);
    await moveTo('#no');
    looks.push(look());
    await release();
    expect(looks.map(([name]) => name)).to.eql(
      ['', ' x-drag-accept', ' x-drag-reject'].map((name) => `x-drag-indicator${name}`),
    );
    expect(new Set(looks.map(([, sign]) => sign)).size).to.equal(3);
    expect($('.x-drop-ready,.x-drop-over,.x-dragged')).to.equal(null);
  });

  it('shows an indicator of its own, with its classes', async () => {
    await show(
      `${source('a', 'type="a" drag-indicator="ind"')}${target('yes', 'accepted-types="a"')}${target('no', 'accepted-types="b"')}
      <x-drag-indicator id="ind" dragging-class="on" accept-class="good" reject-class="bad"><b id="b">To the cart</b></x-drag-indicator>`,
      BOXES,
    );
    const classes = () => [...indicator().classList].filter((name) => !name.startsWith('x-'));
    expect($('#b').checkVisibility()).to.equal(false);
    await grab('#a');
    expect([textOf(indicator()), classes(), $$('#b').length]).to.eql(['To the cart', ['on'], 1]);
    await moveTo('#yes');
    expect(classes()).to.eql(['on', 'good']);
    await moveTo('#no');
    expect(classes()).to.eql(['on', 'bad']);
    await release();
  });

  it('moves a file to another folder of a tree', async () => {
    const node = (key, tag) => `<div role="treeitem" data-key="${key}" id="${key}" class="box">${key}${tag}</div>`;
    const folder = '<x-drop-target for="@row" accepted-types="leaf"></x-drop-target>';
    await show(
      `<div role="tree">${node('one', folder)}${node('file', '<span><x-drag-source for="@row" type="leaf"></x-drag-source></span>')}${node('two', folder)}</div>`,
      BOXES,
    );
    const drops = details();
    await dragTo('#file', '#two');
    expect(pairs(drops)).to.eql([['file', 'two']]);
  });

  it('drags a row by any column that has a source, with one indicator', async () => {
    const cell = (field) =>
      `<x-column field="${field}"><template>#{p.${field}}<x-drag-source type="p" drag-value="#{p}" drag-indicator="ind"></x-drag-source></template></x-column>`;
    const table = await people('', cell('name') + cell('team'), { css: BOXES });
    table.insertAdjacentHTML(
      'beforebegin',
      `${target('bin', 'accepted-types="p"')}<x-drag-indicator id="ind"><template>#{p.name} of #{p.team}</template></x-drag-indicator>`,
    );
    await settled();
    const drops = details();
    for (const td of rows()[1].cells) {
      await grab(td);
      expect(textOf(indicator())).to.equal('adam of Blue');
      await release('#bin');
    }
    expect(drops.map(({ dragValue, dragKey }) => [dragValue === table.value[1], dragKey])).to.eql([
      [true, '2'],
      [true, '2'],
    ]);
    expect(column()).to.have.length(5);
  });
});
