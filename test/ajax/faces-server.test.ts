import { request } from '../../src/index.js';
import { h, showView } from '../support/faces-server.js';
import { $, $$, click, expect, notice, press, reports, textOf, type, until } from '../support/page.js';
import { bring, listed } from '../support/upload.js';

const byId = (id) => document.getElementById(id);
const ajax = (attributes = '', inside = '') => `<x-ajax ${attributes}>${inside}</x-ajax>`;
const button = (attributes = '') => `<x-command-button ${attributes}>Send</x-command-button>`;
const behavior = (event) => `<x-param name="behavior.event" value="${event}"></x-param>`;

/** An output that shows how often it has been rendered again. */
function counter(id) {
  let count = 0;
  return h.outputText(id, () => count++);
}

describe('the fields of what Faces executes', () => {
  const BOXES = ['f:t:0:on', 'f:t:1:on', 'f:t:2:on'];
  const table = () => [
    '<x-data-table page-size="2">',
    h.dataTable('f:t', ...BOXES.map((id) => [h.checkbox(id, true)])),
    '</x-data-table>',
  ];

  for (const attributes of ['execute="f:t"', 'execute="f:t" render="f:t"', 'execute="f:t@rows(1)"']) {
    it(`include the drawn rows of an adopted table, with ${attributes}`, async () => {
      const server = await showView(h.form('f', ...table(), button(`id="go" ${attributes}`)));
      await until(() => byId(BOXES[1]).checkVisibility());
      for (const expected of [false, true]) {
        await click(byId(BOXES[1]));
        await click('x-command-button');
        expect((await server.answer()).detail.outcome).to.equal('success');
        expect(server.values(...BOXES)).to.eql([true, expected, true]);
      }
    });
  }

  it('include the source, when execute names something else', async () => {
    const server = await showView(
      h.form('f', h.inputText('f:a', ''), h.checkbox('f:on', false), ajax('execute="f:a"')),
    );
    await click(byId('f:on'));
    await server.answer();
    expect(server.values('f:on')).to.eql([true]);
  });

  it('include those inside a panel that is the source', async () => {
    const panel = h.panelGroup('f:p', '<b>Open</b>', h.checkbox('f:on', true));
    const server = await showView(h.form('f', h.inputText('f:a', ''), panel, ajax('execute="f:a"')));
    await click('b');
    await server.answer();
    expect(server.values('f:on')).to.eql([true]);
  });

  it('are not the whole form merely because the form is the source', async () => {
    const server = await showView(
      h.form('f', h.inputText('f:a', ''), h.checkbox('f:on', true), ajax('event="submit" execute="f:a"')),
    );
    await click(byId('f:on'));
    await type(byId('f:a'), 'x');
    await press('Enter');
    await server.answer();
    expect(server.values('f:a', 'f:on')).to.eql(['x', true]);
    await click(byId('f:on'));
    byId('f').requestSubmit();
    await server.answer();
    expect(server.values('f:on')).to.eql([true]);
  });

  it('include every item of a group, when one item sends', async () => {
    const server = await showView(h.form('f', h.checkboxes('f:m', ['a']), ajax('for="f:m:1"')));
    await click(byId('f:m:1'));
    await server.answer();
    expect(server.values('f:m')).to.eql([['a', 'b']]);
  });

  it('include those of a component that writes no element', async () => {
    const server = await showView(
      h.form('f', h.repeat('f:r', h.checkbox('f:r:0:on', true)), button('id="go" execute="f:r"')),
    );
    await click('x-command-button');
    await server.answer();
    expect(server.values('f:r:0:on')).to.eql([true]);
  });

  it('are saved when execute names a plain element around them', async () => {
    const server = await showView(
      h.form('f', '<div id="box">', h.inputText('f:a', ''), '</div>', button('id="go" execute="box"')),
    );
    await type(byId('f:a'), 'x');
    await click('x-command-button');
    await server.answer();
    expect(server.values('f:a')).to.eql(['x']);
  });
});

