import { sendKeys } from '@web/test-runner-commands';
import {
  $,
  click,
  expect,
  focused,
  inside,
  mockServer,
  press,
  record,
  reports,
  settled,
  show,
  type,
  until,
} from '../../support/popups.js';

async function hotKey(attributes, around = '') {
  await show(`<x-hot-key id="k" ${attributes}></x-hot-key>${around}`);
  return record($('#k'), 'press');
}

/** The driver has only the US layout, so other layouts are played as the events that they cause. */
function keydown(init) {
  const event = new KeyboardEvent('keydown', { bubbles: true, cancelable: true, composed: true, ...init });
  document.activeElement.dispatchEvent(event);
  return event;
}

afterEach(() => delete navigator.platform);

describe("a hot key's key", () => {
  for (const [key, hits, misses] of [
    ['ctrl+s', ['Control+s'], ['s', 'Control+Shift+s', 'Control+Alt+s']],
    ['Mod + Shift + E', ['Control+Shift+E'], ['Control+e']],
    ['/ mod+k, esc', ['/', 'Control+k', 'Escape'], ['k']],
    ['?', ['Shift+Slash'], ['/']],
    ['shift+F2 space up', ['Shift+F2', 'Space', 'ArrowUp'], ['F2', 'Shift+Space']],
    ['ctrl+, +', ['Control+,', 'Shift+Equal'], [',']],
  ]) {
    it(`"${key}" is pressed by ${hits.join(', ')} and nothing like it`, async () => {
      const heard = await hotKey(`key="${key}"`);
      await press(...misses);
      expect(heard).to.eql([]);
      await press(...hits);
      expect(heard).to.have.length(hits.length);
    });
  }

  const ALT_GRAPH = { ctrlKey: true, altKey: true, modifierAltGraph: true };
  for (const [layout, key, event, count] of [
    ['Russian', 'ctrl+s', { key: 'ы', code: 'KeyS', ctrlKey: true }, 1],
    ['Dvorak', 'ctrl+s', { key: 'o', code: 'KeyS', ctrlKey: true }, 0],
    ['Dvorak', 'ctrl+o', { key: 'o', code: 'KeyS', ctrlKey: true }, 1],
    ['German', '/', { key: '/', code: 'Digit7', shiftKey: true }, 1],
    ['German', '@', { key: '@', code: 'KeyQ', ...ALT_GRAPH }, 1],
    ['French', 'alt+1', { key: '&', code: 'Digit1', altKey: true }, 1],
    ['Polish', 'ctrl+alt+s', { key: 'ś', code: 'KeyS', ...ALT_GRAPH }, 0],
    ['Mac', 'mod+k', { key: 'k', code: 'KeyK', metaKey: true }, 1],
    ['Mac', 'mod+k', { key: 'k', code: 'KeyK', ctrlKey: true }, 0],
    ['Mac', 'alt+s', { key: 'ß', code: 'KeyS', altKey: true }, 1],
    ['composing', 'enter', { key: 'Enter', isComposing: true }, 0],
  ]) {
    it(`"${key}" is ${count ? '' : 'not '}pressed by ${event.key} on a ${layout} keyboard`, async () => {
      if (layout === 'Mac') Object.defineProperty(navigator, 'platform', { value: 'MacIntel', configurable: true });
      const heard = await hotKey(`key="${key}"`);
      keydown(event);
      expect(heard).to.have.length(count);
    });
  }

  it('is pressed once while it is held', async () => {
    const heard = await hotKey('key="j"');
    for (const step of [{ down: 'j' }, { down: 'j' }, { up: 'j' }]) await sendKeys(step);
    expect(heard).to.have.length(1);
  });

  it('is kept from the browser, unless prevent-default is false', async () => {
    await hotKey('key="a"', '<x-hot-key key="b" prevent-default="false"></x-hot-key>');
    expect(['a', 'b'].map((key) => keydown({ key }).defaultPrevented)).to.eql([true, false]);
  });

  it('is reported if it makes no sense', async () => {
    await hotKey('key="crtl+s"');
    expect(reports().join()).to.match(/key="crtl\+s" makes no sense.*mod\+s/);
  });
});

describe('a hot key in a field', () => {
  const FIELD = '<x-input-text id="f" label="Name"></x-input-text>';

  it('leaves typing and editing alone, and hears a command', async () => {
    const heard = await hotKey('key="/ ctrl+a ctrl+s"', FIELD);
    await type('#f', '/');
    await press('Control+a', 'Control+s');
    expect([heard.length, $('#f').value]).to.eql([1, '/']);
  });

  it('follows enabled-in-input', async () => {
    const heard = await hotKey(
      'key="/" enabled-in-input',
      `${FIELD}<x-hot-key id="off" key="F2" enabled-in-input="false"></x-hot-key>`,
    );
    const off = record($('#off'), 'press');
    await type('#f', '/');
    await press('F2');
    expect([heard.length, off.length]).to.eql([1, 0]);
  });
});

