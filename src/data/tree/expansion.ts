/** Says as JSON which nodes are open: those of the first `levels` levels, except for the keys that are listed. */
export interface ExpansionState {
  levels: number | 'all';
  expanded: string[];
  collapsed: string[];
}

/** Records which nodes are open. It holds keys, so it outlasts the data and may name nodes that have not loaded yet. */
export class Expansion {
  /** The nodes of this many levels are open, unless they are among the exceptions. */
  levels = 0;
  readonly exceptions = new Map<string, boolean>();

  has(node: { level: number; key: string }): boolean {
    return (this.exceptions.size ? this.exceptions.get(node.key) : undefined) ?? node.level < this.levels;
  }

  set(node: { level: number; key: string }, open: boolean): void {
    if (open === node.level < this.levels) this.exceptions.delete(node.key);
    else this.exceptions.set(node.key, open);
  }

  reset(levels: number): void {
    this.levels = levels;
    this.exceptions.clear();
  }

  get state(): ExpansionState {
    const keys = (open: boolean): string[] => [...this.exceptions].flatMap(([key, is]) => (is === open ? key : []));
    return { levels: this.levels === Infinity ? 'all' : this.levels, expanded: keys(true), collapsed: keys(false) };
  }

  /** The state may come from storage, so anything malformed is ignored. */
  set state({ levels, expanded, collapsed }: Partial<ExpansionState>) {
    this.reset(levels === 'all' ? Infinity : Number.isInteger(levels) ? Math.max(levels!, 0) : 0);
    for (const keys of [expanded, collapsed])
      if (Array.isArray(keys)) for (const key of keys) this.exceptions.set(String(key), keys === expanded);
  }
}
