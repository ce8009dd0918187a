import type { ReactiveElement } from 'lit';
import { native } from '../../core/dom/native.js';
import { observeChildren } from '../../core/element/children.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { joinChoices, type Choice, type Choices } from './choices.js';

/** A child tag that supplies choices. */
export interface ChoiceTag extends Element {
  choices(): Choice | Choices;
}

interface ParsedChildren {
  list: Choices;
  selected: string[];
  hidden: Choice[];
}

const owners = new WeakMap<Node, () => void>();

/** Tells the field around a child tag that its choices have changed. */
export function choicesChanged({ parentElement: parent }: Element): void {
  if (parent) (owners.get(parent) ?? owners.get(native(parent).parentNode!))?.();
}

/**
 * Reads the choices that a field's children declare: `<option>`, `<optgroup>`, `x-select-item` and `x-select-items`.
 */
export class ChildChoices {
  readonly #host: ReactiveElement;
  #read?: ParsedChildren;

  /** @param changed - Is called when the choices may have changed. */
  constructor(host: ReactiveElement, changed: () => void) {
    this.#host = host;
    const outdated = (): void => {
      this.invalidate();
      changed();
    };
    whileConnected(host, () => {
      owners.set(host, outdated);
      return () => owners.delete(host);
    });
    observeChildren(host, 'option,optgroup,x-select-item', outdated);
  }

  get list(): Choices {
    return (this.#read ??= this.#readAll()).list;
  }

  /** The values of the choices that have the attribute `selected`. */
  get selected(): string[] {
    return (this.#read ??= this.#readAll()).selected;
  }

  /** The options that have the attribute `hidden`. They are not in `list`, and only supply the label of a value. */
  get hidden(): Choice[] {
    return (this.#read ??= this.#readAll()).hidden;
  }

  /** Discards the cached choices, for a caller that cannot wait for the observer. */
  invalidate(): void {
    this.#read = undefined;
  }

  #readAll(): ParsedChildren {
    const lists: Choices[] = [];
    const selected: string[] = [];
    const hidden: Choice[] = [];
    let run: Choice[] = [];
    const read = (child: Element, group?: HTMLOptGroupElement): void => {
      const grouped = (choice: Choice): Choice =>
        group ? { ...choice, group: group.label, disabled: choice.disabled || group.disabled } : choice;
      const own =
        child instanceof HTMLOptionElement ? fromOption(child) : native(child as Partial<ChoiceTag>).choices?.();
      if (child instanceof HTMLOptGroupElement) for (const each of child.children) read(each, child);
      else if (own && 'length' in own) {
        lists.push(run, group ? { length: own.length, at: (index) => grouped(own.at(index)!) } : own);
        run = [];
      } else if (own) {
        (child.hasAttribute('hidden') ? hidden : run).push(grouped(own));
        if (own.selected) selected.push(own.value);
      }
    };
    for (const child of this.#host.children) read(child);
    return { list: joinChoices([...lists, run]), selected, hidden };
  }
}

const fromOption = (option: HTMLOptionElement): Choice => ({
  value: option.value,
  label: option.label,
  disabled: option.disabled,
  selected: option.defaultSelected,
  item: option,
});
