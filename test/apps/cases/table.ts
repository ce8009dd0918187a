import { test } from 'node:test';
import { changed, without } from '../shop.js';

const STOCK_NAMES = '#stock .x-body-row > :nth-child(2)';
const stockCheckbox = (row) => `#stock .x-body-row:nth-child(${row} of .x-body-row) input`;

/** A table whose rows are on the server. */
export function tableCases({ app, visit, databaseHolds }) {
  async function visitStock() {
    const user = await visit('/stock');
    await user.sees(STOCK_NAMES, 'Apple, Banana, Cherry');
    return user;
  }

  const sortByPrice = (user) => user.click('#stock th ::-p-text(Price)');

  test('the server sorts a table by two columns', async () => {
    const user = await visitStock();
    await sortByPrice(user);
    await user.sees(STOCK_NAMES, 'Cherry, Date, Apple');
    await sortByPrice(user);
    await user.sees(STOCK_NAMES, 'Apple, Banana, Cherry');
    await user.page.keyboard.down('Shift');
    await user.click('#stock th ::-p-text(Name)');
    await user.click('#stock th ::-p-text(Name)');
    // Neither column alone gives this order.
    await user.sees(STOCK_NAMES, 'Banana, Apple, Date');
  });

  test('the ticked rows of a table are deleted', async () => {
    const user = await visitStock();
    await user.click(stockCheckbox(1));
    await user.click(stockCheckbox(3));
    await user.click('#delete');
    await user.sees(STOCK_NAMES, 'Banana, Date');
    await databaseHolds(without(1, 3));
  });

  test('deleting all rows but one spares that row, and the rows outside the query of src', async () => {
    const user = await visitStock();
    await user.click('#stock thead x-select-all-checkbox >>> input');
    await user.click(stockCheckbox(2));
    await user.click('#delete');
    await user.firstOutcome();
    await databaseHolds(without(1, 3, 4));
    await user.sees(STOCK_NAMES, 'Banana');
  });

  test('the count of the rows lets the server refuse "all" after a row has arrived', async () => {
    const user = await visitStock();
    await user.click('#stock thead x-select-all-checkbox >>> input');
    await app.sql("update products set category = 'fruit' where id = 5");
    await user.click('#delete');
    await user.firstOutcome();
    await user.sees('#flash', 'The list has changed. Select again.');
    await databaseHolds(changed(5, { category: 'fruit' }));
  });
}
