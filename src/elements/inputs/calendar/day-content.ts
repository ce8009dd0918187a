import type { ReactiveElement } from 'lit';
import { slotted } from '../../../core/element/children.js';
import { scopeAt, type Scope } from '../../../core/template/scope.js';
import { Template } from '../../../core/template/template.js';
import type { CalendarDay } from './days.js';

/** Fills the cells from a calendar's `<template slot="day">`. A cell keeps its nodes from month to month. */
export class DayContent {
  readonly #host: ReactiveElement;
  #template?: Template | null;
  #cells: { node: Element; scope: Scope; update(): void }[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Discards the template and the cells, so that they are made again. */
  invalidate(): void {
    [this.#template, this.#cells] = [undefined, []];
  }

  /** Returns the content of the cell at `index`, if there is a template. */
  at(index: number, day: CalendarDay): Element | undefined {
    if (this.#template === undefined) {
      const source = slotted(this.#host, 'day').find((child) => child instanceof HTMLTemplateElement);
      this.#template = source ? new Template(this.#host, source) : null;
    }
    if (!this.#template) return undefined;
    const scope = { variables: { day }, row: day, parent: scopeAt(this.#host) };
    const cell = this.#cells[index];
    if (cell) {
      Object.assign(cell.scope, scope);
      cell.update();
      return cell.node;
    }
    const { fragment, update } = this.#template.stamp(scope);
    const node = document.createElement('div');
    node.append(fragment);
    this.#cells[index] = { node, scope, update };
    return node;
  }
}
