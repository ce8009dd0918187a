/** Puppeteer drives Firefox by another protocol, which differs from Chromium's in two things that most tests rely on. */
export function evenOut(page) {
  const { keyboard, mouse } = page;
  for (const name of ['down', 'up', 'press']) {
    const send = keyboard[name].bind(keyboard);
    keyboard[name] = (key, options) => send(key === 'Space' ? ' ' : key, options);
  }
  // A reset leaves the pointer where it is, to hover over whatever the next test shows there.
  const reset = mouse.reset.bind(mouse);
  const move = mouse.move.bind(mouse);
  const click = mouse.click.bind(mouse);
  let hasMoved = false;
  mouse.move = (...args) => ((hasMoved = true), move(...args));
  mouse.click = (...args) => ((hasMoved = true), click(...args));
  mouse.reset = async () => {
    await reset();
    if (hasMoved) await move(0, 0);
    hasMoved = false;
  };
  return page;
}

/**
 * Markup for the start of a test page's body. In Firefox, Tab past either end of a page leads to the toolbars, and the page
 * does not get the focus back for later tests. With these two stops it goes round by way of the body, as in Chromium.
 */
export const TAB_FENCE = `<script>{
  const stops = [0, 1].map(() => Object.assign(document.createElement('span'), { tabIndex: 0 }));
  let isTurning = false;
  stops.forEach((stop, at) => {
    stop.style.position = 'fixed';
    stop.style.top = 0;
    stop.onfocus = () => {
      if (isTurning) return;
      isTurning = true;
      stops[1 - at].focus();
      stops[1 - at].blur();
      isTurning = false;
    };
  });
  document.body.before(stops[0]);
  document.body.after(stops[1]);
}</script>`;
