import { attr } from '../../../../core/element/attributes.js';
import type { Part } from '../../../../core/styles/parts.js';
import type { Evaluate } from '../../../../core/template/expression/compile.js';
import { hasExpression, joined, piecesOf, rowExpression } from '../../../../core/template/expression/interpolate.js';
import { isTrue, toText } from '../../../../core/template/expression/conversions.js';
import type { Scope } from '../../../../core/template/scope.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { RowExpression } from '../../api/public-types.js';

/** A tag that styles the rows or cells which meet a condition. Its `style` and `class` may hold expressions. */
export abstract class StyleRule extends DeclarationElement {
  static override evaluatesAttributes = /^(class|style)$/;

  /** An expression that chooses the rows or cells. Without it, the tag applies to all of them. */
  @attr.expression() condition?: RowExpression;

  #compiled?: { test?: Evaluate; style?: Evaluate; class?: Evaluate };

  /** @internal */
  applies(scope: Scope): boolean {
    const { test } = this.#compile();
    return !test || isTrue(test(scope));
  }

  /** @internal */
  partsAt(scope: Scope): Part[] {
    const compiled = this.#compile();
    const look = (name: 'style' | 'class'): string => toText(compiled[name]?.(scope) ?? this.getAttribute(name));
    return compiled.style || compiled.class ? [{ style: look('style'), class: look('class') }] : [[this, '']];
  }

  override requestUpdate(...change: Parameters<DeclarationElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // The base class calls this before the fields of this one exist.
    if (change[0] && #compiled in this) this.#compiled = undefined;
  }

  #compile(): { test?: Evaluate; style?: Evaluate; class?: Evaluate } {
    const dynamic = (name: string, text = this.getAttribute(name) ?? ''): Evaluate | undefined =>
      hasExpression(text) ? joined(piecesOf(this, name, text)) : undefined;
    return (this.#compiled ??= {
      test: this.condition ? rowExpression(this, 'condition', this.condition) : undefined,
      style: dynamic('style'),
      class: dynamic('class'),
    });
  }
}
