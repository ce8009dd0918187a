import { provide } from '../../../src/index.js';
import {
  $,
  click,
  expect,
  mockServer,
  notice,
  once,
  press,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';

let server;
beforeEach(() => (server = mockServer()));
const form = (inside) =>
  show(`<form id="f" method="post" action="${server.url}"><input name="a" value="1">${inside}</form><p id="out"></p>`);
const answer = (body = '', options = {}, tag = 'x-command-button') => server.answer(body, options, $(tag));

describe('x-command-button', () => {
  it('is pressed by Enter in a field, sends its form and its own value, and is busy meanwhile', async () => {
    await form('<x-command-button name="op" value="Save" render="out" button-class="big"></x-command-button>');
    await type('input', '2');
    await press('Enter');
    expect([
      textOf($('button')),
      $('button').ariaBusy,
      $('button').matches('.big'),
      $('x-command-button').matches(':state(busy)'),
    ]).to.eql(['Save', 'true', true, true]);
    expect((await answer('<p id="out">Done</p>')).body).to.equal('a=21&op=Save');
    expect([textOf($('#out')), $('button').ariaBusy, await server.count()]).to.eql(['Done', null, 1]);
  });

  it('lives through missing end tags, and tells of them', async () => {
    await form('<x-command-button value="Go"/>'.repeat(30) + '<b>last</b>');
    await settled();
    expect(document.querySelectorAll('x-command-button').length).to.equal(30);
    expect(reports().join()).to.contain('write the end tag </x-command-button>');
  });

  it('comes to rest with another command deeper inside it', async () => {
    await form(
      '<x-command-button><i><x-command-link><x-output-panel>a</x-output-panel></x-command-link></i></x-command-button>',
    );
    await settled();
    expect(textOf($('button'))).to.contain('a');
  });

  it('shows its content as its label, follows it through a re-render, and keeps the focus', async () => {
    const markup = (label) =>
      `<x-command-button id="b" render="@this"><b id="l">${label}</b> it<x-param name="p" value="1"></x-param></x-command-button>`;
    await form(markup('Save'));
    const button = $('button');
    expect([button.innerText, $('#l').checkVisibility()]).to.eql(['Save\nit', false]);
    await click(button);
    expect((await answer(markup('Undo'))).body).to.equal('a=1&p=1');
    expect([textOf(button), document.activeElement]).to.eql(['Undo it', button]);
  });

  it('validates only what it executes, and nothing if it is immediate', async () => {
    await form('<input id="r" name="r" required><x-command-button value="Go"></x-command-button>');
    await click('button');
    expect(document.activeElement.id).to.equal('r');
    $('x-command-button').execute = '@this';
    await click('button');
    expect((await answer()).body).to.equal('');
    Object.assign($('x-command-button'), { execute: [], immediate: true });
    $('x-command-button').click();
    expect([(await answer()).body, await server.count()]).to.eql(['a=1&r=', 2]);
  });

  it('sends nothing while it or its fieldset is disabled, or if a listener cancels the click', async () => {
    await form(`<fieldset><x-command-button value="Go" disabled></x-command-button></fieldset>`);
    const command = $('x-command-button');
    command.click();
    command.setAttribute('disabled', 'false');
    $('fieldset').disabled = true;
    command.click();
    $('fieldset').disabled = false;
    command.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click('button');
    expect(command.matches(':state(busy)')).to.be.false;
    await click('button');
    await answer();
    expect(await server.count()).to.equal(1);
  });

  it('of type button is no default, and of type reset resets first', async () => {
    await form('<x-command-button type="button" name="op" value="x"></x-command-button>');
    await type('input', '9');
    await click('button');
    expect([$('button').type, (await answer()).body]).to.eql(['button', 'a=91&op=x']);
    $('x-command-button').type = 'reset';
    $('x-command-button').click();
    expect([(await answer()).body, $('input').value]).to.eql(['a=1&op=x', '1']);
  });

  it('names an image by its value, and sends the names of its listeners', async () => {
    await form(
      `<x-command-button image="/demo/public/icon.svg" value="Go" action="save" listener="a"><x-action-listener listener="b"></x-action-listener></x-command-button>`,
    );
    await expect($('form button')).to.be.accessible();
    await click('button');
    expect([$('img').alt, (await answer()).headers['x-ajax-action']]).to.eql(['Go', 'save a b']);
  });
});

describe('x-command-link', () => {
  it('sends its form by Enter or Space, and stays on the page', async () => {
    await form('<x-command-link name="op" value="del">Delete</x-command-link>');
    for (const key of ['Enter', 'Space']) {
      $('x-command-link').focus();
      await press(key);
      expect((await answer('', {}, 'x-command-link')).body).to.equal('a=1&op=del');
    }
    expect([textOf($('a')), $('a').role, location.href.endsWith('#')]).to.eql(['Delete', 'button', false]);
  });

  it('GETs its href, never runs one that is script, and has none while disabled', async () => {
    const link = await show(`<x-command-link href="${server.url}?page=2" value="More"></x-command-link>`);
    await click('a');
    const { method, query } = await answer('', {}, 'x-command-link');
    expect([method, query.get('page')]).to.eql(['GET', '2']);
    link.href = ' javascript:alert(1)';
    await settled();
    expect($('a').getAttribute('href')).to.equal('#');
    link.disabled = true;
    await settled();
    expect([$('a').hasAttribute('href'), $('a').ariaDisabled]).to.eql([false, 'true']);
  });
});

describe('x-param', () => {
  it('leaves a link to "#" what it is, so that its request goes to the form', async () => {
    const server = mockServer();
    await show(`<form method="post" action="${server.url}">
      <a href="#">Delete<x-param name="id" value="1"></x-param><x-ajax action="delete"></x-ajax></a></form>`);
    await click('a');
    const { method, body } = await server.answer('');
    expect([method, body]).to.eql(['POST', 'id=1']);
  });
});

describe('x-support', () => {
  it('takes the attributes of RichFaces 3', async () => {
    await form('<x-support event="onkeyup" reRender="out" ajaxSingle="true" protocol="html"></x-support>');
    await type('input', 'x');
    await answer('<p id="out">Seen</p>', {}, 'x-support');
    expect(textOf($('#out'))).to.equal('Seen');
  });
});

describe('x-js-function', () => {
  const markup = (name = 'pick') =>
    `<x-js-function name="${name}" url="${server.url}"><x-param name="a" assign-to="bean.a"></x-param><x-param name="b" value="default"></x-param></x-js-function>`;

  it('fills its parameters in order, and gives the result', async () => {
    await show(markup());
    const result = window.pick('#{x}');
    const request = await server.next();
    await request.json({ total: 3 });
    expect([request.body, await result]).to.eql(['b=default&a=%23%7Bx%7D&bean.a=%23%7Bx%7D', { total: 3 }]);
  });

  it('rejects when the request fails, and tells the user', async () => {
    const result = (await show(markup())).run().catch((error) => error);
    await (await server.next()).reply('', { status: 500 });
    expect([(await result).cause.status, notice()]).to.eql([500, (await result).message]);
  });

  it('never takes a name that exists, and gives its own up when it goes', async () => {
    const { print } = window;
    const element = await show(markup('print'));
    expect([window.print, reports()[0]]).to.eql([
      print,
      '<x-js-function name="print">: window.print exists already, so it is left as it is. Choose another name.',
    ]);
    element.setAttribute('name', 'pick');
    await settled();
    const successor = element.cloneNode(true);
    element.after(successor);
    element.remove();
    expect(window.pick).to.be.a('function');
    successor.remove();
    expect('pick' in window).to.be.false;
  });
});

describe('x-component-control', () => {
  it('calls a documented method with its parameters in order', async () => {
    await show(`<x-data-table id="t" value='[{"n":1},{"n":2}]'></x-data-table><button id="b">Sort</button>
      <x-component-control target="t" operation="sort"><x-param value="n"></x-param><x-param value="descending"></x-param></x-component-control>`);
    await click('#b');
    await until(() => textOf($('.x-cell')) === '2');
  });

  it('makes an object of an x-hash-param, and can be cancelled', async () => {
    provide({ yes: true });
    await show(`<input class="f"><button>Go</button><x-component-control selector=".f" operation="focus">
      <x-hash-param><x-param name="preventScroll" value="yes and event.type == 'click'" no-escape></x-param>
      <x-hash-param name="more"><x-param name="a" value="1"></x-param></x-hash-param></x-hash-param></x-component-control>`);
    const calls = [];
    Object.setPrototypeOf($('input'), {
      __proto__: HTMLInputElement.prototype,
      focus: (options) => calls.push(options),
    });
    await click('button');
    $('x-component-control').addEventListener('beforeoperation', (event) => event.preventDefault());
    await click('button');
    expect(calls).to.eql([{ preventScroll: true, more: { a: '1' } }]);
  });

  for (const [target, operation] of [
    ['p', 'insertAdjacentHTML'],
    ['s', 'follow'],
    ['s', 'setAttribute'],
  ]) {
    it(`refuses ${operation}, and says what is allowed`, async () => {
      await show(
        `<p id="p"></p><x-status id="s"></x-status><button>Go</button><x-component-control target="${target}" operation="${operation}"></x-component-control>`,
      );
      await click('button');
      expect(reports().join()).to.match(new RegExp(`has no operation "${operation}". Use one of: .*focus`));
    });
  }

  it('names an id that is not there, and resets a form that has a field named reset', async () => {
    await show(
      `<form id="f"><input name="reset"></form><a href="#">Go<x-component-control target="gone f" operation="reset"></x-component-control></a>`,
    );
    await type('input', 'x');
    await click('a');
    expect([$('input').value, reports().join()]).to.eql([
      '',
      '<x-component-control>: nothing has the id "gone", so nothing is called.',
    ]);
  });
});

describe('x-jquery', () => {
  const page = (attributes) =>
    show(
      `<div><button class="q">0</button><x-jquery selector=".q" onquery="this.textContent++" ${attributes}></x-jquery></div>`,
    );

  it('runs once for each match, as this', async () => {
    const stage = await page('timing="immediate"');
    stage.append($('x-jquery'));
    await settled();
    expect(textOf($('.q'))).to.equal('1');
  });

  for (const [attachType, counts] of Object.entries({ bind: ['2', '0'], live: ['2', '2'], one: ['1', '0'] })) {
    it(`with attach-type ${attachType} hears ${counts} clicks of a present and a later match`, async () => {
      const stage = await page(`event="click" attach-type="${attachType}"`);
      const buttons = [$('.q'), stage.appendChild($('.q').cloneNode(true))];
      for (const button of [...buttons, ...buttons]) await click(button);
      expect(buttons.map(textOf)).to.eql(counts);
    });
  }

  it('with a name runs only when it is called', async () => {
    await page('name="bump"');
    const heard = once($('x-jquery'), 'query');
    window.bump(null, { by: 1 });
    expect([textOf($('.q')), (await heard).detail.parameter]).to.eql(['1', { by: 1 }]);
  });

  it('reports a broken selector', async () => {
    await show('<x-jquery selector="#form:name"></x-jquery>');
    expect(reports().join()).to.include('selector="#form:name" makes no sense. Use a CSS selector');
  });
});