describe('what a hot key does', () => {
  it('clicks the button around it, and names its keys there', async () => {
    const button = await show('<button>Save<x-hot-key key="mod+s F2"></x-hot-key></button>');
    const clicks = record(button, 'click');
    await press('Control+s', 'F2');
    expect([clicks.length, button.ariaKeyShortcuts]).to.eql([2, 'Control+S F2']);
    await expect(button).to.be.accessible();
    $('x-hot-key').remove();
    await until(() => button.ariaKeyShortcuts === null);
  });

  it("sends a command's form with the text that is being typed", async () => {
    const server = mockServer();
    await show(`<form method="post" action="${server.url}"><x-input-number-spinner id="n" name="n" label="Count"></x-input-number-spinner>
      <x-command-button>Save<x-hot-key key="mod+s"></x-hot-key></x-command-button></form>`);
    await type('#n', '12');
    await press('Control+s');
    const { body } = await server.answer('', { status: 204 }, $('x-command-button'));
    expect([body, $('x-command-button button').ariaKeyShortcuts]).to.eql(['n=12', 'Control+S']);
  });

  it('focuses the field around it, without typing the key', async () => {
    const field = await show('<x-input-text label="Search"><x-hot-key key="/"></x-hot-key></x-input-text>');
    await press('/');
    expect([document.activeElement, field.value, inside(field, 'input').ariaKeyShortcuts]).to.eql([field, '', '/']);
  });

  it('follows for to an element that is replaced, and keeps its keys through a morph', async () => {
    await hotKey('key="/" for="q"', '<input id="q">');
    $('#q').outerHTML = '<input id="q" aria-label="New">';
    await press('/');
    expect(focused()).to.equal('New');
    $('#q').removeAttribute('aria-keyshortcuts');
    await until(() => $('#q').ariaKeyShortcuts === '/');
  });

  it('chooses the item of a closed menu', async () => {
    await show(
      '<x-drop-down-menu label="File"><x-menu-item label="Print"><x-hot-key key="F2"></x-hot-key></x-menu-item></x-drop-down-menu>',
    );
    const clicks = record($('x-menu-item'), 'click');
    await press('F2');
    expect(clicks).to.have.length(1);
  });

  it('skips the click if press is cancelled', async () => {
    const clicks = record(
      await show('<button><x-hot-key key="F2" onpress="return false"></x-hot-key></button>'),
      'click',
    );
    await press('F2');
    expect(clicks).to.eql([]);
  });

  it('runs the behaviours inside it', async () => {
    const server = mockServer();
    await show(`<x-hot-key key="?"><x-ajax event="press" url="${server.url}"></x-ajax>
      <x-component-control event="press" target="help" operation="show"></x-component-control></x-hot-key><x-drawer id="help"></x-drawer>`);
    await press('Shift+Slash');
    await server.answer('', { status: 204 });
    expect($('#help').open).to.be.true;
  });

  it('reports a missing key, a missing target, and a behaviour without its event', async () => {
    await show('<x-hot-key for="none"><x-ajax></x-ajax></x-hot-key>');
    const said = [];
    await until(() => said.push(...reports()) === 3);
    expect(said.join()).to.match(/needs a key.*"none".*event="press"/);
  });
});

describe('where a hot key works', () => {
  it('is limited by selector, and then goes before one without', async () => {
    const general = await hotKey(
      'key="F2"',
      '<p class="zone"><button id="in">In</button></p><x-hot-key id="own" key="F2" selector=".zone"></x-hot-key>',
    );
    const own = record($('#own'), 'press');
    await press('F2');
    await click('#in');
    await press('F2');
    expect([general.length, own.length]).to.eql([1, 1]);
  });

  it('is the open modal dialog, and else the page', async () => {
    const page = await hotKey('key="F2"', '<x-drawer><x-hot-key id="own" key="F2 F4"></x-hot-key></x-drawer>');
    const own = record($('#own'), 'press');
    await press('F2', 'F4');
    $('x-drawer').show();
    await press('F2');
    expect([page.length, own.length]).to.eql([1, 1]);
  });

  it('leaves Escape to an open popup', async () => {
    const heard = await hotKey('key="esc"', '<x-drawer modal="false" open></x-drawer>');
    await press('Escape');
    expect([heard.length, $('x-drawer').open]).to.eql([0, false]);
  });

  it('is nowhere if it or its button is disabled or hidden', async () => {
    const KEY = '<x-hot-key key="F2"></x-hot-key>';
    await show(`<x-hot-key key="F2" disabled></x-hot-key><button disabled>${KEY}</button><button hidden>${KEY}</button>
      <x-command-button disabled>${KEY}</x-command-button><div inert>${KEY}</div><details><button>${KEY}</button></details>`);
    await settled();
    expect(keydown({ key: 'F2' }).defaultPrevented).to.be.false;
  });
});
