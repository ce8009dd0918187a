import type { GridFeature } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { Editing } from '../editing/editing.js';
import { CellEditor } from './cell-editor.js';
import { CellInput } from './cell-input.js';
import { CellMarks } from './cell-marks.js';
import { CellNote } from './cell-note.js';
import { Composition } from './composition.js';
import { markStyles } from './mark-styles.js';
import { editorStyles, noteStyles } from './styles.js';

/** Returns the parts that edit single cells and show their states, in the order in which they get an event. */
export function editorParts(editing: Editing): GridFeature[] {
  styleLightDom(editing.grid.table, markStyles, editorStyles, noteStyles);
  const editor = new CellEditor(editing);
  const composition = new Composition(editing, editor);
  editing.finishEditor = () => {
    composition.handOver();
    editor.finish();
  };
  editing.hasDraft = () => !!editor.open?.field.read();
  return [composition, editor, new CellNote(editing, editor), new CellInput(editing, editor), new CellMarks(editing)];
}
