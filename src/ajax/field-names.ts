/** The attributes that name what a field submits. A field for a range has a name for each end. */
export const NAME_ATTRIBUTES = ['name', 'start-name', 'end-name'];

/** Returns the names under which a field submits. This also works on markup whose tags are not defined. */
export const namesOf = (field: Element): string[] =>
  NAME_ATTRIBUTES.flatMap((attribute) => field.getAttribute(attribute) || []);
