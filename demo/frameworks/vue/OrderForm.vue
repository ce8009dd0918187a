<script setup lang="ts">
import { ref } from 'vue';
import { COUNTRIES, describeOrder, EXTRAS, NEW_ORDER, SHIPPING } from '../shop.js';

const order = ref({ ...NEW_ORDER });
const placed = ref('');
</script>

<template>
  <form class="card" @submit.prevent="placed = `Ordered for ${order.customer}`">
    <h2>Order</h2>
    <div class="fields">
      <label class="wide"
        ><span>Customer</span><x-input-text v-model="order.customer" name="customer" required
      /></label>
      <label
        ><span>Quantity</span><x-input-number-spinner v-model="order.quantity" name="quantity" min="1" max="99"
      /></label>
      <label><span>Country</span><x-select v-model="order.country" name="country" :items="COUNTRIES" /></label>
      <label class="wide"><span>Delivery</span><x-date-chooser v-model="order.delivery" name="delivery" /></label>
      <label class="wide"
        ><span>Discount in percent</span
        ><x-input-number-slider v-model="order.discount" name="discount" max="50" step="5"
      /></label>
      <label>
        <span>Shipping</span>
        <x-select-one-radio v-model="order.shipping" name="shipping" layout="vertical"
          ><x-select-items :value="SHIPPING"
        /></x-select-one-radio>
      </label>
      <label>
        <span>Extras</span>
        <x-select-many-checkbox v-model="order.extras" name="extras" layout="vertical"
          ><x-select-items :value="EXTRAS"
        /></x-select-many-checkbox>
      </label>
      <x-select-boolean-checkbox v-model="order.gift" name="gift" class="wide">It is a gift</x-select-boolean-checkbox>
      <label v-if="order.gift" class="wide"
        ><span>Message</span><x-input-textarea v-model="order.message" name="message"
      /></label>
    </div>
    <div class="bar">
      <p role="status">{{ placed }}</p>
      <button id="reset" type="button" @click="order = { ...NEW_ORDER }">Reset</button>
      <button id="order" class="primary">Order</button>
    </div>
    <pre>{{ describeOrder(order) }}</pre>
  </form>
</template>
