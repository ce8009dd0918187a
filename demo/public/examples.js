import { provide } from '/facetry/facetry.js';

const table = document.getElementById('menu-table');
table.querySelector('.menu').addEventListener('click', ({ target, currentTarget }) => {
  if (target.dataset.do === 'export') table.downloadCsv('products.csv');
  else if (target.dataset.do) table.sort(table.getCurrentColumn().id, target.dataset.do);
  currentTarget.hidePopover();
});

const products = await (await fetch('/products.json')).json();
const names = [...new Set(products.map(({ category }) => category))].sort();
provide({
  categories: names.map((name) => ({ name, products: products.filter(({ category }) => category === name) })),
});