describe('the source of a Faces request', () => {
  it('is there for a sender with no id or name', async () => {
    const server = await showView(h.form('f', h.inputText('f:a', ''), h.commandButton('f:save'), button()));
    await type(byId('f:a'), 'x');
    await click('x-command-button');
    expect([(await server.answer()).detail.outcome, server.values('f:a'), server.ran]).to.eql(['success', ['x'], []]);
  });

  it('is there for a request from script', async () => {
    const server = await showView(h.form('f', h.commandButton('f:save')));
    void request(null, { execute: 'f' });
    expect((await server.answer()).detail.outcome).to.equal('success');
  });

  for (const [what, command, action] of [
    ['a button', h.commandButton('f:save', { attributes: 'hidden' }), 'f:save'],
    ['a button by a relative id', h.commandButton('f:save'), 'save'],
    ['a link', h.commandLink('f:save'), 'f:save'],
  ]) {
    it(`is ${what} that action names`, async () => {
      const server = await showView(h.form('f', h.inputText('f:a', ''), command, button(`action="${action}"`)));
      await type(byId('f:a'), 'x');
      await click('x-command-button');
      await server.answer();
      expect([server.ran, server.values('f:a')]).to.eql([['action f:save'], ['x']]);
    });
  }

  it('is the button that action names also for a field’s event, and with execute="@none"', async () => {
    const server = await showView(
      h.form('f', h.commandButton('f:save'), h.checkbox('f:on', false), ajax('action="f:save" execute="@none"')),
    );
    await click(byId('f:on'));
    await server.answer();
    expect([server.ran, server.values('f:on')]).to.eql([['action f:save'], [false]]);
  });

  for (const [action, told] of [
    ['b.save', 'is not the id of an h:commandButton'],
    ['f:out', 'is not the id of an h:commandButton'],
    ['f:off', 'is disabled'],
  ]) {
    it(`cannot be "${action}", which is reported`, async () => {
      const off = h.commandButton('f:off', { attributes: 'disabled' });
      const server = await showView(h.form('f', off, counter('f:out'), button(`action="${action}"`)));
      await click('x-command-button');
      await until(notice);
      expect(notice()).to.include(told);
      expect(reports().join()).to.include(`action="${action}"`);
      expect(await server.count()).to.equal(0);
    });
  }

  it('is the button that submits a form, and its action runs', async () => {
    const server = await showView(
      h.form('f', h.commandButton('f:first'), h.commandButton('f:save'), ajax('event="submit"')),
    );
    await click(byId('f:save'));
    await server.answer();
    expect(server.ran).to.eql(['action f:save']);
  });

  it('is the button whose x-ajax is run by script, and its action runs', async () => {
    const server = await showView(h.form('f', h.commandButton('f:save'), ajax()));
    void $('x-ajax').run();
    await server.answer();
    expect(server.ran).to.eql(['action f:save']);
  });
});

describe('a command that submits through Mojarra’s script', () => {
  for (const [what, command] of [
    ['h:commandLink', h.commandLink],
    ['h:commandButton with f:param', h.commandButton],
  ]) {
    for (const event of ['click', 'submit']) {
      it(`is sent by Ajax: an ${what}, on ${event}`, async () => {
        const save = command('f:save', { params: { k: '7' } });
        const server = await showView(
          h.form('f', h.inputText('f:a', ''), counter('f:out'), save, ajax(`event="${event}" render="f:out"`)),
        );
        for (const round of [1, 2]) {
          await type(byId('f:a'), 'x');
          await click(byId('f:save'));
          expect(server.own).to.eql([]);
          expect((await server.answer()).fields.getAll('k')).to.eql(['7']);
          expect([server.ran, server.values('f:a'), textOf(byId('f:out'))]).to.eql([
            Array(round).fill('action f:save'),
            ['x'.repeat(round)],
            `${round}`,
          ]);
        }
      });

      it(`runs without an id of its own, whatever execute names: an ${what}, on ${event}`, async () => {
        const save = command('f:j_idt7', { params: { 1: '1' } });
        const server = await showView(
          h.form('f', h.inputText('f:a', ''), save, ajax(`event="${event}" execute="f:a"`)),
        );
        await click('[onclick]');
        expect(server.own).to.eql([]);
        await server.answer();
        expect(server.ran).to.eql(['action f:j_idt7']);
      });
    }
  }

  it('is sent by Ajax when Mojarra 4 adds its listener after that of x-ajax', async () => {
    const server = await showView(h.form('f', h.commandLink('f:save'), ajax()));
    const link = byId('f:save');
    window.mojarra.cljs = window.mojarra.jsfcljs;
    link.removeAttribute('onclick');
    link.addEventListener('click', () => window.mojarra.cljs(byId('f'), { 'f:save': 'f:save', k: '7' }, ''));
    await click(link);
    expect(server.own).to.eql([]);
    expect([(await server.answer()).fields.get('k'), server.ran]).to.eql(['7', ['action f:save']]);
  });

  it('is not sent if the author’s onclick declines', async () => {
    const server = await showView(h.form('f', h.commandLink('f:save', { before: 'return false;' }), ajax()));
    await click(byId('f:save'));
    expect([server.own, await server.count()]).to.eql([[], 0]);
  });

  for (const [what, children] of [
    ['its x-ajax is disabled', [h.commandLink('f:save'), ajax('disabled')]],
    ['it has a target', [h.commandLink('f:save', { target: '_blank' }), ajax()]],
    ['x-ajax is on a panel around it', [h.panelGroup('f:p', h.commandLink('f:save')), ajax()]],
    ['x-ajax is on another link', [h.commandLink('f:save'), ' ', h.commandLink('f:other'), ajax()]],
  ]) {
    it(`is left to Mojarra if ${what}`, async () => {
      const server = await showView(h.form('f', ...children));
      await click(byId('f:save'));
      expect([server.own, await server.count()]).to.eql([['page f:save'], 0]);
    });
  }
});

