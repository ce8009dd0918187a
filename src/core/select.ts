import { report } from './report.js';
import { rootOf } from './tree.js';

/** What an author's CSS selector matches in the tree of `owner`. A broken one is reported, and matches nothing. */
export function selectAll(owner: Element, selector?: string): Element[] {
  try {
    return selector ? [...rootOf(owner).querySelectorAll(selector)] : [];
  } catch {
    report(owner, `"${selector}" is no CSS selector. A colon in an id is written as \\:.`);
    return [];
  }
}
