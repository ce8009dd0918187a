// What the loader takes from the core's shared file. As one module, it costs one namespace object.
export { request } from '../ajax/request.js';
export { Ajax } from '../elements/ajax/ajax.js';
export { define } from '../elements/define.js';
