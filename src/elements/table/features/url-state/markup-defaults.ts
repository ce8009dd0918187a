import { native } from '../../../../core/dom/native.js';
import { whenParsed } from '../../../../core/element/lifetime.js';
import type { GridApi } from '../../api/grid-api.js';
import type { Settings } from './address-format.js';
import { columnsNamedBy, deliberateChanges, settingsOf } from './settings.js';

/** The longest wait for the tags that shape the query, in milliseconds. One of them may never be defined. */
const LONGEST_WAIT = 3000;

/** Matches the names of the tags that may have a share in the query. */
const SHAPES_QUERY = /^x-(.*-filter|filter-property|row-grouping|.*columns?|column-group)$/;

/** Resolves when the page has been parsed, and the table's columns, filters and grouping are defined. */
export function whenMarkupIsComplete({ table }: GridApi): Promise<unknown> {
  const defined = async (): Promise<unknown> => {
    await new Promise<void>((resolve) => whenParsed(resolve));
    const root = native(table.getRootNode() as ParentNode & Node);
    const tags = [...table.querySelectorAll(':not(:defined)'), ...root.querySelectorAll('[for]:not(:defined)')];
    const names = tags.map(({ localName }) => localName).filter((name) => SHAPES_QUERY.test(name));
    return Promise.all(names.map((name) => customElements.whenDefined(name)));
  };
  return Promise.race([defined(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT))]);
}

/**
 * Learns the settings that a table's markup gives it. They are those that the table has before any state is applied,
 * and those that change when a tag or a column arrives later.
 */
export class MarkupDefaults {
  settings: Settings = new Map();

  readonly #tags = new WeakSet<object>();
  readonly #columnIds = new Set<string>();

  /**
   * Looks for tags and columns that are new. Returns true if there are some, and nothing else has changed the table.
   *
   * @param before - The table's settings after its last update. They are absent at the first.
   */
  follow(grid: GridApi, before?: Settings): boolean {
    const isAuthored = (feature: object): boolean =>
      feature instanceof Element && feature.getRootNode() !== grid.table.shadowRoot;
    const tags = grid.features.filter((feature) => !this.#tags.has(feature) && isAuthored(feature));
    const ids = grid.allColumns.map(({ id }) => id).filter((id) => !this.#columnIds.has(id));
    if (!before) this.settings = settingsOf(grid);
    if (before && !tags.length && !ids.length) return false;
    for (const tag of tags) this.#tags.add(tag);
    for (const id of ids) this.#columnIds.add(id);

    const isDeclared = ([name, value]: [string, unknown]): boolean =>
      (tags.length > 0 && /^(filter|group|pivot)/.test(name) && value !== '') ||
      columnsNamedBy(name, value).some((id) => ids.includes(id));
    const changes = before ? [...deliberateChanges(grid, before, settingsOf(grid))] : [];
    for (const [name, value] of changes.filter(isDeclared)) this.settings.set(name, value);
    return changes.every(isDeclared);
  }
}
