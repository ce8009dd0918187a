import {
  $,
  $$,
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
} from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));

const FAILED = 'The request failed: the server answered with status 500.';
const JSON_TYPE = { 'Content-Type': 'application/json' };
const form = (content) => show(`<form id="f" method="post" action="${server.url}">${content}</form><p id="out"></p>`);

describe('an error', () => {
  const FIELDS = '<input id="a" name="a"><x-ajax id="xa"></x-ajax><input id="b" name="b"><x-ajax id="xb"></x-ajax>';
  const edit = async (field) => (await type(field, 'x'), press('Tab'));
  const outlets = {
    'the notice': ['', () => notice()],
    'an x-status': ['<x-status></x-status>', () => textOf($('[role=alert]', $('x-status').shadowRoot)) || undefined],
  };

  for (const [name, [markup, shown]] of Object.entries(outlets)) {
    it(`stays in ${name} while another field saves, and goes when its own does`, async () => {
      await form(FIELDS + markup);
      await edit('#a');
      await edit('#b');
      await server.answer('', { status: 500 }, $('#xa'));
      await server.answer('', { status: 204 }, $('#xb'));
      expect(shown()).to.equal(FAILED);
      await edit('#a');
      await server.answer('', { status: 204 }, $('#xa'));
      expect(shown()).to.equal(undefined);
    });

    it(`comes back in ${name} if its repetition is cancelled`, async () => {
      await form(FIELDS + markup);
      await edit('#a');
      await server.answer('', { status: 500 }, $('#xa'));
      await edit('#a');
      await server.next();
      const done = once($('#xa'), 'complete');
      $('#xa').abort();
      await done;
      await settled();
      expect(shown()).to.equal(FAILED);
    });
  }

  it('stays when a pushed message causes a request', async () => {
    await form(`${FIELDS}<x-push enabled="false"><x-ajax id="pushed" event="dataavailable"></x-ajax></x-push>`);
    await edit('#a');
    await server.answer('', { status: 500 }, $('#xa'));
    $('x-push').dispatchEvent(new Event('dataavailable'));
    await server.answer('', { status: 204 }, $('#pushed'));
    expect(notice()).to.equal(FAILED);
  });

  it('stays when the same button saves another record', async () => {
    await form('<input type="hidden" name="id" value="1"><button>Save</button><x-ajax></x-ajax>');
    await click('button');
    await server.answer('', { status: 500 });
    $('[name=id]').value = '2';
    await click('button');
    await server.answer('', { status: 204 });
    expect(notice()).to.equal(FAILED);
  });

  it('shows beside a different one, and Escape dismisses both', async () => {
    await form(FIELDS);
    await edit('#a');
    await edit('#b');
    await server.answer('', { status: 500 }, $('#xa'));
    await server.answer('', { status: 403 }, $('#xb'));
    expect(notice()).to.match(/status 500.*status 403/);
    await expect($('.x-notice')).to.be.accessible();
    await press('Escape');
    expect(notice()).to.equal(undefined);
  });
});

describe('a redirect', () => {
  const LOGIN =
    '<!doctype html><p id="out">Layout</p><form><input name="user"><input type="password" name="password"></form>';

  /** Redirects the next request to `path`, which answers with `html`. No navigation follows. */
  async function redirected(path, html, sender = $('x-ajax')) {
    sender.addEventListener('redirect', (event) => event.preventDefault());
    await (await server.next()).reply('', { status: 302, headers: { Location: `${server.url}${path}` } });
    return (await server.answer(html, {}, sender)).detail.outcome;
  }
  const save = async (content = '', attributes = '') => {
    await form(`${content}<input name="a"><button>Save</button><x-ajax render="out" ${attributes}></x-ajax>`);
    await type('[name=a]', 'typed');
    await click('button');
  };

  it('to a page with a password field that ours lacks is an expiry, and changes nothing', async () => {
    await save();
    expect(await redirected('/login', LOGIN)).to.equal('expired');
    expect([textOf($('#out')), $('[name=a]').value, notice()]).to.eql([
      '',
      'typed',
      'Your session has expired. Reload',
    ]);
  });

  it('to login-url is an expiry, whatever that page holds', async () => {
    await save(`<x-ajax-settings login-url="/sso ${server.url}/enter/"></x-ajax-settings>`);
    expect(await redirected('/enter?next=/', '<!doctype html><p id="out">Choose a provider</p>')).to.equal('expired');
  });

  it('that a header asks for is an expiry if it leads to login-url', async () => {
    await save('<x-ajax-settings login-url="/enter"></x-ajax-settings>');
    $('x-ajax').addEventListener('redirect', (event) => event.preventDefault());
    expect((await server.answer('', { headers: { 'X-Ajax-Redirect': '/enter' } })).detail.outcome).to.equal('expired');
  });

  const others = {
    'a page whose password field ours has too': ['<input type="password" name="password">', LOGIN],
    'a page that asks for a new password': ['', LOGIN.replace('type=', 'autocomplete="new-password" type=')],
    'a page with a password field, if login-url names another': [
      '<x-ajax-settings login-url="/enter"></x-ajax-settings>',
      LOGIN,
    ],
  };
  for (const [name, [content, html]] of Object.entries(others)) {
    it(`to ${name} is no expiry`, async () => {
      await save(content);
      expect(await redirected('/next', html)).to.equal('success');
    });
  }

  it('to the login after a sign-out is followed', async () => {
    await save('', `url="${server.url}/logout"`);
    expect(await redirected('/login', LOGIN.replace('out', 'other'))).to.equal('redirect');
  });

  it('to the login after a sign-up is followed, also if the layout has the fragment', async () => {
    await save('<input type="password" name="password1" value="secret">');
    expect(await redirected('/login', LOGIN)).to.equal('redirect');
  });

  for (const markup of [
    '<x-data-table src="URL"><x-column field="a"></x-column></x-data-table>',
    '<x-tree src="URL"></x-tree>',
  ]) {
    it(`of the src of ${markup.split(' ')[0]}> to a login is an expiry`, async () => {
      await show('<div><x-ajax-settings></x-ajax-settings></div>');
      const expired = once($('x-ajax-settings'), 'expired');
      $('x-ajax-settings').insertAdjacentHTML('afterend', markup.replace('URL', server.url));
      await (await server.next()).reply('', { status: 302, headers: { Location: `${server.url}/login` } });
      await (await server.next()).reply(LOGIN);
      await until(() => notice());
      await expired;
      const widget = $('[src]', $('x-ajax-settings').parentElement);
      // A table tells the user the cause, and a tree tells the author.
      await until(() => /session has expired/.test(textOf(widget) + textOf(widget.shadowRoot) + reports()));
      reports();
    });
  }
});

