/** `x-unsaved-guard` fires this event on an element whose fields have their saved values again, so that validation clears their messages. */
export const FIELDS_RESTORED = 'facetry:restored';
