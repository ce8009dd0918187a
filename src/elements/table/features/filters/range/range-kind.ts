import { filterKindFeature } from '../popup/filter-kind.js';
import { RangeEditor } from './range-editor.js';

export default filterKindFeature('range', RangeEditor);
