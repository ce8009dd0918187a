import { provide } from '/facetry/facetry.js';

const table = document.getElementById('menu-table');
table.querySelector('.menu').addEventListener('click', ({ target, currentTarget }) => {
  if (target.dataset.do === 'export') table.downloadCsv('products.csv');
  else if (target.dataset.do) table.sort(table.getCurrentColumn().id, target.dataset.do);
  currentTarget.hidePopover();
});

const log = (tag, types) => {
  for (const type of types) {
    document.querySelector(`#heard${tag && ` > ${tag}`}`).addEventListener(type, ({ target, detail }) => {
      const place = detail.row?.name ?? detail.columnId;
      document.getElementById('event-log').value = `${type} on <${target.localName}>: ${place}`;
    });
  }
};
log('', ['rowmouseover', 'rowdblclick']);
log('x-column', ['headerclick', 'headermouseover']);
log('x-row', ['rowclick']);
log('x-cell', ['cellclick']);

document.getElementById('calls').addEventListener('click', async ({ target }) => {
  if (!target.dataset.call) return;
  const [method, ...input] = JSON.parse(target.dataset.call);
  const result = JSON.stringify(await document.getElementById('called')[method](...input));
  document.getElementById('call-result').value = `${target.textContent} ${result ? `gave ${result}` : 'is done'}.`;
});

provide({ byMargin: (a, b) => a.price - a.wholesale - (b.price - b.wholesale) });

const products = await (await fetch('/products.json')).json();
const names = [...new Set(products.map(({ category }) => category))].sort();
provide({
  categories: names.map((name) => ({ name, products: products.filter(({ category }) => category === name) })),
});
