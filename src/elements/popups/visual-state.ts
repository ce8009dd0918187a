import { length } from '../../core/element/length.js';
import { leaveForNextPage, takeFromLastPage } from '../../core/element/storage.js';
import type { PopupParameters } from '../../core/overlay/popup.js';
import type { Box } from './geometry.js';

export interface VisualState {
  box: Box;
  mode?: 'minimized' | 'maximized';
  parameters: PopupParameters;
}

const PREFIX = 'panel:';

const isPlain = (value: unknown): boolean => /^(string|number|boolean)$/.test(typeof value);

const fitting = (values: unknown, fits: (value: unknown) => boolean): Record<string, never> =>
  Object.fromEntries(Object.entries<never>(Object(values)).filter(([, value]) => fits(value)));

export function saveVisualState(id: string, { box, mode, parameters }: VisualState): void {
  leaveForNextPage(PREFIX + id, { box, mode, parameters: fitting(parameters, isPlain) });
}

/**
 * Returns the state that the previous page left for a panel, and removes it from storage. Invalid values are skipped.
 */
export function takeVisualState(id: string): VisualState | undefined {
  const state = takeFromLastPage(PREFIX + id);
  return (
    state && {
      box: fitting(state.box, (value) => length.read(value) !== undefined),
      mode: state.mode === 'minimized' || state.mode === 'maximized' ? state.mode : undefined,
      parameters: fitting(state.parameters, isPlain),
    }
  );
}
