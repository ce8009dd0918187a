// The name of a field hides the form's member of that name. No name may change a request or what its reply does.
import { native } from '../../src/core/dom/native.js';
import { fieldsNamed, FORM_NAMES } from '../support/names.js';
import { $, click, expect, mockServer, show, textOf } from '../support/page.js';

describe('a form that is sent and re-rendered', () => {
  const pageWith = (url, fields, text, order = (parts) => parts) =>
    `<div id="box">${order([
      `<form id="f" method="post" action="${url}" class="${text}"><input name="q" value="1" aria-label="Q" required>${fields}<p>${text}</p><button>Save</button><x-ajax event="submit" render="RENDER"></x-ajax></form>`,
      '<hr id="rule">',
    ]).join('')}</div>`;

  for (const render of ['f', '@form', 'box']) {
    for (const attribute of ['name', 'id']) {
      it(`takes the reply for ${render} with a field whose ${attribute} is each member of a form`, async () => {
        const server = mockServer();
        const fields = fieldsNamed(FORM_NAMES, attribute);
        await show(pageWith(server.url, fields, 'Old').replace('RENDER', render));
        const [form, input] = [$('form'), $('[name=q]')];
        await click('button');
        const reply = pageWith(server.url, fields, 'New', (parts) => parts.reverse()).replace('RENDER', render);
        const { body, method, detail } = await server.answer(reply);
        expect([method, body, detail.outcome]).to.eql(['POST', 'q=1', 'success']);
        expect([textOf($('p')), native(form).className]).to.eql(['New', 'New']);
        expect([$('form') === form, $('[name=q]') === input]).to.eql([true, true]);
      });
    }
  }

  it('sends a field of each name', async () => {
    const server = mockServer();
    const fields = FORM_NAMES.map((name) => `<input type="hidden" name="${name}" value="v">`).join('');
    await show(pageWith(server.url, fields, 'Old').replace('RENDER', '@none'));
    await click('button');
    const { body } = await server.answer('', { status: 204 });
    expect([...new URLSearchParams(body).keys()]).to.eql(['q', ...FORM_NAMES]);
  });

  it('is found in a whole page whose images are named after members of the document', async () => {
    const server = mockServer();
    const images = ['querySelector', 'querySelectorAll', 'body', 'head'].map((name) => `<img name="${name}" alt="">`);
    await show(pageWith(server.url, '', 'Old').replace('RENDER', 'f'));
    await click('button');
    await server.answer(`<!doctype html>${images.join('')}${pageWith(server.url, '', 'New').replace('RENDER', 'f')}`);
    expect(textOf($('p'))).to.equal('New');
  });
});
