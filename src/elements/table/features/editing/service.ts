import { Service } from '../../api/service.js';
import type { Editing } from './editing.js';

/** A table has this service while it has an `x-cell-editing`. Import only the types of the other modules. */
export const EDITING = new Service<Editing>();
