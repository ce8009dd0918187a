// The classic script. The old global names are a page's own choice, which it makes on the script's tag.
import { native } from '../core/dom/native.js';

export * from '../index.js';

if (native(document).currentScript?.hasAttribute('data-compat')) void import('../compat/index.js');
