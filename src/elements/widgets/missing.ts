import { report } from '../../core/report.js';
import { findById } from '../../core/scope.js';

/** Tells the author of an id that matches nothing, unless the returned function is called first. */
export function reportIfMissing(host: Element, id: string | undefined): () => void {
  const check = (): void => {
    if (document.readyState === 'loading') timer = setTimeout(check, 250);
    else if (id && !findById(host, id)) report(host, `nothing has the id "${id}".`);
  };
  // Its element may come a moment later, as a framework draws it.
  let timer = setTimeout(check, 250);
  return () => clearTimeout(timer);
}