describe('the listener of an f:ajax', () => {
  const valueChange = { ajax: { event: 'valueChange', render: 'f:theirs' } };
  const edit = async () => {
    await type(byId('f:a'), 'x');
    await press('Tab');
  };

  for (const [what, field, act, name] of [
    ['a text field', h.inputText('f:a', '', valueChange), edit, 'valueChange'],
    ['a checkbox', h.checkbox('f:a', false, valueChange), () => click(byId('f:a')), 'valueChange'],
    ['a group of checkboxes', h.checkboxes('f:a', [], valueChange), () => click(byId('f:a:1')), 'valueChange'],
  ]) {
    it(`runs once for ${what} whose x-ajax has behavior.event, and both render`, async () => {
      const sender = ajax('event="change" render="f:ours"', behavior(name));
      const server = await showView(h.form('f', field, sender, counter('f:ours'), counter('f:theirs')));
      await act();
      await server.answer();
      expect([server.ran, server.own, $$('form>span').map(textOf)]).to.eql([['listener f:a'], [], ['1', '1']]);
    });
  }

  it('runs once for a button, and so does the action', async () => {
    const save = h.commandButton('f:save', { ajax: { event: 'action' } });
    const server = await showView(h.form('f', save, ajax('', behavior('action'))));
    await click(byId('f:save'));
    expect(server.own).to.eql([]);
    await server.answer();
    expect(server.ran).to.eql(['listener f:save', 'action f:save']);
  });

  it('is left to the f:ajax without behavior.event', async () => {
    const server = await showView(h.form('f', h.inputText('f:a', '', valueChange), ajax()));
    await edit();
    await server.answer();
    expect([server.ran, server.own]).to.eql([[], ['f:ajax f:a valueChange']]);
  });
});

describe('a relative id in a Faces request', () => {
  it('is resolved within the form', async () => {
    const server = await showView(
      h.form('e', counter('e:out')),
      h.form('f', h.inputText('f:a', ''), counter('f:out'), button('execute="a" render="out" focus-target="a"')),
    );
    await type(byId('f:a'), 'x');
    await click('x-command-button');
    expect((await server.answer()).detail.outcome).to.equal('success');
    expect([server.values('f:a'), $$('form>span').map(textOf), document.activeElement.id]).to.eql([
      ['x'],
      ['0', '1'],
      'f:a',
    ]);
  });

  for (const [what, sender] of [
    [
      'a component',
      (row) => [h.commandButton(`f:t:${row}:go`, { attributes: 'class="go"' }), ajax('render="out sum"')],
    ],
    ['a tag without an id', () => [button('class="go" render="out sum"')]],
  ]) {
    it(`is resolved within the row of ${what}, and then further out`, async () => {
      const rows = [0, 1].map((row) => [counter(`f:t:${row}:out`), ...sender(row)]);
      const server = await showView(h.form('f', h.dataTable('f:t', ...rows), counter('f:out'), counter('f:sum')));
      await click($$('.go')[1]);
      await server.answer();
      expect($$('span[id]').map(textOf)).to.eql(['0', '1', '0', '1']);
    });
  }

  it('is absolute after a colon', async () => {
    const server = await showView(h.form('f', counter('f:out'), button('id="go" render=":out"')));
    await click('x-command-button');
    expect((await server.answer()).detail.reason).to.equal('missing-fragment');
  });

  it('gets no update if it is not a component, and the user is told', async () => {
    const server = await showView(h.form('f', '<p id="plain"></p>', button('id="go" render="plain"')));
    await click('x-command-button');
    expect((await server.answer()).detail.reason).to.equal('missing-fragment');
    expect(notice()).to.include('plain');
  });
});

describe('a Faces view that answers a failed validation with 422', () => {
  it('sets invalid, and its updates are applied', async () => {
    const name = h.inputText('f:a', '', { required: true });
    const server = await showView(
      h.form('f', name, counter('f:out'), h.commandButton('f:save'), ajax('render="f:out"')),
    );
    server.statusWhenInvalid = 422;
    await click(byId('f:save'));
    expect([(await server.answer()).detail.invalid, textOf(byId('f:out')), server.ran]).to.eql([true, '1', []]);
    await type(byId('f:a'), 'x');
    await click(byId('f:save'));
    expect([(await server.answer()).detail.invalid, server.ran]).to.eql([false, ['action f:save']]);
  });

  it('has a refused file shown as failed', async () => {
    const field = h.inputFile('f:file', (name) => name === 'bad.txt');
    const upload = '<x-file-upload name="f:file" protocol="faces"></x-file-upload>';
    const server = await showView(h.form('f', field, upload));
    server.statusWhenInvalid = 422;
    Object.assign($('x-file-upload'), { url: server.url, immediateUpload: true });
    for (const name of ['good.txt', 'bad.txt']) {
      await bring.pick(new File(['text'], name));
      await server.answer();
    }
    await listed('good.txt: 4 bytes · Uploaded', 'bad.txt: The server refused this file.');
    expect(server.values('f:file')).to.eql(['good.txt']);
  });
});
