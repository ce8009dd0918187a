/** The build makes this module from the manifest and from the files that it has written. */
declare module 'virtual:facetry-tags' {
  /** The folder of this build's files, relative to the loader. */
  export const folder: string;
  /** Lists of files, each with the tags that need just those. The behaviours are apart. Spaces separate the names. */
  export const families: [files: string, tags: string, behaviors: string][];
}
