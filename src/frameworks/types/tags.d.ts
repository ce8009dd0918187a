/** Each tag's class, settings and events. The build replaces this file by one that is made from the manifest. */
export type Tags = Record<`x-${string}`, { element: HTMLElement; field: boolean; settings: object; events: object }>;
