// Runs in a page, and measures its controls through all shadow roots.
{
  const everything = (root = document) =>
    [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? everything(each.shadowRoot) : [])]);

  const parentOf = (element) => element.parentElement ?? element.getRootNode().host;

  /** Our tag that an element is a part of. */
  const ownerOf = (element) => (!element || element.localName.startsWith('x-') ? element : ownerOf(parentOf(element)));

  const nameOf = (element) =>
    `${ownerOf(element)?.localName} ${element.localName}.${element.part[0] ?? element.classList[0] ?? element.role ?? ''}`;

  const ROLES = 'tab option menuitem menuitemcheckbox menuitemradio treeitem slider button checkbox radio'.split(' ');
  const TARGET = `a.x-link, button, input, select, textarea, ${ROLES.map((role) => `[role=${role}]`)}`;

  /** The author's own controls are not ours to size. */
  const isOurs = (element) => element.getRootNode().host || element.matches('[class^=x-]');

  const shown = (selector) =>
    everything().filter(
      (each) => each.matches(selector) && isOurs(each) && each.checkVisibility({ visibilityProperty: true }),
    );

  /** What takes a press for a control: itself, its label, or a pseudo-element that reaches out of it. */
  function areaOf(element) {
    // A slider takes a press anywhere on its rail, and a field on its frame.
    const rail = element.matches('[role=slider], .box > input') ? [element.parentElement] : [];
    const boxes = [element, ...rail, ...(element.labels ?? [])].map((each) => each.getBoundingClientRect());
    for (const pseudo of ['::before', '::after']) {
      const { content, position, width, height } = getComputedStyle(element, pseudo);
      if (content !== 'none' && position === 'absolute')
        boxes.push({ width: parseFloat(width), height: parseFloat(height) });
    }
    return boxes.reduce((a, b) => (Math.min(b.width, b.height) > Math.min(a.width, a.height) ? b : a));
  }

  /** A chart's buttons are for keys and screen readers. A pointer has the plot. */
  const targets = () => shown(TARGET).filter((each) => ownerOf(each).localName !== 'x-chart');

  const unique = (lines) => [...new Set(lines)].sort();

  window.design = {
    everything,
    nameOf,
    shown,
    /** The controls that are narrower or lower than `least` pixels. */
    smallTargets: (least) =>
      unique(
        targets().flatMap((each) => {
          const { width, height } = areaOf(each);
          return Math.min(width, height) < least - 0.05
            ? `${nameOf(each)} ${Math.round(width)}×${Math.round(height)}`
            : [];
        }),
      ),

    /** The heights and radii of the fields of one line, and of the buttons that have a frame. */
    boxes: () =>
      unique(
        shown('.box:has(> input, > .shown), button, select, .x-filter').flatMap((each) => {
          const { borderTopWidth, borderTopColor, borderRadius } = getComputedStyle(each);
          const framed = borderTopWidth !== '0px' && borderTopColor !== 'rgba(0, 0, 0, 0)';
          return framed && ownerOf(each).localName !== 'x-chart' ? `${each.offsetHeight}px ${borderRadius}` : [];
        }),
      ),

    /** The checkboxes, radio buttons and selects that show as the browser draws them. */
    native: () =>
      unique(
        shown('select, [type=checkbox], [type=radio]').flatMap((each) => {
          const { appearance, opacity } = getComputedStyle(each);
          return appearance === 'none' || opacity === '0' ? [] : nameOf(each);
        }),
      ),

    /** The controls that, with the focus, have no such outline on them, around them or beside them. */
    unringed: (ring) =>
      unique(
        targets().flatMap((each) => {
          each.focus({ preventScroll: true, focusVisible: true });
          // A tree table's handle is for the pointer. The keys are its cell's.
          if (!each.matches(':focus:not(.x-tree-handle)')) return [];
          const near = [
            each,
            each.parentElement,
            ...each.parentNode.querySelectorAll(':focus ~ *, :focus ~ * *'),
          ].filter(Boolean);
          return near.some((one) => getComputedStyle(one).outline === ring) ? [] : nameOf(each);
        }),
      ),
  };
}
