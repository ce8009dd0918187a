import { css, html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { list } from '../../core/element/coerce.js';
import { FacetryElement } from '../../core/element/element.js';
import { languageOf } from '../../core/i18n/messages.js';
import { part } from '../../core/styles/parts.js';
import { successColor } from '../../skins/chart.js';
import { color, share } from './coercions.js';
import { text } from './text.js';

const [NORMAL, WARNING, ERROR] = ['var(--x-accent-color)', 'var(--x-caution-color)', 'var(--x-error-color)'];

/** Pixels between two segments. */
const GAP = 2;

/**
 * A meter: a bar of segments that light up to a level, in zones of colour.
 *
 * @csspart label - The label.
 * @csspart value - The level as a percentage.
 * @csspart bar - The segments.
 */
export class LevelIndicator extends FacetryElement {
  static override tag = 'x-level-indicator';
  static override kind = 'widget' as const;
  static override parts = ['label', 'value', 'bar'];
  static override misplaced = 'x-level-indicator';
  static override styles = css`
    :host {
      display: inline-block;
      max-width: 100%;
      color: var(--x-general-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
      vertical-align: middle;
    }
    .meter {
      --toward: right;
      display: grid;
      grid-template: auto minmax(0.85em, 1fr) / 1fr auto;
      gap: calc(0.3 * var(--x-spacing)) var(--x-spacing);
      width: 14em;
      min-width: 100%;
      max-width: 100%;
      height: 100%;
    }
    .label {
      font-weight: 500;
      overflow-wrap: anywhere;
    }
    .value {
      grid-column: -2;
      color: var(--x-muted-text-color);
      font-variant-numeric: tabular-nums;
    }
    .bar {
      position: relative;
      grid-column: 1 / -1;
      forced-color-adjust: none;
    }
    .track,
    .fill {
      position: absolute;
      inset: 0;
      background: linear-gradient(to var(--toward), var(--zones));
    }
    .track {
      opacity: var(--unlit);
    }
    .fill {
      mask: linear-gradient(to var(--toward), CanvasText var(--level), transparent 0);
    }
    .segments {
      position: absolute;
      inset: 0;
      overflow: hidden;
      border-radius: calc(var(--x-control-border-radius) / 2);
    }
    .segmented {
      border-radius: 0;
      width: round(down, 100%, var(--pitch));
      mask: repeating-linear-gradient(to var(--toward), CanvasText 0 var(--segment), transparent 0 var(--pitch));
    }
    .from-end:dir(ltr),
    .from-start:dir(rtl) {
      --toward: left;
    }
    .meter.vertical {
      --toward: top;
      grid-template: auto minmax(0, 1fr) auto / auto;
      justify-items: center;
      width: auto;
      &.from-end {
        --toward: bottom;
      }
      & .label {
        order: 1;
      }
      & .bar {
        width: 1.5em;
        height: 9em;
        min-height: 100%;
        max-height: 100%;
      }
      & .segmented {
        width: auto;
        height: round(down, 100%, var(--pitch));
        margin-block: auto;
      }
    }
    @media (forced-colors: active) {
      .track,
      .fill {
        background: CanvasText;
      }
    }
  `;

  /** The level, from 0 to 1. A value outside that range shows as empty or full. */
  @attr.number() value = 0;

  /** What is measured. It shows beside the level, and names the meter for screen readers. */
  @attr.string() label?: string;

  /** Whether the bar is horizontal or vertical. */
  @attr.oneOf(['horizontal', 'vertical']) orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** Where the bar fills from. The start is where a line of text starts, or the bottom. */
  @attr.oneOf(['from-start', 'from-end']) fillDirection: 'from-start' | 'from-end' = 'from-start';

  /** The length of a segment in pixels. With 0 the bar is unbroken. */
  @attr.number({ min: 0 }) segmentSize = 6;

  /** The colour of each zone, from the lowest. By default the skin's accent and, with zones, its success, caution and error colours. */
  @attr.custom(list(color)) colors: readonly string[] = [];

  /** The levels, from 0 to 1, at which the second and later colours start. By default the zones are equal. */
  @attr.custom(list(share)) transitionLevels: readonly number[] = [];

  /** The intensity of the segments above the level, from 0 to 1. */
  @attr.custom(share) inactiveSegmentIntensity = 0.2;

  get #level(): number {
    return Math.min(Math.max(this.value, 0), 1);
  }

  protected override view(): unknown {
    const shown = this.#level.toLocaleString(languageOf(this), { style: 'percent' });
    return html`<div
      class="meter ${this.orientation} ${this.fillDirection}"
      role="meter"
      aria-label=${this.label || text(this, 'level.label')}
      aria-valuemin="0"
      aria-valuemax="1"
      aria-valuenow=${this.#level}
      aria-valuetext=${shown}
    >
      ${this.label ? html`<span class="label" ${part(this, 'label')}>${this.label}</span>` : nothing}
      <span class="value" ${part(this, 'value')}>${shown}</span>
      <div class="bar" ${part(this, 'bar')}>
        <div class="segments ${this.segmentSize ? 'segmented' : ''}">
          <div class="track"></div>
          <div class="fill"></div>
        </div>
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { segmentSize, transitionLevels: given } = this;
    const pitch = `${segmentSize + GAP}px`;
    // Levels are rounded to whole segments, so that each has one colour. Any level above 0 lights at least one.
    const at = (level: number): string =>
      segmentSize && level ? `max(${pitch}, round(${level * 100}%, ${pitch}))` : `${level * 100}%`;
    const colors = this.colors.length
      ? this.colors
      : given.length > 1
        ? [successColor, WARNING, ERROR]
        : given.length
          ? [successColor, ERROR]
          : [NORMAL];
    const levels = given.length
      ? [...given].sort((a, b) => a - b)
      : colors.map((_, zone) => (zone + 1) / colors.length);
    const zones = colors.map((each, zone) => `${each} 0 ${zone < colors.length - 1 ? at(levels[zone] ?? 1) : '100%'}`);
    const { style } = this.renderRoot.querySelector<HTMLElement>('.meter')!;
    const values = {
      zones,
      pitch,
      segment: `${segmentSize}px`,
      level: at(this.#level),
      unlit: this.inactiveSegmentIntensity,
    };
    for (const [name, value] of Object.entries(values)) style.setProperty(`--${name}`, String(value));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-level-indicator': LevelIndicator;
  }
}
