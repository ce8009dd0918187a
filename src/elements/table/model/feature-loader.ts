import { fetchModule } from '../../../core/element/fetch-module.js';
import { messageOf } from '../../../core/element/report.js';
import { showNotice } from '../../../core/overlay/notice.js';
import type { GridApi } from '../api/grid-api.js';
import type { GridFeature, Invalidation } from '../api/grid-feature.js';
import { text } from '../api/text.js';

/** A feature that has no tag, and whose code is fetched only for a table that needs it. */
export interface OnDemandFeature {
  /** Runs at every update, once the columns are known. It must be quick. */
  isNeeded(grid: GridApi): boolean;
  /** Imports a module whose default export is the feature's class. The feature stays with the table from then on. */
  load(): Promise<{ default: new (grid: GridApi) => GridFeature }>;
  /** What the feature's arrival makes out of date. By default, the columns are declared again. */
  invalidates?: Invalidation;
}

/** Adds features to a table when it comes to need them. */
export class FeatureLoader {
  /** The number of features that are on their way. The table neither reads nor draws rows until they have come. */
  pending = 0;

  readonly #grid: GridApi;
  readonly #unused: Set<OnDemandFeature>;
  #failed: OnDemandFeature[] = [];

  constructor(grid: GridApi, features: readonly OnDemandFeature[]) {
    this.#grid = grid;
    this.#unused = new Set(features);
  }

  loadNeeded(): void {
    for (const feature of this.#unused) if (feature.isNeeded(this.#grid)) this.#grid.waitFor(this.#load(feature));
  }

  /** Lets the next update fetch the features that have failed to load. */
  retry(): void {
    for (const feature of this.#failed.splice(0)) this.#unused.add(feature);
  }

  async #load(feature: OnDemandFeature): Promise<void> {
    const grid = this.#grid;
    this.#unused.delete(feature);
    this.pending++;
    try {
      const { default: Feature } = await fetchModule(feature.load);
      if (!feature.isNeeded(grid)) return void this.#unused.add(feature);
      const loaded = new Feature(grid);
      await loaded.ready;
      grid.addFeature(loaded, feature.invalidates ?? 'columns');
    } catch (error) {
      this.#failed.push(feature);
      showNotice(grid.table, `${text(grid.table, 'table.load-failed')}: ${messageOf(error)}`);
    } finally {
      this.pending--;
    }
  }
}
