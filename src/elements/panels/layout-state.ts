import { readSaved, save } from '../../core/element/storage.js';

/** What the user has changed about one side panel. */
export interface PanelState {
  /** The size in pixels. */
  size?: number;
  collapsed?: boolean;
}

const PREFIX = 'layout:';

/** Returns the saved state of the panels, by id. Invalid values are skipped. */
export function readLayout(key: string): Map<string, PanelState> {
  const panels = readSaved(PREFIX + key)?.panels;
  const entries = typeof panels === 'object' ? Object.entries<PanelState | null>(Object(panels)) : [];
  return new Map(
    entries.map(([id, state]) => {
      const { size, collapsed } = state ?? {};
      const sized = Number.isFinite(size) && size! >= 0;
      return [id, { ...(sized && { size }), ...(typeof collapsed === 'boolean' && { collapsed }) }];
    }),
  );
}

/** Merges a change into the saved state. Other panels' state is kept, even if they are not on this page. */
export function saveLayout(key: string, id: string, change: PanelState): void {
  const panels = readLayout(key);
  panels.set(id, { ...panels.get(id), ...change });
  save(PREFIX + key, { panels: Object.fromEntries(panels) });
}
