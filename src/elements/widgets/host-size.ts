import type { ReactiveElement } from 'lit';

type Sized = ReactiveElement & Record<'width' | 'height', string | number>;

/** Gives an element its `width` and `height`. They go in a sheet, since the `style` attribute is the author's. */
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
