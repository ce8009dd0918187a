import type { GroupValue } from './report-query.js';

/** What the user has opened or closed at one group, and within it. */
export interface Toggled {
  open?: boolean;
  children: Map<GroupValue, Toggled>;
}

/** Says which groups are open. It knows a group by its values, so the state survives a sort, a filter and a reload. */
export class GroupExpansion {
  /** Goes up with each change. */
  version = 0;
  root: Toggled = { children: new Map() };

  /** @param levels - The number of levels whose groups are open unless the user has closed them. */
  constructor(public levels = 0) {}

  /** Opens the groups of some levels, and closes all others. */
  reset(levels: number): void {
    this.levels = levels;
    this.root = { children: new Map() };
    this.version++;
  }

  isOpen(path: readonly GroupValue[]): boolean {
    const toggled = path.reduce<Toggled | undefined>((each, value) => each?.children.get(value), this.root);
    return toggled?.open ?? path.length <= this.levels;
  }

  set(path: readonly GroupValue[], open: boolean): void {
    let toggled = this.root;
    for (const value of path) {
      if (!toggled.children.has(value)) toggled.children.set(value, { children: new Map() });
      toggled = toggled.children.get(value)!;
    }
    toggled.open = open;
    this.version++;
  }
}
