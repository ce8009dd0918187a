import { note, quoteAttribute, declaredBy } from './nodes.js';
import type { Attribute, Element, Node, Note, Place } from './nodes.js';

/** What is gathered over a whole page. */
export interface Page {
  /** Every id in the source. */
  readonly ids: ReadonlySet<string>;
  /** The ids that are written so far, outside templates. */
  readonly written: Set<string>;
  /** The variables that a tag gives to the whole page. */
  readonly variables: Set<string>;
  /** Its scripts call the originals' global functions. */
  compat?: boolean;
  /** It sends requests through RichFaces, whose queue merges those that wait. */
  merges?: boolean;
  hasQueue?: boolean;
  convert(nodes: readonly Node[], scope: Scope): Node[];
}

/** Where in the new page something goes. */
export interface Scope {
  page: Page;
  /** The new element around it or, in a facet, the slot. */
  parent: string;
  /** That parent can hold no behaviour, so they follow it. */
  beside?: boolean;
  /** It is in a `<template>`, where expressions are evaluated. */
  stamped?: boolean;
  variables: ReadonlySet<string>;
  /** The ids in the template around it, which each row changes. */
  rowIds?: ReadonlySet<string>;
  /** The `row-key` of that template's owner. */
  rowKey?: string;
  /** The `var` of a table that it stands in, outside the cells. */
  tableVar?: string;
  inForm?: boolean;
  /** It is in a column group that draws free rows of a header or a footer. */
  freeCells?: boolean;
}

/** Converts one kind of tag. */
export type Handler = (tag: Tag) => Node[];

/**
 * A source element while it is converted. Whatever a handler does not take stays among its attributes, where the last
 * step either writes it or notes it. So no handler can drop one by overlooking it.
 */
export class Tag {
  readonly notes: Note[] = [];
  attributes: Attribute[];
  children: Node[];
  readonly place: Place;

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

  /** Takes an attribute that is `true` or `false`. An expression stays, to be noted. */
  takeFlag(name: string): boolean | undefined {
    return /^(true|false)$/i.test(this.get(name) ?? '') ? /true/i.test(this.take(name)!) : undefined;
  }

  rename(from: string, to: string): void {
    const found = this.find(from);
    if (found && !this.find(to)) found.name = to;
  }

  /** Adds an attribute that is written as it is, unless the author gave it. */
  preset(name: string, value?: string): void {
    if (!this.find(name)) this.attributes.push({ name, value });
  }

  /** Adds an attribute that is checked as the author's are. */
  add(name: string, value: string): void {
    if (!this.find(name)) this.attributes.push({ name, value, place: this.place });
  }

  note(message: string, place = this.place): void {
    this.notes.push(note(message, place));
  }

  /** An attribute as the author wrote it, for a note. */
  quote(attribute: Attribute): string {
    return attribute.origin ?? `${quoteAttribute(attribute)} of <${this.source.name}>`;
  }

  /** Tells of an attribute, if it is there. */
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
