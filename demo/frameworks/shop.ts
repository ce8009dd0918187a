// What the three applications share: the tags that they use, their look, and the data of a small shop.
import './shop.css';
import 'facetry/x-data-table';
import 'facetry/x-date-chooser';
import 'facetry/x-input-number-slider';
import 'facetry/x-input-number-spinner';
import 'facetry/x-input-text';
import 'facetry/x-input-textarea';
import 'facetry/x-modal-panel';
import 'facetry/x-multiple-row-selection';
import 'facetry/x-select';
import 'facetry/x-select-boolean-checkbox';
import 'facetry/x-select-many-checkbox';
import 'facetry/x-select-one-radio';
import 'facetry/x-selection-column';

export interface Product {
  id: string;
  name: string;
  category: string;
  added: string;
  price: number;
  stock: number;
}

export const PRODUCTS: readonly Product[] = [
  { id: 'JK-10', name: 'Alpine jacket', category: 'Jackets', added: '2026-01-10', price: 189, stock: 14 },
  { id: 'BT-21', name: 'Canyon boots', category: 'Shoes', added: '2026-02-03', price: 149.5, stock: 0 },
  { id: 'TN-02', name: 'Dome tent', category: 'Camping', added: '2026-02-18', price: 329, stock: 3 },
  { id: 'LP-07', name: 'Head lamp', category: 'Camping', added: '2026-03-07', price: 34.9, stock: 52 },
  { id: 'JK-14', name: 'Rain shell', category: 'Jackets', added: '2026-03-29', price: 119, stock: 21 },
  { id: 'BT-30', name: 'River sandals', category: 'Shoes', added: '2026-04-12', price: 59, stock: 4 },
  { id: 'PK-45', name: 'Summit pack', category: 'Bags', added: '2026-05-01', price: 139, stock: 9 },
  { id: 'ST-01', name: 'Trail stove', category: 'Camping', added: '2026-05-20', price: 74, stock: 17 },
];

/** The columns that the user can turn on and off. */
export const COLUMNS = [
  { value: 'category', label: 'Category', format: undefined },
  { value: 'added', label: 'Added', format: 'date:medium' },
  { value: 'price', label: 'Price', format: 'currency:EUR' },
];

export const COUNTRIES = { Austria: 'AT', France: 'FR', Germany: 'DE', Spain: 'ES' };
export const SHIPPING = { Standard: 'standard', Express: 'express' };
export const EXTRAS = { Insurance: 'insurance', Tracking: 'tracking' };

export interface Order {
  customer: string;
  quantity: number | null;
  discount: number | null;
  delivery: string;
  country: string;
  shipping: string;
  extras: readonly string[];
  gift: boolean;
  message: string;
}

export const NEW_ORDER: Order = {
  customer: '',
  quantity: 1,
  discount: 10,
  delivery: '2027-03-15',
  country: 'AT',
  shipping: 'standard',
  extras: ['tracking'],
  gift: false,
  message: '',
};

/** A cell's `renderer`. */
export function stockBadge({ stock }: Product): Node {
  const badge = document.createElement('span');
  badge.className = `badge ${stock > 5 ? 'plenty' : stock ? 'few' : 'none'}`;
  badge.textContent = stock ? `${stock} left` : 'Sold out';
  return badge;
}

/** One line for each field. */
export const describeOrder = (order: Partial<Order>): string =>
  `{\n${Object.entries(order)
    .map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`)
    .join(',\n')}\n}`;
