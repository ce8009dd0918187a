import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const form = (wanted) => `<form method="post"><a href="/form?again">Again</a>${'<br>'.repeat(80)}
  <input name="line" value="one"><input name="line" value="two"><input id="mail" name="mail"><button>Send</button></form>
  ${'<br>'.repeat(80)}<x-focus ${wanted}></x-focus><x-scroll-position></x-scroll-position>`;

const origin = await listen(
  site()
    .on(['GET', 'POST'], '/form', async (c) =>
      c.html(htmlPage(form((await c.req.parseBody()).mail === 'bad' ? 'focused-component-id="mail"' : ''))),
    )
    .get('/scheme.css', (c) => c.body(':root{color-scheme:light dark}', 200, { 'Content-Type': 'text/css' }))
    .get('/chart', (c) =>
      c.html(htmlPage(`<link rel="stylesheet" href="/scheme.css"><x-chart type="pie" model='{"a":1}'></x-chart>`)),
    )
    .get('/image', (c) => c.html(htmlPage('<x-dynamic-image alt="Dot"></x-dynamic-image>'))),
);

const scripts = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .join(),
  );

test('the focus, the caret and the scroll position come back after a submit and a reload, but not after a link', async () => {
  const page = await open(`${origin}/form`);
  const loading = (action) => Promise.all([page.waitForNavigation(), action]);
  const back =
    "document.activeElement.value === 'two' && document.activeElement.selectionStart === 1 && scrollY === 1111";
  await page.click('[value=two]');
  for (const key of ['Home', 'ArrowRight']) await page.keyboard.press(key);
  await page.evaluate('scrollTo(0, 1111)');
  await loading(page.keyboard.press('Enter'));
  await page.waitForFunction(back);
  await page.reload();
  await page.waitForFunction(back);

  await loading(page.$eval('a', (link) => (new FormData(link.parentElement), link.click())));
  await page.waitForFunction(
    "[...document.querySelectorAll('x-focus,x-scroll-position')].every((tag) => tag.hasUpdated)",
  );
  assert.deepEqual(await page.evaluate('[document.activeElement.localName, scrollY]'), ['body', 0]);

  await page.type('#mail', 'bad');
  await loading(page.click('button'));
  await page.waitForSelector('#mail:focus');
});

exceptInFirefox(test, 'the driver cannot change the colour scheme')(
  "a chart loads no table, follows the user's colour scheme, and does not move if asked not to",
  async () => {
    const page = await open(`${origin}/chart`, { expected: /willReadFrequently/ });
    const painted = (color) =>
      page.waitForFunction(
        (color) => {
          const canvas = document.querySelector('x-chart').shadowRoot.querySelector('canvas');
          const { data } = canvas.getContext('2d').getImageData(canvas.width / 2 + 30, canvas.height / 2, 1, 1);
          return String(data) === color;
        },
        {},
        color,
      );
    const accent = async () =>
      `${(await page.$eval('x-chart >>> .color-0', (probe) => getComputedStyle(probe).color)).match(/\d+/g)},255`;
    const light = await accent();
    await painted(light);
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: 'dark' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    assert.notEqual(await accent(), light);
    await painted(await accent());
    assert.doesNotMatch(await scripts(page), /\/table\.js/);

    const pictures = await page.$eval('x-chart', async (chart) => {
      chart.model = { a: 1, b: 1 };
      await new Promise((resolve) => chart.addEventListener('load', resolve));
      const seen = [];
      for (let frames = 0; frames < 5; frames++) {
        seen.push(chart.shadowRoot.querySelector('canvas').toDataURL());
        await new Promise(requestAnimationFrame);
      }
      return new Set(seen).size;
    });
    assert.equal(pictures, 1);
  },
);

test("a PNG shows under default-src 'self' with no complaint, and without Chart.js", async () => {
  const page = await open(`${origin}/image`);
  const width = await page.$eval('x-dynamic-image', async (image) => {
    image.data = Object.assign(document.createElement('canvas'), { width: 33 }).toDataURL();
    await new Promise((resolve) => image.addEventListener('load', resolve));
    return image.offsetWidth;
  });
  assert.equal(width, 33);
  assert.doesNotMatch(await scripts(page), /drawing/);
});
