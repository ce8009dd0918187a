import { $, click, expect, frame, press, record, settled, show, textOf, until } from '../../support/page.js';
import { editor, focused, inside, tool, tools, use, write } from './editor-support.js';

/** The browser reports a moved caret a little after the key. */
const move = (...keys) => press(...keys).then(frame);

describe('x-editor', () => {
  for (const [name, key, tag] of [
    ['bold', 'Control+b', 'strong'],
    ['italic', 'Control+i', 'em'],
    ['underline', 'Control+u', 'u'],
    ['strike', 'Control+Shift+X', 's'],
    ['code', 'Control+e', 'code'],
  ]) {
    it(`turns ${name} on by its button and off by its key`, async () => {
      const field = await editor();
      await use(name);
      await write('a');
      expect(tool(name).ariaPressed).to.equal('true');
      await press(key, 'b');
      expect([field.value, tool(name).ariaPressed]).to.eql([`<p><${tag}>a</${tag}>b</p>`, 'false']);
    });
  }

  for (const [name, start, html] of [
    ['heading-2', '## ', '<h2>a</h2>'],
    ['bullet-list', '- ', '<ul><li>a</li></ul>'],
    ['numbered-list', '1. ', '<ol><li>a</li></ol>'],
    ['quote', '> ', '<blockquote><p>a</p></blockquote>'],
  ]) {
    it(`starts ${name} by typing, and toggles it by its button`, async () => {
      const field = await editor();
      await write(`${start}a`);
      expect([field.value, tool(name).ariaPressed]).to.eql([html, 'true']);
      await use(name);
      expect(field.value).to.equal('<p>a</p>');
      await use(name);
      expect(field.value).to.equal(html);
    });
  }

  it('takes a list away again after Select All', async () => {
    const field = await editor('<p>a</p><p>b</p>');
    await press('Control+a');
    await use('bullet-list');
    expect([field.value, tool('bullet-list').ariaPressed]).to.eql(['<ul><li>a</li><li>b</li></ul>', 'true']);
    await use('numbered-list', 'numbered-list');
    expect(field.value).to.equal('<p>a</p><p>b</p>');
  });

  it('breaks a line on Shift+Enter', async () => {
    const field = await editor();
    await press('a', 'Shift+Enter', 'b');
    expect(field.value).to.equal('<p>a<br>b</p>');
  });

  it('nests an item by Tab at its start, and lifts it by Shift+Tab', async () => {
    const field = await editor();
    await write('- a');
    await press('Enter', 'Tab', 'b', 'Enter', 'Shift+Tab', 'c');
    expect(field.value).to.equal('<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>');
    await press('Tab');
    expect(document.activeElement).to.equal($('#next'));
  });

  it('undoes and redoes', async () => {
    const field = await editor('<p>a</p>');
    expect(tool('undo').ariaDisabled).to.equal('true');
    await write('b');
    await use('undo');
    expect(field.value).to.equal('<p>a</p>');
    await press('Control+y');
    expect(field.value).to.equal('<p>ba</p>');
  });

  it('shows its prompt only while it is empty', async () => {
    await editor('', 'prompt-text="Write"');
    expect(inside('.control').ariaPlaceholder).to.equal('Write');
    await write('a');
    expect(inside('.control').ariaPlaceholder).to.equal(null);
  });

  it('leaves Escape to the dialog around it', async () => {
    const dialog = await show('<dialog><x-editor label="Notes"></x-editor></dialog>');
    dialog.showModal();
    $('x-editor').focus();
    await press('Control+k', 'Escape');
    expect([dialog.open, inside('.link-popup')]).to.eql([true, null]);
    await press('Escape');
    await until(() => !dialog.open);
  });

  it('has the focus in its text when a panel opens', async () => {
    const panel = await show('<x-modal-panel header="Order"><x-editor label="Notes"></x-editor></x-modal-panel>');
    panel.show();
    await until(() => focused() === inside('.control'));
  });

  it('has no stop for Tab while it is disabled, not even a link', async () => {
    await editor('<a href="/a">a</a>', 'disabled');
    $('#before').focus();
    await press('Tab');
    expect(document.activeElement).to.equal($('#next'));
  });
});

describe('the toolbar of x-editor', () => {
  it('has the buttons that are named, in that order', async () => {
    const field = await editor('', 'toolbar="undo Basic bold"');
    expect(tools()).to.eql(['undo', 'bold', 'italic', 'bullet-list', 'numbered-list', 'link']);
    field.toolbar = 'none';
    await settled();
    expect(inside('[role=toolbar]')).to.equal(null);
  });

  it('is one stop for Tab, which arrows, Home and End move', async () => {
    await editor('', 'toolbar="basic"');
    const reached = [];
    for (const key of [
      'Shift+Tab',
      'ArrowRight',
      'End',
      'ArrowRight',
      'ArrowLeft',
      'Home',
      'ArrowRight',
      'Tab',
      'Shift+Tab',
    ]) {
      await press(key);
      reached.push(focused().dataset.tool ?? 'text');
    }
    expect(reached.join(' ')).to.equal('bold italic link bold link bold italic text italic');
    await press('Shift+Tab');
    expect(document.activeElement).to.equal($('#before'));
  });

  it('follows right-to-left text', async () => {
    await editor('', 'toolbar="basic" dir="rtl"');
    await press('Shift+Tab', 'ArrowLeft');
    expect(focused()).to.equal(tool('italic'));
  });

  it('acts on the selection by the keyboard alone, and submits nothing', async () => {
    const field = await editor('<p>ab</p>', 'toolbar="basic"', '<button>Save</button>');
    const heard = record($('form'), 'submit change');
    await move('Shift+ArrowRight');
    await press('Alt+F10', 'Enter', 'Alt+F10', 'ArrowRight', 'Space', 'Alt+F10', 'Escape');
    expect([field.value, focused(), heard]).to.eql(['<p><strong><em>a</em></strong>b</p>', inside('.control'), []]);
  });

  it('wraps in a narrow field', async () => {
    const field = await show('<x-editor></x-editor>', 'x-editor { width: 340px }');
    const { right } = field.getBoundingClientRect();
    expect(tools().filter((name) => tool(name).getBoundingClientRect().right > right)).to.eql([]);
  });
});

