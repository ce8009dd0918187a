import { markGenerated } from '../../../core/dom/rerender.js';

let frame: HTMLIFrameElement | undefined;
let users = 0;

function build(): HTMLIFrameElement {
  const built = markGenerated(document.createElement('iframe'));
  built.style.setProperty('display', 'none', 'important');
  // The frame goes outside the body, which a reply or a router may replace.
  const inner = document.documentElement.appendChild(built).contentDocument!;
  // This gives the frame the page's address, without which its requests would have no `Referer`.
  inner.open().close();
  // The origin is spelled out, because in Firefox `'self'` matches nothing in this frame.
  const policy = { httpEquiv: 'Content-Security-Policy', content: `connect-src 'self' ${origin}` };
  inner.head.append(Object.assign(inner.createElement('meta'), policy));
  return built;
}

/**
 * Calls `use` with an `XMLHttpRequest` that cannot leave the page's origin. XHR has no same-origin mode, so a redirect
 * could carry the request's tokens to any server that accepts them. A content security policy is checked at every
 * redirect, so the request is created in an empty frame that has such a policy. The frame is removed when no request
 * uses it.
 */
export async function withSameOriginRequest<Result>(use: (xhr: XMLHttpRequest) => Promise<Result>): Promise<Result> {
  if (!frame?.isConnected) frame = build();
  users++;
  try {
    return await use(new (frame.contentWindow as typeof window).XMLHttpRequest());
  } finally {
    // The removal waits a moment, since the next file is about to need the frame.
    setTimeout(() => {
      users--;
      if (users) return;
      frame?.remove();
      frame = undefined;
    });
  }
}
