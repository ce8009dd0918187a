import { provide } from '../../../src/index.js';
import {
  $,
  active,
  boxOf,
  click,
  clickAt,
  control,
  error,
  expect,
  frame,
  FRUIT,
  inForm,
  inside,
  isOpen,
  labels,
  listbox,
  lists,
  mockServer,
  option,
  options,
  press,
  record,
  reported,
  retype,
  sent,
  settled,
  show,
  shown,
  status,
  until,
  walk,
} from './combobox-support.js';
import { fieldContract } from './contract.js';

const values = {
  children: FRUIT,
  first: { attribute: 'value="a"', value: 'a', sent: ['a'] },
  second: { attribute: 'value="b"', value: 'b', sent: ['b'] },
};
fieldContract('x-select', { ...values, edit: () => press('b', 'Enter'), enter: false });
fieldContract('x-select', {
  ...values,
  title: 'x-select with manual input',
  attributes: 'enable-manual-input',
  edit: () => retype('banana'),
});

const select = (attributes = '', children = FRUIT, css = '') => inForm('x-select', attributes, children, css);

describe('x-select', () => {
  it('follows the select-only combobox pattern', async () => {
    const field = await select('value="p"');
    for (const key of ['ArrowDown', 'ArrowUp', 'Alt+ArrowDown', 'Enter', 'Space']) {
      await walk([key, 'Apricot']);
      expect([isOpen(), control().ariaExpanded]).to.eql([true, 'true']);
      await press('Escape');
      expect([isOpen(), control().ariaExpanded, active()]).to.eql([false, 'false', undefined]);
    }
    await walk(['End', 'Éclair'], ['ArrowDown', 'Éclair'], ['ArrowUp', 'Banana'], ['Home', 'Apple']);
    await walk(['ArrowUp', 'Apple'], ['PageDown', 'Éclair'], ['PageUp', 'Apple']);
    await expect($('form')).to.be.accessible();
    expect(field.value).to.equal('p');
    await press('Space');
    expect([field.value, shown(), isOpen()]).to.eql(['a', 'Apple', false]);
    await press('ArrowDown', 'ArrowDown', 'Alt+ArrowUp');
    expect(field.value).to.equal('p');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(field.value).to.equal('b');
    await press('Home', 'Tab');
    await frame();
    expect([field.value, document.activeElement.id, field.submits]).to.eql(['a', 'save', []]);
  });

  it('goes to what is typed, whatever its accents, and steps on a repeated letter', async () => {
    await select();
    await walk(['e', 'Éclair']);
    await select();
    await walk(['a', 'Apple'], ['a', 'Apricot'], ['a', 'Apple']);
    await select();
    await walk(['a', 'Apple'], ['p', 'Apple'], ['r', 'Apricot']);
  });

  it('is picked from by the mouse, and its events do not bubble', async () => {
    const field = await select('prompt-text="Pick"');
    const [own, outer] = [field, $('form')].map((each) => record(each, 'listshow listhide selectitem change'));
    let detail;
    field.addEventListener('selectitem', (event) => (detail = event.detail));
    expect(shown()).to.equal('Pick');
    await click(field);
    await click(option('Cherry'));
    expect([isOpen(), field.value]).to.eql([true, '']);
    await click(option('Banana'));
    expect([own, outer]).to.eql([['listshow', 'change', 'listhide', 'selectitem'], ['change']]);
    expect([detail, document.activeElement]).to.eql([{ value: 'b', label: 'Banana', item: $('[value=b]') }, field]);
    field.showPopup();
    await settled();
    await clickAt([600, 400]);
    expect(isOpen()).to.be.false;
    field.showPopup();
    field.hidePopup();
    await settled();
    expect(isOpen()).to.be.false;
  });

  it('does not press the label around it again', async () => {
    await show(`<label>Fruit <x-select id="f">${FRUIT}</x-select></label>`);
    await click('#f');
    const clicks = record($('label'), 'click');
    await click(option('Banana'));
    expect([isOpen(), $('#f').value, clicks]).to.eql([false, 'b', []]);
  });

  it('opens above a transformed drawer in a modal dialog, which the first Escape leaves open', async () => {
    const dialog = await show(
      `<dialog><div><x-select id="f" label="Fruit">${FRUIT}</x-select></div></dialog>`,
      'dialog div { transform: translateX(20px); overflow: hidden; height: 40px }',
    );
    dialog.showModal();
    await click('#f');
    expect(boxOf(inside('#f', '.popup')).left).to.be.closeTo(boxOf('#f').left, 1);
    await click(option('Éclair'));
    await press('Enter', 'Escape');
    expect([$('#f').value, isOpen(), dialog.open]).to.eql(['e', false, true]);
    await press('Escape');
    expect(dialog.open).to.be.false;
  });

  it('leaves no listener on the window or the document when it is removed while open', async () => {
    const field = await select();
    const live = new Set();
    for (const target of [window, document]) {
      for (const [name, step] of [
        ['addEventListener', 'add'],
        ['removeEventListener', 'delete'],
      ])
        target[name] = (...input) => (live[step](input[1]), EventTarget.prototype[name].apply(target, input));
    }
    try {
      for (let round = 0; round < 3; round++) {
        $('form').append(field);
        field.showPopup();
        await settled();
        expect(live.size).to.be.above(0);
        field.remove();
        expect(live.size).to.equal(0);
      }
    } finally {
      for (const target of [window, document])
        for (const name of ['add', 'remove']) delete target[`${name}EventListener`];
    }
  });

  it('sizes, aligns and styles its list as told', async () => {
    const field = await select(
      'list-width="300" list-height="60px" list-alignment="right" show-button="false" list-style="color:red" selected-item-style="color:blue"',
      FRUIT,
      'form { margin-left: 300px }',
    );
    await press('End');
    await frame();
    const popup = boxOf(inside(field, '.popup'));
    expect([popup.width, boxOf(listbox()).height, inside(field, 'button')]).to.eql([300, 60, null]);
    expect(popup.right).to.be.closeTo(boxOf(field).right, 1);
    expect(boxOf(option('Éclair')).bottom).to.be.below(popup.bottom);
    expect(['Apple', 'Éclair'].map((each) => getComputedStyle(option(each)).color)).to.eql([
      'rgb(255, 0, 0)',
      'rgb(0, 0, 255)',
    ]);
  });

  it('keeps and submits a value that is set before its options come', async () => {
    const field = await select('', '');
    field.value = 'b';
    await press('Enter');
    expect([sent(), status()]).to.eql([['b'], 'No options']);
    field.innerHTML = FRUIT;
    await until(() => shown() === 'Banana');
    expect([sent(), active()]).to.eql([['b'], 'Banana']);
  });

  it('keeps the active choice while its options change', async () => {
    const field = await select();
    await walk(['End', 'Éclair']);
    field.insertAdjacentHTML('afterbegin', '<option>Almond</option>');
    await until(() => labels()[0] === 'Almond');
    expect(active()).to.equal('Éclair');
  });

  it('lines its list up with the start of right-to-left text', async () => {
    const field = await select('dir="rtl" list-width="300"', FRUIT, 'form { margin-left: 300px }');
    await press('Enter');
    await frame();
    expect(boxOf(inside(field, '.popup')).right).to.be.closeTo(boxOf(field).right, 1);
  });

  it('follows <option selected>, and drops a choice that re-rendering takes away', async () => {
    const server = mockServer();
    const field = await select('', '<option>One</option><option selected>Two</option>');
    $('form').insertAdjacentHTML('beforeend', `<x-ajax standalone url="${server.url}" render="f"></x-ajax>`);
    const rerender = (children) => (
      void $('x-ajax').run(),
      server.answer(`<x-select id="f" name="f">${children}</x-select>`)
    );
    expect(sent()).to.eql(['Two']);
    await press('o', 'Enter');
    $('form').reset();
    expect(sent()).to.eql(['Two']);
    await rerender('<option selected>Three</option><option>Four</option>');
    expect([sent(), shown()]).to.eql([['Three'], 'Three']);
    await rerender('<option>Three</option><option>Four</option>');
    await press('End', 'Enter');
    await rerender('<option>Four</option><option>Five</option>');
    expect(field.value).to.equal('Four');
    await rerender('');
    expect([sent(), shown()]).to.eql([[''], '']);
  });

  describe('with manual input', () => {
    it('narrows the list, and resolves typed text when it is left', async () => {
      const field = await select('enable-manual-input value="b"');
      await retype('ap');
      expect([labels(), field.value, error()]).to.eql([['Apple', 'Apricot'], 'b', '']);
      await retype('eclair');
      await press('Tab');
      expect([sent(), shown(), isOpen()]).to.eql([['e'], 'Éclair', false]);
      await click(control());
      await press('a');
      expect([shown(), error(), control().ariaInvalid]).to.eql(['a', '', null]);
      await press('Escape', 'Escape');
      expect([sent(), shown()]).to.eql([['e'], 'Éclair']);
      await retype('');
      await press('Tab');
      expect([sent(), field.validity.valid]).to.eql([[''], true]);
    });

    it('keeps unlisted text on screen, marked, and does not submit it or the old value', async () => {
      const field = await select('enable-manual-input value="b"');
      await retype('cherry');
      await press('Enter');
      await click('#save');
      expect([shown(), field.value, sent(), field.submits]).to.eql(['cherry', '', [], []]);
      expect([error(), control().ariaInvalid]).to.eql(['Choose one from the list.', 'true']);
      await retype('kiwi');
      expect(status()).to.equal('No matches');
      field.customValueAllowed = true;
      await press('s', 'Enter');
      await until(() => field.submits.length);
      expect(field.submits).to.eql(['kiwis']);
    });
  });

  describe('with 100,000 items', () => {
    const items = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Item ${id}` }));
    const inView = () =>
      options().filter(
        (each) => boxOf(each).bottom > boxOf(listbox()).top && boxOf(each).top < boxOf(listbox()).bottom,
      );

    it('draws a window of them, at the chosen one, and reaches either end', async () => {
      const field = await select('value="70000"', '');
      field.items = items;
      await until(() => shown() === 'Item 70000');
      await press('Enter');
      await until(() => active() === 'Item 70000');
      const row = option('Item 70000');
      expect([options().length, row.ariaSetSize, row.ariaPosInSet]).to.eql([60, '100000', '70001']);
      expect(inView()).to.include(row);
      for (const [key, label] of [
        ['End', 'Item 99999'],
        ['PageUp', 'Item 99989'],
        ['Home', 'Item 0'],
      ]) {
        await walk([key, label]);
        await frame();
        expect(inView()).to.include(option(label));
      }
      listbox().scrollTop = listbox().scrollHeight / 2;
      await until(() => inView().length);
      expect(+inView()[0].ariaPosInSet).to.be.closeTo(50_000, 20);
    });

    it('does not jump as rows of different heights are scrolled', async () => {
      const field = await select(
        'enable-manual-input',
        '<template>#{item.name}<p rendered="#{item.id % 7 == 0}">More</p></template>',
      );
      field.items = items;
      await retype('item 5');
      await until(() => options()[0]?.ariaSetSize === '11111');
      for (const step of [...Array(8).fill(250), ...Array(4).fill(-250)]) {
        const { id } = inView().at(step > 0 ? -1 : 0);
        const top = () => boxOf(inside(field, `#${id}`)).top;
        const before = top();
        listbox().scrollTop += step;
        await frame();
        expect(before - top()).to.be.closeTo(step, 1.5);
      }
    });
  });
});

