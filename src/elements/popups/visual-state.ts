import { length } from '../../core/length.js';
import type { PopupParameters } from '../../core/popup.js';
import type { Box } from './geometry.js';

export interface VisualState {
  box: Box;
  mode?: 'minimized' | 'maximized';
  parameters: PopupParameters;
}

const PREFIX = 'facetry:panel:';
/** It is for the page that comes next, and not for a visit some time later. */
const LIFETIME = 60_000;

const isPlain = (value: unknown): boolean => /^(string|number|boolean)$/.test(typeof value);

const fitting = (values: unknown, fits: (value: unknown) => boolean): Record<string, never> =>
  Object.fromEntries(Object.entries<never>(Object(values)).filter(([, value]) => fits(value)));

export function saveVisualState(id: string, { box, mode, parameters }: VisualState): void {
  try {
    const state = { version: 1, time: Date.now(), box, mode, parameters: fitting(parameters, isPlain) };
    sessionStorage.setItem(PREFIX + id, JSON.stringify(state));
  } catch {
    // Storage is off or full, and the next page starts as its markup says.
  }
}

/** What the page before has left for a panel. It is given only once, and what does not fit is skipped. */
export function takeVisualState(id: string): VisualState | undefined {
  try {
    const { version, time, box, mode, parameters } = JSON.parse(sessionStorage.getItem(PREFIX + id) ?? '{}');
    sessionStorage.removeItem(PREFIX + id);
    if (version !== 1 || !(Date.now() - time < LIFETIME)) return undefined;
    return {
      box: fitting(box, (value) => length.read(value) !== undefined),
      mode: /^(minimized|maximized)$/.test(mode) ? mode : undefined,
      parameters: fitting(parameters, isPlain),
    };
  } catch {
    return undefined;
  }
}
