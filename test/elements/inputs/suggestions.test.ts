import {
  $,
  active,
  click,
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
  textOf,
  until,
  walk,
} from './combobox-support.js';
import { fieldContract } from './contract.js';

const WORDS = `autocomplete-list='["Apple","Apricot","Banana","Pineapple","Straße"]'`;
const values = {
  children: FRUIT,
  first: { attribute: 'value="one"', value: 'one', sent: ['one'] },
  second: { attribute: 'value="ap"', value: 'ap', sent: ['ap'] },
  edit: () => retype('ap'),
};
for (const tag of ['x-autocomplete', 'x-drop-down-field', 'x-suggestion-field']) fieldContract(tag, values);

const autocomplete = (attributes = '', children = '') => inForm('x-autocomplete', attributes, children);
const selection = () => shown().slice(control().selectionStart, control().selectionEnd);

describe('x-autocomplete', () => {
  it('follows the editable combobox pattern', async () => {
    const field = await autocomplete(`${WORDS} maxlength="9"`);
    await walk(['Alt+ArrowDown', undefined]);
    expect([isOpen(), control().ariaAutoComplete, control().maxLength]).to.eql([true, 'list', 9]);
    await walk(
      ['Escape', undefined],
      ['ArrowUp', 'Straße'],
      ['Escape', undefined],
      ['ArrowDown', 'Apple'],
      ['a', undefined],
    );
    expect([labels(), textOf(inside(field, '[role=status]'))]).to.eql([['Apple', 'Apricot'], 'Options: 2']);
    await walk(['ArrowDown', 'Apple'], ['ArrowDown', 'Apricot'], ['ArrowDown', 'Apple'], ['ArrowUp', 'Apricot']);
    await expect($('form')).to.be.accessible();
    await walk(['Home', undefined]);
    expect([control().selectionStart, isOpen()]).to.eql([0, true]);
    await press('ArrowUp', 'Enter');
    await frame();
    expect([field.value, isOpen(), field.submits]).to.eql(['Apricot', false, []]);
    await retype('ban');
    await press('Enter');
    await until(() => field.submits.length);
    expect([field.submits, isOpen()]).to.eql([['ban'], false]);
  });

  it('suggests by suggestion-mode, from min-chars on, or by a function', async () => {
    const field = await autocomplete(`${WORDS} min-chars="2" show-button`);
    for (const [mode, typed, wanted] of [
      ['stringStart', 'a', []],
      ['stringStart', 'strass', ['Straße']],
      ['substring', 'app', ['Apple', 'Pineapple']],
      ['string-end', 'na', ['Banana']],
      ['all', 'zz', ['Apple', 'Apricot', 'Banana', 'Pineapple', 'Straße']],
      ['none', 'ap', []],
    ]) {
      field.setAttribute('suggestion-mode', mode);
      await retype(typed);
      expect(labels(), mode).to.eql(wanted);
    }
    await click(inside(field, '.opener'));
    expect(labels()).to.have.length(5);
    Object.assign(field, { suggestionMode: 'all', clientFilterFunction: (typed, label) => label.length === +typed });
    await retype('06');
    expect(labels()).to.eql(['Banana', 'Straße']);
  });

  it('completes inline, but not after a deletion, and the typed letters stay as typed', async () => {
    const field = await autocomplete(`${WORDS} autofill`);
    await press('a', 'p', 'r');
    expect([shown(), selection(), active(), field.value]).to.eql(['apricot', 'icot', 'Apricot', 'apr']);
    await press('Backspace');
    expect([shown(), active()]).to.eql(['apr', undefined]);
    await press('i', 'Escape');
    expect(shown()).to.equal('apri');
    await press('c', 'End');
    expect([shown(), selection(), field.value]).to.eql(['apricot', '', 'apricot']);
    await retype('strass');
    expect(selection()).to.equal('e');
    await click('#save');
    expect(field.submits).to.eql(['Straße']);
  });

  it('suggests for the word at the caret, between tokens', async () => {
    const field = await autocomplete(`${WORDS} tokens=",;" select-first`);
    await press('b', 'Enter', ',', 'Space');
    expect(isOpen()).to.be.false;
    await press('p', 'Enter', 'Home', ';', 'Home', 'a', 'ArrowDown', 'Enter', 's');
    expect(field.value).to.equal('Apricots;Banana, Pineapple');
  });

  it('leaves the keys to a composition, and suggests when that ends', async () => {
    const field = await autocomplete(`${WORDS} select-first`);
    const send = (event) => (control().dispatchEvent(event), settled());
    const init = { bubbles: true, composed: true, cancelable: true };
    await press('a');
    control().value = 'ban';
    await send(new InputEvent('input', { ...init, isComposing: true }));
    for (const key of ['ArrowDown', 'Enter', 'Escape'])
      await send(new KeyboardEvent('keydown', { ...init, key, isComposing: true }));
    expect([labels(), active(), field.value]).to.eql([['Apple', 'Apricot'], undefined, 'ban']);
    await send(new CompositionEvent('compositionend', init));
    await send(new KeyboardEvent('keydown', { ...init, key: 'Enter', keyCode: 229 }));
    expect([labels(), field.value]).to.eql([['Banana'], 'ban']);
  });

  const STATES = `var="s" items='[{"name":"Ohio","capital":"<i>Columbus</i>","code":"OH"},{"name":"Oregon","capital":"Salem","code":"OR"}]'`;
  const COLUMNS = `<x-column field="name" header="State" width="90"></x-column><x-column header="Capital"><template><b>#{s.capital}</b></template></x-column>`;

  it('stamps a template for each item, as text, and inserts its fetch-value', async () => {
    const field = await autocomplete(
      `${STATES} fetch-value="#{s.code}"`,
      '<template><b>#{s.name}</b> #{s.capital}</template>',
    );
    await press('o');
    expect(labels()).to.eql(['Ohio <i>Columbus</i>', 'Oregon Salem']);
    await click($('b', options()[1]));
    expect([field.value, shown()]).to.eql(['OR', 'OR']);
  });

  it('lays items out in columns, also in a cell of a table, which does not take them for its own', async () => {
    await show(`<x-data-table value='[{"a":1}]'><x-column header="Place"><template>
      <x-autocomplete label="State" layout="table" item-label="capital" ${STATES}>${COLUMNS}</x-autocomplete></template></x-column></x-data-table>`);
    await until(() => $('td x-autocomplete')?.hasUpdated);
    const field = $('td x-autocomplete');
    field.focus();
    await press('s');
    const [header, row] = [inside(field, '.header'), options(field)[0]].map(({ children }) => [...children]);
    expect([header.map(textOf), row.map(textOf), row[0].offsetWidth]).to.eql([
      ['State', 'Capital'],
      ['Oregon', 'Salem'],
      90,
    ]);
    expect(row[1].offsetLeft).to.equal(header[1].offsetLeft);
    await expect(field).to.be.accessible();
    await press('ArrowDown', 'Enter');
    expect([field.value, $('thead tr').cells.length]).to.eql(['Salem', 1]);
  });
});