describe('a link in x-editor', () => {
  it('is made of the selection, without a submit or an early input', async () => {
    const field = await editor('<p>ab</p>', '', '<button>Save</button>');
    const heard = record($('form'), 'submit input change');
    await move('Shift+ArrowRight');
    await press('Control+k');
    await write('example.com');
    await expect($('form')).to.be.accessible();
    await press('Enter');
    expect([field.value, heard]).to.eql(['<p><a href="https://example.com">a</a>b</p>', ['input']]);
    expect(focused()).to.equal(inside('.control'));
  });

  it('is inserted with its text where nothing is selected, twice in a row', async () => {
    const field = await editor();
    await use('link');
    await write('a@b.test');
    await press('Tab', 'a', 'Enter', 'b');
    await use('link');
    await write('c.html');
    await click(inside('.apply'));
    expect(field.value).to.equal('<p><a href="mailto:a@b.test">a</a>b<a href="c.html">c.html</a></p>');
  });

  it('is changed and removed as a whole', async () => {
    const field = await editor('<p><a href="/a">a<b>b</b></a>c</p>');
    await use('link');
    expect(focused().value).to.equal('/a');
    await write('/b');
    await press('Enter');
    expect(field.value).to.equal('<p><a href="/b">a<strong>b</strong></a>c</p>');
    await use('link');
    await click(inside('.remove'));
    expect(field.value).to.equal('<p>a<strong>b</strong>c</p>');
  });

  it('is refused for a script, and the next attempt starts afresh', async () => {
    const field = await editor();
    await press('Control+k');
    await write('javascript:go()');
    await press('Enter');
    expect([focused().value, focused().ariaInvalid]).to.eql(['javascript:go()', 'true']);
    expect(textOf(inside('#refusal'))).to.match(/^Enter an address/);
    await press('Escape', 'Control+k');
    expect([focused().value, focused().ariaInvalid, field.value]).to.eql(['', null, '']);
  });

  it('has a popup that Tab goes round in, and that a press outside closes', async () => {
    await editor();
    await press('Control+k', 'Shift+Tab');
    expect(focused()).to.equal(inside('.apply'));
    await press('Tab');
    expect(focused()).to.equal(inside('#address'));
    await click('#before');
    expect([inside('.link-popup'), document.activeElement]).to.eql([null, $('#before')]);
  });
});

describe('a table in x-editor', () => {
  const TABLE = '<table><tr><td>a<td>b<tr><td>c<td>d</table>';
  const grid = () => [...inside('table').rows].map(({ cells }) => [...cells].map(textOf).join()).join('|');

  it('is inserted with a header row, and has the caret', async () => {
    await editor();
    expect(tool('row-after')).to.equal(null);
    await use('table');
    await press('a', 'Tab', 'b', 'Tab', 'c');
    expect([grid(), tool('header-row').ariaPressed]).to.eql(['a,b,c|,,|,,', 'true']);
    await expect($('form')).to.be.accessible();
  });

  for (const [name, after] of Object.entries({
    'row-before': ',|a,b|c,d',
    'row-after': 'a,b|,|c,d',
    'remove-row': 'c,d',
    'column-before': ',a,b|,c,d',
    'column-after': 'a,,b|c,,d',
    'remove-column': 'b|d',
  })) {
    it(`has the button ${name}`, async () => {
      await editor(TABLE);
      await use(name);
      expect(grid()).to.equal(after);
    });
  }

  it('gets a header row', async () => {
    const field = await editor(TABLE);
    await use('header-row');
    expect(field.value).to.equal(
      '<table><tbody><tr><th>a</th><th>b</th></tr><tr><td>c</td><td>d</td></tr></tbody></table>',
    );
  });

  for (const names of [['remove-table'], ['remove-row', 'remove-row'], ['remove-column', 'remove-column']]) {
    it(`goes after ${names.join(' and ')}`, async () => {
      const field = await editor(TABLE);
      await use(...names);
      expect(field.value).to.equal('');
    });
  }

  it('lets Tab out at both of its ends', async () => {
    const field = await editor(TABLE);
    await press('Shift+Tab');
    expect(focused()).to.equal(tool('undo'));
    field.focus();
    await press('Tab', 'Tab', 'Tab', 'x', 'Tab');
    expect([grid(), document.activeElement]).to.eql(['a,b|c,x', $('#next')]);
  });

  it('has room for text above and below it', async () => {
    const field = await editor('<table><tr><td>a</table>');
    await press('ArrowUp', 'b');
    await move('Control+End');
    await write('c');
    expect(field.value).to.equal('<p>b</p><table><tbody><tr><td>a</td></tr></tbody></table><p>c</p>');
  });
});
