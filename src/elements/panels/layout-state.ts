/** What the user has changed about one side panel. */
export interface PanelState {
  /** In pixels. */
  size?: number;
  collapsed?: boolean;
}

const PREFIX = 'facetry:layout:';

/** The saved panels, by id. Storage may be off or corrupt, and what does not fit the format is skipped. */
export function readLayout(key: string): Map<string, PanelState> {
  try {
    const { version, panels } = JSON.parse(localStorage.getItem(PREFIX + key) ?? '{}');
    const entries = version === 1 && typeof panels === 'object' ? Object.entries<PanelState | null>(panels) : [];
    return new Map(
      entries.map(([id, state]) => {
        const { size, collapsed } = state ?? {};
        const sized = Number.isFinite(size) && size! >= 0;
        return [id, { ...(sized && { size }), ...(typeof collapsed === 'boolean' && { collapsed }) }];
      }),
    );
  } catch {
    return new Map();
  }
}

/** Adds a change to what is saved. The rest stays, also for panels that this page lacks. */
export function saveLayout(key: string, id: string, change: PanelState): void {
  const panels = readLayout(key);
  panels.set(id, { ...panels.get(id), ...change });
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify({ version: 1, panels: Object.fromEntries(panels) }));
  } catch {
    // Storage may be off or full, and the layout works all the same.
  }
}
