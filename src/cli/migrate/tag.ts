import { note, quoteAttribute, declaredBy } from './nodes.js';
import type { Attribute, Element, Node, Note, SourceLocation } from './nodes.js';

/** The state that is collected over a whole page. */
export interface Page {
  /** Every id in the source. */
  readonly ids: ReadonlySet<string>;
  /** The ids that have been written so far, outside templates. */
  readonly written: Set<string>;
  /** The variables that a tag gives to the whole page. */
  readonly variables: Set<string>;
  /** True if the page's scripts call the global functions of the original libraries. */
  compat?: boolean;
  /** True if the page sends requests through RichFaces, whose queue merges waiting requests. */
  merges?: boolean;
  hasQueue?: boolean;
  convert(nodes: readonly Node[], scope: Scope): Node[];
}

/** Describes a position in the new page. */
export interface Scope {
  page: Page;
  /** The name of the new parent element or, in a facet, of the slot. */
  parent: string;
  /** True if the parent cannot contain behaviours, so that they are written after it. */
  beside?: boolean;
  /** True inside a `<template>`, where expressions are evaluated. */
  stamped?: boolean;
  variables: ReadonlySet<string>;
  /** The ids in the surrounding template, which get a different prefix in each row. */
  rowIds?: ReadonlySet<string>;
  /** The `row-key` of that template's owner. */
  rowKey?: string;
  /** The `var` of the surrounding table, at a position outside its cells. */
  tableVar?: string;
  inForm?: boolean;
  /** True in a column group that draws custom rows of a header or a footer. */
  freeCells?: boolean;
}

/** Converts one kind of tag. */
export type Handler = (tag: Tag) => Node[];

/**
 * A source element during its conversion. Any attribute that a handler does not take remains, and the last step either
 * writes it or adds a note for it. So a handler cannot lose an attribute by overlooking it.
 */
export class Tag {
  readonly notes: Note[] = [];
  attributes: Attribute[];
  children: Node[];
  readonly place: SourceLocation;

  constructor(
    readonly source: Element,
    public scope: Scope,
  ) {
    this.attributes = source.attributes.map((each) => ({ ...each }));
    this.children = source.children;
    this.place = source.place;
  }

  find(name: string): Attribute | undefined {
    return this.attributes.find((each) => each.name === name);
  }

  get(name: string): string | undefined {
    return this.find(name)?.value;
  }

  take(name: string): string | undefined {
    const found = this.find(name);
    this.attributes = this.attributes.filter((each) => each !== found);
    return found?.value;
  }

  /** Takes an attribute that is `true` or `false`. An expression stays, and gets a note later. */
  takeFlag(name: string): boolean | undefined {
    return /^(true|false)$/i.test(this.get(name) ?? '') ? /true/i.test(this.take(name)!) : undefined;
  }

  rename(from: string, to: string): void {
    const found = this.find(from);
    if (found && !this.find(to)) found.name = to;
  }

  /** Adds an attribute that is written unchanged, unless the author has set it. */
  preset(name: string, value?: string): void {
    if (!this.find(name)) this.attributes.push({ name, value });
  }

  /** Adds an attribute that is converted and checked like the author's own. */
  add(name: string, value: string): void {
    if (!this.find(name)) this.attributes.push({ name, value, place: this.place });
  }

  note(message: string, place = this.place): void {
    this.notes.push(note(message, place));
  }

  /** Returns an attribute as the author wrote it, for a note. */
  quote(attribute: Attribute): string {
    return attribute.origin ?? `${quoteAttribute(attribute)} of <${this.source.name}>`;
  }

  /** Adds a note about an attribute, if the tag has it. */
  remark(name: string, rest: string): void {
    const found = this.find(name);
    if (found) this.note(`${this.quote(found)} ${rest}`, found.place);
  }

  /** Leaves an attribute out, and says why. */
  drop(name: string, advice: string): void {
    this.remark(name, `is left out. ${advice}`);
    this.take(name);
  }

  /** Converts the children, or other nodes, for a place in the new page. */
  convert(changes: Partial<Scope> = {}, nodes: readonly Node[] = this.children): Node[] {
    return this.scope.page.convert(nodes, { ...this.scope, ...changes });
  }

  /** The scope with the variables that this tag declares. */
  get inner(): Scope {
    const declared = declaredBy(this.source);
    return { ...this.scope, variables: new Set([...this.scope.variables, ...declared]) };
  }
}
