import { $, $$, click, expect, mockServer, notice, show, textOf, type } from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));

const cdata = (text) => `<![CDATA[${text}]]>`;
const update = (id, html) => `<update id="${id}">${cdata(html)}</update>`;
const partial = (inside) =>
  `\n<?xml version='1.0' encoding='UTF-8'?>\n<partial-response id="j_id1">${inside}</partial-response>`;
const changes = (...list) => partial(`<changes>${list.join('')}</changes>`);
const state = (value, family = 'jakarta') => update(`j_id1:${family}.faces.ViewState:0`, value);
const form = (id, inside, field = 'jakarta.faces.ViewState') =>
  `<form id="${id}" method="post" action="${server.url}"><input type="hidden" name="${id}" value="${id}">${inside}${field ? `<input type="hidden" name="${field}" value="s1">` : ''}</form>`;
const SAVE = (attributes = '') =>
  `<input id="f:a" name="f:a" value="1"><input type="submit" id="f:go" name="f:go" value="Go"><x-ajax protocol="faces" ${attributes}></x-ajax>`;

async function exchange(xml) {
  await click('[type=submit]');
  const received = await server.answer(xml, { headers: { 'Content-Type': 'text/xml; charset=UTF-8' } });
  return { ...received, fields: Object.fromEntries(new URLSearchParams(received.body)) };
}

describe('a Faces request', () => {
  for (const family of ['jakarta', 'javax']) {
    it(`is named ${family}.faces.* after the form’s view state`, async () => {
      await show(
        `${form('f', `${SAVE('render="out" reset-values')}<input type="hidden" name="${family}.faces.ClientWindow" value="w">`, `${family}.faces.ViewState`)}<p id="out"></p>`,
      );
      const { headers, fields } = await exchange(changes(update('out', '<p id="out">Hi</p>'), state('s2', family)));
      expect(headers['faces-request']).to.equal('partial/ajax');
      const own = {
        source: 'f:go',
        'partial.ajax': 'true',
        'partial.event': 'click',
        'partial.execute': 'f:go f',
        'partial.render': 'out',
        'partial.resetValues': 'true',
        ClientWindow: 'w',
        ViewState: 's1',
      };
      expect(fields).to.eql({
        f: 'f',
        'f:a': '1',
        'f:go': 'Go',
        ...Object.fromEntries(Object.entries(own).map(([name, value]) => [`${family}.faces.${name}`, value])),
      });
      expect([textOf($('#out')), $('[name$=ViewState]').value]).to.eql(['Hi', 's2']);
    });
  }

  it('has the form’s marker when only a region is sent, and names that region’s fields', async () => {
    await show(
      `<x-ajax-settings protocol="faces"></x-ajax-settings>${form('f', `<input name="f:other"><x-region id="r">${SAVE().replace('protocol="faces"', '')}</x-region>`)}`,
    );
    const { fields } = await exchange(changes());
    expect([fields.f, fields['f:other'], fields['jakarta.faces.partial.execute']]).to.eql(['f', undefined, 'f:go f:a']);
  });

  it('is namespaced in a portlet, and goes to its encodedURL', async () => {
    const encoded = `<input type="hidden" name="p:jakarta.faces.encodedURL" value="${server.url}/part">`;
    await show(
      `${form('p:f', SAVE().replace('</x-ajax>', '<x-param name="k" value="v"></x-param></x-ajax>') + encoded, 'p:jakarta.faces.ViewState')}${form('q:f', '', 'q:jakarta.faces.ViewState')}`,
    );
    const { url, fields } = await exchange(changes(update('p:jakarta.faces.ViewState:0', 's2')));
    expect([url, fields['p:k'], fields['p:jakarta.faces.source']]).to.eql([`${server.url}/part`, 'v', 'f:go']);
    expect($$('[name$=ViewState]').map(({ value }) => value)).to.eql(['s2', 's1']);
  });

  it('is not sent without a view state', async () => {
    await show(form('f', SAVE(), ''));
    await click('[type=submit]');
    expect(notice()).to.include('needs a form with a view state field');
  });
});

