import { sendKeys } from '@web/test-runner-commands';
import { request } from '../../src/index.js';
import { $, $$, click, expect, mockServer, once, press, reports, show, textOf, type, until } from '../support/page.js';

/** Re-renders from a reply. `during` runs while the request is under way. */
async function rerender(render, reply, { during, ...options } = {}) {
  const server = mockServer();
  const done = request(render.split(' ')[0], { url: server.url, render, ...options });
  const received = await server.next();
  await during?.();
  await received.reply(reply, options.protocol && { headers: { 'Content-Type': 'text/xml' } });
  expect((await done).outcome).to.equal('success');
}

const WIDGET = '<div id="map" ajax-preserve></div>';

/** Fills the widget as another library would. Returns a function that checks that all of it is intact. */
async function startWidget() {
  const widget = $('#map');
  widget.className = 'ready';
  widget.innerHTML = '<input id="place"><iframe srcdoc="Map"></iframe>';
  await once($('iframe'), 'load');
  $('iframe').contentWindow.mark = 1;
  await type('#place', 'Oslo');
  await press('Shift+ArrowLeft');
  return () => {
    expect($$('[id=map]').map((each) => each === widget)).to.eql([true]);
    const { value, selectionStart } = $('#place');
    expect([widget.className, value, selectionStart, document.activeElement.id]).to.eql(['ready', 'Oslo', 3, 'place']);
    // Without `moveBefore`, a browser loads a frame again whenever it is moved.
    if (widget.moveBefore) expect($('iframe').contentWindow.mark).to.equal(1);
  };
}

describe('ajax-preserve', () => {
  for (const [change, reply] of Object.entries({
    'its neighbours change': `<div id="a"><h2>New</h2><p>${WIDGET.replaceAll('div', 'span')}</p></div>`,
    'it gets other ancestors': `<div id="a"><h2>New</h2><ul><li><b></b>${WIDGET}</li></ul></div>`,
    'it loses its parent': `<div id="a">${WIDGET}<h2>New</h2></div>`,
    'the fragment gets another tag': `<article id="a"><h2>New</h2><section>${WIDGET}</section></article>`,
    'the reply gives it attributes and content':
      '<div id="a"><h2>New</h2><section><div id="map" hidden>Wait</div></section></div>',
    'the reply has an id of its content elsewhere': `<div id="a"><h2>New</h2><section>${WIDGET}</section><input id="place"></div>`,
  })) {
    it(`leaves an element alone, twice in a row, when ${change}`, async () => {
      await show(`<div id="a"><section>${WIDGET}</section></div>`);
      const check = await startWidget();
      for (let round = 0; round < 2; round++) {
        await rerender('a', reply, { resetValues: true });
        check();
      }
      expect(textOf($('h2'))).to.equal('New');
    });
  }

  for (const [from, to] of ['ab', 'ba']) {
    it(`moves it from the fragment ${from} to ${to}`, async () => {
      const markup = (home) => [...'ab'].map((id) => `<div id="${id}">${id === home ? WIDGET : ''}</div>`).join('');
      await show(markup(from));
      const check = await startWidget();
      await rerender('a b', markup(to));
      check();
      expect($('#map').parentNode.id).to.equal(to);
    });
  }

  it('leaves it alone when `render` names it, and re-renders a part of it that is named', async () => {
    const markup = (word) => `<div id="a" ajax-preserve>${word} <b id="b">${word}</b></div>`;
    await show(markup('old'));
    await rerender('a b', markup('new'));
    expect(textOf($('#a'))).to.equal('old new');
  });

  it('removes it when the reply no longer has its id', async () => {
    await show(`<div id="a">${WIDGET}</div>`);
    $('#map').append('Old');
    await rerender('a', '<div id="a"><div id="map-2" ajax-preserve>New</div></div>');
    expect([$('#map'), textOf($('#a'))]).to.eql([null, 'New']);
  });

  it('re-renders an element without an id, and says so', async () => {
    await show('<div id="a"><p ajax-preserve>Old</p><p ajax-preserve="false" id="b">Old</p></div>');
    await rerender('a', '<div id="a"><p ajax-preserve>New</p><p ajax-preserve="false" id="b">New</p></div>');
    expect(textOf($('#a'))).to.equal('NewNew');
    expect(reports().join()).to.match(/^<p>: ajax-preserve needs an id/);
  });

  it('warns if it keeps a field of another record', async () => {
    const form = (id) =>
      `<form id="a" action="/notes/${id}"><div id="b" ajax-preserve><input name="text"></div></form>`;
    await show(form(1));
    await rerender('a', form(2), { method: 'get' });
    expect(reports().join()).to.match(/another record.*key in its id/);
  });

  it('runs its scripts when it arrives, and not again', async () => {
    const reply =
      '<div id="a"><div id="b" ajax-preserve><script>document.getElementById("b").append("ran")</script></div></div>';
    await show('<div id="a"></div><x-ajax-settings run-scripts></x-ajax-settings>');
    for (let round = 0; round < 2; round++) await rerender('a', reply);
    expect($('#b').innerText).to.equal('ran');
  });

  const update = (id, html) => `<update id="${id}"><![CDATA[${html}]]></update>`;
  for (const [name, changes] of Object.entries({
    'an update around it': update('a', `<div id="a"><p>New</p><section>${WIDGET}</section></div>`),
    'an update of it': update('map', WIDGET),
    'a change of its attributes': '<attributes id="map"><attribute name="class" value="new"/></attributes>',
    'a delete and an insert': `<delete id="b"/><insert><after id="a"><![CDATA[<div>${WIDGET}</div>]]></after></insert>`,
  })) {
    it(`leaves it alone under Faces, after ${name}`, async () => {
      await show(`<form id="f" method="post"><div id="a"><div id="b">${WIDGET}</div></div>
        <input type="hidden" name="jakarta.faces.ViewState" value="1"></form>`);
      const check = await startWidget();
      const server = mockServer();
      const done = request('f', { url: server.url, protocol: 'faces' });
      await (await server.next()).reply(`<partial-response><changes>${changes}</changes></partial-response>`);
      expect((await done).outcome).to.equal('success');
      check();
    });
  }
});

