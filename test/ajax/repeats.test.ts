import { BOXES, dragTo, source, target } from '../support/drag.js';
import {
  $,
  click,
  expect,
  frame,
  mockServer,
  notice,
  once,
  press,
  record,
  reports,
  show,
  type,
  until,
} from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));

const form = (content) => show(`<form id="f" method="post" action="${server.url}">${content}</form>`);

/** Answers requests until `sender` has none left, and returns their bodies. */
async function drain(sender = $('x-ajax')) {
  const bodies = [];
  while (sender.matches(':state(busy)')) {
    bodies.push((await server.answer('', { status: 204 }, sender)).body);
    await frame();
  }
  return bodies;
}

describe('a second press while the first is under way', () => {
  const senders = {
    'a button with x-ajax': ['<button>Save</button><x-ajax></x-ajax>', 'x-ajax'],
    'a form with x-ajax': ['<button>Save</button><x-ajax for="f"></x-ajax>', 'x-ajax'],
    'a command': ['<x-command-button>Save</x-command-button>', 'x-command-button'],
  };
  for (const [name, [markup, sender]] of Object.entries(senders)) {
    it(`is ignored if it would save the same edits, for ${name}, which shows as busy and keeps the focus`, async () => {
      await form(`<input name="a">${markup}`);
      await type('input', 'x');
      await click('button');
      await click('button');
      expect([$('button').ariaBusy, document.activeElement]).to.eql(['true', $('button')]);
      expect(await drain($(sender))).to.eql(['a=x']);
      expect($('button').ariaBusy).to.equal(null);
    });
  }

  it('is ignored after an edit in one of our fields', async () => {
    await form('<x-input-text name="a"></x-input-text><button>Save</button><x-ajax></x-ajax>');
    await type('x-input-text', 'x');
    await click('button');
    await click('button');
    expect(await drain()).to.eql(['a=x']);
  });

  it('is ignored if it would delete the same record', async () => {
    await show(`<div><button>Delete</button><x-ajax url="${server.url}" method="delete"></x-ajax></div>`);
    await click('button');
    await click('button');
    expect(await drain()).to.have.length(1);
  });

  for (const [button, path] of [
    ['<button>Delete</button>', '/7/delete/'],
    ['<button name="op" value="delete">Delete</button>', ''],
  ]) {
    it(`is ignored for a POST that deletes by its ${path ? 'address' : 'button'}`, async () => {
      await show(`<form method="post" action="${server.url}${path}">${button}<x-ajax></x-ajax></form>`);
      await click('button');
      await click('button');
      expect(await drain()).to.have.length(1);
    });
  }

  it('counts again once the edits in its form are saved', async () => {
    await form('<input name="qty"><button>Add</button><x-ajax></x-ajax>');
    await type('input', '3');
    await click('button');
    await drain();
    await click('button');
    await click('button');
    expect(await drain()).to.eql(['qty=3', 'qty=3']);
  });

  it('is sent if the user has edited again', async () => {
    await form('<input name="a"><button>Save</button><x-ajax></x-ajax>');
    await type('input', 'x');
    await click('button');
    await type('input', 'y');
    await click('button');
    expect(await drain()).to.eql(['a=x', 'a=xy']);
  });

  const counts = [
    ['', '', '', 2],
    ['while-busy="ignore"', '', '', 1],
    ['', 'while-busy="ignore"', '', 1],
    ['while-busy="send"', 'while-busy="ignore"', 'x', 2],
    ['', 'while-busy="send"', 'x', 2],
  ];
  for (const [own, page, typed, count] of counts) {
    it(`makes ${count} with [${own}] on the sender, [${page}] on the page and "${typed}" typed`, async () => {
      await form(
        `<x-ajax-settings ${page}></x-ajax-settings><input name="a"><button>+1</button><x-ajax ${own}></x-ajax>`,
      );
      if (typed) await type('input', typed);
      await click('button');
      await click('button');
      expect(await drain()).to.have.length(count);
    });
  }

  it('is no reason for the page-wide while-busy to drop a change of a field', async () => {
    await form(
      '<x-ajax-settings while-busy="ignore"></x-ajax-settings><input name="a"><x-ajax event="input"></x-ajax>',
    );
    await type('input', 'xy');
    expect(await drain()).to.eql(['a=x', 'a=xy']);
  });

  it('is sent again after the first has failed', async () => {
    await form('<input name="a"><button>Save</button><x-ajax></x-ajax>');
    await type('input', 'x');
    await click('button');
    await server.answer('', { status: 500 });
    await click('button');
    expect(await drain()).to.eql(['a=x']);
  });
});

