import { native } from '../../../core/dom/native.js';
import { findById } from '../../../core/template/scope.js';
import type { FeatureElement } from './feature-element.js';

/**
 * Returns what to tell the author of a tag that lacks its table, or another tag in that table. There is nothing to
 * tell while the loader is still fetching one of them.
 *
 * @param wayOut - Says what the table lacks, and how to add it.
 */
export function missingCompanion(tag: FeatureElement & { for?: string }, wayOut: string): string[] {
  const table = tag.grid?.table ?? (tag.for ? findById(tag, tag.for) : tag.closest(':not(:defined)'));
  if (native(table)?.matches(':not(:defined),:has(>:not(:defined))')) return [];
  return [tag.grid ? wayOut : 'it has no table. Put it in one, or set for to the id of one.'];
}
