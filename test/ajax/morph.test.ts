import * as fc from 'fast-check';
import { morph } from '../../src/ajax/morph.js';
import { $, $$, click, expect, mockServer, press, show, type } from '../support/page.js';

let server;
const wrap = (content) => `<form id="f">${content}</form>`;
async function page(content, attributes = 'execute="f"', css) {
  server = mockServer();
  await show(`${wrap(content)}<x-ajax standalone url="${server.url}" render="f" ${attributes}></x-ajax>`, css);
}
/** Sends, lets the user do `meanwhile`, and applies the reply. */
async function rerender(content, meanwhile, options) {
  $('x-ajax').run();
  await meanwhile?.();
  await server.answer(wrap(content), options);
}

describe('re-rendering', () => {
  it('keeps what was typed after the request left', async () => {
    await page('<input name="n">');
    await type('input', '23');
    await rerender('<input name="n" value="23">', () => type('input', '.3'));
    expect($('input').value).to.equal('23.3');
  });

  it('keeps a field that was not executed, focused or not, unless the server changed it', async () => {
    const fields = (b) =>
      `<input name="a"><input name="b" value="${b}"><textarea name="c"></textarea><input type="checkbox" name="d"><select name="e"><option>1<option>2</select>`;
    await page(fields(''), 'execute="@none"');
    for (const name of 'abc') await type(`[name=${name}]`, name);
    await click('[name=d]');
    await type('select', '2');
    await rerender(fields('server'));
    expect(Object.fromEntries(new FormData($('form')))).to.eql({ a: 'a', b: 'server', c: 'c', d: 'on', e: '2' });
    $('x-ajax').resetValues = true;
    await rerender(fields('server'));
    expect(Object.fromEntries(new FormData($('form')))).to.eql({ a: '', b: 'server', c: '', e: '1' });
  });

  it('gives an executed field the server’s value, although it has the focus', async () => {
    await page('<textarea name="c"></textarea><input name="a">');
    await type('textarea', 'comment');
    await type('input', 'abc');
    await rerender('<textarea name="c"></textarea><input name="a" value="ABC">');
    expect([$('input').value, $('textarea').value, document.activeElement]).to.eql(['ABC', '', $('input')]);
  });

  it('keeps a radio button that was chosen after the request left', async () => {
    const radios = (chosen) =>
      [1, 2, 3]
        .map((value) => `<input type="radio" name="r" value="${value}" ${value === chosen ? 'checked' : ''}>`)
        .join('');
    await page(radios(1));
    await rerender(radios(3), () => click('[value="2"]'));
    expect(new FormData($('form')).get('r')).to.equal('2');
  });

  it('keeps a password after a 422, and only then', async () => {
    const field = '<input type="password" name="p">';
    await page(field);
    await type('input', 'secret');
    await rerender(field, undefined, { status: 422 });
    expect($('input').value).to.equal('secret');
    await rerender(field);
    expect($('input').value).to.equal('');
  });

  it('keeps focus, caret, text and scroll when fields without ids move and others appear', async () => {
    const box = '<div class="box"><p>x</p></div>';
    await page(
      `${box}<p><input name="a"></p><p><input name="b"></p>`,
      'execute="@none"',
      '.box { height: 20px; overflow: auto } .box p { height: 200px }',
    );
    const input = $('[name=b]');
    $('.box').scrollTop = 50;
    await type(input, 'hello');
    await press('ArrowLeft');
    await rerender(
      `<div class="error">!</div>${box}<p><input name="new"></p><fieldset><input name="b"></fieldset><p><input name="a"></p>`,
    );
    expect([document.activeElement, input.selectionStart, $('.box').scrollTop]).to.eql([input, 4, 50]);
    expect($$('input').map(({ value }) => value)).to.eql(['', 'hello', '']);
  });

  it('runs no script, also where one takes the place of an empty one', async () => {
    await page('<p></p>');
    await rerender('<script></script>');
    $('x-ajax').run();
    await server.answer(
      `<html><body>${wrap('<script>window.ran = 1</script><div><script>window.ran = 2</script></div><noscript><input name="x"></noscript>')}`,
    );
    expect([$$('form script').length, window.ran, $('form input')]).to.eql([2, undefined, null]);
  });

  it('leaves a modal dialog and a details element as the user has them', async () => {
    const markup = (text) =>
      `<details><summary>s</summary></details><dialog><button type="button">${text}</button></dialog>`;
    await page(markup('old'));
    await click('summary');
    $('dialog').showModal();
    await rerender(`<p>first</p>${markup('new')}`);
    expect([$('dialog:modal')?.textContent, $('details').open]).to.eql(['new', true]);
  });

  it('resets a sent field and updates a nested template, although the markup around them is equal', async () => {
    const markup = (text) =>
      `<p><b><textarea name="c"></textarea></b></p><p><template><template>${text}</template></template></p>`;
    await page(markup('old'));
    await type('textarea', 'comment');
    await rerender(markup('new'));
    expect([$('textarea').value, $('template').innerHTML]).to.eql(['', '<template>new</template>']);
  });

  it('turns any markup into any other', async () => {
    const stage = await show('<div></div>');
    const { nodes } = fc.letrec((tie) => ({
      nodes: fc
        .array(
          fc.oneof(
            { maxDepth: 4 },
            fc.constantFrom(
              'x',
              '<!--c-->',
              '<input name="a">',
              '<template><b>t</b></template>',
              '<template></template>',
            ),
            tie('element'),
          ),
          { maxLength: 4 },
        )
        .map((parts) => parts.join('')),
      element: fc
        .tuple(
          fc.constantFrom('div', 'span'),
          fc.constantFrom('', '', ' class="k"', ...[...'abcdef'].map((id) => ` id="${id}"`)),
          tie('nodes'),
        )
        .map(([tag, attributes, inner]) => `<${tag}${attributes}>${inner}</${tag}>`),
    }));
    const same = (before, after) => {
      const next = Object.assign(document.createElement('div'), { innerHTML: after });
      stage.innerHTML = before;
      morph(stage, next, { field: () => 'take', skips: () => false });
      expect(stage.innerHTML).to.equal(next.innerHTML);
    };
    fc.assert(fc.property(nodes, nodes, same), { seed: 3, numRuns: 1500 });
  });
});
