import { sendMouse } from '@web/test-runner-commands';
import { focusedElement } from '../../../src/core/dom/dom.js';
import { showNotice } from '../../../src/core/overlay/notice.js';
import { notify } from '../../../src/index.js';
import {
  $,
  $$,
  centreOf,
  click,
  expect,
  frame,
  notice,
  press,
  reports,
  show,
  textOf,
  toasts,
  until,
} from '../../support/page.js';

const showing = (...texts) => until(() => String(toasts()) === String(texts));
const buttonOf = (toast) => $('button', toast.shadowRoot);
const boxOf = (element) => element.getBoundingClientRect();
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const still = () =>
  Promise.allSettled(
    $$('.x-toast,.x-notice')
      .flatMap((box) => box.shadowRoot.host.getAnimations())
      .map(({ finished }) => finished),
  );
const inDialog = (popup) => $$('.x-toast', popup.shadowRoot);

/** Resolves when a timer of that length has run out, so that a shorter toast would have gone. */
const outlasting = (time) => new Promise((resolve) => setTimeout(resolve, time));

describe('notify()', () => {
  it('shows a summary and a detail as text, and takes no focus', async () => {
    (await show('<input aria-label="Name">')).focus();
    notify('<b>Saved</b>', { detail: '<img src=x>' });
    await showing('<b>Saved</b> <img src=x>');
    expect(focusedElement()).to.equal($('input'));
  });

  it('is a status that is in the page before its text, so that it is announced', async () => {
    notify('Saved');
    expect([$('.x-toast').role, toasts()]).to.eql(['status', ['']]);
    await showing('Saved');
  });

  it('is accessible at each level, and names the level', async () => {
    for (const level of ['success', 'info', 'warning', 'error']) notify(level, { level, detail: 'More' });
    await until(() => toasts().every(Boolean));
    await still();
    const names = $$('.x-toast').map((toast) => `${toast.role} ${$('[role=img]', toast.shadowRoot).ariaLabel}`);
    expect(names).to.eql(['status Success', 'status Note', 'status Warning', 'alert Error']);
    for (const toast of $$('.x-toast')) await expect(toast).to.be.accessible();
  });

  it('goes after its time, unless it is sticky or an error', async () => {
    notify('Sticky', { sticky: true, stayTime: 10 });
    notify('Error', { level: 'error', stayTime: 10 });
    notify('Long', { stayTime: 2 ** 40 });
    notify('Brief', { stayTime: 150 });
    await showing('Sticky', 'Error', 'Long');
  });

  it('lets the caller close the toast, twice without harm', async () => {
    const [first] = [notify('First'), notify('Second')];
    first.close();
    first.close();
    await showing('Second');
  });

  it('is dismissed by its button, which leaves the focus alone', async () => {
    (await show('<input aria-label="Name">')).focus();
    notify('Saved');
    await showing('Saved');
    await still();
    await click(buttonOf($('.x-toast')));
    expect([toasts(), focusedElement()]).to.eql([[], $('input')]);
  });

  it('counts identical repeats in one toast', async () => {
    for (const level of ['info', 'info', 'warn']) notify('Saved', { level });
    await showing('Saved ×2', 'Saved');
  });

  it('shows four at once, and lets the others wait with errors first', async () => {
    const [first, second] = [1, 2, 3, 4, 5].map((number) => notify(`N${number}`));
    notify('Failed', { level: 'error' });
    notify('Withdrawn').close();
    await showing('N1', 'N2', 'N3', 'N4 More notifications: 2');
    first.close();
    await showing('N2', 'N3', 'N4', 'Failed More notifications: 1');
    second.close();
    await showing('N3', 'N4', 'Failed', 'N5');
  });

  it('drops the oldest of very many that wait, but no error', async () => {
    const shown = [1, 2, 3, 4].map((number) => notify(`N${number}`));
    notify('Failed', { level: 'error' });
    const many = Array.from({ length: 60 }, (_, at) => notify(`M${at}`));
    await until(() => toasts()[3] === 'N4 More notifications: 50');
    shown[0].close();
    await until(() => toasts()[3] === 'Failed More notifications: 49');
    for (const toast of many) toast.close();
  });

  it('takes `danger` for `error`, as a badge does', async () => {
    notify('Failed', { level: 'danger' });
    await showing('Failed');
    expect([$('.x-toast').role, reports()]).to.eql(['alert', []]);
  });

  it('reports bad input, and shows what it can', async () => {
    notify({ summary: 'Saved' }).close();
    notify('Saved', { level: 'urgent', duration: 5, stack: 'none' });
    expect(reports().join('\n')).to.match(/first argument[^]*level makes no sense[^]*"duration".*stayTime[^]*"none"/);
    await showing('Saved');
  });
});

describe("a toast's time", () => {
  it('stands still under the pointer', async () => {
    notify('Kept', { level: 'error' });
    await frame();
    await sendMouse({ type: 'move', position: centreOf($('.x-toast')) });
    notify('Brief', { stayTime: 20 });
    await showing('Kept', 'Brief');
    await sendMouse({ type: 'move', position: [1, 1] });
    await showing('Kept');
  });

  it('stands still while a toast has the focus', async () => {
    notify('Kept', { level: 'error' });
    await press('F8');
    notify('Brief', { stayTime: 20 });
    await showing('Kept', 'Brief');
    await press('F8');
    await showing('Kept');
  });

  it('stands still while the tab is hidden', async () => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    notify('Brief', { stayTime: 20 });
    await outlasting(40);
    delete document.hidden;
    expect(toasts()).to.have.length(1);
    document.dispatchEvent(new Event('visibilitychange'));
    await showing();
  });
});

