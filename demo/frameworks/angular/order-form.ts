import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FacetryValueAccessor } from 'facetry/angular';
import { COUNTRIES, describeOrder, EXTRAS, NEW_ORDER, SHIPPING } from '../shop.js';

@Component({
  selector: 'app-order-form',
  imports: [ReactiveFormsModule, FacetryValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form
      class="card"
      ngNativeValidate
      [formGroup]="order"
      (ngSubmit)="placed.set('Ordered for ' + order.value.customer)"
    >
      <h2>Order</h2>
      <div class="fields">
        <label class="wide"
          ><span>Customer</span><x-input-text formControlName="customer" name="customer" required
        /></label>
        <label
          ><span>Quantity</span><x-input-number-spinner formControlName="quantity" name="quantity" min="1" max="99"
        /></label>
        <label><span>Country</span><x-select formControlName="country" name="country" [items]="countries" /></label>
        <label class="wide"><span>Delivery</span><x-date-chooser formControlName="delivery" name="delivery" /></label>
        <label class="wide"
          ><span>Discount in percent</span
          ><x-input-number-slider formControlName="discount" name="discount" max="50" step="5"
        /></label>
        <label>
          <span>Shipping</span>
          <x-select-one-radio formControlName="shipping" name="shipping" layout="vertical"
            ><x-select-items [value]="shipping"
          /></x-select-one-radio>
        </label>
        <label>
          <span>Extras</span>
          <x-select-many-checkbox formControlName="extras" name="extras" layout="vertical"
            ><x-select-items [value]="extras"
          /></x-select-many-checkbox>
        </label>
        <x-select-boolean-checkbox formControlName="gift" name="gift" class="wide"
          >It is a gift</x-select-boolean-checkbox
        >
        @if (order.value.gift) {
          <label class="wide"><span>Message</span><x-input-textarea formControlName="message" name="message" /></label>
        }
      </div>
      <div class="bar">
        <p role="status">{{ placed() }}</p>
        <button id="reset" type="button" (click)="order.reset()">Reset</button>
        <button id="order" class="primary">Order</button>
      </div>
      <pre>{{ describeOrder(order.value) }}</pre>
    </form>
  `,
})
export class OrderForm {
  protected readonly countries = COUNTRIES;
  protected readonly shipping = SHIPPING;
  protected readonly extras = EXTRAS;
  protected readonly describeOrder = describeOrder;

  // The builder would read a bare array as a value and its validators.
  protected readonly order = inject(NonNullableFormBuilder).group({ ...NEW_ORDER, extras: [NEW_ORDER.extras] });
  protected readonly placed = signal('');
}
