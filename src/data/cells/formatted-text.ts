// All that a filter needs in order to treat cells as they are displayed. A table fetches it on first use.
export { cellMatcher } from './match-cell.js';
export { allowForRounding, equalityTests, readShownText, roundedAsShown } from './shown-filter.js';
