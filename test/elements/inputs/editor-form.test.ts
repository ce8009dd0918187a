import { entriesOf } from '../../../src/ajax/fields.js';
import { PAUSE } from '../../../src/elements/inputs/editor/deferred-value.js';
import { HtmlWriter } from '../../../src/elements/inputs/editor/write-html.js';
import {
  $,
  click,
  expect,
  mockServer,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  until,
} from '../../support/page.js';
import { fieldContract, received, sent } from './contract.js';
import { editor, inside, transfer, use, write } from './editor-support.js';

const holding = (html) => ({ attribute: `value="${html}"`, value: html, sent: [html] });

fieldContract('x-editor', {
  first: holding('<p>a</p>'),
  second: holding('<p>ab</p>'),
  edit: () => press('End', 'b'),
  enter: false,
});

describe('x-editor, in a form', () => {
  it('has no value while it has no text', async () => {
    const field = await editor('<p> </p><h1><br></h1>', 'required');
    expect(field.value).to.equal('');
    await press('Space', 'Enter');
    await use('bullet-list');
    expect([field.value, field.validity.valueMissing]).to.eql(['', true]);
  });

  it('does not count the tidying of its value as an edit', async () => {
    const field = await editor('<B>a</B><table><tr><td>b<td>c<tr><td rowspan="5">d</table>');
    const [heard, { value }] = [record(field, 'input change'), field];
    await click(inside('td'));
    await press('ArrowRight', 'ArrowDown');
    await click('#next');
    expect([heard, field.value]).to.eql([[], value]);
  });

  it('fires one input for a key, and one for a button', async () => {
    const heard = record(await editor(), 'input change');
    await write('a');
    await use('quote');
    expect(heard).to.eql(['input', 'input']);
  });

  it('is invalid past maxlength, which counts characters of text and cuts nothing', async () => {
    const field = await editor('<h1><b>a😀</b></h1>', 'maxlength="3"');
    expect([field.validity.valid, textOf(inside('.count'))]).to.eql([true, '2 / 3']);
    await transfer('paste', { text: 'bc' });
    await click('#next');
    await until(() => textOf(inside('.error')) === 'Shorten this text to 3 characters. It has 4.');
    expect([field.validity.tooLong, textOf(inside('.control'))]).to.eql([true, 'bca😀']);
  });

  it('warns that content between its tags is not its value', async () => {
    await show('<x-editor><p>a</p></x-editor>');
    expect(reports().join()).to.match(/attribute "value"/);
  });

  it('keeps the caret and the undo history when a framework writes the value back', async () => {
    const field = await editor('<p>ad</p>');
    field.addEventListener('input', () => (field.value = `${field.value}`));
    await press('ArrowRight');
    await write('b  c');
    expect(field.value).to.equal('<p>ab  cd</p>');
    await press('Control+z');
    expect(field.value).to.equal('<p>ad</p>');
  });

  it('cannot undo its way back to the record before', async () => {
    const field = await editor();
    await write('a');
    field.value = '<p>b</p>';
    await press('Control+z');
    expect(field.value).to.equal('<p>b</p>');
  });

  it('keeps its text and its history while it is out of the page', async () => {
    const field = await editor('<p>a</p>');
    await write('b');
    field.remove();
    await settled();
    $('form').append(field);
    await settled();
    expect(sent()).to.eql(['<p>ba</p>']);
    field.focus();
    await press('Control+z');
    expect(sent()).to.eql(['<p>a</p>']);
  });

  describe('when it is re-rendered', () => {
    async function rerender(value, during) {
      const server = mockServer();
      Object.assign($('x-ajax'), { url: server.url, execute: '@form', render: 'f' });
      const done = $('x-ajax').run();
      const { reply, ...request } = await server.next();
      await during?.();
      await reply(`<x-editor id="f" name="f" label="Notes" value="${value}"></x-editor>`);
      await done;
      await settled();
      return received(request);
    }

    it('keeps the caret, the history and what was typed meanwhile', async () => {
      const field = await editor('<p>z</p>', '', '<x-ajax standalone></x-ajax>');
      await write('a');
      expect(await rerender('<p>Other text</p>', () => write('b'))).to.eql(['<p>az</p>']);
      await write('c');
      expect(field.value).to.equal('<p>abcz</p>');
      await press('Control+z', 'Control+z', 'Control+z');
      expect(field.value).to.equal('<p>z</p>');
    });

    it('keeps a space at the caret when the server spells the same text in another way', async () => {
      const field = await editor('', '', '<x-ajax standalone></x-ajax>');
      await write('a ');
      await rerender('<P>a</P>');
      await write('b');
      expect(field.value).to.equal('<p>a b</p>');
    });
  });

  describe('while the user types', () => {
    const [{ write: serialise }, { setTimeout: wait }] = [HtmlWriter.prototype, window];
    let serialised;
    let pause;
    beforeEach(() => {
      HtmlWriter.prototype.write = function (doc) {
        serialised++;
        return serialise.call(this, doc);
      };
      // The test says when the user pauses, however slow the machine is.
      window.setTimeout = (action, delay, ...rest) =>
        delay === PAUSE ? void (pause = action) : wait(action, delay, ...rest);
    });
    afterEach(() => {
      HtmlWriter.prototype.write = serialise;
      window.setTimeout = wait;
    });

    it('does not serialise the document, even with rules and a guard, and then does so once for the form', async () => {
      const rules = '<x-validate-length for="f" maximum="99"></x-validate-length><x-message for="f"></x-message>';
      await editor(
        '<p>z</p>',
        'required maxlength="50"',
        `${rules}<x-ajax standalone></x-ajax><x-unsaved-guard></x-unsaved-guard>`,
      );
      serialised = 0;
      await write('abc');
      await press('Enter', 'Control+b', 'd', 'Backspace');
      expect(serialised).to.equal(0);
      expect([sent(), sent(), serialised]).to.eql([['<p>abc</p><p>z</p>'], ['<p>abc</p><p>z</p>'], 1]);
    });

    it('keeps its place among fields of the same name', async () => {
      await editor('', '', '<input name="g" value="2"><input name="f" value="3">');
      $('form').insertAdjacentHTML('afterbegin', '<input name="f" value="1">');
      await write('a');
      expect(String([...new FormData($('form'))])).to.equal('f,1,f,<p>a</p>,g,2,f,3');
    });

    it('gives a request its value outside a form', async () => {
      const field = await show('<x-editor name="f"></x-editor>');
      field.focus();
      await write('a');
      expect(entriesOf(field)).to.eql([['f', '<p>a</p>']]);
    });

    it('runs its rules when the user pauses', async () => {
      const field = await editor('', '', '<x-validate-length for="f" maximum="8"></x-validate-length>');
      await write('ab');
      pause();
      expect(field.validity.valid).to.be.false;
    });

    it('runs its rules at a submit that comes before the pause', async () => {
      await editor('<p>ab</p>', '', '<x-validate-length for="f" maximum="8"></x-validate-length>');
      const heard = record($('form'), 'submit');
      $('form').addEventListener('submit', (event) => event.preventDefault());
      await press('Delete');
      $('form').requestSubmit();
      await write('c');
      $('form').requestSubmit();
      expect(heard).to.eql(['submit']);
    });
  });
});
