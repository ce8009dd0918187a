import assert from 'node:assert/strict';
import { until } from '../../support/back-office.js';

const cellAt = (row, column) => `#lines .x-body-row:nth-child(${row} of .x-body-row) > :nth-child(${column + 1})`;
const PRODUCTS = '#lines .x-body-row > :nth-child(2)';
const CUSTOMER = '[name=customer], [name="order[customer]"]';

const BEFORE = ['1 Bolt 2 0', '2 Nut 10 1', '3 Washer 5 0', '4 Rivet 1 1'];
const AFTER = ['3 Washer 5 1', '1 Bolt 7 0', '5 Pin 4 0', '4 Rivet 1 0'];

/** An order whose lines are edited in a table, and saved by a formset or by nested attributes. */
export function orderCases({ app, visit, testIn, name }) {
  const test = testIn('Django', 'Rails');
  const refusal = name === 'Rails' ? 422 : undefined;

  async function openOrder(options) {
    await app.sql(`begin; delete from lines; delete from orders; delete from sqlite_sequence where name = 'lines';
      insert into orders (id, customer) values (1, 'Acme');
      insert into lines (order_id, product, qty, rush, position)
      values (1, 'Bolt', 2, 0, 1), (1, 'Nut', 10, 1, 2), (1, 'Washer', 5, 0, 3), (1, 'Rivet', 1, 1, 4); commit`);
    const user = await visit('/orders/1/edit', options);
    await user.sees(PRODUCTS, 'Bolt, Nut, Washer, Rivet');
    return user;
  }

  async function databaseHolds(lines) {
    const rows = await app.sql('select id, product, qty, rush from lines order by position');
    assert.deepEqual(
      rows.map((row) => Object.values(row).join(' ')),
      lines,
    );
  }

  async function pressWith({ page }, modifier, key) {
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  async function enter(user, row, column, text) {
    await user.click(cellAt(row, column));
    await user.page.keyboard.type(`${text}\n`);
  }

  /** Removes, moves, changes and adds lines, so that they become `AFTER`. */
  async function editLines(user, { pins = 4 } = {}) {
    await user.click(cellAt(2, 1));
    await pressWith(user, 'Control', 'Delete');
    await user.sees(PRODUCTS, 'Bolt, Washer, Rivet');
    await user.click(cellAt(2, 1));
    await pressWith(user, 'Alt', 'ArrowUp');
    await user.sees(PRODUCTS, 'Washer, Bolt, Rivet');
    for (const row of [1, 3]) {
      await user.click(cellAt(row, 2));
      await user.page.keyboard.press('ArrowRight');
      await user.page.keyboard.press('Space');
    }
    await enter(user, 2, 2, '7');
    await user.click(cellAt(2, 1));
    await pressWith(user, 'Control', 'Enter');
    await user.sees(PRODUCTS, 'Washer, Bolt, , Rivet');
    await enter(user, 3, 1, 'Pin');
    await enter(user, 3, 2, pins);
  }

  const hasNoEdits = ({ page }) =>
    until(() => page.$eval('x-cell-editing', ({ changes }) => Object.values(changes).flat().length).catch(String), 0);

  for (const [button, how] of [
    ['#submit', 'by a plain submit'],
    ['#save', 'by Ajax'],
  ]) {
    async function save(user) {
      const navigation = button === '#submit' ? user.page.waitForNavigation() : undefined;
      const count = await user.page.evaluate(() => window.outcomes.length);
      await user.click(button);
      await (navigation ?? user.outcomes(count + 1));
      await user.ready();
    }

    test(`added, changed, moved and removed lines are saved ${how}, and a second save adds nothing`, async () => {
      const user = await openOrder();
      await editLines(user);
      await save(user);
      await databaseHolds(AFTER);
      await user.sees(PRODUCTS, 'Washer, Bolt, Pin, Rivet');
      await hasNoEdits(user);
      await enter(user, 3, 2, '6');
      await save(user);
      await databaseHolds(AFTER.with(2, '5 Pin 6 0'));
    });

    test(`lines that are refused ${how} stay, with the error in its cell`, async () => {
      const user = await openOrder({ refusal });
      await editLines(user, { pins: 99 });
      await save(user);
      await user.page.waitForSelector(`${cellAt(3, 2)}.x-invalid-cell:focus`);
      await user.page.waitForSelector('::-p-text(less than or equal to 50)', { visible: true });
      await user.sees(PRODUCTS, 'Washer, Bolt, Pin, Rivet');
      await databaseHolds(BEFORE);
      await user.page.keyboard.type('4\n');
      await save(user);
      await databaseHolds(AFTER);
      await hasNoEdits(user);
    });

    test(`the edits of lines stay if another field is refused ${how}`, async () => {
      const user = await openOrder({ refusal });
      await enter(user, 1, 2, '7');
      await user.replaceText(CUSTOMER, ' ');
      await save(user);
      await user.sees('#lines .x-changed-cell', '7');
      await user.replaceText(CUSTOMER, 'Apex');
      await save(user);
      await databaseHolds(BEFORE.with(0, '1 Bolt 7 0'));
    });
  }

  test('lines whose reply was lost are not added or removed twice', async () => {
    const user = await openOrder();
    await editLines(user);
    // The connection breaks once the server has saved the lines, and is back for the second press.
    await user.page.evaluate(() => {
      const { fetch } = window;
      window.reconnect = () => (window.fetch = fetch);
      window.fetch = async (...request) => {
        window.fetch = () => Promise.reject(new TypeError('Offline'));
        await fetch(...request);
        throw new TypeError('Offline');
      };
    });
    await user.click('#save');
    await user.outcomes(1);
    await databaseHolds(AFTER);
    await user.page.evaluate(() => window.reconnect());
    await user.click('#save');
    assert.equal((await user.outcomes(2)).length, 2);
    await databaseHolds(AFTER);
    await user.sees(PRODUCTS, 'Washer, Bolt, Pin, Rivet');
    await hasNoEdits(user);
  });

  test('unsaved lines are there again after Back', async () => {
    const user = await openOrder();
    await editLines(user);
    // With this listener the browser does not keep the page in memory.
    await user.page.evaluate(() => addEventListener('unload', () => {}));
    await user.page.goto(`${app.origin}/products`);
    await user.page.goBack();
    await user.sees(PRODUCTS, 'Washer, Bolt, Pin, Rivet');
    await Promise.all([user.page.waitForNavigation(), user.click('#submit')]);
    await databaseHolds(AFTER);
  });
}
