import { filterKindFeature } from '../popup/filter-kind.js';
import { SetEditor } from './set-editor.js';

export default filterKindFeature('set', SetEditor);
