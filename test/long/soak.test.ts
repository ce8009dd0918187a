import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveOffice, visit } from '../support/back-office.js';

const ROUNDS = Number(process.env.ROUNDS ?? 500);
/** After this many rounds, each has had its turn and the page looks as it did. */
const CYCLE = 10;
/**
 * Nodes of a template are cached when it is first drawn, and a brief state may be drawn late or never. One node that is
 * left in each cycle would add more than twice as many.
 */
const LATE_TEMPLATES = 20;

/**
 * One round, in the page, so that the test holds no node. It re-renders the table and the charts for another place, opens
 * the editor, has it refuse and then save, which is pushed back, edits a cell, and opens and closes one more thing.
 */
const ROUND = `async (round) => {
  const $ = (selector, root = document) => root.querySelector(selector);
  const until = async (condition) => {
    const deadline = Date.now() + 20000;
    while (!condition()) {
      if (Date.now() > deadline) throw new Error('Round ' + round + ' waits for ' + condition);
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  };
  const settled = () => until(() => !$(':state(busy), :state(loading)'));
  const row = () => $('#cities .x-body-row td');
  const enter = (field, text) => {
    const input = $('input', field.shadowRoot);
    input.value = text;
    input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  };
  const showsAndHides = async (selector, open, close = () => $(selector).hide()) => {
    open();
    await until(() => $(selector).isVisible());
    await close();
    await until(() => !$(selector).isVisible());
  };

  const [key, city] = round % 2 ? ['all', 'Shanghai'] : ['Argentina', 'Buenos Aires'];
  $('#places [data-key="' + key + '"] .name').click();
  await until(() => row()?.textContent.trim() === city);
  row().click();
  await until(() => $('#edit button:enabled'));
  const revision = $('#revision').value;
  await showsAndHides('#editor', () => $('#edit').click(), async () => {
    await until(() => $('#name:focus'));
    enter($('#name'), '');
    $('#save').click();
    await until(() => $('#name:state(user-invalid)'));
    enter($('#name'), city);
    $('#country').showPopup();
    await $('#country').updateComplete;
    $('#country').hidePopup();
    $('#save').click();
  });
  await until(() => $('#revision').value !== revision);
  await settled();

  const saved = $('#revision').value;
  const editing = $('x-cell-editing');
  await editing.edit($('#cities').displayedRowDatas[0].id, 'latitude');
  const input = $('#cities .x-cell-editor :focus');
  input.value = input.value === '1' ? '2' : '1';
  input.dispatchEvent(new InputEvent('input', { bubbles: true }));
  await editing.save();
  await until(() => $('#revision').value !== saved);
  await settled();

  const menu = () => row().dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
  const others = [
    () => showsAndHides('x-context-menu', menu),
    () => showsAndHides('#delete x-confirmation', () => $('#delete').click()),
    () => showsAndHides('x-column-menu', () => $('#cities th [aria-haspopup]').click()),
    () => showsAndHides('#import', () => $('#open-import').click(), async () => {
      const files = new DataTransfer();
      files.items.add(new File(['City,Country,Population\\nNowhere,Atlantis,1'], 'refused.csv'));
      const [upload, old] = [$('#file'), $('[name=import]')?.value];
      upload.files = [...files.files];
      upload.upload();
      await until(() => $('[name=import]')?.value !== old && $('#refused .x-body-row'));
      $('#close-import').click();
    }),
    async () => {
      $('#places').expand('Albania');
      await until(() => $('#places [data-key="Albania/s"]'));
      $('#places').collapse('Albania');
      await showsAndHides('#sign-in', () => $('nav x-command-link').click(), async () => {
        await until(() => $('#push:state(disconnected)'));
        $('#sign-in button').click();
      });
      await until(() => $('#push:state(connected)'));
    },
  ];
  await others[round % others.length]();
  await settled();
}`;

test(`${ROUNDS} rounds on the page of the back office leave no node and no listener behind`, async (t) => {
  const { page } = await visit(await serveOffice());
  const devtools = await page.createCDPSession();
  const play = async (rounds) => {
    for (let round = 0; round < rounds; round++) await page.evaluate(`(${ROUND})(${round})`);
  };
  /** What is left once collections free no more. Frames come between them, since the last one drawn holds on to nodes. */
  const measure = async () => {
    // How many toasts show depends on the time, so the count waits until they have gone.
    await page.evaluate(`new Promise(function check(resolve) {
      if (document.querySelector('.x-toast')) setTimeout(check, 50, resolve);
      else resolve();
    })`);
    const seen = [];
    while (seen.length < 3 || new Set(seen.slice(-3)).size > 1) {
      await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
      await devtools.send('HeapProfiler.collectGarbage');
      seen.push(JSON.stringify(await devtools.send('Memory.getDOMCounters')));
    }
    return JSON.parse(seen.at(-1));
  };
  // The first rounds load the tags and fill their caches of templates.
  await play(2 * CYCLE);
  const before = await measure();
  await play(ROUNDS);
  const after = await measure();
  t.diagnostic(`before ${JSON.stringify(before)}, after ${JSON.stringify(after)}`);
  assert.deepEqual({ ...after, nodes: before.nodes }, before);
  assert.ok(Math.abs(after.nodes - before.nodes) <= LATE_TEMPLATES, `${before.nodes} nodes became ${after.nodes}`);
});
