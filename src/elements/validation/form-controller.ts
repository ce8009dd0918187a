import type { Checker, Frame, IconTag, MessageOutlet, Settings } from './types.js';

/** The type of the elements in each of a controller's sets. */
export interface Members {
  checkers: Checker;
  outlets: MessageOutlet;
  frames: Frame;
  icons: IconTag;
  settings: HTMLElement & Settings;
  /** Facetry's fields that have their own `client-validation`. */
  configuredFields: HTMLElement;
}

export type Role = keyof Members;

/** The controllers that have members, by form. The key `null` holds the one for everything outside a form. */
const controllers = new Map<HTMLFormElement | null, FormController>();

/** Holds the validation tags inside one form or, for the page's controller, those outside any form. */
export class FormController {
  readonly members: { readonly [Each in Role]: Set<Members[Each]> } = {
    checkers: new Set(),
    outlets: new Set(),
    frames: new Set(),
    icons: new Set(),
    settings: new Set(),
    configuredFields: new Set(),
  };

  /** Every member, whatever its role. */
  get elements(): HTMLElement[] {
    return Object.values(this.members).flatMap((set): HTMLElement[] => [...set]);
  }

  get isEmpty(): boolean {
    return !this.hasTags && !this.members.configuredFields.size;
  }

  /** Whether the form holds a validation tag. A field's own setting concerns only that field, and does not count. */
  get hasTags(): boolean {
    const { checkers, outlets, frames, icons, settings } = this.members;
    return checkers.size + outlets.size + frames.size + icons.size + settings.size > 0;
  }

  /** Returns a rule that cannot find its field. While there is one, the form cannot be sent. */
  findUnboundRule(): Checker | undefined {
    return [...this.members.checkers].find((checker) => checker.bindingError?.());
  }
}

/** Returns the controller of a form or, for `null`, of the page. A form without members has none. */
export const controllerOf = (form: HTMLFormElement | null): FormController | undefined => controllers.get(form);

export const allControllers = (): FormController[] => [...controllers.values()];

/** Lists the members that have one role, in all forms and outside them. */
export const allMembers = <Each extends Role>(role: Each): Members[Each][] =>
  allControllers().flatMap(({ members }) => [...members[role]]);

/** Adds an element to the controller of the form around it, until the returned function is called. */
export function addMember<Each extends Role>(role: Each, member: Members[Each]): () => void {
  const form = member.closest('form');
  const controller = controllers.get(form) ?? new FormController();
  controllers.set(form, controller);
  controller.members[role].add(member);
  return () => {
    controller.members[role].delete(member);
    if (controller.isEmpty) controllers.delete(form);
  };
}
