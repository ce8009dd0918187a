// Made by `npm run manifest`.

/** The documented methods of each tag. */
export const OPERATIONS: Readonly<Record<string, string>> = {
  'x-ajax': 'run abort',
  'x-command-button': 'click focus blur',
  'x-command-link': 'click focus blur',
  'x-include': 'navigate refresh',
  'x-js-function': 'run',
  'x-log': 'clear',
  'x-poll': 'start stop',
  'x-status': 'start stop error',
  'x-support': 'run abort',
  'x-data-scroller': 'first last next previous fastForward fastRewind switchToPage',
  'x-data-table': 'refresh sort clearSorting filter clearFiltering selectAllRows clearSelection isSelectionEmpty getSelectedRowIndex setSelectedRowIndex getSelectedRowIndexes setSelectedRowIndexes getRowCount getCurrentColumn getPageIndexForRowKey scrollToRow expandAllSubTables collapseAllSubTables switchSubTable toCsv downloadCsv focus blur',
  'x-extended-data-table': 'selectRow deselectRow selectRows setActiveRow refresh sort clearSorting filter clearFiltering selectAllRows clearSelection isSelectionEmpty getSelectedRowIndex setSelectedRowIndex getSelectedRowIndexes setSelectedRowIndexes getRowCount getCurrentColumn getPageIndexForRowKey scrollToRow expandAllSubTables collapseAllSubTables switchSubTable toCsv downloadCsv focus blur',
  'x-collapsible-sub-table': 'expand collapse switch isExpanded refresh',
};
