// Finds the tags that are about a field. The index spans all forms, because a tag's `for` may name a field in another.
import { controlsWithin, primaryControl, settingOf, type Control } from './controls.js';
import { allMembers, controllerOf } from './form-controller.js';
import type { Checker, Frame, IconTag, MessageOutlet } from './types.js';

export interface FieldIndex {
  checkers: Map<Control, Checker[]>;
  /** The fields whose rules may read other fields. */
  dependents: Control[];
  outlets: Map<Control, MessageOutlet[]>;
  /** The message tags that are not about one particular field. */
  generalOutlets: MessageOutlet[];
  icons: Map<Control, IconTag>;
  /** The `x-form-field` around each field that has neither a message tag nor an icon tag. */
  frames: Map<Control, Frame>;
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
    frames: new Map(),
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
  for (const frame of allMembers('frames')) {
    for (const field of controlsWithin(frame).map(primaryControl))
      if (!built.outlets.has(field) && !built.icons.has(field)) built.frames.set(field, frame);
  }
  return built;
}

/** Returns whether any validation tag or setting applies to these fields. If none does, the browser validates them. */
export function usesValidation(fields: readonly Control[]): boolean {
  if (controllerOf(null)?.members.settings.size) return true;
  const { checkers, outlets, icons, frames } = fieldIndex();
  return fields.some(
    (field) =>
      (field.form && controllerOf(field.form)?.hasTags) ||
      [checkers, outlets, icons, frames].some((tags) => tags.has(field)) ||
      controllerOf(field.closest('form'))?.members.configuredFields.has(field),
  );
}
