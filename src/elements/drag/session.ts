import { flatAncestry, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { emit } from '../../core/element/events.js';
import { announce } from '../../core/overlay/announce.js';
import { layerParent } from '../../core/overlay/layers.js';
import { adopt } from '../../core/styles/styles.js';
import { ROW } from './drag-behavior.js';
import type { DragSource } from './drag-source.js';
import type { DropTarget } from './drop-target.js';
import { DragImage, type DropEffect } from './drag-image.js';
import { itemAt, labelOf, locate, type Item, type Attachment } from './item.js';
import { keepFocus } from './keep-focus.js';
import { Registry, registryWatchers } from './registry.js';
import { dragStyles } from './styles.js';
import { text } from './text.js';
import type { DragDetail } from './types.js';

export const targets = new Registry<DropTarget>();

/**
 * The state of one drag, by pointer or by keyboard: the dragged item, the targets that accept it, and their classes.
 */
export class DragSession {
  /** The drag that is under way. */
  static current?: DragSession;

  readonly item: Item<DragSource>;
  readonly label: string;
  readonly dragImage: DragImage;
  /** The element that currently shows the dragged item, if there is one. */
  sourceElement?: HTMLElement;
  /** The targets that accept the item, by their elements. */
  accepting = new Map<HTMLElement, DropTarget>();
  /** Stops the pointer or keyboard handling that controls this drag. */
  release?: () => void;

  readonly #sources: Registry<DragSource>;
  readonly #detail: DragDetail;
  readonly #params: [string, unknown][];
  readonly #marked = new Map<string, Set<HTMLElement>>();
  #over?: HTMLElement;
  #shown?: string;

  /** Starts a drag, unless one is under way or a listener cancels `dragstart`. */
  static begin(attachment: Attachment<DragSource>, sources: Registry<DragSource>): DragSession | undefined {
    if (DragSession.current || attachment.tag.disabled || !attachment.tag.isConnected) return undefined;
    const item = itemAt(attachment);
    const detail = { type: item.tag.type, dragValue: item.value, dragKey: item.key, dragElement: item.holder };
    if (!emit(item.tag, 'dragstart', { cancelable: true, detail })) return undefined;
    DragSession.current = new DragSession(item, detail, sources);
    return DragSession.current;
  }

  private constructor(item: Item<DragSource>, detail: DragDetail, sources: Registry<DragSource>) {
    this.item = item;
    this.#detail = detail;
    this.#sources = sources;
    this.#params = item.tag.readParams();
    this.label = labelOf(item) ?? text(item.tag, 'drag.item');
    this.dragImage = new DragImage(item.holder, item.tag, this.label, item.tag.findIndicator());
    this.#updateTargets();
    registryWatchers.add(this.#changed);
  }

  /** Announces a message in the language of the source or, if that has left the page, of the target or the page. */
  announce(key: Parameters<typeof text>[1], ...values: string[]): void {
    announce(text(this.sourceElement ?? this.#over ?? native(document).body, key, ...values));
  }

  /**
   * Returns the innermost target on a path that accepts the item. If there is none, says whether any target rejects it.
   */
  dropEffectAt(path: readonly EventTarget[]): { effect: DropEffect; attachment?: Attachment<DropTarget> } {
    const holder = path.find((node) => this.accepting.has(node as HTMLElement)) as HTMLElement | undefined;
    if (holder) return { effect: 'accept', attachment: { holder, tag: this.accepting.get(holder)! } };
    const refuses = (tag: DropTarget): boolean => !tag.disabled && !tag.accepts(this.#detail.type);
    // A drag starts over its own element, and should not show a rejection there.
    const isRejected = !path.includes(this.sourceElement!) && path.some((node) => targets.at(node).some(refuses));
    return { effect: isRejected ? 'reject' : 'none' };
  }

  show(effect: DropEffect, over?: HTMLElement, prompt?: string): void {
    const shown = `${effect} ${prompt}`;
    if (over !== this.#over) this.#mark('x-drop-over', over ? [over] : []);
    if (shown !== this.#shown) this.dragImage.show(effect, prompt);
    this.#over = over;
    this.#shown = shown;
  }

  /** Ends the drag with a drop on the given target or, without one, cancels it. */
  end(attachment?: Attachment<DropTarget>): void {
    if (DragSession.current !== this) return;
    DragSession.current = undefined;
    registryWatchers.delete(this.#changed);
    this.release?.();
    this.dragImage.remove();
    for (const name of this.#marked.keys()) this.#mark(name, []);

    const { item } = this;
    const place = attachment && itemAt(attachment);
    const name = attachment && (labelOf(attachment) ?? text(attachment.tag, 'drag.place'));
    const restoreFocus = keepFocus(item, this.#sources, place, targets);
    const handled = place?.tag.receive(place, item, this.#detail, this.#params);
    if (handled) this.announce('drag.dropped', this.label, name!);
    else this.announce('drag.cancelled', this.label);
    emit(item.tag, 'dragend', { detail: { ...this.#detail, dropped: !!handled } });
    // Waiting a frame lets the changes of a listener or of the reply be drawn first.
    void Promise.resolve(handled).then(() => requestAnimationFrame(restoreFocus));
  }

  readonly #changed = (): void => (this.#sources.tags.size || targets.tags.size ? this.#updateTargets() : this.end());

  #updateTargets(): void {
    const floor = layerParent();
    const sourceElement = locate(this.item, this.#sources.tags)?.holder;
    this.sourceElement = sourceElement;
    const row = native(sourceElement)?.closest(ROW);
    // An item cannot be dropped on itself, on its own row, or behind a modal dialog.
    const open = (holder: HTMLElement): boolean =>
      holder !== row &&
      !native(sourceElement)?.contains(holder) &&
      (floor === native(document).body || flatAncestry(holder).includes(floor));
    this.accepting = new Map();
    for (const tag of targets.tags) {
      if (tag.disabled || !tag.accepts(this.#detail.type)) continue;
      for (const holder of tag.holders)
        if (open(holder) && !this.accepting.has(holder)) this.accepting.set(holder, tag);
    }
    for (const root of new Set([...this.accepting.keys()].map(rootOf))) adopt(root, dragStyles);
    this.#mark('x-dragged', sourceElement ? [sourceElement] : []);
    this.#mark('x-drop-ready', this.accepting.keys());
    this.#mark('x-drop-over', this.#over ? [this.#over] : []);
  }

  /** Gives a class to these elements, and removes it from those that had it before. */
  #mark(name: string, elements: Iterable<HTMLElement>): void {
    const now = new Set(elements);
    for (const element of this.#marked.get(name) ?? []) if (!now.has(element)) native(element).classList.remove(name);
    for (const element of now) native(element).classList.toggle(name, true);
    this.#marked.set(name, now);
  }
}
