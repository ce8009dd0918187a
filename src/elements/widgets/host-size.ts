import type { ReactiveElement } from 'lit';

type Sized = ReactiveElement & Record<'width' | 'height', string | number>;

/**
 * Applies an element's `width` and `height`. They go into a style sheet, since the `style` attribute belongs to the
 * author.
 */
export function sizeHost(host: Sized): void {
  let style: CSSStyleDeclaration | undefined;
  host.addController({
    hostUpdate() {
      const { width, height } = host;
      if (!style && !width && !height) return;
      if (!style) {
        const sheet = new CSSStyleSheet();
        host.shadowRoot!.adoptedStyleSheets.push(sheet);
        ({ style } = sheet.cssRules[sheet.insertRule(':host{}')] as CSSStyleRule);
      }
      Object.assign(style, { width, height });
    },
  });
}
