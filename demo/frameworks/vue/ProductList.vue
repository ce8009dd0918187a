<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { COLUMNS, PRODUCTS, stockBadge } from '../shop.js';

const products = shallowRef(PRODUCTS);
const shown = ref(['category', 'price']);
const columns = computed(() => COLUMNS.filter(({ value }) => shown.value.includes(value)));
const selected = ref<string[]>([]);
const asking = ref(false);

function remove(): void {
  products.value = products.value.filter(({ id }) => !selected.value.includes(id));
  selected.value = [];
  asking.value = false;
}
</script>

<template>
  <section class="card">
    <div class="bar">
      <h2>Products</h2>
      <x-select-many-checkbox id="columns" v-model="shown" label="Columns">
        <x-select-items :value="COLUMNS" />
      </x-select-many-checkbox>
    </div>
    <x-data-table
      v-if="products.length"
      :value="products"
      var="product"
      row-key="id"
      label="Products"
      @selectedchange="selected = $event.detail.rowKeys"
    >
      <x-multiple-row-selection :row-keys="selected" />
      <x-selection-column />
      <x-column header="Name" sorting-expression="name">
        <template>#{product.name}<small>#{product.id}</small></template>
      </x-column>
      <x-column v-for="{ value, label, format } in columns" :key="value" :field="value" :header="label" :format />
      <x-column field="stock" header="Stock" :renderer="stockBadge" />
    </x-data-table>
    <p v-else>There are no products left.</p>
    <div class="bar">
      <p role="status">{{ selected.length }} selected</p>
      <button id="restore" :disabled="products === PRODUCTS" @click="products = PRODUCTS">Restore</button>
      <button id="remove" :disabled="!selected.length" @click="asking = true">Remove…</button>
    </div>
    <x-modal-panel :open="asking" header="Remove products" width="340" :resizable="false" @hide="asking = false">
      <p>Remove {{ selected.join(', ') }} from the list?</p>
      <div class="bar">
        <button @click="asking = false">Cancel</button>
        <button id="confirm" class="primary" @click="remove">Remove</button>
      </div>
    </x-modal-panel>
  </section>
</template>
