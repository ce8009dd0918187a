import type { PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { CONTEXT } from '../../../core/element/element.js';
import type { FieldRule } from '../../../core/element/form-value.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { messageOf, report } from '../../../core/element/report.js';
import { Job } from '../../shared/job.js';
import { ChildChoices } from '../child-choices.js';
import { dataChoices, joinChoices, type Choice, type Choices, type ItemData, type ItemExpression } from '../choices.js';
import type { FieldState } from '../field.js';
import { SelectItem } from '../select-item.js';
import { SelectItems } from '../select-items.js';
import { TypedField } from '../typed-field.js';
import { firstWhere } from './search.js';
import { ChoiceSource } from './source.js';

const MODES = ['client', 'lazy-client', 'ajax', 'cached-ajax'] as const;

/** When `src` is asked, and for what. */
export type LoadingMode = (typeof MODES)[number];

const ITEM_SETTINGS = [CONTEXT, 'items', 'autocompleteList', 'var', 'itemValue', 'itemLabel', 'itemDisabled'];

/** A field with choices: where they come from, and what its value is called. */
export abstract class ListField extends TypedField<string> {
  static override uses = [SelectItem, SelectItems];

  /** The value of the chosen item. It may be set before the items are there. */
  @attr.string() value = '';

  /** Items, after those of its children: plain values, or objects such as `{ value, label, disabled }`. */
  @attr.data() items?: ItemData;

  /** The address of more items, as JSON, JSON Lines or CSV. */
  @attr.string() src?: string;

  /**
   * How `src` is asked: for everything, at once (`client`) or on first use (`lazy-client`); or for what is typed, each
   * time (`ajax`) or only when the last answer cannot be narrowed down (`cached-ajax`).
   */
  @attr.oneOf(MODES) mode?: LoadingMode;

  /** How many items to ask `src` for at a time. More are fetched as the list is scrolled. */
  @attr.number({ min: 0, integer: true }) pageSize = 0;

  /** In `ajax` mode, asks only once for the same text. */
  @attr.boolean() cachingAllowed = false;

  /** The name of an item in the expressions and the template. By default `item`. */
  @attr.string() var?: string;

  /** The value of an item: a field, an expression or a function. By default its `value` or `id`. */
  @attr.expression({ alias: 'fetch-value' }) itemValue?: ItemExpression;

  /** The text of an item. By default its `label` or `name`. */
  @attr.expression() itemLabel?: ItemExpression;

  /** Whether an item cannot be chosen. By default its `disabled`. */
  @attr.expression() itemDisabled?: ItemExpression;

  protected readonly source = new ChoiceSource(this);

  readonly #children = new ChildChoices(this, () => this.#outdate());
  readonly #lookup = new Job((error) => this.reportFailure(error));
  readonly #preload = new Job((error) => (this.reportFailure(error), this.requestUpdate()));
  /** The labels of the values that it has held. A server's answers come and go, and these outlast them. */
  readonly #labels = new Map<string, string>();
  #outdated = true;
  #rerendered = false;
  /** The value that was last looked for among the choices, and the last that was found there. */
  #sought?: string;
  #listed?: string;

  constructor() {
    super();
    whileConnected(this, () => () => {
      this.#lookup.cancel();
      this.#preload.cancel();
      this.source.server?.abort();
    });
  }

  /** @internal */
  override patchState(rule: FieldRule, patchMarkup: () => void): void {
    super.patchState(rule, () => (patchMarkup(), this.#children.forget()));
    this.#rerendered = true;
    this.#outdate();
  }

  /** Whether its value can only be that of a choice. */
  protected get isStrict(): boolean {
    return true;
  }

  /** Whether its value is just the text in it. */
  protected get isPlain(): boolean {
    return false;
  }

  protected usualMode(): LoadingMode {
    return this.pageSize ? 'ajax' : 'client';
  }

  protected givenItems(): Choices {
    return dataChoices(this, 'items', this.items);
  }

  /** Follows a change of the choices. */
  protected abstract relisted(): void;

  /** Keeps the label of a choice that becomes the value. */
  protected remember({ value, label }: Choice): void {
    this.#labels.set(value, label);
  }

  protected labelOf(value: string): string | undefined {
    return this.#labels.get(value);
  }

  protected reportFailure(error: unknown): void {
    report(this, `its list could not be made. ${messageOf(error)}`, 'warn');
  }

  protected format(value: string): string {
    if (this.isPlain) return value;
    // An id means nothing to the user, so it does not flash by while its label is on the way.
    const awaited = this.isStrict && (this.#preload.isRunning || this.#lookup.isRunning);
    return this.#labels.get(value) ?? (awaited ? '' : value);
  }

  protected parse(typed: string): string | undefined {
    return this.isStrict && typed ? undefined : typed;
  }

  protected override declaredValue(): unknown {
    return super.declaredValue() ?? this.#children.selected.at(-1) ?? null;
  }

  protected override saveState(forHistory?: boolean): FieldState {
    return { ...super.saveState(forHistory), label: this.#labels.get(this.value) };
  }

  protected override restoreState(state: FieldState): void {
    super.restoreState(state);
    if (typeof state.label === 'string') this.#labels.set(this.value, state.label);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isConnected) return;
    const { src, pageSize, source } = this;
    const mode = this.mode ?? this.usualMode();
    const [whole, narrows] = [mode.endsWith('client'), mode === 'cached-ajax'];
    const remembers = mode !== 'ajax' || this.cachingAllowed;
    const moved = source.connect(src ? { src, whole, narrows, remembers, pageSize } : undefined);
    if (moved || this.#outdated || ITEM_SETTINGS.some((name) => changed.has(name))) {
      this.#outdated = false;
      this.#sought = undefined;
      this.followMarkup();
      source.relist(joinChoices([this.#children.list, this.givenItems()]));
      this.#preload.cancel();
      if (mode === 'client' && source.server && !source.server.known(''))
        this.#preload.run(source.server.answer(''), () => this.fileArrived());
      this.relisted();
    }
    if (this.#sought !== this.value && this.draft === undefined && !this.isPlain) this.#findLabel();
  }

  /** Looks for the value's label again, since the choices at hand may be more. */
  protected fileArrived(): void {
    if (!this.#labels.has(this.value)) this.#sought = undefined;
    this.requestUpdate();
  }

  #outdate(): void {
    this.#outdated = true;
    this.requestUpdate();
  }

  #findLabel(): void {
    const value = (this.#sought = this.value);
    const choices = joinChoices([this.source.atHand, this.#children.hidden]);
    // A script may empty the list only to fill it again.
    const settled = this.#rerendered || !!choices.length;
    this.#rerendered = false;
    this.#lookup.run(
      firstWhere(choices, (each) => each.value === value),
      (choice) => {
        // As in a native select, a choice that is taken away is no longer the value.
        const gone = !choice && settled && value === this.#listed && this.isStrict && !this.src;
        if (choice) this.remember(choice);
        else if (settled && !this.src) this.#labels.delete(value);
        if (choice || settled) this.#listed = choice?.value;
        if (gone && this.value === value) this.value = '';
        this.requestUpdate();
      },
    );
  }
}
