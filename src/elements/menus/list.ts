import { html } from 'lit';
import { ancestry, focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { drawNow } from '../../core/element/draw-now.js';
import type { FacetryElement } from '../../core/element/element.js';
import { inlineStep, rove, TypeAhead } from '../../core/input/roving.js';
import { tether, type Anchor, type Anchoring } from '../../core/overlay/anchor.js';
import { openLayer, type Layer } from '../../core/overlay/layers.js';
import { part, parts } from '../../core/styles/parts.js';
import type { MenuEntry } from './entry.js';
import { MenuHover } from './hover.js';

/** The settings that a list inherits from the menus that lead to it. */
export interface MenuSettings extends FacetryElement {
  submenuShowDelay?: number;
  submenuHideDelay?: number;
  indentVisible?: boolean;
  submitMode?: string;
}

/** The menu or the group that shows a list. */
export interface ListOwner extends MenuSettings {
  show(event?: Event): void;
  hide(event?: Event): void;
}

/** Maps the element that holds a list's entries to that list. */
export const lists = new WeakMap<Node, MenuList>();

/** Returns the list that contains an element. The label of a group or a menu button is not part of its own list. */
export function listAround(element: Element): MenuList | undefined {
  const around = ancestry(element);
  const at = around.findIndex((node, at) => at > 0 && lists.has(node) && !native(around[at - 1] as Element).slot);
  return lists.get(around[at]!);
}

const entries = new WeakSet<Node>();

export const registerEntry = (entry: MenuEntry): void => void entries.add(entry);

const entriesIn = (element: Element): MenuEntry[] =>
  (element instanceof HTMLSlotElement
    ? element.assignedElements({ flatten: true })
    : [...native(element).children]
  ).flatMap((child) => (entries.has(child) ? (child as MenuEntry) : lists.has(child) ? [] : entriesIn(child)));

export interface Opening extends Pick<Layer, 'opener' | 'invoker'> {
  anchor: Anchor;
  settings?: Partial<Anchoring>;
  /** Closes the owner without a cancelable event. */
  withdraw(): void;
}

/** One list of entries, with its popup, keys and focus. Every menu and every submenu has one. */
export class MenuList {
  /** The entry that opens this list, if it is a submenu. */
  opener?: MenuEntry;
  isOpen = false;

  readonly hover = new MenuHover(this);
  readonly #typeAhead = new TypeAhead();
  #indents?: boolean;

  constructor(readonly owner: ListOwner) {
    lists.set(owner, this);
  }

  get element(): HTMLElement {
    return this.owner.shadowRoot!.querySelector('[role=menu]')!;
  }

  /** The visible entries. */
  get entries(): MenuEntry[] {
    return this.isOpen ? entriesIn(this.element).filter((entry) => entry.row?.checkVisibility()) : [];
  }

  /** This list and its parent lists, innermost first. */
  get chain(): MenuList[] {
    const { owner } = this;
    const entry = [owner, owner.parentElement].find((each) => each && entries.has(each));
    const parent = entry ? listAround(entry) : undefined;
    return [this, ...(parent?.chain ?? [])];
  }

  /** Returns a setting from the nearest menu that defines it. */
  setting<Name extends keyof MenuSettings>(name: Name): MenuSettings[Name] | undefined {
    return this.chain.find(({ owner }) => owner[name] !== undefined)?.owner[name];
  }

  /** Whether the entries leave room for an icon. */
  get indents(): boolean {
    const setting = this.setting('indentVisible');
    if (setting !== undefined) return setting;
    if (!this.isOpen) return false;
    this.#indents ??= entriesIn(this.element).some(({ hasIcon }) => hasIcon);
    return this.#indents;
  }

  /** Returns the part directive that styles an entry's icon space. */
  indentPart(): unknown {
    return parts(
      this.chain.reverse().map(({ owner }) => [owner, 'indent'] as const),
      {},
      true,
    );
  }

  view(label: unknown, content: unknown = html`<slot></slot>`): unknown {
    return html`<div
      popover="manual"
      role="menu"
      tabindex="-1"
      aria-label=${label}
      ${part(this.owner, 'list')}
      @keydown=${(event: KeyboardEvent) => this.#handleKeydown(event)}
      @pointermove=${(event: PointerEvent) => this.hover.moved(event)}
      @pointerleave=${(event: PointerEvent) => this.hover.left(event)}
      @contextmenu=${(event: Event) => event.preventDefault()}
    >
      ${content}
    </div>`;
  }

  /** Puts the list on screen. Returns a function that takes it off the screen. */
  open({ anchor, settings, withdraw, ...layer }: Opening): () => void {
    const { element, opener, owner } = this;
    const dismiss: Layer['dismiss'] = (cause) => (cause === 'parent' ? withdraw() : owner.hide());
    const close = openLayer({ element, dismiss, ...layer });
    this.isOpen = true;
    this.#indents = undefined;
    for (const entry of entriesIn(element)) drawNow(entry);
    const atPoint = !(anchor instanceof Element);
    const placed = opener?.listed
      ? tether(element, anchor, 'right-start', 2, {
          ...settings,
          verticalOffset:
            (settings?.verticalOffset ?? 0) - element.clientTop - parseFloat(getComputedStyle(element).paddingTop),
        })
      : tether(element, anchor, 'bottom-start', atPoint ? 2 : 4, settings);
    if (opener) drawNow(opener);
    return () => {
      this.isOpen = false;
      this.hover.stop();
      placed.stop();
      close();
      opener?.requestUpdate();
    };
  }

  /** Focuses the first or the last entry or, without `end`, the list itself. */
  focus(end?: 0 | -1): void {
    const entry = end === undefined ? undefined : this.entries.at(end);
    (entry?.row ?? this.element).focus({ preventScroll: true });
    // The list only has its final height after it has been positioned.
    if (end) requestAnimationFrame(() => entry?.row?.scrollIntoView({ block: 'nearest' }));
  }

  /** Returns the entry of this list, not of a submenu, that an event came from. */
  entryOf(event: Event): MenuEntry | undefined {
    const path = event.composedPath();
    return this.entries.find(({ row }) => path.includes(row!));
  }

  /** Returns true if an event comes from this list, and not from a submenu or another popup inside it. */
  owns(event: Event): boolean {
    return event.composedPath().find((node) => native(node as Element).matches?.('[popover],dialog')) === this.element;
  }

  /** Closes the submenus of the entries. */
  closeSubmenus(except?: MenuEntry): void {
    for (const entry of this.entries) if (entry !== except) entry.closeSubmenu();
  }

  /** Closes this list and all its parent lists. */
  closeAll(event?: Event): void {
    this.chain.at(-1)!.owner.hide(event);
  }

  #handleKeydown(event: KeyboardEvent): void {
    if (!this.owns(event) || event.defaultPrevented || event.isComposing || event.key === 'Escape') return;
    const { entries } = this;
    const current = entries.find(({ row }) => row === focusedElement());
    const step = event.altKey ? 0 : inlineStep(event);
    // Closing restores the focus, and the browser's Tab then continues from there.
    if (event.key === 'Tab') return this.closeAll(event);
    // A field inside an entry handles its own keys.
    if (!current && focusedElement() !== this.element) return;
    event.stopPropagation();
    const presses = event.key === 'Enter' || (event.key === ' ' && !this.#typeAhead.isTyping(event));
    if ((presses || step > 0) && current?.submenu) current.openSubmenu(event);
    else if (presses) current?.press(event);
    else if (step < 0 && this.opener) this.owner.hide(event);
    else if (!step) {
      const next =
        rove(event, entries, current, 'vertical') ?? this.#typeAhead.find(event, entries, current, ({ text }) => text);
      if (!next) {
        // These keys would scroll the page behind the menu.
        if (/^(Page| )/.test(event.key)) event.preventDefault();
        return;
      }
      this.closeSubmenus();
      next.row!.focus();
    }
    event.preventDefault();
  }
}