describe('a 422', () => {
  const FIELDS = `<label>Name <input name="product[name]"></label><label>Tag <input name="tags[]"></label>
    <label>Tag <input name="tags[]"></label><button>Save</button>`;
  const refuse = async (result) => {
    await click('button');
    return (await server.answer(JSON.stringify(result), { status: 422, headers: JSON_TYPE })).detail;
  };
  const described = (field) =>
    field.ariaInvalid && textOf(document.getElementById(field.getAttribute('aria-describedby')));

  const shapes = {
    Laravel: { message: 'Invalid.', errors: { 'product.name': ['Too short.'] } },
    Rails: { name: ['Too short.'] },
    Django: { errors: { 'product[name]': [{ message: 'Too short.', code: 'min_length' }] } },
    Spring: { errors: [{ field: 'product.name', defaultMessage: 'Too short.' }] },
  };
  for (const [name, result] of Object.entries(shapes)) {
    it(`in the JSON of ${name} shows at its field, until the user edits that`, async () => {
      await form(`${FIELDS}<x-ajax render="out"></x-ajax>`);
      await refuse(result);
      expect(await refuse(result)).to.include({ outcome: 'success', invalid: true });
      expect([described($('input')), document.activeElement, notice()]).to.eql(['Too short.', $('input'), undefined]);
      expect($$('.x-field-error')).to.have.length(1);
      await type('input', 'x');
      expect([described($('input')), $('.x-field-error')]).to.eql([null, null]);
    });
  }

  it('finds an item of a list, keeps markup as text, and puts the rest in a notice', async () => {
    await form(`${FIELDS}<x-ajax></x-ajax>`);
    await refuse({ errors: { 'tags.1': ['<b>No</b>'], stock: ['Sold out.'] } });
    expect($$('input').map(described)).to.eql([null, null, '<b>No</b>']);
    expect(notice()).to.equal('The server refused the request. Sold out.');
  });

  it('in JSON shows in the x-message of its field', async () => {
    await form('<input id="n" name="name"><x-message for="n"></x-message><button>Save</button><x-ajax></x-ajax>');
    await refuse({ errors: { name: ['Too short.'] } });
    expect([textOf($('x-message').shadowRoot), $('.x-field-error')]).to.eql(['Too short.', null]);
  });

  for (const render of ['', 'out']) {
    it(`that is an error page says that the server refused, with render="${render}"`, async () => {
      await form(`<button>Save</button><x-ajax render="${render}"></x-ajax>`);
      await click('button');
      await server.answer('<!doctype html><h1>The change you wanted was rejected.</h1>', { status: 422 });
      expect(notice()).to.equal('The server refused the request.');
    });
  }

  it('whose fragments show nothing new says that the server refused', async () => {
    await form('<button>Save</button><x-ajax render="out"></x-ajax>');
    await click('button');
    await server.answer('<p id="out"></p><p id="errors">Too short.</p>', { status: 422 });
    expect(notice()).to.equal('The server refused the request.');
  });

  it('needs no notice if a fragment or a listener shows it', async () => {
    await form('<button>Save</button><x-ajax render="out"></x-ajax>');
    await click('button');
    await server.answer('<p id="out">Too short.</p>', { status: 422 });
    await click('button');
    await server.answer('<p id="out">Too short.</p>', { status: 422 });
    expect(notice()).to.equal(undefined);
    $('x-ajax').addEventListener('success', ({ detail }) => ($('#out').textContent = detail.result.message));
    await refuse({ message: 'Closed today.' });
    expect([textOf($('#out')), notice()]).to.eql(['Closed today.', undefined]);
  });
});
