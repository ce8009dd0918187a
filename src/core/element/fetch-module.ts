/**
 * Imports a module, and tries once more if that fails. A browser may remember a failed address for the life of the page,
 * so the CDN's build has each further attempt use a new one. See `src/cdn/import-chunk.ts`.
 */
export const fetchModule = <Module>(load: () => Promise<Module>): Promise<Module> => load().catch(load);