describe('a list from src', () => {
  const served = async (tag, attributes, children) => {
    const server = mockServer();
    return [await inForm(tag, `src="${server.url}?kind=fruit" suggestion-delay="0" ${attributes}`, children), server];
  };

  it('is fetched at once in client mode, as CSV too, and gives the value its label', async () => {
    const [, server] = await served('x-select', 'value="2"');
    const request = await server.next();
    expect([String(request.query), sent(), shown()]).to.eql(['kind=fruit', ['2'], '']);
    await press('p');
    expect(status()).to.equal('Loading…');
    await request.reply('id,name\n1,Pear\n2,Fig', { headers: { 'Content-Type': 'text/csv' } });
    await until(() => shown() === 'Fig' && active() === 'Pear');
    expect(await server.count()).to.equal(1);
  });

  it('is fetched once, on first use, in lazyClient mode', async () => {
    const [, server] = await served('x-autocomplete', 'mode="lazyClient"');
    expect(await server.count()).to.equal(0);
    await press('p', 'e');
    await (await server.next()).json(['Pear', 'Plum', 'Fig']);
    await lists('Pear');
    await retype('f');
    expect([labels(), await server.count()]).to.eql([['Fig'], 1]);
  });

  it('is narrowed down in the browser while the text goes on, in cachedAjax mode', async () => {
    const [, server] = await served('x-autocomplete', 'mode="cachedAjax"');
    await press('p', 'l');
    const request = await server.next();
    await request.json(['Pear', 'Plum']);
    await lists('Plum');
    await press('Backspace');
    expect([String(request.query), labels()]).to.eql(['kind=fruit&query=p&pageStart=0', ['Pear', 'Plum']]);
    await retype('f');
    expect([(await server.next()).query.get('query'), await server.count()]).to.eql(['f', 2]);
  });

  it('is asked for each text in ajax mode, with older requests aborted and their answers dropped', async () => {
    const [field, server] = await served('x-suggestion-field', '');
    const signals = [];
    const { fetch } = window;
    window.fetch = (url, init) => (init?.signal && signals.push(init.signal), fetch(url, init));
    try {
      await press('p');
      const old = await server.next();
      await press('l');
      await (await server.next()).json(['A plum']);
      await lists('A plum');
      await old.json(['Pear']);
      await frame();
      expect(labels()).to.eql(['A plum']);
      await press('Backspace');
      await server.next();
      field.remove();
      expect(signals.map(({ aborted }) => aborted)).to.eql([true, false, true]);
    } finally {
      window.fetch = fetch;
    }
  });

  it('waits for a pause, and with caching-allowed asks once for the same text', async () => {
    const [field, server] = await served('x-suggestion-field', 'caching-allowed');
    field.suggestionDelay = 60_000;
    await press('p');
    field.suggestionDelay = 1;
    for (const [key, query] of [
      ['l', 'pl'],
      ['u', 'plu'],
    ]) {
      await press(key);
      await (await server.next()).json([query]);
      await lists(query);
    }
    await press('Backspace');
    await lists('pl');
    expect(await server.count()).to.equal(2);
  });

  it('fetches the next page as it is scrolled, and again after that fails', async () => {
    const [, server] = await served('x-select', 'page-size="30"');
    const page = (from, length) => ({ rows: Array.from({ length }, (_, at) => `N${from + at}`), totalRowCount: 40 });
    await press('Enter');
    await (await server.next()).json(page(0, 30));
    await until(() => options().length === 30);
    expect([options()[0].ariaSetSize, await server.count()]).to.eql(['40', 1]);
    listbox().scrollTop = 9999;
    await (await server.next()).reply('', { status: 503 });
    await until(() => /could not be loaded/.test(status()));
    reported(/status 503/);
    await walk(['End', 'N29'], ['ArrowDown', 'N29']);
    const request = await server.next();
    await request.json(page(30, 10));
    await until(() => options().length === 40);
    await walk(['ArrowDown', 'N30'], ['End', 'N39']);
    expect([String(request.query), await server.count()]).to.eql(['kind=fruit&query=&pageStart=30&pageSize=30', 3]);
  });

  it('says that it failed, keeps the text, and tries again on a click', async () => {
    const [field, server] = await served('x-autocomplete', '');
    await press('p');
    await (await server.next()).reply('<html>Log in</html>');
    await until(() => status() === 'The list could not be loaded. Try again');
    reported(/It is a web page/);
    await expect($('form')).to.be.accessible();
    await click(inside(field, '.status button'));
    await (await server.next()).json({ rows: [] });
    await until(() => status() === 'No matches');
    expect([shown(), document.activeElement]).to.eql(['p', field]);
  });

  describe('where only listed values are allowed', () => {
    const strict = async () => {
      const [field, server] = await served(
        'x-autocomplete',
        'mode="ajax" custom-value-allowed="false" min-chars="3"',
        '<option value="7" selected hidden>Pear</option>',
      );
      expect([shown(), sent()]).to.eql(['Pear', ['7']]);
      await retype('fig');
      return [field, server, await server.next()];
    };

    for (const key of ['Tab', 'Enter']) {
      it(`holds back a submit after ${key}, until the request under way resolves the text`, async () => {
        const [field, server, request] = await strict();
        await press(key);
        $('form').requestSubmit();
        expect([field.submits, sent(), field.validationMessage]).to.eql([
          [],
          [],
          'This is still being looked up. Try again in a moment.',
        ]);
        const changes = record(field, 'change');
        await request.json([
          { id: 1, name: 'Figs' },
          { id: 2, name: 'Fig' },
        ]);
        await until(() => changes.length);
        await click('#save');
        expect([field.submits, shown(), isOpen(), await server.count()]).to.eql([['2'], 'Fig', false, 1]);
      });
    }

    it('refuses text that the late answer lacks, or that could not be checked', async () => {
      const [field, server, request] = await strict();
      await press('Tab');
      await request.reply('', { drop: true });
      await until(() => error() === 'The list could not be loaded.');
      reported(/could not be reached/);
      field.focus();
      await press('Enter');
      await (await server.next()).json(['Figs']);
      await until(() => error() === 'Choose one from the list.');
      expect([shown(), field.value, $('form').checkValidity()]).to.eql(['fig', '', false]);
    });
  });
});

