// Tells which fields are on screen, so that a long form positions only the icons that can be seen.

const listeners = new Map<Element, (isOnScreen: boolean) => void>();
const unmeasured = new Set<Element>();
let observer: IntersectionObserver | undefined;

/**
 * The observer reports only after the next frame, which would lack the icons. All fields are measured before any
 * listener runs, so that the browser lays the page out only once.
 */
function measure(): void {
  const onScreen = [...unmeasured].filter((field) => {
    const { top, bottom } = field.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });
  unmeasured.clear();
  for (const field of onScreen) listeners.get(field)?.(true);
}

/** Calls `listener` when a field comes into view or leaves it, until the returned function is called. */
export function watchOnScreen(field: Element, listener: (isOnScreen: boolean) => void): () => void {
  observer ??= new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) listeners.get(target)?.(isIntersecting);
  });
  listeners.set(field, listener);
  observer.observe(field);
  if (!unmeasured.size) queueMicrotask(measure);
  unmeasured.add(field);
  return () => {
    listeners.delete(field);
    observer?.unobserve(field);
  };
}
