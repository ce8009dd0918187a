// What a request needs from the moment when it leaves. It is one module, so that no request is sent whose reply could
// not be read. A page with only `x-ajax` fetches it when the user approaches a target.
export { receive } from './receive.js';
export { fetchReply, toRequest } from './transport.js';