describe('x-select-item and x-select-items', () => {
  const choose = async (label) => ($('#f').showPopup(), await frame(), await click(option(label)), $('#f').value);

  it('stand among options and in groups, and are followed as they change', async () => {
    await select(
      '',
      `<x-select-item item-value="1" item-label="One"></x-select-item><option hidden>Unseen</option>
      <optgroup label="More"><x-select-item>Two</x-select-item><x-select-items value='[3, {"value":4,"label":"Four","disabled":true}]'></x-select-items></optgroup>
      <optgroup label="Gone" disabled><option>Five</option></optgroup><x-select-item item-value="6" item-disabled></x-select-item>`,
    );
    await press('Enter');
    expect(labels()).to.eql(['One', 'Two', '3', 'Four', 'Five', '6']);
    expect(
      options()
        .map((each) => +!!each.ariaDisabled)
        .join(''),
    ).to.equal('000111');
    expect(option('3').parentNode.ariaLabel).to.equal('More');
    await expect($('form')).to.be.accessible();
    expect([await choose('Two'), await choose('One')]).to.eql(['Two', '1']);
    $('x-select-item').itemLabel = 'Uno';
    await until(() => shown() === 'Uno');
    $('x-select-items').value = new Set(['Tres']);
    await press('Enter');
    await lists('Uno', 'Two', 'Tres', 'Five', '6');
  });

  it('read data by expressions, from an object or a map, and say when it is none of these', async () => {
    provide({
      crew: [
        { code: 'k', first: 'Kay', away: false },
        { code: 'l', first: 'Lu', away: true },
      ],
    });
    await select(
      '',
      `<x-select-items value="#{crew}" var="p" item-value="code" item-label="Dr #{p.first}" item-disabled="#{p.away}"></x-select-items>`,
    );
    expect([await choose('Dr Kay'), await choose('Dr Lu')]).to.eql(['k', 'k']);
    await select('', `<x-select-items value='{"<b>Red</b>": "r"}'></x-select-items>`);
    expect(await choose('<b>Red</b>')).to.equal('r');
    $('x-select-items').value = new Map([['Blue', 2]]);
    await settled();
    expect(await choose('Blue')).to.equal('2');
    $('x-select-items').value = '7';
    await settled();
    reported(/its value is a number/);
  });
});
