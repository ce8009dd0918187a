// These keys have a file of their own, so that a table can look for a selection without loading its code.
import { Service } from '../../api/service.js';
import type { RowSelection } from './selection.js';

/** The selection tags offer this service. */
export const SELECTION = new Service<RowSelection>();

/** While `togglesOnClick` is true, a plain click adds a row to the selection or removes it, and keeps the others. */
export const CLICK_TOGGLES = new Service<{ readonly togglesOnClick: boolean }>();
