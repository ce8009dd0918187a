import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { OrderForm } from './order-form.js';
import { ProductList } from './product-list.js';

@Component({
  selector: 'main',
  imports: [OrderForm, ProductList],
  template: '<app-product-list /><app-order-form />',
})
export class App {}

await bootstrapApplication(App);
