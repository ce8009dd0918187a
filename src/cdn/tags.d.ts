/** Made by the build from the manifest. */
declare module 'virtual:facetry-tags' {
  /** For each tag, a function that fetches its class. */
  export const loaders: Record<string, () => Promise<typeof import('../core/element.js').FacetryElement>>;
  export const behaviors: string[];
}
