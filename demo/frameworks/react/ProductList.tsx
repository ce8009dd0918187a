import { useState, type ReactNode } from 'react';
import { COLUMNS, PRODUCTS, stockBadge } from '../shop.js';

export function ProductList(): ReactNode {
  const [products, setProducts] = useState(PRODUCTS);
  const [shown, setShown] = useState<readonly string[]>(['category', 'price']);
  const [selected, setSelected] = useState<string[]>([]);
  const [asking, setAsking] = useState(false);

  function remove(): void {
    setProducts(products.filter(({ id }) => !selected.includes(id)));
    setSelected([]);
    setAsking(false);
  }

  return (
    <section className="card">
      <div className="bar">
        <h2>Products</h2>
        <x-select-many-checkbox
          id="columns"
          label="Columns"
          value={shown}
          onInput={(event) => setShown(event.currentTarget.value)}
        >
          <x-select-items value={COLUMNS} />
        </x-select-many-checkbox>
      </div>
      {products.length ? (
        <x-data-table
          value={products}
          var="product"
          rowKey="id"
          label="Products"
          onselectedchange={({ detail }) => setSelected(detail.rowKeys)}
        >
          <x-multiple-row-selection rowKeys={selected} />
          <x-selection-column />
          <x-column header="Name" sortingExpression="name">
            <template>
              {'#{product.name}'}
              <small>{'#{product.id}'}</small>
            </template>
          </x-column>
          {COLUMNS.filter(({ value }) => shown.includes(value)).map(({ value, label, format }) => (
            <x-column key={value} field={value} header={label} format={format} />
          ))}
          <x-column field="stock" header="Stock" renderer={stockBadge} />
        </x-data-table>
      ) : (
        <p>There are no products left.</p>
      )}
      <div className="bar">
        <p role="status">{selected.length} selected</p>
        <button id="restore" disabled={products === PRODUCTS} onClick={() => setProducts(PRODUCTS)}>
          Restore
        </button>
        <button id="remove" disabled={!selected.length} onClick={() => setAsking(true)}>
          Remove…
        </button>
      </div>
      <x-modal-panel
        open={asking}
        header="Remove products"
        width={340}
        resizable={false}
        onhide={() => setAsking(false)}
      >
        <p>Remove {selected.join(', ')} from the list?</p>
        <div className="bar">
          <button onClick={() => setAsking(false)}>Cancel</button>
          <button id="confirm" className="primary" onClick={remove}>
            Remove
          </button>
        </div>
      </x-modal-panel>
    </section>
  );
}
