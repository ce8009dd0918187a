<script setup lang="ts">
import type { DataTable } from 'facetry';
import type {} from 'facetry/vue';
import { ref, useTemplateRef } from 'vue';

const takes = <Type,>(_: Type) => {};
const keys = (_: string[]) => {};
const [text, amount, several, on] = [ref(''), ref<number | null>(1), ref(['a']), ref(false)];
const table = useTemplateRef('table');
takes<DataTable | null>(table.value);
// @ts-expect-error The ref has the members of the element, and no others.
void table.value?.sortBy;
</script>

<template>
  <x-data-table ref="table" class="a" :value="[{ id: 1 }]" page-size="5" filterable rollover-body-row-class="a" />
  <x-data-table
    :pageSize="5"
    :row-key="(row: { id: number }) => row.id"
    aria-label="A"
    @click="amount = $event.clientX"
  />
  <x-data-table @selectedchange="keys($event.detail.rowKeys)">
    <x-single-row-selection @change="keys($event.detail.rowKeys)" />
    <x-column v-for="name in several" :key="name" :field="name" align="right">
      <x-input-text-filter slot="sub-header" />
    </x-column>
  </x-data-table>
  <x-input-text v-model.trim="text" placeholder="A" />
  <x-input-text :value="text" @input="text = $event.currentTarget.value" />
  <x-input-number-spinner v-model="amount" min="1" max="#{row.stock}" />
  <x-select-many-checkbox v-model="several" />
  <x-select v-model="several" multiple />
  <x-select-boolean-checkbox v-model="on" />

  <!-- @vue-expect-error No such tag. -->
  <x-data-tabel />
  <!-- @vue-expect-error No such attribute. -->
  <x-data-table page-sise="5" />
  <!-- @vue-expect-error Not a number. -->
  <x-data-table page-size="five" />
  <!-- @vue-expect-error Not one of the words. -->
  <x-column align="middle" />
  <!-- @vue-expect-error The part of another tag. -->
  <x-input-text body-row-class="a" />
  <!-- @vue-expect-error No such event. -->
  <x-data-table @selectionchanged="on = true" />
  <!-- @vue-expect-error Not in the detail. -->
  <x-data-table @selectedchange="keys($event.detail.keys)" />
  <!-- @vue-expect-error Not a number. -->
  <x-input-number-spinner v-model="several" />
  <!-- @vue-expect-error Not a field. -->
  <x-data-table v-model="several" />
</template>
