// The tags of the sample page.
import 'facetry/x-data-table';
import 'facetry/x-input-text';
import 'facetry/x-panel';
import 'facetry/x-select-boolean-checkbox';
