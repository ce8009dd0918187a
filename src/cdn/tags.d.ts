/** Made by the build from the manifest. */
declare module 'virtual:facetry-tags' {
  export const tags: string[];
  /** Fetches the module of a tag's class. */
  export function importTag(
    tag: string,
  ): Promise<Record<string, typeof import('../core/element/element.js').FacetryElement>>;
  export const behaviors: string[];
}