describe('x-drop-down-field', () => {
  it('has the value of the item that its text names, or else that text', async () => {
    const field = await inForm('x-drop-down-field', 'button-alignment="left" button-style="color:red"', FRUIT);
    await retype('banana');
    await press('Enter');
    await until(() => field.submits.length);
    expect([field.submits, shown()]).to.eql([['b'], 'Banana']);
    await press('s', 'Tab');
    expect(field.value).to.equal('Bananas');
    const button = inside(field, '.opener');
    expect([button.offsetLeft < control().offsetLeft, button.style.color]).to.eql([true, 'red']);
    await click(button);
    await click(option('Apple'));
    expect([field.value, shown()]).to.eql(['a', 'Apple']);
  });

  it('with change-value-on-select follows the arrows, until Escape takes that back', async () => {
    const field = await inForm('x-drop-down-field', 'value="a" change-value-on-select', FRUIT);
    const changes = record(field, 'change');
    await press('ArrowDown', 'ArrowDown');
    expect([field.value, shown()]).to.eql(['p', 'Apricot']);
    await press('Escape');
    expect([field.value, changes]).to.eql(['a', []]);
    await press('ArrowDown', 'ArrowUp', 'Enter');
    expect([field.value, changes]).to.eql(['e', ['change']]);
  });
});

describe('x-suggestion-field', () => {
  it('opens by the arrows only with manual-list-opening-allowed', async () => {
    const field = await inForm('x-suggestion-field', '', FRUIT);
    await walk(['ArrowDown', undefined]);
    field.manualListOpeningAllowed = true;
    await walk(['ArrowDown', 'Apple']);
  });
});
