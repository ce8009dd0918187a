import type { GridFeature } from '../../api/grid-feature.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';
import { RowSaver } from './row-saver.js';

/** Saves the edits in the way that the tag's attributes ask for. */
export class Saving implements GridFeature {
  readonly #editing: Editing;
  readonly #host: SavingHost;
  #rowSaver?: RowSaver;

  constructor(editing: Editing) {
    this.#editing = editing;
    this.#host = editing.host;
    this.beforeDraw();
  }

  async save(): Promise<boolean> {
    this.beforeDraw();
    if (this.#rowSaver) return this.#rowSaver.save();
    throw new Error(`<${this.#host.localName}>: save() needs a url to save to.`);
  }

  beforeDraw(): void {
    if (this.#host.url) this.#rowSaver ??= new RowSaver(this.#editing);
    else this.stop();
  }

  cursorMoved(): void {
    this.#rowSaver?.schedule();
  }

  stop(): void {
    this.#rowSaver?.stop();
    this.#rowSaver = undefined;
  }
}
