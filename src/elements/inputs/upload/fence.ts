import { markGenerated } from '../../../core/dom/rerender.js';

let frame: HTMLIFrameElement | undefined;
let users = 0;

function build(): HTMLIFrameElement {
  const built = markGenerated(document.createElement('iframe'));
  built.style.setProperty('display', 'none', 'important');
  // Outside the body, which a reply or a router may replace.
  const inner = document.documentElement.appendChild(built).contentDocument!;
  // This gives it the page's address, without which its requests would have no `Referer`.
  inner.open().close();
  // To Firefox, `'self'` in this frame is no origin at all.
  const policy = { httpEquiv: 'Content-Security-Policy', content: `connect-src 'self' ${origin}` };
  inner.head.append(Object.assign(inner.createElement('meta'), policy));
  return built;
}

/**
 * Lends an `XMLHttpRequest` that cannot leave the page's origin. It has no such mode, and a redirect would carry its
 * tokens to any server that agrees to take them. But a content security policy is checked at every redirect, so this
 * one belongs to an empty frame that has such a policy. The frame goes when nothing uses it.
 */
export async function withFencedRequest<Result>(use: (xhr: XMLHttpRequest) => Promise<Result>): Promise<Result> {
  if (!frame?.isConnected) frame = build();
  users++;
  try {
    return await use(new (frame.contentWindow as typeof window).XMLHttpRequest());
  } finally {
    // Not at once, since the next file is about to need it.
    setTimeout(() => --users || (frame = void frame?.remove()));
  }
}
