import { $, $$, click, expect, mockServer, reports, show, textOf, until } from '../../support/page.js';
import { outline } from '../tree/support.js';

const PEOPLE = [
  { name: 'Ada', n: 1 },
  { name: 'Bo', n: 2 },
];
const texts = (selector, root?) => $$(selector, root).map(textOf);
const ITEM = '<template><p>#{row.name}</p></template>';

/** For each tag that reads files: its markup, and the names that it shows. */
const TAGS = {
  'x-tree': [(more) => `<x-tree label="People" ${more}></x-tree>`, () => outline($('x-tree'))],
  'x-repeat': [(more) => `<x-repeat ${more}>${ITEM}</x-repeat>`, () => texts('p')],
  'x-chart': [(more) => `<x-chart label="People" ${more}></x-chart>`, () => texts('tbody th', $('x-chart').shadowRoot)],
  'x-select': [
    (more) => `<x-select label="Person" value="Bo" ${more}></x-select>`,
    () => texts('[role=option]', $('x-select').shadowRoot),
  ],
};

async function serve(markup, file) {
  const server = mockServer();
  await show(markup(`src="${server.url}"`));
  const request = await server.next();
  await (typeof file === 'string'
    ? request.reply(file, { headers: { 'Content-Type': 'text/csv' } })
    : request.json(file));
}

for (const [tag, [markup, names]] of Object.entries(TAGS)) {
  describe(`${tag} reads a file`, () => {
    async function showsPeople(attributes, file) {
      await serve((src) => markup(`${src} ${attributes}`), file);
      if (tag === 'x-select') await click($('x-select'));
      await until(() => names().join() === 'Ada,Bo');
    }

    it('with an envelope', () => showsPeople('', { count: 2, results: PEOPLE }));
    it('at its rows-path', () =>
      showsPeople('rows-path="shop.staff"', { data: [{ name: 'no' }], shop: { staff: PEOPLE } }));
    it('by its header-line and separator', () =>
      showsPeople('header-line="2" separator="~"', 'a~b\nname~n\nAda~1\nBo~2'));

    async function warningsFor(file) {
      await serve(markup, file);
      let said = '';
      await until(() => (said += reports().join()));
      return said;
    }

    it('and advises a locale only if it has that attribute', async () => {
      const said = await warningsFor('name;n;m\nAda;1.234;1\nBo;12.500;2');
      expect(said).to.contain('stays text');
      expect(said.includes('locale')).to.equal(['x-repeat', 'x-chart'].includes(tag));
    });

    it("and does not advise a column's type", async () => {
      const said = await warningsFor('name,v,n\nAda,1.10,1\nBo,1.1,2');
      expect(said).to.contain('same number').and.not.to.contain('type=');
    });

    it('and warns of the error in a reply', async () => {
      expect(await warningsFor({ error: 'Not allowed', rows: [] })).to.contain('Not allowed');
    });
  });
}

describe('x-tree', () => {
  it('finds the roots in the envelope of its script', async () => {
    const tree = await show(
      `<x-tree label="People"><script type="application/json">${JSON.stringify({ data: PEOPLE })}</script></x-tree>`,
    );
    expect(outline(tree)).to.eql(['Ada', 'Bo']);
  });

  it('takes a file with one root for that root, although it has a list in a usual field', async () => {
    await serve(TAGS['x-tree'][0], { name: 'Team', items: PEOPLE, children: PEOPLE });
    await until(() => outline($('x-tree')).join() === 'Team');
  });
});

describe('x-data', () => {
  const markup = (attributes) => (src) =>
    `<x-data var="d" ${src} ${attributes}><template><p>#{d.count}</p></template></x-data>`;

  it('keeps an envelope whole', async () => {
    await serve(markup(''), { count: 2, results: PEOPLE });
    await until(() => texts('p').join() === '2');
  });

  it('takes the part at its rows-path', async () => {
    await serve(markup('rows-path="meta"'), { count: 2, meta: { count: 7 } });
    await until(() => texts('p').join() === '7');
  });
});

describe('x-chart', () => {
  const table = () => $$('tbody tr', $('x-chart').shadowRoot).map((tr) => [...tr.cells].map(textOf).join('|'));

  it('sums amounts with a unit', async () => {
    await serve(TAGS['x-chart'][0], 'name,price\nAda,"$1,200.00"\nAda,$9.25');
    await until(() => table().join() === 'Ada|1,209.25');
  });

  it('does not draw a closing line, and says so', async () => {
    await serve(TAGS['x-chart'][0], 'day,n\n2026-03-14,1\n2026-03-15,2\nTotal,3');
    await until(() => table().length);
    expect([table().length, reports().join()]).to.satisfy(([count, said]) => count === 2 && said.includes('not drawn'));
  });
});
