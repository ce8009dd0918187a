import type { PropertyValues, ReactiveElement } from 'lit';
import { CONTEXT } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { messageOf, report } from '../../../core/element/report.js';
import { fileInputsOf, type FileAttributes } from '../../shared/file-attributes.js';
import { Job } from '../../shared/job.js';
import { ChildChoices } from '../child-choices.js';
import { joinChoices, type Choice, type Choices, type ItemSettings } from '../choices.js';
import { firstWhere } from './search.js';
import type { ServerSettings } from './server.js';
import { ChoiceSource } from './source.js';

export const LOADING_MODES = ['client', 'lazy-client', 'ajax', 'cached-ajax'] as const;

/** When the items of `src` are requested, and whether the request carries the typed text. */
export type LoadingMode = (typeof LOADING_MODES)[number];

/** A change of any of these properties changes the choices. */
const ITEM_PROPERTIES = [CONTEXT, 'items', 'autocompleteList', 'var', 'itemValue', 'itemLabel', 'itemDisabled'];

interface Host extends ReactiveElement, ItemSettings, FileAttributes {
  value: string;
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
  beforeReload(): void;
  afterReload(): void;
}

/** Gathers the choices of a combobox from its children, its attributes and `src`, and finds the label of its value. */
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
  /** The last value whose label was looked up. */
  #lookedUp?: string;
  /** The last value that was found among the choices. */
  #listed?: string;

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
    if (!this.labels.has(this.#host.value)) this.#lookedUp = undefined;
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

  /** Looks up the label of the field's value, unless that has been done for this value and these choices. */
  updateLabel(): void {
    const host = this.#host;
    const { value } = host;
    if (value === this.#lookedUp) return;
    this.#lookedUp = value;
    const choices = joinChoices([this.source.loaded, this.children.hidden]);
    // An empty list proves nothing about the value, since a script may empty the list only to fill it again.
    const isFinal = this.#rerendered || !!choices.length;
    this.#rerendered = false;
    this.#lookup.run(
      firstWhere(choices, (each) => each.value === value),
      (choice) => {
        // As in a native select, removing the selected choice clears the value.
        const removed = !choice && isFinal && value === this.#listed && this.#hooks.isStrict() && !host.src;
        if (choice) this.remember(choice);
        else if (isFinal && !host.src) this.labels.delete(value);
        if (choice || isFinal) this.#listed = choice?.value;
        if (removed && host.value === value) host.value = '';
        host.requestUpdate();
      },
    );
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
