import {
  $,
  $$,
  active,
  boxOf,
  click,
  error,
  expect,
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
  sent,
  settled,
  show,
  textOf,
  until,
} from './combobox-support.js';
import { fieldContract } from './contract.js';

fieldContract('x-select', {
  title: 'x-select with multiple',
  attributes: 'multiple',
  children: FRUIT,
  first: { attribute: 'value="a"', value: ['a'], sent: ['a'] },
  second: { attribute: 'value="a b"', value: ['a', 'b'], sent: ['a', 'b'] },
  edit: () => press('ArrowUp', 'ArrowUp', 'Space'),
  empty: [],
});
fieldContract('x-select', {
  title: 'x-select as a tag input',
  attributes: 'multiple custom-value-allowed',
  first: { attribute: 'value="a"', value: ['a'], sent: ['a'] },
  second: { attribute: 'value="a b"', value: ['a', 'b'], sent: ['a', 'b'] },
  edit: () => press('b', ','),
  empty: [],
});

const several = (attributes = '', children = FRUIT, css = '') =>
  inForm('x-select', `multiple ${attributes}`, children, css);
const tags = (attributes = '', children = '') => several(`custom-value-allowed ${attributes}`, children);
const chips = (field = $('x-select')) => $$('.chip', field.shadowRoot).map(textOf);
const input = () => inside('x-select', 'input');
const focus = () => $('x-select').shadowRoot.activeElement?.ariaLabel;
const heard = (words) => until(() => textOf($('body > [aria-live]')) === words);

/** The system's clipboard is not used, because all windows of a test run share it. */
async function paste(text) {
  const event = new Event('paste', { bubbles: true, cancelable: true, composed: true });
  input().dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
  await settled();
}

const lookedUp = () => until(() => !inside('x-select', '.pending'));

