import { request } from '../ajax/request.js';
import type { RequestDetail, RequestOptions } from '../ajax/types.js';
import * as validation from '../elements/validation/api.js';
import { find, type Subject } from './element.js';

/** The element with that id. It is the component, so its methods are the client API. */
export const O$ = Object.assign((subject: Subject): Element | null => find(subject), {
  ...validation,
  ajax: {
    /** Sends a request. As in OpenFaces, `execute` adds to the source and does not take its place. */
    request(source: Subject | null, event?: Event | null, options: RequestOptions = {}): Promise<RequestDetail> {
      const { execute = [], process = [], ...others } = options;
      const added = [execute, process].flat().join(' ');
      return request(source, { ...others, process: added, event: event ?? undefined });
    },
  },
});