describe('Enter in one of our fields', () => {
  it('presses the button that was the default when the key was pressed', async () => {
    await form('<x-input-text name="a"></x-input-text><button name="op" value="save">Save</button><x-ajax></x-ajax>');
    // As a reply would that arrives right after the key.
    const swap = () => setTimeout(() => ($('button').value = 'overwrite'));
    $('form').addEventListener('keypress', ({ key }) => key === 'Enter' && swap(), true);
    await type('x-input-text', 'x');
    await press('Enter');
    expect((await server.answer('', { status: 204 })).body).to.equal('a=x&op=save');
  });
});

describe('clear-on-send', () => {
  const chat = async (field = '<input id="text" name="text">') => {
    await form(`${field}<button>Send</button><x-ajax for="f" clear-on-send="text"></x-ajax>`);
    $('#text').focus();
  };
  const say = async (text) => (await type('#text', text), press('Enter'));

  for (const field of ['<input id="text" name="text">', '<x-input-text id="text" name="text"></x-input-text>']) {
    it(`sends each message by itself, also the same one twice, from ${field.split(' ')[0]}>`, async () => {
      await chat(field);
      for (const text of ['one', 'two', 'two']) await say(text);
      await press('Enter');
      expect([await drain(), $('#text').value]).to.eql([['text=one', 'text=two', 'text=two'], '']);
    });
  }

  for (const status of [500, 422, 401]) {
    it(`gives the text back in order after a ${status}, ahead of what was typed since`, async () => {
      await chat();
      await say('one');
      await say('two');
      await type('#text', 'thr');
      await server.answer('', { status });
      await server.answer('', { status });
      await type('#text', 'ee');
      expect($('#text').value).to.equal('one two three');
    });
  }

  it('reports an id that no text field has, and still sends', async () => {
    await form('<input name="text" value="one"><button>Send</button><x-ajax for="f" clear-on-send="txet"></x-ajax>');
    await click('button');
    expect(await drain()).to.eql(['text=one']);
    expect(reports().join()).to.contain('clear-on-send: no text field has the id "txet"');
  });

  it('keeps the error of one message until that text is sent again', async () => {
    await chat();
    await say('one');
    await say('two');
    await server.answer('', { status: 500 });
    await server.answer('', { status: 204 });
    expect([$('#text').value, notice()]).to.eql(['one', 'The request failed: the server answered with status 500.']);
    await click('button');
    expect([await drain(), notice()]).to.eql([['text=one'], undefined]);
  });
});

describe('a drop that waits behind another', () => {
  const board = (id, ...sorted) =>
    `<form id="f" method="post" action="${server.url}"><input type="hidden" name="id" value="${id}">
      ${sorted.map((name) => `<input type="hidden" name="sorted" value="${name}">`).join('')}
      ${source('a', 'type="t" drag-value="A"')}${source('b', 'type="t" drag-value="B"')}
      ${target('zone', 'accepted-types="t" render="f"')}</form>`;

  for (const [id, sorted, words] of [
    [1, 'A', 'carries the hidden fields that the first reply has brought'],
    [2, null, 'keeps its own hidden fields if the reply has brought another record'],
  ]) {
    it(words, async () => {
      await show(board(1), BOXES);
      const queued = record($('x-drop-target'), 'drop');
      await dragTo('#a', '#zone');
      await dragTo('#b', '#zone');
      await until(() => queued.length === 2);
      await server.answer(board(id, 'A'), {}, $('x-drop-target'));
      const second = await server.next();
      const done = once($('x-drop-target'), 'complete');
      await second.reply('', { status: 204 });
      await done;
      const fields = new URLSearchParams(second.body);
      expect(['id', 'sorted', 'dragValue'].map((name) => fields.get(name))).to.eql(['1', sorted, 'B']);
    });
  }
});