describe('x-select with multiple', () => {
  it('keeps its list open while choices are ticked and unticked by the keyboard', async () => {
    const field = await several();
    await expect(field).to.be.accessible();
    await press('ArrowDown', 'Enter', 'ArrowDown', 'ArrowDown', 'Space');
    expect([isOpen(), listbox().ariaMultiSelectable, chips(), sent()]).to.eql([
      true,
      'true',
      ['Apple', 'Banana'],
      ['a', 'b'],
    ]);
    expect(
      options()
        .map(({ ariaSelected }) => ariaSelected)
        .join(),
    ).to.equal('true,false,true,false,false');
    await heard('Banana added.');
    await expect(field).to.be.accessible();
    await press('Enter');
    await heard('Banana removed.');
    await press('Escape');
    expect([isOpen(), field.value, field.submits, input().ariaDescription]).to.eql([false, ['a'], [], 'Chosen: Apple']);
  });

  it('is used with the mouse, and fires change for each choice', async () => {
    const field = await several();
    const events = record(field, 'change selectitem');
    await click(input());
    for (const label of ['Banana', 'Cherry', 'Apple', 'Banana']) await click(option(label));
    expect([field.value, isOpen()]).to.eql([['a'], true]);
    await click(inside(field, '.chip button'));
    expect([sent(), focus(), events.join(' ')]).to.eql([
      [],
      'Fruit',
      'change selectitem change selectitem change change',
    ]);
  });

  it('takes the first match of a search on Enter, and then lists everything again', async () => {
    const field = await several();
    await press('a', 'p');
    expect([labels(), active()]).to.eql([['Apple', 'Apricot'], 'Apple']);
    await press('Enter');
    expect([field.value, input().value, labels().length, active()]).to.eql([['a'], '', 5, undefined]);
  });

  it('does not remove a choice whose name is typed again', async () => {
    const field = await several('value="b"');
    await press('b', 'Enter');
    await heard('Banana is already chosen.');
    expect([field.value, input().value]).to.eql([['b'], '']);
  });

  it('completes a search on Tab, but leaves alone a choice that was only passed', async () => {
    const field = await several();
    await press('ArrowDown', 'Tab');
    expect([field.value, isOpen()]).to.eql([[], false]);
    await press('Shift+Tab', 'b', 'Tab');
    expect([field.value, isOpen()]).to.eql([['b'], false]);
  });

  it('marks text that names no choice, and still has its chips', async () => {
    const field = await several('value="a"');
    await press('z', 'Tab');
    await until(() => error() === 'Choose one from the list.');
    expect([input().value, sent(), field.checkValidity()]).to.eql(['z', ['a'], false]);
    await press('Shift+Tab', 'Escape');
    expect([input().value, error(), field.checkValidity()]).to.eql(['', '', true]);
  });

  for (const [dir, back, on] of [
    ['ltr', 'ArrowLeft', 'ArrowRight'],
    ['rtl', 'ArrowRight', 'ArrowLeft'],
  ])
    it(`moves among its chips, ${dir}`, async () => {
      await several(`value="a p b" dir="${dir}"`);
      for (const [key, name] of [
        [on, 'Fruit'],
        [back, 'Remove Banana'],
        [back, 'Remove Apricot'],
        ['Home', 'Remove Apple'],
        [back, 'Remove Apple'],
        [on, 'Remove Apricot'],
        ['End', 'Fruit'],
        ['Backspace', 'Remove Banana'],
        [on, 'Fruit'],
      ]) {
        await press(key);
        expect([key, focus()]).to.eql([key, name]);
      }
    });

  it('removes the focused chip, and keeps the focus beside it', async () => {
    const field = await several('value="a p b e"');
    await press('Backspace', 'Backspace');
    expect([field.value, focus()]).to.eql([['a', 'p', 'b'], 'Remove Banana']);
    await press('Home', 'Delete');
    expect([field.value, focus()]).to.eql([['p', 'b'], 'Remove Apricot']);
    await press('Enter', 'Space');
    expect([field.value, focus(), field.submits]).to.eql([[], 'Fruit', []]);
  });

  it('goes on in the input when a letter is typed on a chip, or a script removes that chip', async () => {
    const field = await several('value="a b"');
    await press('ArrowLeft', 'e');
    expect([input().value, labels()]).to.eql(['e', ['Éclair']]);
    await press('Backspace', 'ArrowLeft');
    field.value = ['a'];
    await settled();
    expect(focus()).to.equal('Fruit');
  });

  it('gives its input the focus that the browser delegates', async () => {
    const field = await several('value="a"');
    $('#save').focus();
    HTMLElement.prototype.focus.call(field);
    expect(focus()).to.equal('Fruit');
  });

  it('is one tab stop, also from a chip', async () => {
    await several('value="a b"');
    await press('ArrowLeft', 'Home', 'Tab');
    expect(document.activeElement.id).to.equal('save');
  });

  it('has no buttons on its chips while it is read-only', async () => {
    const field = await several('value="a" readonly');
    await press('Backspace', 'Backspace');
    await paste('Banana\n');
    expect([field.value, inside(field, '.chip button')]).to.eql([['a'], null]);
  });

  it('reads values with commas and spaces from JSON, and labels them from items', async () => {
    await several(`value='["a, b", 7]' items='[{"id":"a, b","name":"<b>Both</b>"},{"id":7,"name":"Seven"}]'`, '');
    expect([chips(), sent()]).to.eql([
      ['<b>Both</b>', 'Seven'],
      ['a, b', '7'],
    ]);
  });

  it('starts with its selected options, and drops the value of one that is removed', async () => {
    const field = await several('', '<option selected>A</option><option>B</option><option selected>C</option>');
    await press('b', 'Enter');
    expect(field.value).to.eql(['A', 'C', 'B']);
    field.children[1].remove();
    await until(() => sent().join() === 'A,C');
  });

  it('adds the choices that pasted lines name, and keeps the other lines', async () => {
    const field = await several();
    await paste('banana\r\nKiwi\nApple\n');
    expect([field.value, input().value, field.checkValidity()]).to.eql([['b', 'a'], 'Kiwi', false]);
  });

  it('adds the pasted lines that the user has corrected', async () => {
    const field = await several();
    await paste('Apple\nBanan\nApricott');
    await lookedUp();
    expect(input().value).to.equal('Banan, Apricott');
    await press('End', 'Backspace', 'Home', ...Array(5).fill('ArrowRight'), 'a', 'Enter');
    await lookedUp();
    expect([chips(), input().value, field.checkValidity()]).to.eql([['Apple', 'Banana', 'Apricot'], '', true]);
  });

  for (const [text, added, left] of [
    ['Oslo, rome,', ['Oslo', 'Rome'], ''],
    ['Washington, D.C.', ['Washington, D.C.'], ''],
    ['Oslo, Washington, D.C., Washington', ['Oslo', 'Washington, D.C.', 'Washington'], ''],
    ['Oslo, Bern\nRome', ['Oslo', 'Rome'], 'Bern'],
    ['Bern,Graz', [], 'Bern,Graz'],
  ]) {
    it(`reads the pasted comma list ${JSON.stringify(text)}`, async () => {
      await several(`items='["Oslo", "Rome", "Washington", "Washington, D.C."]'`, '');
      await paste(text);
      await lookedUp();
      expect([chips(), input().value]).to.eql([added, left]);
    });
  }

  it('is accessible while it is disabled', async () => {
    await expect(await several('disabled value="a b"')).to.be.accessible();
  });

  it('lets a rule limit the number of chips', async () => {
    const rule = `<x-validate-custom client-function="value.length <= 3 ? true : 'Choose at most 3.'"></x-validate-custom>`;
    const field = await tags('value="a b c d"', rule);
    await click('#save');
    expect([field.submits.length, field.validationMessage]).to.eql([0, 'Choose at most 3.']);
    await click(inside(field, '.chip > button'));
    await click('#save');
    expect(field.submits.length).to.equal(1);
  });

  it('wraps many chips, and cuts a long label', async () => {
    const field = await tags(`value="${'x'.repeat(200)} one two three four five six seven eight nine"`);
    const [box, all] = [boxOf(field), $$('.chip', field.shadowRoot).map(boxOf)];
    expect(box.width).to.be.below(400);
    expect(all.every(({ right, bottom }) => right < box.right && bottom < box.bottom)).to.be.true;
    expect(new Set(all.map(({ top }) => top)).size).to.be.above(2);
  });

  it('keeps its list open when an x-ajax re-renders it after each choice', async () => {
    const server = mockServer();
    const content = `${FRUIT}<x-ajax url="${server.url}" render="f"></x-ajax>`;
    await several('', content);
    for (const [keys, value] of [
      [['ArrowDown', 'Enter'], 'a'],
      [['ArrowDown', 'Enter'], 'a p'],
    ]) {
      await press(...keys);
      await server.answer(`<x-select id="f" name="f" label="Fruit" value="${value}" multiple>${content}</x-select>`);
    }
    expect([chips(), isOpen(), active()]).to.eql([['Apple', 'Apricot'], true, 'Apricot']);
  });

  it('gives a rule its array', async () => {
    const field = await several('value="a b"', `${FRUIT}<x-validate-custom></x-validate-custom>`);
    $('x-validate-custom').clientFunction = (value) => value.length < 2 || `Not ${value.join('+')}.`;
    await click('#save');
    expect([field.submits, field.validationMessage]).to.eql([[], 'Not a+b.']);
  });

  describe('and its value', () => {
    for (const value of [['a', 'b'], 'a b', '["a","b"]'])
      it(`may be set before multiple, as ${JSON.stringify(value)}`, async () => {
        const form = await show('<form></form>');
        const field = Object.assign(document.createElement('x-select'), { name: 'f', innerHTML: FRUIT });
        form.append(Object.assign(field, { value }));
        field.multiple = true;
        await settled();
        expect([field.value, sent(), chips()]).to.eql([
          ['a', 'b'],
          ['a', 'b'],
          ['Apple', 'Banana'],
        ]);
      });

    it('is converted when multiple changes', async () => {
      const field = await inForm('x-select', '', '<option selected>Oslo</option><option>New York</option>');
      await press('n', 'Enter');
      field.multiple = true;
      expect([field.value, sent()]).to.eql([['New York'], ['New York']]);
      field.value = ['New York', 'Oslo'];
      await settled();
      field.multiple = false;
      await settled();
      expect([field.value, sent(), chips()]).to.eql(['New York', ['New York'], []]);
    });

    it('is an empty array after null', async () => {
      const field = await several('value="a"');
      field.value = null;
      expect([field.value, sent()]).to.eql([[], []]);
    });

    it('is reported if it does not fit', async () => {
      const field = await several(`value='["a"'`);
      reported(/x-select.*makes no sense.*JSON/);
      Object.assign(field, { multiple: false, value: ['a'] });
      await settled();
      reported(/x-select.*Add multiple/);
      expect(field.value).to.equal('');
    });
  });

  describe('over a server', () => {
    const OSLO = '<option value="1" selected hidden>Oslo</option>';
    const remote = async (attributes = '', children = OSLO) => {
      const server = mockServer();
      return [await several(`src="${server.url}" page-size="5" suggestion-delay="0" ${attributes}`, children), server];
    };

    it('labels its first chips from a file', async () => {
      const server = mockServer();
      await several(`src="${server.url}" value="2 1"`, '');
      expect([chips(), sent()]).to.eql([
        ['…', '…'],
        ['2', '1'],
      ]);
      await (
        await server.next()
      ).json([
        { id: 1, name: 'Oslo' },
        { id: 2, name: 'Rome' },
      ]);
      await until(() => chips().join() === 'Rome,Oslo');
    });

    it('keeps the labels of its chips through other searches', async () => {
      const [, server] = await remote('suggestion-min-chars="1"');
      for (const [id, name] of [
        [2, 'rome'],
        [3, 'bern'],
      ]) {
        await press(name[0]);
        await (await server.next()).json([{ id, name }]);
        await lists(name);
        await press('Enter');
      }
      expect([chips(), sent()]).to.eql([
        ['Oslo', 'rome', 'bern'],
        ['1', '2', '3'],
      ]);
    });

    it('takes a missing label from an answer', async () => {
      const [, server] = await remote('value="2"', '');
      await press('ArrowDown');
      await (await server.next()).json([{ id: 2, name: 'Rome' }]);
      await until(() => chips().join() === 'Rome');
    });

    it('holds a submit until a slow server has named the typed text', async () => {
      const [field, server] = await remote('suggestion-min-chars="9"');
      await press('r');
      await click('#save');
      const request = await server.next();
      expect([request.query.get('query'), field.submits]).to.eql(['r', []]);
      await request.json([{ id: 2, name: 'R' }]);
      await until(() => field.submits.length);
      expect(sent()).to.eql(['1', '2']);
    });

    it('lets the next tag be typed while one is looked up, and keeps both if the server fails', async () => {
      const [field, server] = await remote('custom-value-allowed suggestion-min-chars="9"');
      await press('r', 'Enter', 's', 'Enter');
      expect([chips(), sent()]).to.eql([
        ['Oslo', 'r', 's'],
        ['1', 'r', 's'],
      ]);
      await (await server.next()).reply('', { status: 500 });
      await until(() => field.value.join() === '1,r,s');
      reported(/its list could not be made/);
    });

    it('forgets a lookup on reset', async () => {
      const [field, server] = await remote('suggestion-min-chars="9"');
      await press('r', 'Enter');
      await server.next();
      field.form.reset();
      await settled();
      expect([chips(), field.checkValidity()]).to.eql([['Oslo'], true]);
    });
  });

  describe('and custom-value-allowed', () => {
    it('adds a tag on Enter and on a comma, and no duplicate', async () => {
      const field = await tags();
      await press(...'ab', 'Enter', ...'c,', 'Space', ...'AB,,d');
      expect([field.value, input().value, field.submits]).to.eql([['ab', 'c'], 'd', []]);
    });

    it('is a plain text box while it has nothing to suggest', async () => {
      const field = await tags('value="a"');
      await press('b', 'ArrowDown');
      expect([input().role, isOpen(), inside(field, '.opener')]).to.eql([null, false, null]);
      await expect(field).to.be.accessible();
    });

    it('takes the value of the choice that a tag names, and a new tag that only starts like one', async () => {
      const field = await tags('', FRUIT);
      await press(...'apple', 'Enter', ...'ban', 'Enter');
      expect([field.value, chips()]).to.eql([
        ['a', 'ban'],
        ['Apple', 'ban'],
      ]);
    });

    it('makes no tag of invisible characters, and keeps those within a tag', async () => {
      const field = await tags();
      await paste('a, \u200b,\u200ea\u200b, \u2060\u00a0,b\u200cc');
      expect(field.value).to.eql(['a', 'b\u200cc']);
    });

    it('adds all pasted tags in one change', async () => {
      const field = await tags('value="b"');
      const events = record(field, 'change');
      await press('x');
      await paste('a, b\nNew York\t c,');
      expect([field.value, input().value, events.length]).to.eql([['b', 'xa', 'New York', 'c'], '', 1]);
      await heard('3 items added.');
    });

    it('does not lose the click on a button that its new chip moves down', async () => {
      const field = await several('custom-value-allowed value="one"', '', 'x-select { display: flex; width: 12em }');
      await press(...'wwwwwwwwww');
      await click('#save');
      expect([field.submits.length, sent()]).to.eql([1, ['one', 'wwwwwwwwww']]);
      await until(() => boxOf(field).height > 50);
    });

    it('keeps text that is left in the input, on a submit and on leaving', async () => {
      const field = await tags('required');
      await press('x');
      field.form.requestSubmit();
      expect([field.submits, field.value]).to.eql([['x'], []]);
      await press('Tab');
      expect([field.value, sent()]).to.eql([['x'], ['x']]);
    });
  });

  describe('as the editor of a cell', () => {
    const edit = async () => {
      await show(`<x-data-table row-key="id" value='[{"id":1,"fruit":["a"]},{"id":2,"fruit":[]}]'>
        <x-cell-editing></x-cell-editing>
        <x-column field="fruit" editable><template slot="editor"><x-select multiple>${FRUIT}</x-select></template></x-column>
      </x-data-table>`);
      await until(() => $('tbody td'));
      await click('tbody td');
      await press('F2');
      await until(() => $('x-select')?.matches(':focus-within'));
    };
    const edited = () => JSON.stringify($('x-cell-editing').changes);

    it('stays open while items are chosen, and commits on an Enter that adds nothing', async () => {
      await edit();
      await press('b', 'Enter');
      await click(option('Apricot', $('x-select')));
      expect(chips()).to.eql(['Apple', 'Banana', 'Apricot']);
      await press('Enter');
      await until(() => !$('x-select'));
      expect(edited()).to.contain('["a","b","p"]');
    });

    it('completes a search on Tab', async () => {
      await edit();
      await press('b', 'Tab');
      await until(() => edited().includes('["a","b"]'));
    });

    it('is cancelled by Escape', async () => {
      await edit();
      await press('b', 'Enter', 'Escape');
      await until(() => !$('x-select'));
      expect(edited()).not.to.contain('"b"');
    });
  });
});