describe('ajax-preserve around Quill', () => {
  before(async () => {
    const script = Object.assign(document.createElement('script'), { src: '/node_modules/quill/dist/quill.js' });
    await once(document.head.appendChild(script), 'load');
  });

  const EDITOR = '<div id="note-7" ajax-preserve><div class="quill"></div><input type="hidden" name="body"></div>';

  async function startQuill() {
    await show(
      `<form id="a" method="post"><p>Draft</p>${EDITOR}</form>`,
      '.ql-editor { white-space: pre-wrap } svg { width: 1em }',
    );
    const quill = new window.Quill('.quill', { theme: 'snow', modules: { toolbar: ['bold'] } });
    quill.on('text-change', () => ($('[name=body]').value = quill.getText().trim()));
    await click('.ql-editor');
    return quill;
  }

  for (const [name, reply] of Object.entries({
    'stays in its place': `<form id="a" method="post"><p>Saved</p>${EDITOR}</form>`,
    'gets new ancestors': `<form id="a" method="post"><p>Saved</p><fieldset><div>${EDITOR}</div></fieldset></form>`,
  })) {
    it(`keeps what is typed before, during and after a request, when the editor ${name}`, async () => {
      await startQuill();
      await sendKeys({ type: 'before.' });
      await press('ArrowLeft');
      await rerender('a', reply, { during: () => sendKeys({ type: '-during' }) });
      await sendKeys({ type: '-after' });
      await until(() => $('[name=body]').value === 'before-during-after.');
      expect([textOf($('#a > p')), $$('.ql-toolbar').length]).to.eql(['Saved', 1]);
    });

    it(`keeps the selection and the toolbar working, when the editor ${name}`, async () => {
      await startQuill();
      await sendKeys({ type: 'abc' });
      await press('Shift+ArrowLeft', 'Shift+ArrowLeft');
      await rerender('a', reply);
      await click('.ql-bold');
      expect($('.ql-editor').innerHTML).to.equal('<p>a<strong>bc</strong></p>');
    });
  }
});
