import type { PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { dataChoices, type Choice, type Choices, type ItemData } from '../choices.js';
import type { LoadingMode } from './choice-controller.js';
import { EditableCombobox } from './editable.js';
import { tableLayout, type ItemLayout } from './item-layout.js';

/** A text field that suggests what to type. A `<template>` child is rendered for each suggestion. */
export class Autocomplete extends EditableCombobox {
  static override tag = 'x-autocomplete';

  /** The text. If custom values are not allowed, it is the value of the chosen item. */
  override value = '';

  /** The suggestions to use if `items` is not set. */
  @attr.data() autocompleteList?: ItemData;

  /** The characters that split the text into words, such as `,;`. Suggestions are then for the word at the caret. */
  @attr.string() tokens = '';

  /** With `table`, the field's `x-column` children lay out each suggestion. `div` is the same as `list`. */
  @attr.oneOf(['list', 'div', 'table']) layout: 'list' | 'div' | 'table' = 'list';

  /** Adds a button that opens the whole list. */
  @attr.boolean() showButton = false;

  /** The minimum number of characters to type before suggestions appear. */
  override suggestionMinChars = 1;

  protected override get isPlain(): boolean {
    return !this.isStrict;
  }

  protected override get separators(): string {
    return this.tokens;
  }

  protected override get hasButton(): boolean {
    return this.showButton;
  }

  protected override usualMode(): LoadingMode {
    return 'cached-ajax';
  }

  protected override givenItems(): Choices {
    return this.items ? super.givenItems() : dataChoices(this, 'autocomplete-list', this.autocompleteList);
  }

  protected override textOf({ value, label }: Choice): string {
    return this.isPlain && this.itemValue ? value : label;
  }

  protected override itemLayout(): ItemLayout {
    return this.layout === 'table' ? tableLayout(this) : super.itemLayout();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('layout')) this.relayout();
    super.willUpdate(changed);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-autocomplete': Autocomplete;
  }
}
