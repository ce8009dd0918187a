import type {} from 'facetry/vue';
import { createApp, h } from 'vue';
import OrderForm from './OrderForm.vue';
import ProductList from './ProductList.vue';

createApp(() => [h(ProductList), h(OrderForm)]).mount('main');
