import { resumeFlash } from '../ajax/flash-store.js';
import { resumeHistory } from '../ajax/history/resume.js';
import { defineElements } from '../core/element/define.js';
import type { FacetryElement } from '../core/element/element.js';
import { adopt } from '../core/styles/styles.js';
import { defaultSkin } from '../skins/default.js';

/** Defines elements, and gives the page the default skin that they draw with. */
export function define(...classes: (typeof FacetryElement)[]): void {
  if (typeof document !== 'undefined') {
    adopt(document, defaultSkin);
    resumeFlash();
    resumeHistory();
  }
  defineElements(classes);
}
