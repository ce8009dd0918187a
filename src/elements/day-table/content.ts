import type { ReactiveElement } from 'lit';
import { createHolder, removeStaleClones } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { observeChildren, slotted } from '../../core/element/children.js';
import { idPrefix, scopeAt, type Scope } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import type { Entry } from './types.js';

const SLOT_PREFIX = 'x-event-';

/** Stamps `<template slot="event">` into the light DOM, where the page's styles and behaviours reach it. */
export class Content {
  readonly #host: ReactiveElement;
  readonly #stamps = new Map<string, { node: Element; scope: Scope; update(): void }>();
  #source?: HTMLTemplateElement;
  #markup?: string;
  #template?: Template;

  constructor(host: ReactiveElement) {
    this.#host = host;
    observeChildren(host, 'template', () => {
      const source = slotted(host, 'event').find((child) => child instanceof HTMLTemplateElement);
      const markupOf = (): string => [source?.innerHTML, ...[...(source?.childNodes ?? [])].map(serialise)].join();
      // The stamped events are children too, so most mutations leave the template unchanged.
      if (source === this.#source && markupOf() === this.#markup) return;
      this.#template = source && new Template(host, source);
      this.#source = source;
      this.#markup = markupOf();
      removeStaleClones(host, `[slot^=${SLOT_PREFIX}]`);
      this.update([], '', () => '');
      host.requestUpdate();
    });
  }

  /** Returns the name of the slot for an event's content, or undefined if there is no template. */
  slotOf(key: string): string | undefined {
    return this.#template && SLOT_PREFIX + key;
  }

  /** Stamps or updates the content of the given events, and removes that of all others. */
  update(entries: readonly Entry[], name: string, timeOf: (entry: Entry) => string): void {
    const keys = new Set(entries.map(({ key }) => key));
    for (const [key, { node }] of this.#stamps) if (!keys.has(key) && this.#stamps.delete(key)) node.remove();
    if (!this.#template) return;
    for (const entry of entries) {
      const { key, event } = entry;
      const id = String(event.id ?? key);
      const scope: Scope = {
        variables: { eventTime: timeOf(entry), [name]: { ...event } },
        row: event,
        key: id,
        idPrefix: idPrefix(this.#host, id),
        ids: new Set(this.#template.ids),
        parent: scopeAt(this.#host),
      };
      const stamp = this.#stamps.get(key);
      if (stamp) {
        Object.assign(stamp.scope, scope);
        stamp.update();
        continue;
      }
      const { fragment, update } = this.#template.stamp(scope);
      const node = createHolder('div', { slot: this.slotOf(key) });
      node.append(fragment);
      this.#host.append(node);
      this.#stamps.set(key, { node, scope, update });
    }
  }
}

const serialise = (node: Node): string | null => (node instanceof Element ? native(node).outerHTML : node.textContent);
