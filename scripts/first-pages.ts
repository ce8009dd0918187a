/** The three pages whose first load the build limits and `npm run bench -- loading` times. Each shows a table of 500 rows. */
export const TABLE_PAGES = {
  JSON: '<x-data-table src="rows.json" page-size="20" filterable></x-data-table>',
  CSV: '<x-data-table src="rows.csv" page-size="20" filterable></x-data-table>',
  'JSON, with scrolling, selection and saved state': `
    <x-data-table src="rows.json" page-size="20" filterable row-key="id" state-key="rows" style="height: 600px">
      <x-scrolling></x-scrolling>
      <x-multiple-row-selection></x-multiple-row-selection>
    </x-data-table>`,
};

/** The tags that most tables have. They share one file, so that such a page needs few requests. */
export const USUAL_TABLE_TAGS = [
  'x-data-table',
  'x-column',
  'x-row',
  'x-input-text-filter',
  'x-data-table-paginator',
  'x-scrolling',
  'x-single-row-selection',
  'x-multiple-row-selection',
  'x-selection-column',
];

export const tagsIn = (html: string): string[] => html.match(/(?<=<)x-[a-z-]+/g) ?? [];
