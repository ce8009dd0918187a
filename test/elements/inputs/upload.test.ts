import { setMessages } from '../../../src/index.js';
import {
  $,
  click,
  expect,
  frame,
  mockServer,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  until,
} from '../../support/page.js';
import { bring, button, file, focused, heard, inside, lines, listed } from '../../support/upload.js';
import { fieldContract, received, sent } from './contract.js';

const [a, b, c] = ['a.csv', 'b.csv', 'c.csv'].map((name) => file(name));

fieldContract('x-file-upload', {
  first: { attribute: '', value: [], sent: [''] },
  second: { attribute: '', value: [a], sent: ['a.csv'] },
  edit: () => bring.paste(a),
  property: 'files',
  enter: false,
  declarable: false,
});

const upload = async (attributes = '', after = '') => {
  await show(
    `<form method="post"><x-file-upload id="f" name="f" label="Sheets" ${attributes}></x-file-upload>${after}</form>`,
  );
  $('#f').focus();
  return $('#f');
};

describe('x-file-upload, taking files', () => {
  for (const way of ['pick', 'drop', 'paste']) {
    it(`gives a reason for each refusal, after a ${way}`, async () => {
      const field = await upload('accept=".csv" max-file-size="1000" max-files-quantity="2" no-duplicate');
      const events = [];
      for (const type of ['typerejected', 'sizerejected', 'fileselect'])
        field.addEventListener(type, ({ detail }) =>
          events.push(`${type} ${(detail.files ?? [detail.file]).map(({ name }) => name)}`),
        );
      await bring[way](file('cat.png', 'x', 'image/png'), a, file('big.csv', 'x'.repeat(1001)), file('a.csv'), b, c);
      expect(lines()).to.eql([
        'cat.png: This type of file is not accepted. Accepted: CSV.',
        'big.csv: This file is larger than the limit of 1 kB.',
        'a.csv: This file is already in the list.',
        'c.csv: No more files can be added. The limit is 2.',
        'a.csv: 4 bytes',
        'b.csv: 4 bytes',
      ]);
      expect(events).to.eql(['typerejected cat.png', 'sizerejected big.csv', 'fileselect a.csv,b.csv']);
      expect(sent()).to.eql(['a.csv', 'b.csv']);
      await heard('2 files were added. cat.png was not added. This type of file is not accepted.');
      await heard('In all, 4 files were not added.');
    });
  }

  it('reads extensions and media types in every spelling, and shows its limits', async () => {
    const field = await upload('acceptedTypes="jpg, GIF *.tar.gz,video/*, text/csv" max-file-size="2500000"');
    const good = [file('A.JPG'), file('b.gif'), file('c.tar.gz'), file('d', 'x', 'video/mp4')];
    good.push(file('e.csv', 'x', 'application/vnd.ms-excel'));
    await bring.drop(...good, file('jpg'), file('f.gz'), file('g.xjpg'), file('h', 'x', 'audio/mp4'));
    expect(field.files).to.have.ordered.members(good);
    expect(inside('input').accept).to.equal('.jpg,.gif,.tar.gz,video/*,text/csv,.csv');
    expect(textOf(inside('.limits'))).to.equal('JPG, GIF, TAR.GZ, video, CSV · Up to 2.5 MB');
    field.setAttribute('accepted-types', '*');
    await bring.drop(file('jpg'));
    expect([field.files.length, lines().length]).to.eql([6, 6]);
  });

  it('replaces its one file, but not by one that it refuses', async () => {
    const field = await upload('max-files-quantity="1" accept="csv"');
    const events = record(field, 'change');
    for (const each of [a, b, file('c.png')]) await bring.pick(each);
    expect([sent(), events.length, inside('input').multiple]).to.eql([['b.csv'], 2, false]);
  });

  it('adds nothing if fileselect is cancelled, while it is disabled, or from a paste elsewhere', async () => {
    const field = await upload('onfileselect="return false"', '<input>');
    await bring.drop(a);
    field.removeAttribute('onfileselect');
    $('input').focus();
    await bring.paste(a);
    field.disabled = true;
    await bring.drop(a);
    expect(field.files).to.eql([]);
  });

  it('shows a name as text, and tells the author of a value that is no file', async () => {
    const field = await upload();
    await bring.drop(file('<b>#{1+1}.csv'));
    expect(lines()).to.eql(['<b>#{1+1}.csv: 4 bytes']);
    field.files = ['a.csv'];
    await field.upload();
    field.immediateUpload = true;
    await settled();
    expect(reports().join()).to.match(/array of files.*upload\(\) needs a url.*immediate-upload needs a url/);
  });

  it('takes labels and part styles, and follows the language', async () => {
    setMessages('de', { 'upload.duplicate': 'Schon da.' });
    const field =
      await upload(`add-label="Browse" clear-all-label="Empty" size-exceeded-label="Too big" max-file-size="2000"
      no-duplicate drop-zone-style="padding: 3px" item-class="line"`);
    const d = file('d', 'x'.repeat(1500));
    await bring.drop(d, d, file('e', 'x'.repeat(2001)));
    field.lang = 'de';
    await listed('d: Schon da.', 'e: Too big', 'd: 1,5 kB');
    expect([button('Browse'), button('Empty')]).not.to.include(undefined);
    expect([inside('[part~=drop-zone]').style.padding, inside('li').part.value]).to.eql(['3px', 'item refused line']);
    await expect(field).to.be.accessible();
  });

  it('is one tab stop for the list, and keeps the focus as files go', async () => {
    const field = await upload();
    const cleared = [];
    field.addEventListener('clear', ({ detail }) => cleared.push(detail.files.map(({ name }) => name).join()));
    await bring.paste(a, b, c, file('d.csv'));
    const steps = [
      ['Tab', 'Remove a.csv'],
      ['End', 'Remove d.csv'],
      ['Enter', 'Remove c.csv'],
      ['Home', 'Remove a.csv'],
      ['ArrowDown', 'Remove b.csv'],
      ['Space', 'Remove c.csv'],
      ['ArrowUp', 'Remove a.csv'],
      ['Tab', 'Clear all'],
      ['Enter', 'Choose files'],
    ];
    for (const [key, name] of steps) {
      await press(key);
      expect(focused(), key).to.equal(name);
    }
    await bring.paste(a);
    await press('Tab', 'Enter');
    expect([focused(), cleared]).to.eql(['Choose files', ['d.csv', 'b.csv', 'a.csv,c.csv', 'a.csv']]);
    await heard('a.csv was removed.');
  });

  it('draws a long list as far as the user scrolls, and to its end for the End key', async () => {
    await upload();
    await bring.paste(...Array.from({ length: 300 }, (_, at) => file(`${at}.csv`)));
    const { length } = lines();
    expect([length < 100, sent().length, inside('li').ariaSetSize]).to.eql([true, 300, '300']);
    inside('ul').scrollTop = 1e6;
    await until(() => lines().length > length);
    await press('Tab', 'End');
    await until(() => lines().length === 300);
    await frame();
    expect([focused(), lines()[298]]).to.eql(['Remove 299.csv', '298.csv: 4 bytes']);
    expect(inside('.end:focus').getBoundingClientRect().bottom).to.be.at.most(
      inside('ul').getBoundingClientRect().bottom,
    );
  });

  it('goes through x-ajax, stays after a 422, and is emptied by a success', async () => {
    const server = mockServer();
    const field = await upload('', `<button>Save</button><x-ajax url="${server.url}" render="f"></x-ajax>`);
    const { outerHTML } = field;
    await bring.drop(a, b);
    await click('button');
    expect(await received(await server.answer(outerHTML, { status: 422 }))).to.eql(['a.csv', 'b.csv']);
    expect(lines()).to.have.length(2);
    await click('button');
    await server.answer(outerHTML);
    expect([field.files, lines()]).to.eql([[], []]);
  });
});
