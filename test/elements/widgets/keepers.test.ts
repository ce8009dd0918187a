import { $, click, expect, focused, frame, mockServer, reports, show, until } from '../../support/popups.js';

describe('x-focus', () => {
  it('focuses what focused-component-id names, at first and at each change', async () => {
    await show(`<div><x-focus focused-component-id="b"></x-focus><input id="a"><x-input-text id="b"></x-input-text>
      <fieldset id="c"><input id="first"></fieldset><h2 id="d">Done</h2></div>`);
    await until(() => document.activeElement.id === 'b');
    for (const [id, reached] of [
      ['c', 'first'],
      ['d', 'd'],
    ]) {
      $('x-focus').focusedComponentId = id;
      await until(() => document.activeElement.id === reached);
    }
  });

  it('waits for its element, but not once the user has gone on', async () => {
    const stage = await show('<div><x-focus focused-component-id="late"></x-focus><input id="a"></div>');
    stage.insertAdjacentHTML('beforeend', '<input id="late">');
    await until(() => focused() === 'late');
    $('x-focus').focusedComponentId = 'later';
    await until(() => reports().join().includes('nothing has the id "later"'));
    await click('#a');
    stage.insertAdjacentHTML('beforeend', '<input id="later"><x-focus focused-component-id="late"></x-focus>');
    await frame();
    expect(focused()).to.equal('a');
  });

  for (const saves of [true, false]) {
    it(`with auto-save-focus="${saves}", ${saves ? 'gives' : 'does not give'} the focus to what Ajax puts in its place`, async () => {
      const server = mockServer();
      await show(`<div><x-focus auto-save-focus="${saves}"></x-focus><p id="box"><button>Old</button></p>
        <x-ajax standalone url="${server.url}" render="box"></x-ajax></div>`);
      await click('button');
      $('x-ajax').run();
      await server.answer('<div id="box"><b><button>New</button></b></div>');
      expect(document.activeElement.localName).to.equal(saves ? 'button' : 'body');
    });
  }
});

describe('x-scroll-position', () => {
  const CSS = '#list { overflow: auto; width: 100px; height: 100px } .long { width: 900px; height: 3000px }';
  const at = () => [$('#list').scrollLeft, $('#list').scrollTop];

  it('scrolls the page or an element to value, also when the content comes later', async () => {
    await show('<div><x-scroll-position value="300"></x-scroll-position><p class="long"></p></div>', CSS);
    expect(scrollY).to.equal(300);
    await show(
      '<div><x-scroll-position for="list" value="20,400"></x-scroll-position><div id="list"></div></div>',
      CSS,
    );
    $('#list').innerHTML = '<p class="long"></p>';
    await until(() => String(at()) === '20,400');
    $('x-scroll-position').value = { x: 0, y: 50 };
    await until(() => String(at()) === '0,50');
    $('x-scroll-position').value = 'top';
    expect(reports().join()).to.include('Use pixels');
  });

  it('finds the box that scrolls inside a table', async () => {
    await show(
      `<div><x-scroll-position for="t" value="500"></x-scroll-position>
      <x-data-table id="t"><x-scrolling></x-scrolling><x-column field="id"></x-column></x-data-table></div>`,
      '#t { height: 200px }',
    );
    $('#t').value = Array.from({ length: 100 }, (_, id) => ({ id }));
    await until(() => [...$('#t').querySelectorAll('*')].some(({ scrollTop }) => scrollTop === 500));
  });

  for (const saves of [true, false]) {
    it(`with auto-save-scroll-pos="${saves}", a list that Ajax replaces ${saves ? 'keeps' : 'loses'} its position`, async () => {
      const server = mockServer();
      await show(
        `<div><x-scroll-position for="list" auto-save-scroll-pos="${saves}"></x-scroll-position>
        <div id="box"><div id="list"><p class="long"></p></div></div><x-ajax standalone url="${server.url}" render="box"></x-ajax></div>`,
        CSS,
      );
      $('#list').scrollTo(10, 700);
      $('x-ajax').run();
      await server.answer('<div id="box"><section id="list"><p class="long"></p></section></div>');
      expect(at()).to.eql(saves ? [10, 700] : [0, 0]);
    });
  }
});
