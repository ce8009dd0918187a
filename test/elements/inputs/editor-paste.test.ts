import { $, click, expect, frame, mockServer, press, record, reports, settled, textOf } from '../../support/page.js';
import { sent } from './contract.js';
import { SAMPLES } from './editor-samples.js';
import { editor, inside, paste, transfer, write } from './editor-support.js';

const note = () => textOf(inside('[role=status]'));

describe('x-editor, with HTML from elsewhere', () => {
  let violations;
  const noteViolation = ({ violatedDirective }) => violations.push(violatedDirective);
  beforeEach(() => {
    violations = [];
    document.addEventListener('securitypolicyviolation', noteViolation);
  });
  afterEach(async () => {
    await frame();
    document.removeEventListener('securitypolicyviolation', noteViolation);
    expect(violations).to.eql([]);
  });

  for (const [source, [html, clean]] of Object.entries(SAMPLES)) {
    it(`reduces what ${source} writes, pasted or set`, async () => {
      const field = await editor();
      await paste(html);
      expect([field.value, note()]).to.eql([clean, '']);
      for (const value of [html, clean]) {
        field.value = '';
        field.value = value;
        expect(field.value).to.equal(clean);
      }
    });
  }

  it('reduces what is dropped', async () => {
    const field = await editor('<p>b</p>');
    await transfer('drop', { html: '<span style="color:red;font-weight:bold">a</span>' });
    expect(field.value).to.equal('<p><strong>a</strong>b</p>');
  });

  it('runs no script and fetches nothing', async () => {
    const server = mockServer();
    const html = `<p>a</p><script>window.ran = 1</script><img src="${server.url}" onerror="window.ran = 1">
      <svg onload="window.ran = 1"><image href="${server.url}"/><style>a{}</style></svg><iframe src="${server.url}"></iframe>
      <link rel="stylesheet" href="${server.url}"><video src="${server.url}" poster="${server.url}"></video>`;
    const field = await editor(html);
    await paste(html);
    await frame();
    expect([field.value, window.ran, await server.count()]).to.eql(['<p>aa</p>', undefined, 0]);
  });

  it('keeps only the links whose address is allowed', async () => {
    const field = await editor();
    const linked = (href) => ((field.value = `<a href="${href}" target="_top">a</a>`), field.value);
    for (const href of ['http://a.test/', 'HTTPS://a.test/?a&amp;b=&quot;', 'mailto:a@b.test', 'tel:+47', '../a', '#a'])
      expect(linked(href)).to.equal(`<p><a href="${href}">a</a></p>`);
    for (const href of [
      'javascript:go()',
      ' Java&#9;Script:go()',
      '&#1;javascript:go()',
      'data:text/html,a',
      'file:///a',
    ])
      expect(linked(href)).to.equal('<p>a</p>');
  });

  it('keeps text that looks like markup', async () => {
    const field = await editor();
    await transfer('paste', { text: '<b style="x">a</b>\nb' });
    const { value } = field;
    field.value = '';
    field.value = value;
    expect(field.value).to.equal('<p>&lt;b style="x"&gt;a&lt;/b&gt;</p><p>b</p>');
  });

  it('pastes one cell of a sheet as its text', async () => {
    const field = await editor('<p>b</p>');
    await paste('<table><tr><td>a</td></tr></table>');
    expect(field.value).to.equal('<p>ab</p>');
  });

  it('pastes cells over the cells of a table', async () => {
    const field = await editor('<table><tr><td>a<td>b</table>');
    await paste('<tr><td>1<td>2<tr><td>3<td>4');
    expect(field.value).to.equal(
      '<table><tbody><tr><td>1</td><td>2</td></tr><tr><td>3</td><td>4</td></tr></tbody></table>',
    );
  });

  it('pastes its own copy with the spaces and the blank lines that it had', async () => {
    const field = await editor();
    await write('a  b ');
    await press('Enter', 'Enter', 'c', 'Control+a');
    const { clipboardData } = await transfer('cut');
    expect(field.value).to.equal('');
    await paste(clipboardData.getData('text/html'));
    expect(field.value).to.equal('<p>a  b </p><p><br></p><p>c</p>');
  });

  it('says that a picture was left out, until that is dismissed', async () => {
    await editor();
    await paste('<p>a<img src="/a.png"></p>');
    await write('b');
    expect(note()).to.match(/^Pictures/);
    await expect($('form')).to.be.accessible();
    await click(inside('.note button'));
    expect([note(), inside('.control').matches(':focus')]).to.eql(['', true]);
  });

  it('says so for a picture in its value too', async () => {
    await editor('<p>a<img src="/a.png"></p>');
    expect(note()).to.match(/^Pictures/);
  });

  for (const type of ['paste', 'drop']) {
    it(`refuses a file at a ${type}, and keeps the selected text`, async () => {
      const field = await editor('<p>a</p>');
      await press('Control+a');
      const event = await transfer(type, { file: new File(['a'], 'a.png', { type: 'image/png' }) });
      expect([event.defaultPrevented, field.value, note()[0]]).to.eql([true, '<p>a</p>', 'P']);
    });
  }

  const TOO_LARGE = {
    'long HTML': { html: '<p>abc</p>'.repeat(200_001) },
    'long text': { text: 'a'.repeat(2_000_001) },
    'deep HTML': { html: '<div>'.repeat(300_000) },
    'a huge table': { html: `<table><tr>${'<td colspan="1000">a'.repeat(50)}${'<tr><td>a'.repeat(500)}</table>` },
  };
  for (const [name, data] of Object.entries(TOO_LARGE)) {
    it(`refuses ${name}, and changes nothing`, async () => {
      const field = await editor('<p>a</p>');
      const heard = record(field, 'input');
      await press('Control+a');
      await transfer('paste', data);
      expect([field.value, heard]).to.eql(['<p>a</p>', []]);
      expect(note()).to.match(/too much/);
    });
  }

  it('does not count an embedded picture towards the limit', async () => {
    const field = await editor();
    await paste(`<p>a<img alt="" src="data:image/png;base64,${'A'.repeat(3_000_000)}"></p>`);
    expect(field.value).to.equal('<p>a</p>');
  });

  it('takes a new value after its own has grown past the limit', async () => {
    const field = await editor();
    field.value = '>'.repeat(600_000);
    field.value = '<p>a</p>';
    expect(field.value).to.equal('<p>a</p>');
  });

  it('submits nothing in place of a value that is too large, until it has another', async () => {
    const field = await editor('<p>a</p>');
    field.value = 'a'.repeat(2_000_001);
    await settled();
    expect([field.value, sent(), field.validity.badInput]).to.eql(['', [], true]);
    expect(reports().join()).to.match(/x-editor.*more than 2,000,000 characters/);
    field.value = '';
    expect([sent(), field.validity.valid]).to.eql([[''], true]);
  });
});
