import { $, $$, click, expect, press, record, settled, show, type } from '../support/page.js';

/** Which of the elements with an id set off the last x-ajax, by that event. */
async function hearing(markup, event = 'click') {
  await show(
    markup
      .replace('@', '<x-ajax onevent="return false" ATTRS></x-ajax>')
      .replace('ATTRS', /ATTRS\((.*)\)/.exec(markup)?.[1] ?? ''),
  );
  const heard = record($$('x-ajax').at(-1), 'event');
  return $$('body [id]').flatMap(
    (element) => (element.dispatchEvent(new Event(event, { cancelable: true })), heard.pop() ? element.id : []),
  );
}

describe('the attach rule', () => {
  const cases = [
    ['the ids in for', '<i id="a"></i><i id="b"></i><i id="c"></i>@ATTRS(for=":a b")', 'click', ['a', 'b']],
    ['the parent by keyword', '<p id="a"><i id="b"></i>@</p>ATTRS(attach-to="@parent")', 'click', ['a']],
    ['nothing if standalone', '<p id="a"><i id="b"></i>@</p>ATTRS(standalone)', 'click', []],
    ['a button around it', '<button id="a"><i id="b"></i>@</button>', 'click', ['a']],
    [
      'a widget around it',
      '<x-data-table id="a"><x-column id="b"></x-column>@</x-data-table>ATTRS(event="sort")',
      'sort',
      ['a'],
    ],
    [
      'the previous sibling that is no behaviour',
      '<p id="a"><i id="b"></i><x-ajax standalone></x-ajax>@</p>',
      'click',
      ['b'],
    ],
    ['the parent, with no sibling', '<p id="a">@</p>', 'click', ['a']],
    ['a field on change', '<input id="a">@', 'change', ['a']],
    ['the form on submit', '<form id="a"><input id="b">@</form>ATTRS(event="onsubmit")', 'submit', ['a']],
  ];
  for (const [name, markup, event, ids] of cases)
    it(`picks ${name}`, async () => expect(await hearing(markup, event)).to.eql(ids));

  it('follows a target that comes later, and one that is replaced', async () => {
    const ajax = await show('<x-ajax for="late" onevent="return false"></x-ajax>');
    const heard = record(ajax, 'event');
    ajax.insertAdjacentHTML('afterend', '<button id="late">a</button>');
    await click('#late');
    $('#late').outerHTML = '<button id="late">b</button>';
    await click('#late');
    expect(heard).to.have.length(2);
  });

  it('on one of ours, hears clicks but not the events of a field inside', async () => {
    await show(
      `<x-data-table value="[1]"><x-column><template><input></template></x-column><x-ajax event="change click" onevent="return false"></x-ajax></x-data-table>`,
    );
    const heard = record($('x-ajax'), 'event');
    await type('td input', 'a');
    await press('Tab');
    expect(heard).to.eql([]);
    await click('td input');
    expect(heard).to.eql(['event']);
  });

  it('on one of ours, hears its own events and the keys inside it', async () => {
    const table = await show(
      `<x-data-table value='[{"a":1}]'><x-column field="a"></x-column><x-ajax event="sort keydown" onevent="return false"></x-ajax></x-data-table>`,
    );
    const heard = [];
    $('x-ajax').addEventListener('event', ({ detail }) => heard.push(detail.event.type));
    await click($('th button', table));
    await press('a');
    expect(heard).to.eql(['sort', 'keydown']);
  });

  it('reaches a row of a native table from outside, where the parser leaves it', async () => {
    await show(
      '<div><table><tbody><tr id="r"><td>a</td></tr><x-ajax for="r" onevent="return false"></x-ajax></tbody></table></div>',
    );
    const heard = record($('x-ajax'), 'event');
    await click('td');
    expect([$('table x-ajax'), heard]).to.eql([null, ['event']]);
  });

  it('hears an event whose earlier listener changes the page', async () => {
    await show(
      '<x-data-table onclick="this.after(document.createElement(`p`))"><x-ajax onevent="return false"></x-ajax></x-data-table>',
    );
    const heard = record($('x-ajax'), 'event');
    await click('x-data-table');
    expect(heard).to.eql(['event']);
  });

  it('prevents any default with disable-default', async () => {
    await show('<input type="checkbox"><x-ajax event="click" disable-default onevent="return false"></x-ajax>');
    await click('input');
    expect($('input').checked).to.be.false;
  });

  it('takes no room', async () => {
    const row = await show('<div><b>a</b><x-ajax></x-ajax><b>b</b></div>', 'div:has(> b) { display: flex; gap: 10px }');
    await settled();
    expect(row.lastChild.getBoundingClientRect().left - row.firstChild.getBoundingClientRect().right).to.be.closeTo(
      10,
      0.1,
    );
  });
});
