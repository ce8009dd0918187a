import { $, expect, people } from '../support/table.js';

const stamp = (markup, rows) =>
  people('', `<x-column><template>${markup}</template></x-column>`, {
    rows: rows.map((row, at) => ({ id: at + 1, ...row })),
  });

async function attributeFor(markup, name, row) {
  await stamp(markup, [row]);
  return $(`td [${name}]`).getAttribute(name);
}

const hrefFor = (pattern, a, b) => attributeFor(`<a href="${pattern}">a</a>`, 'href', { a, b });

// The links are only parsed. None of them is followed.
const BASE = 'https://shop.example/app/page';
const TOKENS = ['', '.', '..', '/', '\\', '%2e', '\t', '\n', ' ', '@', ':', '?', '#', 'evil.test'];
const PAIRS = TOKENS.flatMap((a) => TOKENS.map((b) => ({ a, b })));
const HOSTILE = [
  ...['../../logout', '%2e%2e/x', '.%2E/x', '..\\x', '.\t./x', '.\r\n./x', 'a/../../x', './../x', 'a//../../../x'],
  ...['//evil.test', '/\\evil.test', '\t/evil.test', 's://evil.test/', ':80@evil.test', '.evil.test', 'evil.test/'],
].map((a) => ({ a, b: '' }));

describe('a value after literal text in an address', () => {
  for (const [pattern, expected] of [
    ['/products/#{p.a}#{p.b}/edit', /^https:\/\/shop\.example\/products\/([^?#]*\/)?edit$/],
    ['/products/#{p.a}#{p.b}', /^https:\/\/shop\.example\/products\/[^?#]*$/],
    ['/products/#{p.a}.#{p.b}', /^https:\/\/shop\.example\/products\/[^?#]*$/],
    ['/products/#{p.a}.#{p.b}.#{p.a}', /^https:\/\/shop\.example\/products\/[^?#]*$/],
    ['/#{p.a}#{p.b}', /^https:\/\/shop\.example\/[^?#]*$/],
    ['/#{p.a}/#{p.b}', /^https:\/\/shop\.example\/[^?#]*$/],
    ['http#{p.a}#{p.b}', /^https:\/\/shop\.example\/app\/http[^?#]*$/],
    ['https://cdn.example#{p.a}#{p.b}', /^https:\/\/cdn\.example\/[^?#]*$/],
    ['//cdn.example:81#{p.a}#{p.b}', /^https:\/\/cdn\.example:81\/[^?#]*$/],
    ['https://cdn.example:#{p.a}#{p.b}/x', /^https:\/\/cdn\.example[:/]|^invalid$/],
    ['https://#{p.a}#{p.b}.cdn.example/x', /^https:\/\/[^/@]*\.cdn\.example\/x$|^invalid$/],
    ["#{'/products'}/#{p.a}#{p.b}", /^https:\/\/shop\.example\/products\/[^?#]*$/],
  ]) {
    it(`stays in its place in ${pattern}`, async () => {
      const rows = [...HOSTILE, ...PAIRS];
      const table = await stamp(`<a href="${pattern}">a</a>`, rows);
      const strays = [...table.querySelectorAll('td a')].flatMap((link, at) => {
        const address = URL.parse(link.getAttribute('href'), BASE)?.href ?? 'invalid';
        return expected.test(address) ? [] : [`${JSON.stringify(rows[at])} leads to ${address}`];
      });
      expect(table.querySelectorAll('td a')).to.have.length(rows.length);
      expect(strays).to.eql([]);
    });
  }

  for (const [pattern, a, expected, b] of [
    ['/files/#{p.a}', 'img/a.png', '/files/img/a.png'],
    ['/files/#{p.a}', './img/../a b..png', '/files/./img/../a b..png'],
    ['../#{p.a}/../x', 'img', '../img/../x'],
    ['/#{p.a}', '/img/a.png', '/img/a.png'],
    ['/#{p.a}/products', '', '/products'],
    ['#{p.a}', '../a.png?v=1#top', '../a.png?v=1#top'],
    ['#{p.a}/a.png', 'https://cdn.example', 'https://cdn.example/a.png'],
    ['https://cdn.example#{p.a}.png', '/img/a', 'https://cdn.example/img/a.png'],
    ['https://#{p.a}', 'cdn.example:81/a', 'https://cdn.example:81/a'],
    ['https://www.#{p.a}', 'cdn.example/a', 'https://www.cdn.example/a'],
    ['https://img#{p.a}.cdn.example/', 2, 'https://img2.cdn.example/'],
    ['https://cdn.example:#{p.a}#{p.b}', 81, 'https://cdn.example:81/a', '/a'],
    ['mailto:#{p.a}', 'anna+1@example.com', 'mailto:anna+1@example.com'],
    ['/at/#{p.a}', '12:30', '/at/12:30'],
    ['data:image/png;base64,#{p.a}', '//a+b=', 'data:image/png;base64,//a+b='],
  ]) {
    it(`makes ${expected} of ${pattern}`, async () => {
      expect(await hrefFor(pattern, a, b)).to.equal(expected);
    });
  }

  it('cannot climb by "..;", which a servlet container reads as ".."', async () => {
    expect(await hrefFor('/products/#{p.a}', '..;/logout')).to.equal('/products/%252E%252E;/logout');
  });

  it('is one parameter of a query that an earlier value began', async () => {
    expect(await hrefFor('#{p.a}&q=#{p.b}', '/find?x=1', 'a&admin=1')).to.equal('/find?x=1&q=a%26admin%3D1');
  });

  for (const [tag, name] of [
    ['form', 'action'],
    ['button', 'formaction'],
    ['q', 'cite'],
    ['a', 'ping'],
    ['b', 'hx-delete'],
    ['b', 'srcset'],
    ['x-ajax', 'url'],
    ['x-menu-item', 'icon'],
    ['x-menu-item', 'iconurl'],
    ['x-menu-item', 'icon-disabled'],
    ['x-command-button', 'image'],
  ]) {
    it(`cannot climb in ${name} of <${tag}>`, async () => {
      const text = await attributeFor(`<${tag} ${name}="/a/#{p.a}"></${tag}>`, name, { a: '../b' });
      expect(new URL(text, BASE).pathname).to.match(/^\/a\//);
    });
  }

  it('adds no address to a ping', async () => {
    const text = await attributeFor('<a ping="/a/#{p.a} /#{p.b}"></a>', 'ping', { a: '1 //evil.test', b: '/b' });
    expect(text).to.equal('/a/1%20//evil.test /b');
  });

  it('adds no address to a srcset, and leaves its descriptors working', async () => {
    const row = { a: 'c,d.png 1x, //evil.test/e', b: '/b.png?v=1', w: 400, x: '1x,//evil.test/' };
    const text = await attributeFor('<b srcset="/a/#{p.a} #{p.w}w,#{p.b} #{p.x}w"></b>', 'srcset', row);
    expect(text).to.equal('/a/c,d.png%201x,%20//evil.test/e 400w,/b.png?v=1 1x%2C%2F%2Fevil.test%2Fw');
  });
});
