// Finds the tags that are about a field. The index spans all forms, because a tag's `for` may name a field in another.
import { settingOf, type Control } from './controls.js';
import { allMembers, controllerOf } from './form-controller.js';
import type { Checker, IconTag, MessageOutlet } from './types.js';

export interface FieldIndex {
  checkers: Map<Control, Checker[]>;
  /** The fields whose rules may read other fields. */
  dependents: Control[];
  outlets: Map<Control, MessageOutlet[]>;
  /** The message tags that are not about one particular field. */
  generalOutlets: MessageOutlet[];
  icons: Map<Control, IconTag>;
}

let cached: FieldIndex | undefined;

/** Discards the index after a change in the page. The next lookup builds it again. */
export function invalidateIndex(): void {
  cached = undefined;
}

export function fieldIndex(): FieldIndex {
  cached ??= buildIndex();
  return cached;
}

function append<Each>(map: Map<Control, Each[]>, field: Control, each: Each): void {
  map.set(field, [...(map.get(field) ?? []), each]);
}

function buildIndex(): FieldIndex {
  const built: FieldIndex = {
    checkers: new Map(),
    dependents: [],
    outlets: new Map(),
    generalOutlets: [],
    icons: new Map(),
  };
  for (const checker of allMembers('checkers')) {
    for (const field of checker.fields()) append(built.checkers, field, checker);
  }
  for (const [field, checkers] of built.checkers) {
    if (checkers.some((each) => each.readsOtherFields) || settingOf(field, 'clientValueFunction'))
      built.dependents.push(field);
  }
  for (const outlet of allMembers('outlets')) {
    const field = outlet.field();
    if (field) append(built.outlets, field, outlet);
    else built.generalOutlets.push(outlet);
  }
  for (const icon of allMembers('icons')) {
    const field = icon.field();
    if (field) built.icons.set(field, icon);
  }
  return built;
}

/** Returns whether any validation tag or setting applies to these fields. If none does, the browser validates them. */
export function usesValidation(fields: readonly Control[]): boolean {
  if (controllerOf(null)?.members.settings.size) return true;
  const { checkers, outlets, icons } = fieldIndex();
  return fields.some(
    (field) =>
      (field.form && controllerOf(field.form)?.hasTags) ||
      [checkers, outlets, icons].some((tags) => tags.has(field)) ||
      controllerOf(field.closest('form'))?.members.configuredFields.has(field),
  );
}
