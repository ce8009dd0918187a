// Runs in each page before the page's own scripts. It tells the test what a user can see, and when the page is at rest.
{
  localStorage.clear();
  sessionStorage.clear();

  let fetches = 0;
  const { fetch } = window;
  window.fetch = (...args) => {
    fetches++;
    const reply = fetch(...args);
    reply
      .then((response) => /event-stream/.test(response.headers.get('Content-Type')) || response.clone().blob())
      .catch(() => {})
      .finally(() => fetches--);
    return reply;
  };

  // A request is not over when its reply has come, because the code that applies the reply may still be loading.
  const requests = new Set();
  addEventListener(
    'ajaxstart',
    (event) => {
      const [sender] = event.composedPath();
      requests.add(sender);
      sender.addEventListener('ajaxend', () => requests.delete(sender), { once: true });
    },
    true,
  );

  /** Finds what matches. As in Puppeteer, `>>>` in the selector steps into a shadow root, and at its start into all. */
  const all = (selector) =>
    selector.startsWith('>>>')
      ? everywhere(selector.slice(3))
      : selector
          .split('>>>')
          .reduce(
            (hosts, part, at) =>
              hosts.flatMap((host) => [...((at ? host.shadowRoot : host)?.querySelectorAll(part) ?? [])]),
            [document],
          );

  const everywhere = (selector, root = document) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(element.matches(selector) ? [element] : []),
      ...(element.shadowRoot ? everywhere(selector, element.shadowRoot) : []),
    ]);

  const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });

  /** Returns the middle of an element, unless something else covers it or a modal dialog blocks it. */
  function pointOn(element) {
    if (!isVisible(element) || element.matches(':disabled')) return undefined;
    // A table's header and footer would cover a cell at the edge of its box.
    element.scrollIntoView({ block: element.closest('.x-body-row') ? 'center' : 'nearest' });
    const { left, top, width, height } = element.getBoundingClientRect();
    const point = { x: left + width / 2, y: top + height / 2 };
    return element.contains(element.getRootNode().elementFromPoint(point.x, point.y)) ? point : undefined;
  }

  const notices = () => everywhere('.x-notice').filter(pointOn);

  const isBusy = () =>
    fetches > 0 ||
    requests.size > 0 ||
    document.readyState !== 'complete' ||
    !!document.querySelector(':not(:defined), :state(loading), [data-settling]');

  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  window.probe = {
    frame,
    point: (selector) => all(selector).map(pointOn).find(Boolean),
    sees: (selector) => all(selector).some(isVisible),
    texts: (selector) => all(selector).map((element) => element.value ?? element.textContent.trim()),
    hasNotice: () => notices().length > 0,
    dismissButton: () =>
      [...notices(), ...everywhere('.x-toast').filter(pointOn)].map((notice) =>
        pointOn([...notice.shadowRoot.querySelectorAll('button')].at(-1)),
      )[0],
    /** Returns the texts that the user could still send or copy: those in fields, edited cells and notices. */
    screen: () =>
      [
        ...everywhere('input, textarea')
          .filter(isVisible)
          .map(({ value }) => value),
        ...everywhere('.x-changed-cell, .x-new-row').map(({ textContent }) => textContent),
        ...notices().map(({ shadowRoot }) => shadowRoot.textContent),
      ].join('\n'),
    async isAtRest() {
      if (isBusy()) return false;
      await frame();
      return !isBusy();
    },
  };
}
