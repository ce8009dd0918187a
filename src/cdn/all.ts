// The classic script. The old global names are a page's own choice, which it makes on the script's tag.
export * from '../index.js';

if (document.currentScript?.hasAttribute('data-compat')) void import('../compat/index.js');
