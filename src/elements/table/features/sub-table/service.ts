// This key has a file of its own, so that a table can look for sub-tables without loading their code.
import { Service } from '../../api/service.js';
import type { CollapsibleSubTable } from './sub-table.js';

export const SUB_TABLE = new Service<CollapsibleSubTable>();
