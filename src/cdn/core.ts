// The entry of `core.js`, which every page loads. The file holds these modules and all that they import.
export { request } from '../ajax/request.js';
export { Ajax } from '../elements/ajax/ajax.js';
export { hideLoadFailure, showLoadFailure } from './load-failure.js';
export { define } from '../elements/define.js';
