import type { ReactiveElement } from 'lit';
import { adopt } from '../../core/styles/styles.js';

type Sized = ReactiveElement & Record<'width' | 'height', string | number>;

/**
 * Applies an element's `width` and `height`. They go into a style sheet, since the `style` attribute belongs to the
 * author.
 */
export function sizeHost(host: Sized): void {
  let styleSheet: CSSStyleSheet | undefined;
  host.addController({
    hostUpdate() {
      const { width, height } = host;
      if (!styleSheet && !width && !height) return;
      styleSheet ??= new CSSStyleSheet();
      styleSheet.replaceSync(':host{}');
      Object.assign((styleSheet.cssRules[0] as CSSStyleRule).style, { width, height });
      adopt(host.shadowRoot!, { styleSheet });
    },
  });
}
