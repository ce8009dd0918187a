import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { becomes, drawn, retype, serveApp, showsText, texts, tick, visit } from './support.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const ROWS = 'x-data-table tbody tr';
const row = (at) => `${ROWS}:nth-child(${at})`;
const isOpen = () => document.querySelector('x-modal-panel').matches(':state(open)');
const order = () => JSON.parse(document.querySelector('pre').textContent);

const NEW_ORDER = {
  customer: '',
  quantity: 1,
  discount: 10,
  delivery: '2027-03-15',
  country: 'AT',
  shipping: 'standard',
  extras: ['tracking'],
  gift: false,
  message: '',
};

for (const name of ['vue', 'react', 'angular']) {
  describe(`the ${name} application`, () => {
    let origin;
    before(async () => void (origin = await serveApp(`demo/frameworks/${name}`)));

    async function start() {
      const page = await visit(origin);
      await page.setViewport({ width: 1200, height: 1000 });
      await page.waitForSelector(row(8));
      return page;
    }

    test('draws bound rows with a template and a renderer, sorts them, and passes axe', async () => {
      const page = await start();
      await texts(page, `${row(2)} td`, ['', 'Canyon bootsBT-21', 'Shoes', '€149.50', 'Sold out']);
      await page.click('th ::-p-text(Stock)');
      await texts(page, `${ROWS}:nth-child(-n+3) .badge`, ['Sold out', '3 left', '4 left']);
      await page.evaluate(AXE);
      assert.deepEqual(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id)), []);
    });

    test('follows a loop of columns as it changes', async () => {
      const page = await start();
      await tick(page, '#columns', 'Added');
      await texts(page, 'thead th', ['Selection', 'Name', 'Category', 'Added', 'Price', 'Stock']);
      await tick(page, '#columns', 'Category');
      await tick(page, '#columns', 'Price');
      await texts(page, `${row(1)} td`, ['', 'Alpine jacketJK-10', 'Jan 10, 2026', '14 left']);
    });

    test('hears the selection, and asks in a modal panel that follows the state', async () => {
      const page = await start();
      await page.click(`${row(1)} input`);
      await page.click(`${row(3)} input`);
      await texts(page, 'section [role=status]', ['2 selected']);
      await page.click('#remove');
      await becomes(page, isOpen, true);
      await page.keyboard.press('Escape');
      await becomes(page, isOpen, false);
      await becomes(page, () => document.activeElement.id, 'remove');
      await drawn(page);
      // It opens again only if the state heard that it closed.
      await page.keyboard.press('Enter');
      await becomes(page, isOpen, true);
      await texts(page, 'x-modal-panel p', ['Remove JK-10, TN-02 from the list?']);
      await page.locator('#confirm').click();
      await becomes(page, isOpen, false);
      await texts(page, `${ROWS} small`, ['BT-21', 'LP-07', 'JK-14', 'BT-30', 'PK-45', 'ST-01']);
      await texts(page, 'section [role=status]', ['0 selected']);
    });

    test('unmounts the table and mounts it again', async () => {
      const page = await start();
      await page.click('thead input');
      await page.locator('#remove').click();
      await page.locator('#confirm').click();
      await page.waitForSelector('x-data-table', { hidden: true });
      await page.locator('#restore').click();
      await page.locator(`${row(8)} input`).click();
      await texts(page, `${ROWS}[aria-selected=true] small`, ['ST-01']);
      await texts(page, 'section [role=status]', ['1 selected']);
    });

    test('binds a form both ways, and submits it only when it is valid', async () => {
      const page = await start();
      await page.click('#order');
      await becomes(page, () => document.activeElement.name, 'customer');
      await texts(page, 'form [role=status]', ['']);
      await page.keyboard.type('Harbour Ltd');
      await retype(page, '[name=quantity]', '12');
      await retype(page, '[name=delivery]', 'Apr 2, 2027');
      await page.focus('[name=country]');
      for (const key of ['f', 'Enter']) await page.keyboard.press(key);
      await page.focus('[name=discount]');
      await page.keyboard.press('ArrowUp');
      await tick(page, '[name=shipping]', 'Express');
      await tick(page, '[name=extras]', 'Insurance');
      await page.click('[name=gift] >>> input');
      await (await page.waitForSelector('[name=message]')).type('Enjoy');
      await becomes(page, order, {
        customer: 'Harbour Ltd',
        quantity: 12,
        discount: 15,
        delivery: '2027-04-02',
        country: 'FR',
        shipping: 'express',
        extras: ['insurance', 'tracking'],
        gift: true,
        message: 'Enjoy',
      });
      await page.click('#order');
      await texts(page, 'form [role=status]', ['Ordered for Harbour Ltd']);

      await page.click('#reset');
      await becomes(page, order, NEW_ORDER);
      await showsText(page, '[name=delivery]', 'Mar 15, 2027');
      await becomes(
        page,
        () => String(new URLSearchParams(new FormData(document.forms[0]))),
        'customer=&quantity=1&country=AT&delivery=2027-03-15&discount=10&shipping=standard&extras=tracking',
      );
    });
  });
}
