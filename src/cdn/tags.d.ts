/** Made by the build from the manifest. */
declare module 'virtual:facetry-tags' {
  /** For each tag, a function that fetches the module of its class. */
  export const loaders: Record<
    string,
    () => Promise<Record<string, typeof import('../core/element.js').FacetryElement>>
  >;
  export const behaviors: string[];
}
