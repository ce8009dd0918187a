// What a request needs of Faces at the moment when the user acts. The CDN's build replaces this module with
// `cdn/faces-support.ts`, so that only a page with a Faces form downloads the code.
import { listenInPlaceOfMojarra, takeScriptedSubmit } from './mojarra.js';
import { isNamingContainer, resolveRelativeIds } from './naming.js';

export const facesSupport = {
  /** These interceptors run after all others, since the page's settings may choose the protocol. */
  interceptors: [takeScriptedSubmit, resolveRelativeIds],
  isNamingContainer,
  listen: listenInPlaceOfMojarra,
};
