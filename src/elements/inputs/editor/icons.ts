import { html, type TemplateResult } from 'lit';
import type { ToolName } from './tool-names.js';

const H = 'M2 3.5v9m5.5-9v9M2 8h5.5';
const LIST = 'M6.5 4H14M6.5 8H14M6.5 12H14';
const LEVELS = 'M2 3h12M8 6.33h6M8 9.67h6M2 13h12';
const FRAME = 'M3.5 2.5h9a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1Z';

const PATHS: Record<ToolName | 'close', string> = {
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3',
  'heading-1': `${H}M11 8.25 13 7v5.5`,
  'heading-2': `${H}M10.75 8.4c.2-1.9 3.4-1.9 3.4.1 0 1.5-3.4 2.2-3.4 4h3.5`,
  'heading-3': `${H}M10.75 7H14l-1.9 2.2c2.9 0 2.7 4.5-1.35 3`,
  bold: 'M4.5 3h4a2.4 2.4 0 0 1 0 4.8h-4H9A2.6 2.6 0 0 1 9 13H4.5Z',
  italic: 'M6.5 3h6m-9 10h6m0-10-3 10',
  underline: 'M4.5 2.5V7a3.5 3.5 0 0 0 7 0V2.5m-8 11h9',
  strike: 'M2.5 8h11M11 4.3C10 2.2 4.8 2.3 4.8 5.3q0 .3.1.6m6.3 4.4c.5 3.4-5.5 3.6-6.6 1.2',
  code: 'M5.5 4.5 2 8l3.5 3.5m5-7L14 8l-3.5 3.5',
  'bullet-list': `${LIST}M2.5 4h.5m-.5 4h.5m-.5 4h.5`,
  'numbered-list': `${LIST}M2 3.3l1.2-.8v4M1.8 10c.4-1.2 2.3-.9 2.2.3 0 .9-2.2 1.7-2.2 2.9H4`,
  outdent: `${LEVELS}M4.5 6l-2.2 2 2.2 2`,
  indent: `${LEVELS}M2.3 6l2.2 2-2.2 2`,
  link: 'M6.7 9.3a3 3 0 0 0 4.2 0l2.1-2.1A3 3 0 0 0 8.8 3l-.7.7m1.2 3a3 3 0 0 0-4.2 0L3 8.8A3 3 0 0 0 7.2 13l.7-.7',
  quote: 'M6.5 8.5h-4V4h4v5c0 1.8-1 3-2.8 3.3M13.5 8.5h-4V4h4v5c0 1.8-1 3-2.8 3.3',
  table: `${FRAME}M2.5 6.2h11m-11 3.6h11M8 2.5v11`,
  'row-before': 'M2.5 9.5h11v4h-11ZM8 9.5v4M8 2v5M5.5 4.5h5',
  'row-after': 'M2.5 2.5h11v4h-11ZM8 2.5v4M8 9v5m-2.5-2.5h5',
  'remove-row': 'M2.5 2.5h11v4h-11ZM8 2.5v4m-2 3 4 4m0-4-4 4',
  'column-before': 'M9.5 2.5h4v11h-4Zm0 5.5h4M2 8h5M4.5 5.5v5',
  'column-after': 'M2.5 2.5h4v11h-4Zm0 5.5h4M9 8h5m-2.5-2.5v5',
  'remove-column': 'M2.5 2.5h4v11h-4Zm0 5.5h4m3-2 4 4m0-4-4 4',
  'header-row': `${FRAME}M2.5 3.8h11m-11 1.1h11M2.5 6h11M8 6v7.5`,
  'remove-table': 'M2.5 4.5h11M6 4.5v-2h4v2m-6 0 .6 9h6.8l.6-9M6.7 7.2v3.6m2.6-3.6v3.6',
  close: 'm4 4 8 8m0-8-8 8',
};

/** These icons point along the text, so they are mirrored where it runs from right to left. */
const DIRECTED = /^(undo|redo|bullet-list|outdent|indent|column-.*)$/;

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true" class=${DIRECTED.test(name) ? 'directed' : ''}>
    <path d=${PATHS[name]} />
  </svg>`;
