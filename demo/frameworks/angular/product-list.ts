import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { SelectionDetail } from 'facetry';
import { FacetryValueAccessor } from 'facetry/angular';
import { COLUMNS, PRODUCTS, stockBadge } from '../shop.js';

@Component({
  selector: 'app-product-list',
  imports: [FormsModule, FacetryValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <section class="card">
      <div class="bar">
        <h2>Products</h2>
        <x-select-many-checkbox id="columns" label="Columns" [(ngModel)]="shown">
          <x-select-items [value]="allColumns" />
        </x-select-many-checkbox>
      </div>
      @if (products().length) {
        <x-data-table
          [value]="products()"
          var="product"
          row-key="id"
          label="Products"
          (selectedchange)="select($event)"
        >
          <x-multiple-row-selection [rowKeys]="selected()" />
          <x-selection-column />
          <x-column header="Name" sorting-expression="name">
            <template
              >{{ '#{product.name}' }}<small>{{ '#{product.id}' }}</small></template
            >
          </x-column>
          @for (column of columns(); track column.value) {
            <x-column [field]="column.value" [header]="column.label" [format]="column.format" />
          }
          <x-column field="stock" header="Stock" [renderer]="stockBadge" />
        </x-data-table>
      } @else {
        <p>There are no products left.</p>
      }
      <div class="bar">
        <p role="status">{{ selected().length }} selected</p>
        <button id="restore" [disabled]="products() === allProducts" (click)="products.set(allProducts)">
          Restore
        </button>
        <button id="remove" [disabled]="!selected().length" (click)="asking.set(true)">Remove…</button>
      </div>
      <x-modal-panel
        [open]="asking()"
        header="Remove products"
        width="340"
        resizable="false"
        (hide)="asking.set(false)"
      >
        <p>Remove {{ selected().join(', ') }} from the list?</p>
        <div class="bar">
          <button (click)="asking.set(false)">Cancel</button>
          <button id="confirm" class="primary" (click)="remove()">Remove</button>
        </div>
      </x-modal-panel>
    </section>
  `,
})
export class ProductList {
  protected readonly allProducts = PRODUCTS;
  protected readonly allColumns = COLUMNS;
  protected readonly stockBadge = stockBadge;

  protected readonly products = signal(PRODUCTS);
  protected readonly shown = signal(['category', 'price']);
  protected readonly columns = computed(() => COLUMNS.filter(({ value }) => this.shown().includes(value)));
  protected readonly selected = signal<string[]>([]);
  protected readonly asking = signal(false);

  protected select(event: Event): void {
    this.selected.set((event as CustomEvent<SelectionDetail>).detail.rowKeys);
  }

  protected remove(): void {
    this.products.update((products) => products.filter(({ id }) => !this.selected().includes(id)));
    this.selected.set([]);
    this.asking.set(false);
  }
}
