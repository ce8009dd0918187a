import {
  $,
  $$,
  click,
  expect,
  frame,
  header,
  headers,
  mockServer,
  PEOPLE,
  people,
  press,
  rows,
  settled,
  show,
  textOf,
  until,
} from '../../support/table.js';

const COLUMNS = '<x-column field="name"></x-column><x-column field="team"></x-column><x-column field="age"></x-column>';
const CONTROLS = '<x-column-resizing></x-column-resizing><x-column-menu slot="column-menu"></x-column-menu>';
const focused = () => document.activeElement.ariaLabel ?? textOf(document.activeElement);
const widthOf = (id) => Math.round(header(id).getBoundingClientRect().width);

/** Shows a table between two buttons, and tabs into it. */
async function enter(children) {
  const table = await people('', children);
  table.insertAdjacentHTML('beforebegin', '<button type="button" id="before">Before</button>');
  table.insertAdjacentHTML('afterend', '<button type="button">After</button>');
  $('#before').focus();
  await press('Tab');
}

/** Presses keys, and returns what has the focus after each. */
async function stopsOf(...keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(focused());
  }
  return stops;
}

describe("a table's header row", () => {
  it('is one tab stop', async () => {
    await enter(CONTROLS + COLUMNS);
    expect([focused(), ...(await stopsOf('Tab'))]).to.eql(['Name', 'After']);
  });

  it('is one tab stop before the rows of a grid', async () => {
    await enter(`<x-multiple-row-selection></x-multiple-row-selection><x-selection-column></x-selection-column>
      ${CONTROLS}${COLUMNS}`);
    expect(focused()).to.equal('Select all rows');
    await press('Tab');
    expect(document.activeElement === rows()[0].cells[0]).to.equal(true);
  });

  it('moves between its controls with the arrow keys, Home and End', async () => {
    await enter(CONTROLS + COLUMNS);
    expect(await stopsOf('ArrowRight', 'ArrowRight', 'ArrowLeft', 'End', 'Home', 'ArrowLeft')).to.eql([
      'Menu for Name',
      'Team',
      'Menu for Name',
      'Age',
      'Name',
      'Name',
    ]);
  });

  it('returns to the control that the user left', async () => {
    await enter(COLUMNS);
    expect(await stopsOf('ArrowRight', 'Enter', 'Tab', 'Shift+Tab')).to.eql(['Team', 'Team', 'After', 'Team']);
  });

  it('keeps a tab stop when the column that had it is gone', async () => {
    await enter(COLUMNS);
    await press('End', 'Tab');
    $('x-column[field=age]').remove();
    await settled();
    expect(await stopsOf('Shift+Tab')).to.eql(['Name']);
  });

  it('reaches the resize handle with F2, and leaves it with Escape', async () => {
    await enter(CONTROLS + COLUMNS);
    const before = widthOf('name');
    expect(await stopsOf('F2', 'ArrowRight', 'Escape')).to.eql(['Width of Name', 'Width of Name', 'Name']);
    expect(widthOf('name')).to.be.closeTo(before + 10, 1);
  });

  it('resizes with Alt and an arrow key, also where the header has no button', async () => {
    await enter(`<x-column-resizing></x-column-resizing><x-column field="id" sortable="false"></x-column>${COLUMNS}`);
    const before = widthOf('id');
    await press('Alt+ArrowRight', 'Alt+ArrowRight');
    expect(widthOf('id')).to.be.closeTo(before + 20, 1);
  });

  it('keeps the tab stop on a column that is moved', async () => {
    await enter(`<x-column-reordering></x-column-reordering>${COLUMNS}`);
    expect(await stopsOf('Shift+ArrowRight', 'Tab', 'Shift+Tab')).to.eql(['Name', 'After', 'Name']);
    expect(headers()).to.eql(['Team', 'Name', 'Age']);
  });

  it('leaves a text field in a header its own tab stop and keys', async () => {
    await enter(`${COLUMNS}<x-column><template slot="header"><input aria-label="Note"></template></x-column>`);
    expect(await stopsOf('Tab', 'ArrowLeft', 'Home')).to.eql(['Note', 'Note', 'Note']);
  });

  it('tells the width of a column on its resize handle before that has the focus, and when it changes', async () => {
    const table = await people('', CONTROLS + COLUMNS);
    const told = () => Number($('[role=separator]', header('name')).ariaValueNow);
    expect(told()).to.be.closeTo(widthOf('name'), 1);
    table.style.width = '400px';
    await until(() => Math.abs(told() - widthOf('name')) <= 1);
  });
});

