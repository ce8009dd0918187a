import type { PropertyValues, ReactiveElement } from 'lit';
import { CONTEXT } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { messageOf, report } from '../../../core/element/report.js';
import { fileInputsOf, type FileAttributes } from '../../shared/file-attributes.js';
import { Job } from '../../shared/job.js';
import { ChildChoices } from '../child-choices.js';
import { joinChoices, type Choice, type Choices, type ItemSettings } from '../choices.js';
import { sameList } from '../../shared/same-list.js';
import { choicesWithValues } from './search.js';
import type { ServerSettings } from './server.js';
import { ChoiceSource } from './source.js';

export const LOADING_MODES = ['client', 'lazy-client', 'ajax', 'cached-ajax'] as const;

/** When the items of `src` are requested, and whether the request carries the typed text. */
export type LoadingMode = (typeof LOADING_MODES)[number];

/** A change of any of these properties changes the choices. */
const ITEM_PROPERTIES = [CONTEXT, 'items', 'autocompleteList', 'var', 'itemValue', 'itemLabel', 'itemDisabled'];

interface Host extends ReactiveElement, ItemSettings, FileAttributes {
  src?: string;
  pageSize: number;
  cachingAllowed: boolean;
}

export interface ChoiceHooks {
  mode(): LoadingMode;
  /** Returns the choices that the field's attributes list. */
  items(): Choices;
  /** Returns whether the value must be the value of a choice. */
  isStrict(): boolean;
  /** Returns the values that need a label. */
  values(): readonly string[];
  /** Is called with the values whose choices have been removed. */
  drop(values: readonly string[]): void;
  beforeReload(): void;
  afterReload(): void;
}

/** Gathers the choices of a combobox from its children, its attributes and `src`, and finds the labels of its values. */
export class ChoiceController {
  readonly source: ChoiceSource;
  readonly children: ChildChoices;
  /** The label of each value that the field has held. A label stays here after the server's reply is dropped. */
  readonly labels = new Map<string, string>();

  readonly #host: Host;
  readonly #hooks: ChoiceHooks;
  readonly #lookup = new Job((error) => this.reportFailure(error));
  readonly #preload = new Job((error) => {
    this.reportFailure(error);
    this.#host.requestUpdate();
  });
  #outdated = true;
  #rerendered = false;
  /** The last values whose labels were looked up. */
  #lookedUp?: readonly string[];
  /** Those of the last values that were found among the choices. */
  #listed = new Set<string>();

  constructor(host: Host, hooks: ChoiceHooks) {
    this.#host = host;
    this.#hooks = hooks;
    this.source = new ChoiceSource(host);
    this.children = new ChildChoices(host, () => this.#invalidate());
    whileConnected(host, () => () => {
      this.#lookup.cancel();
      this.#preload.cancel();
      this.source.server?.abort();
    });
  }

  /** Whether the label of the value may still arrive. */
  get isLabelPending(): boolean {
    return this.#preload.isRunning || this.#lookup.isRunning;
  }

  /** Keeps the label of a choice that becomes the value. */
  remember({ value, label }: Choice): void {
    this.labels.set(value, label);
  }

  reportFailure(error: unknown): void {
    report(this.#host, `its list could not be made. ${messageOf(error)}`, 'warn');
  }

  /** Reloads the choices at the next update, because a server's reply has replaced the field's markup. */
  afterRerender(): void {
    this.#rerendered = true;
    this.#invalidate();
  }

  /** Looks for a missing label again, now that the whole content of `src` may have arrived. */
  retryLabel(): void {
    if (this.#hooks.values().some((value) => !this.labels.has(value))) this.#lookedUp = undefined;
    this.#host.requestUpdate();
  }

  /** Reloads the choices if anything that they depend on has changed. The field calls this before it renders. */
  update(changed: PropertyValues): void {
    const { source } = this;
    const mode = this.#hooks.mode();
    const serverChanged = source.connect(this.#serverSettings(mode));
    if (!serverChanged && !this.#outdated && !ITEM_PROPERTIES.some((name) => changed.has(name))) return;
    this.#outdated = false;
    this.#lookedUp = undefined;
    this.#hooks.beforeReload();
    source.setLocalChoices(joinChoices([this.children.list, this.#hooks.items()]));
    this.#preload.cancel();
    if (mode === 'client' && source.server && !source.server.cached(''))
      this.#preload.run(source.server.answer(''), () => this.retryLabel());
    this.#hooks.afterReload();
  }

  /** Looks up the labels of the field's values, unless that has been done for these values and these choices. */
  updateLabels(): void {
    const host = this.#host;
    const values = this.#hooks.values();
    if (this.#lookedUp && sameList(values, this.#lookedUp)) return;
    this.#lookedUp = values;
    const choices = joinChoices([this.source.loaded, this.children.hidden]);
    // An empty list proves nothing about the value, since a script may empty the list only to fill it again.
    const isFinal = this.#rerendered || !!choices.length;
    this.#rerendered = false;
    this.#lookup.run(choicesWithValues(choices, values), (found) => {
      for (const choice of found.values()) this.remember(choice);
      const missing = isFinal && !host.src ? values.filter((value) => !found.has(value)) : [];
      for (const value of missing) this.labels.delete(value);
      // As in a native select, removing a selected choice takes it out of the value.
      const removed = missing.filter((value) => this.#listed.has(value));
      if (found.size || isFinal) this.#listed = new Set(found.keys());
      if (removed.length && this.#hooks.isStrict() && sameList(this.#hooks.values(), values)) this.#hooks.drop(removed);
      host.requestUpdate();
    });
  }

  #serverSettings(mode: LoadingMode): ServerSettings | undefined {
    const { src, pageSize, cachingAllowed } = this.#host;
    if (!src) return undefined;
    const caches = mode !== 'ajax' || cachingAllowed;
    const file = JSON.stringify(fileInputsOf(this.#host));
    return { src, file, loadsAll: mode.endsWith('client'), narrows: mode === 'cached-ajax', caches, pageSize };
  }

  #invalidate(): void {
    this.#outdated = true;
    this.#host.requestUpdate();
  }
}
