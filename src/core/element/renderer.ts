// The CDN's chunks have `cdn/renderer.ts` in place of this module, so that `x-ajax` loads without Lit's templates.
export { litRenderer as renderer } from './lit-renderer.js';
