import { Ajax } from './ajax.js';

/** `x-ajax` under its name from RichFaces 3. */
export class Support extends Ajax {
  static override tag = 'x-support';
}

declare global {
  interface HTMLElementTagNameMap {
    'x-support': Support;
  }
}
