import { css, html, unsafeCSS, type TemplateResult } from 'lit';
import { seriesColors } from '../../../skins/chart.js';

/** The values of the skin's tokens at a chart, in a form that a canvas accepts. */
export interface Palette {
  series: string[];
  text: string;
  line: string;
  background: string;
  font: { family: string; size: number };
  rtl: boolean;
}

/**
 * A canvas understands neither custom properties nor `light-dark()`. So each colour is applied to an invisible probe
 * element, and read back from its computed style. The probe's CSS transition signals any change of colour, and has the
 * new value from its start.
 */
export const probeStyles = css`
  .probes i {
    position: absolute;
    visibility: hidden;
    transition: 1ms step-start allow-discrete;
    transition-property: color, font-size, font-family;
  }
  .ink {
    color: var(--x-muted-text-color);
  }
  .rule {
    color: var(--x-panel-border-color);
  }
  .paper {
    color: var(--x-general-background-color);
  }
  ${unsafeCSS(seriesColors.map((color, at) => `.color-${at}{color:${color}}`).join(''))}
  @media (forced-colors: active) {
    .probes i,
    .swatch {
      forced-color-adjust: none;
      color-scheme: light dark;
    }
    .ink {
      color: CanvasText;
    }
    .rule {
      color: GrayText;
    }
    .paper {
      color: Canvas;
    }
  }
`;

export const probes = (changed: () => void): TemplateResult =>
  html`<div class="probes" @transitionrun=${changed}>
    <i class="ink"></i><i class="rule"></i><i class="paper"></i>
    ${seriesColors.map((_, at) => html`<i class="color-${at}"></i>`)}
  </div>`;

export function readPalette(root: ParentNode): Palette {
  const styles = [...root.querySelectorAll('.probes i')].map((probe) => getComputedStyle(probe));
  const [text = '', line = '', background = '', ...series] = styles.map(({ color }) => color);
  const { fontFamily, fontSize, direction } = styles[0]!;
  const font = { family: fontFamily, size: Math.round(parseFloat(fontSize) * 0.86) };
  return { series, text, line, background, font, rtl: direction === 'rtl' };
}
