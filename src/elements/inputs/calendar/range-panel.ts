import { html, nothing, type TemplateResult } from 'lit';
import { presetLabel, type PresetName } from '../../shared/date-presets.js';
import { sameValue } from '../same-value.js';
import { pageGrid, pageHeader } from './page-view.js';
import type { RangePicker } from './range-picker.js';
import { rangeText } from './range-text.js';
import { ENDS, type End } from './range-value.js';
import { text } from './text.js';

function presets(picker: RangePicker): unknown {
  const { host, presets: names } = picker;
  const button = (name: PresetName): TemplateResult => {
    const range = picker.rangeOfPreset(name);
    return html`<button
      class="quiet"
      part="preset"
      aria-pressed=${!picker.anchor && sameValue(range, host.value)}
      ?disabled=${!range}
      @click=${() => picker.finish(range!)}
    >
      ${presetLabel(host, name)}
    </button>`;
  };
  if (!names.length) return nothing;
  return html`<div class="presets" role="group" aria-label=${rangeText(host, 'date-range.presets')}>
    ${names.map(button)}
  </div>`;
}

function footer(picker: RangePicker): TemplateResult {
  const { host, anchor } = picker;
  const leaveOpen = (end: End): TemplateResult =>
    html`<button class="quiet open-end" @click=${() => picker.leaveOpen(end)}>
      ${rangeText(host, `date-range.no-${end}`)}
    </button>`;
  const clear = html`<button class="quiet clear" @click=${() => picker.finish(null)}>
    ${text(host, 'calendar.clear')}
  </button>`;
  return html`<div class="footer">
    <span class="step-hint" role="status">${rangeText(host, `date-range.choose-${anchor ? 'end' : 'start'}`)}</span>
    ${anchor && !host.required ? ENDS.map(leaveOpen) : clear}
  </div>`;
}

/** Draws the content of a date range chooser's popup: the presets, and one or two pages. */
export function rangePanelContent(picker: RangePicker): TemplateResult {
  const { pages, editor } = picker;
  return html`<div class="range ${picker.pageCount === 1 ? 'narrow' : ''}">
    ${presets(picker)}
    <div class="calendar">
      <div class="pages headers">${pages.map((_, index) => pageHeader(picker, index))}</div>
      <div class="body">
        <div class="days" ?inert=${!!editor}>
          <div class="pages">${pages.map((page) => pageGrid(picker, page))}</div>
          ${footer(picker)}
        </div>
        ${editor?.view()}
      </div>
    </div>
  </div>`;
}
