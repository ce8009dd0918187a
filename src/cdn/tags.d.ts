/** The build makes this module from the manifest and from the files that it has written. */
declare module 'virtual:facetry-tags' {
  /** The folder of this build's files, relative to the loader. */
  export const folder: string;
  /** Lists of tags, each with the names of all the files that those tags need. Spaces separate the names. */
  export const families: [tags: string, files: string][];
  /** The tags that are behaviours, separated by spaces. */
  export const behaviors: string;
}
