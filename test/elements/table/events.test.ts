import { sendMouse } from '@web/test-runner-commands';
import { scopeOf } from '../../../src/index.js';
import {
  $,
  $$,
  centreOf,
  click,
  COLUMNS,
  expect,
  header,
  once,
  people,
  press,
  record,
  rows,
  selected,
} from '../../support/table.js';

const MOUSE = 'mouseover mousemove mousedown mouseup click dblclick contextmenu mouseout'.split(' ');
const named = (prefix, types = MOUSE) => types.map((type) => prefix + type);
const kinds = (heard) => [...new Set(heard)];

/** Comes to a cell, clicks it twice, asks for its menu and leaves. */
async function visit(cell) {
  const [x, y] = centreOf(cell);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'click', position: [x, y] });
  // The test runner's mouse has no double click, and its right button would leave a menu open.
  for (const type of ['dblclick', 'contextmenu']) cell.dispatchEvent(new MouseEvent(type, { bubbles: true }));
  await sendMouse({ type: 'move', position: [1, 1] });
}

describe('the events of an x-data-table', () => {
  it('reach an x-column, an x-columns and an x-column-group for each section, and the table for its rows', async () => {
    const table = await people(
      'sortable="false"',
      `<x-column-group header="G" footer="g"><x-column field="name" footer="f"></x-column></x-column-group><x-columns value='["age"]' footer="f"></x-columns>`,
    );
    const sections = ['header', 'body', 'footer'].flatMap((section) => named(section));
    const heard = ['x-column', 'x-columns', 'x-column-group'].map((tag) => record($(tag), sections.join(' ')));
    const byTable = record(table, named('row').join(' '));
    for (const cell of [header('name'), rows()[0].cells[0], $('td.x-footer')]) await visit(cell);
    expect([...heard, byTable].map(kinds)).to.eql([sections, [], named('body'), named('row')]);
    for (const cell of [header('age'), rows()[0].cells[1], $('tfoot [data-column=age]')]) await visit(cell);
    for (const cell of $$('.x-group')) await visit(cell);
    expect(kinds(heard[1])).to.eql(sections);
    expect(kinds(heard[2])).to.have.members(sections);
  });

  it('reach the x-row and the x-cell whose conditions hold, keys too', async () => {
    await people(
      '',
      `<x-single-row-selection></x-single-row-selection>${COLUMNS}<x-row condition="#{p.team == 'Blue'}"><x-cell column-ids="age"></x-cell></x-row>`,
    );
    const types = [...MOUSE, 'keydown', 'keypress', 'keyup'];
    const heard = [
      record($('x-row'), named('row', types).join(' ')),
      record($('x-cell'), named('cell', types).join(' ')),
    ];
    await visit(rows()[0].cells[2]);
    await press('x');
    expect(heard).to.eql([[], []]);
    await visit(rows()[1].cells[0]);
    await press('x');
    expect(heard.map(kinds)).to.eql([named('row', types), []]);
    const clicked = once($('x-cell'), 'cellclick');
    await visit(rows()[4].cells[2]);
    await press('x');
    expect(kinds(heard[1])).to.eql(named('cell', types));
    expect((await clicked).detail).to.include({ rowKey: '5', rowIndex: 4, columnId: 'age' });
  });

  it('run the onclick of a tag as that of what it declares, once, and let it cancel', async () => {
    await people('', `<x-column field="name"></x-column><x-row><x-cell></x-cell></x-row>`);
    const heard = [];
    for (const tag of $$('x-column,x-row,x-cell')) {
      tag.onclick = function ({ isTrusted }) {
        heard.push(`${tag.localName} ${this.localName} ${scopeOf(this).p?.name} ${isTrusted}`);
        return false;
      };
    }
    const prevented = [];
    $('form').addEventListener('click', (event) => prevented.push(event), true);
    await click(rows()[1].cells[0]);
    expect(heard).to.have.members(['x-column td adam true', 'x-row tr adam true', 'x-cell td adam true']);
    expect(prevented.map((event) => event.defaultPrevented)).to.eql([true]);
  });

  it('tell when the focus comes and goes, and not when it moves inside', async () => {
    const table = await people('', `<x-single-row-selection></x-single-row-selection>${COLUMNS}`);
    const heard = record(table, 'focus blur');
    table.focus();
    await press('ArrowDown');
    expect([heard, selected()]).to.eql([['focus'], [1]]);
    table.blur();
    expect(heard).to.eql(['focus', 'blur']);
  });
});
