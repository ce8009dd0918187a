import { attr } from '../../core/element/attributes.js';
import { isExpression } from '../../core/element/coerce.js';
import { locale } from '../../core/i18n/locale.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import type { Scope } from '../../core/template/scope.js';
import { ReadsFile } from '../shared/file-attributes.js';
import { Loader } from './loader.js';
import { Provider } from './provider.js';
import { readSource } from './source.js';

/**
 * Makes data available by name to the expressions inside this element or, if it has no content, to the whole page. The
 * data comes from `value`, the file at `src`, or a child `<script type="application/json">`. A child `<template>` is
 * stamped once.
 *
 * @fires {CustomEvent<null>} load - The data of `src` or of the script is in.
 * @fires {CustomEvent<{ message: string }>} error - The data could not be read. The data from before stays.
 * @cssstate loading - The file at `src` is on its way.
 * @cssstate error - The data could not be read.
 */
export class Data extends ReadsFile(Provider) {
  static override tag = 'x-data';
  static override events = ['load', 'error'];

  /** The name of the data in expressions. */
  @attr.string() var?: string;

  /** The data: a property, JSON or an expression. */
  @attr.data() value?: unknown;

  /** The address of a JSON file. A JSON Lines, CSV or xlsx file gives an array of its rows. */
  @attr.string() src?: string;

  /** The locale that a CSV file was written in. It decides how ambiguous dates and numbers are read. */
  @attr.custom(locale) locale?: string;

  readonly #loader = new Loader<unknown>(this);

  /** Fetches `src` again, and updates whatever uses the data. Also call it after changing the data in place. */
  refresh(): void {
    this.#loader.forget();
    this.announce();
  }

  protected override get pending(): boolean {
    return this.#loader.loading;
  }

  protected read(outer: Scope): unknown {
    const { value } = this;
    return readSource(
      this,
      this.#loader,
      'any',
      isExpression(value) ? rowExpression(this, 'value', value)(outer) : value,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-data': Data;
  }
}