describe('deleting the row that has the focus', () => {
  const row = (name) =>
    `<tr id="${name}" data-key="${name}"><td>${name}</td><td><button type="button">Delete</button></td></tr>`;
  const markup = (...names) =>
    `<table><thead><tr><th>Name</th><th></th></tr></thead><tbody>${names.map(row).join('')}</tbody></table>`;
  const focusedRow = () => textOf(document.activeElement.closest('tr')?.cells[0]);

  it('from the data moves the focus to the next row', async () => {
    const button = '<x-column><template><button type="button">Delete</button></template></x-column>';
    const table = await people('', COLUMNS + button);
    $('button', rows()[1]).focus();
    table.value = PEOPLE.toSpliced(1, 1);
    await settled();
    expect(focusedRow()).to.equal('Émile');
  });

  it('from the data moves the focus from a command button to that of the next row', async () => {
    const button = '<x-column><template><x-command-button>Delete</x-command-button></template></x-column>';
    const table = await people('', COLUMNS + button);
    $('x-command-button', rows()[1]).focus();
    table.value = PEOPLE.toSpliced(1, 1);
    await settled();
    expect(focusedRow()).to.equal('Émile');
  });

  it('from a child table by script moves the focus to the next row, or from the last to the one before', async () => {
    await show(`<x-data-table id="t">${markup('Ada', 'Bo', 'Cy')}</x-data-table>`);
    $('#t').addEventListener('click', ({ target }) => target.closest('tr').remove());
    $('button', rows()[1]).focus();
    await press('Enter');
    expect(focusedRow()).to.equal('Cy');
    await press('Enter');
    expect(focusedRow()).to.equal('Ada');
  });

  it('leaves the focus alone once the user has left the table', async () => {
    await show(`<x-data-table id="t">${markup('Ada', 'Bo')}</x-data-table><p>Text</p>`);
    $('button', rows()[0]).focus();
    await click('p');
    rows()[0].remove();
    await frame();
    expect(document.activeElement.localName).to.equal('body');
  });

  /** Focuses a button in `before`, and has a reply re-render that as `after`. */
  async function rerender(before, button, after) {
    const server = mockServer();
    await show(`<div id="list">${before}</div><x-ajax standalone url="${server.url}" render="list"></x-ajax>`);
    $$(button).at(-1).focus();
    $('x-ajax').run();
    await server.answer(`<div id="list">${after}</div>`);
    await frame();
    return async (markup) => {
      $('x-ajax').run();
      await server.answer(`<div id="list">${markup}</div>`);
      await frame();
    };
  }

  it('by a reply moves the focus to the next row of a data table', async () => {
    const table = (...names) => `<x-data-table id="t">${markup(...names)}</x-data-table>`;
    await rerender(table('Ada', 'Bo', 'Cy'), '[data-key=Bo] button', table('Ada', 'Cy'));
    expect(focusedRow()).to.equal('Cy');
  });

  it('by a reply moves the focus to the next row of a plain table, and not to its Delete button', async () => {
    await rerender(markup('Ada', 'Bo', 'Cy'), '[data-key=Bo] button', markup('Ada', 'Cy'));
    expect(document.activeElement.dataset.key).to.equal('Cy');
    await press('Tab');
    expect([focused(), focusedRow(), $('[data-key=Cy]').hasAttribute('tabindex')]).to.eql(['Delete', 'Cy', false]);
  });

  it('by a reply moves the focus from the last row to the one before, where it outlasts the next reply', async () => {
    const again = await rerender(markup('Ada', 'Bo', 'Cy'), '[data-key=Cy] button', markup('Ada', 'Bo'));
    expect(focusedRow()).to.equal('Bo');
    await again(markup('Ada', 'Bo', 'Di'));
    expect(focusedRow()).to.equal('Bo');
  });

  it('by a reply moves the focus to what has taken the place of an element', async () => {
    await rerender('<h2>Cart</h2><ul><li><button>Remove</button></li></ul>', 'button', '<h2>Cart</h2><p>Empty</p>');
    expect(focused()).to.equal('Empty');
  });

  it('by a reply moves the focus to a field of that reply which asks for it', async () => {
    await rerender('<button>Edit</button>', 'button', '<p>Name</p><input autofocus aria-label="New name">');
    expect(focused()).to.equal('New name');
  });
});
