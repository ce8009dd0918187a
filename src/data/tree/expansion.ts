/** Which nodes are open, as JSON: those of the first `levels` levels, but for the keys that are listed. */
export interface ExpansionState {
  levels: number | 'all';
  expanded: string[];
  collapsed: string[];
}

/** Which nodes are open. It is held by key, so it outlasts the data and may name nodes that are yet to load. */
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

  /** It may come from storage, so what does not fit is ignored. */
  set state({ levels, expanded, collapsed }: Partial<ExpansionState>) {
    this.reset(levels === 'all' ? Infinity : Number.isInteger(levels) ? Math.max(levels!, 0) : 0);
    for (const keys of [expanded, collapsed])
      if (Array.isArray(keys)) for (const key of keys) this.exceptions.set(String(key), keys === expanded);
  }
}
