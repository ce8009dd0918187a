// The entry of `core.js`, which every page loads.
import type { request as Request } from '../ajax/request.js';

export { hideLoadFailure, showLoadFailure } from '../core/overlay/load-failure.js';
export { define } from '../elements/define.js';

export const request: typeof Request = async (...input) => (await import('../ajax/request.js')).request(...input);
