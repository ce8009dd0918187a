import type { DataTable } from 'facetry';
import type { FacetryProps } from 'facetry/jsx';
import { createRef } from 'react';

const takes = <Type,>(_: Type) => {};
const props: FacetryProps<'x-column'> = { field: 'name', align: 'right' };

export const right = [
  <x-data-table ref={createRef<DataTable>()} key="a" className="a" value={[{ id: 1 }]} pageSize={5} filterable />,
  <x-data-table page-size="5" sortable="false" rollover-body-row-class="a" rolloverBodyRowStyle="color: red" />,
  <x-data-table rowKey={(row: { id: number }) => row.id} row-key="id" pageSize={undefined} aria-label="A" />,
  <x-data-table
    onselectedchange={({ detail, currentTarget }) => (takes<string[]>(detail.rowKeys), takes<DataTable>(currentTarget))}
  />,
  <x-column {...props} slot="header" renderer={(row: { name: string }, { rowIndex }) => row.name + rowIndex} />,
  <x-tab-panel switch-type="ajax-lazy" switchType="ajaxLazy" />,
  <x-input-number-spinner
    value="#{row.qty}"
    min={1}
    onInput={({ currentTarget }) => takes<number | null>(currentTarget.value)}
  />,
  <x-input-text
    placeholder="A"
    form="f"
    defaultValue="a"
    onChange={({ currentTarget }) => takes<string>(currentTarget.value)}
  />,
  <x-select-many-checkbox value={[1, 'b']} />,
  <x-select multiple value={[1, 'b']} />,
  <x-select-boolean-checkbox defaultChecked />,
  <x-command-button render={['a', 'b']} oncomplete={({ detail }) => detail.result} />,
];

export const wrong = [
  // @ts-expect-error No such tag.
  <x-data-tabel />,
  // @ts-expect-error No such property.
  <x-data-table pageSise={5} />,
  // @ts-expect-error Not a number.
  <x-data-table pageSize="five" />,
  // @ts-expect-error Nor in kebab case.
  <x-data-table page-size="five" />,
  // @ts-expect-error Not one of the words.
  <x-column align="middle" />,
  // @ts-expect-error A part's class is text.
  <x-data-table rollover-body-row-class={true} />,
  // @ts-expect-error The part of another tag.
  <x-input-text bodyRowClass="a" />,
  // @ts-expect-error It can only be read.
  <x-data-table rowCount={3} />,
  // @ts-expect-error React would listen for `SelectedChange`.
  <x-data-table onSelectedChange={() => {}} />,
  // @ts-expect-error React does not hear a `change` that does not bubble.
  <x-single-row-selection onChange={() => {}} />,
  // @ts-expect-error Not in the detail.
  <x-data-table onselectedchange={({ detail }) => detail.keys} />,
  // @ts-expect-error Not a function.
  <x-column renderer="name" />,
];
