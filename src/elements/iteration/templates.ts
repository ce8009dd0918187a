import { observeChildren } from '../../core/element/children.js';
import type { FacetryElement } from '../../core/element/element.js';
import { isParsing, whenParsed } from '../../core/element/lifetime.js';
import { Template } from '../../core/template/template.js';
import { markupOf } from '../shared/markup-of.js';

/**
 * Parses the `<template>` children of an element. A template is parsed again only when its markup changes, because that
 * discards its rows.
 */
export class Templates {
  readonly #host: FacetryElement;
  readonly #read = new Map<string, { markup: string; template: Template; checked: boolean }>();

  constructor(host: FacetryElement) {
    this.#host = host;
    observeChildren(host, 'template,script', () => {
      for (const each of this.#read.values()) each.checked = false;
      whenParsed(() => host.requestUpdate());
    });
  }

  element(slot = ''): HTMLTemplateElement | undefined {
    return [...this.#host.children].find(
      (child): child is HTMLTemplateElement => child instanceof HTMLTemplateElement && child.slot === slot,
    );
  }

  get(slot = ''): Template | undefined {
    const source = isParsing() ? undefined : this.element(slot);
    if (!source) return undefined;
    const old = this.#read.get(slot);
    if (old && (old.checked || old.markup === markupOf(source))) {
      old.checked = true;
      return old.template;
    }
    const template = new Template(this.#host, source);
    this.#read.set(slot, { template, markup: markupOf(source), checked: true });
    return template;
  }
}