describe('the keyboard', () => {
  it('goes to the newest toast with F8, dismisses with Escape and Enter, and ends where it began', async () => {
    await show('<input aria-label="A"><input id="b" aria-label="B">');
    notify('First');
    notify('Second');
    await showing('First', 'Second');
    await click('#b');
    await press('F8', 'Escape');
    expect([toasts(), focusedElement()]).to.eql([['First'], buttonOf($('.x-toast'))]);
    await press('Enter');
    expect([toasts(), focusedElement()]).to.eql([[], $('#b')]);
  });

  it('keeps the focus in a toast when another arrives', async () => {
    notify('First', { level: 'error' });
    await press('F8');
    notify('Second', { level: 'error' });
    expect(focusedElement()).to.equal(buttonOf($('.x-toast')));
  });
});

describe('a toast and a modal dialog', () => {
  const PANEL = '<x-modal-panel header="Edit" open><input aria-label="Name"></x-modal-panel>';

  it('can be clicked over the dialog', async () => {
    const panel = await show(PANEL);
    notify('Failed', { level: 'error' });
    await frame();
    await click(buttonOf(inDialog(panel)[0]));
    expect([inDialog(panel), panel.open]).to.eql([[], true]);
  });

  it('is reached by Tab, which then goes round', async () => {
    const panel = await show(PANEL.replace('open', 'open moveable="false" resizable="false"'));
    notify('Failed', { level: 'error' });
    await press('Tab');
    expect(focusedElement()).to.equal(buttonOf(inDialog(panel)[0]));
    await press('Tab');
    expect(focusedElement().ariaLabel).to.equal('Close');
  });

  it('leaves Escape to the dialog, and outlasts it', async () => {
    const panel = await show(PANEL);
    notify('Saved');
    await press('Escape');
    expect(panel.open).to.be.false;
    await showing('Saved');
  });

  it('rises above a dialog that opens later', async () => {
    notify('Saved');
    const panel = await show(PANEL);
    await until(() => textOf(inDialog(panel)[0]?.shadowRoot) === 'Saved');
    panel.hide();
    await showing('Saved');
  });

  it("rises above the page's own dialog, and comes back when that is removed", async () => {
    const dialog = await show('<dialog><button>OK</button></dialog>');
    notify('Saved');
    await showing('Saved');
    dialog.showModal();
    await until(() => $('.x-toast', dialog));
    await frame();
    dialog.remove();
    await showing('Saved');
  });
});

describe('x-notify-stack', () => {
  async function sidesOf(markup) {
    await show(markup);
    notify('Failed', { level: 'error' });
    await frame();
    const { top, left, right, bottom } = boxOf($('.x-toast'));
    const gaps = { top, bottom: innerHeight - bottom, left, right: document.documentElement.clientWidth - right };
    return Object.keys(gaps).filter((side) => gaps[side] < 30);
  }

  it('is not needed for toasts at the bottom centre', async () => {
    expect(await sidesOf('')).to.eql(['bottom']);
  });

  it('puts toasts at the top end by default', async () => {
    expect(await sidesOf('<x-notify-stack></x-notify-stack>')).to.eql(['top', 'right']);
  });

  it('mirrors start and end from right to left', async () => {
    expect(await sidesOf('<x-notify-stack dir="rtl" position="bottom-end"></x-notify-stack>')).to.eql([
      'bottom',
      'left',
    ]);
  });

  it('reads the positions of RichFaces', async () => {
    expect(await sidesOf('<x-notify-stack position="topLeft"></x-notify-stack>')).to.eql(['top', 'left']);
  });

  it('takes the toasts that name it', async () => {
    await show('<x-notify-stack></x-notify-stack><x-notify-stack id="low" position="bottom-start"></x-notify-stack>');
    notify('Low', { stack: 'low' });
    await showing('Low');
    expect(boxOf($('.x-toast')).top).to.be.above(innerHeight / 2);
  });

  it('holds the notice of a failure, and gives it back when it is removed', async () => {
    const stack = await show('<x-notify-stack></x-notify-stack>');
    showNotice(document.body, 'Failed');
    await until(() => boxOf($('.x-notice')).top < 30);
    stack.remove();
    await until(() => boxOf($('.x-notice')).bottom > innerHeight - 30);
  });

  it('keeps the notice and toasts apart, and each is dismissed by itself', async () => {
    showNotice(document.body, 'Failed');
    notify('First', { detail: 'Long '.repeat(30) });
    notify('Second');
    await until(() => toasts().every(Boolean));
    await frame();
    await still();
    const boxes = $$('.x-toast,.x-notice').map(boxOf);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).to.eql([]);
    await press('Escape');
    expect([notice(), toasts().length]).to.eql([undefined, 2]);
  });

  it('holds back a toast for which the viewport has no room', async () => {
    const tall = [1, 2, 3].map((number) => notify(`N${number}`, { level: 'error', detail: 'Line\n'.repeat(99) }));
    const visible = () => $$('.x-toast').filter((toast) => toast.checkVisibility({ visibilityProperty: true }));
    await until(() => visible().length === 2);
    tall[0].close();
    await until(() => visible().length === 2 && toasts().length === 2);
  });
});