describe('a partial response', () => {
  it('writes the view state into every form of the view, re-rendered and new ones too', async () => {
    await show(
      `${form('f', SAVE('render="box"'))}<div id="box">${form('a', '')}</div>${form('b', '')}<form id="plain" method="post"></form>`,
    );
    await exchange(
      changes(
        update('box', `<div id="box">${form('a', '', '')}${form('new', '', '')}</div>`),
        state('s2'),
        update('j_id1:jakarta.faces.ClientWindow:0', 'w2'),
      ),
    );
    const held = (kind) =>
      $$('form').map((each) =>
        $$(`[name$=${kind}]`, each)
          .map(({ value }) => value)
          .join(),
      );
    expect([held('ViewState'), held('ClientWindow')]).to.eql([
      ['s2', 's2', 's2', 's2', ''],
      ['w2', 'w2', 'w2', 'w2', ''],
    ]);
  });

  it('gives its view state also when the page declines the rest', async () => {
    await show(form('f', SAVE('onbeforedomupdate="return false"')));
    await exchange(changes('<delete id="f:a"/>', state('s2')));
    expect([$('[name$=ViewState]').value, !!$('[name="f:a"]')]).to.eql(['s2', true]);
  });

  it('inserts, deletes and sets attributes, in order', async () => {
    await show(`${form('f', SAVE())}<table><tr id="r1"><td>1</td></tr><tr id="r2"><td>2</td></tr></table>`);
    const tr = (n) => cdata(`<tr id="r${n}"><td>${n}</td></tr>`);
    await exchange(
      changes(
        `<insert><before id="r1">${tr(0)}</before></insert><insert><after id="r2">${tr(3)}</after></insert><delete id="r2"/><delete id="gone"/>`,
        '<attributes id="r3"><attribute name="class" value="new"/></attributes>',
        '<attributes id="f:a"><attribute name="value" value="7"/><attribute name="disabled" value="false"/></attributes><extension id="x">?</extension>',
      ),
    );
    expect([
      $$('tr').map(textOf),
      $('#r3').className,
      $('[name="f:a"]').value,
      $('[name="f:a"]').disabled,
      notice(),
    ]).to.eql([['0', '1', '3'], 'new', '7', false, undefined]);
  });

  it('may hold its markup as elements', async () => {
    await show(`${form('f', SAVE())}<div id="out"></div>`);
    await exchange(changes('<update id="out"><div id="out"><i/>a &lt; b<br/></div></update>'));
    expect($('#out').innerHTML).to.equal('<i></i>a &lt; b<br>');
  });

  it('keeps what was typed meanwhile, and markup that holds the end of a CDATA section', async () => {
    await show(form('f', SAVE('render="@form"')));
    await click('[type=submit]');
    await type('[name="f:a"]', '2');
    await server.answer(
      changes(update('f', form('f', `${SAVE('render="@form"')}<p>]]]]><![CDATA[></p>`, '')), state('s2')),
    );
    expect([$('[name="f:a"]').value, textOf($('p')), document.activeElement.name]).to.eql(['21', ']]>', 'f:a']);
  });

  it('runs eval and scripts only under run-scripts', async () => {
    window.ran = [];
    const settings = await show(`<x-ajax-settings></x-ajax-settings>${form('f', SAVE())}<p id="out"></p>`);
    const xml = changes(
      update('out', '<p id="out"></p><script>ran.push(1)</script>'),
      `<eval>${cdata('ran.push(2)')}</eval>`,
    );
    await exchange(xml);
    expect(window.ran).to.eql([]);
    settings.runScripts = true;
    await exchange(xml);
    expect(window.ran).to.eql([1, 2]);
  });

  const error = (name) =>
    `<error><error-name>class ${name}</error-name><error-message>${cdata('No <b>stock</b>')}</error-message></error>`;
  for (const [what, xml, outcome, told] of [
    ['an error', partial(error('java.lang.IllegalStateException')), 'error', 'on the server: No <b>stock</b>'],
    [
      'an expired view',
      partial(error('jakarta.faces.application.ViewExpiredException')),
      'expired',
      'session has expired',
    ],
    ['a page', '<!doctype html><p id="out">Oops</p>', 'error', 'not a Faces partial response'],
    ['cut short', changes(update('out', '<p id="out">Oops</p>')).slice(0, -9), 'error', 'not well-formed'],
    ['without what was asked for', changes(), 'error', '“out” is missing'],
    ['a redirect to script', partial('<redirect url="javascript:alert(1)"/>'), 'error', 'not http'],
  ]) {
    it(`that is ${what} changes nothing, and says why`, async () => {
      await show(`${form('f', SAVE('render="out"'))}<p id="out">Old</p>`);
      expect([(await exchange(xml)).detail.outcome, textOf($('#out'))]).to.eql([outcome, 'Old']);
      expect(notice()).to.include(told);
    });
  }

  it('redirects', async () => {
    await show(form('f', SAVE('onredirect="return false"')));
    expect((await exchange(partial('<redirect url="/next?a=1&amp;b=2"/>'))).detail.location).to.equal(
      `${location.origin}/next?a=1&b=2`,
    );
  });
});
