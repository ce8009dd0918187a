/**
 * `it` or `test` as it is, but in Firefox one that skips, with the reason in its title. Only for what the driver cannot
 * do there, or not in good time: a difference that a user would meet is a fault.
 */
export const exceptInFirefox = (test, reason) =>
  process.env.TEST_BROWSER === 'firefox'
    ? (title, body) => test.skip(`${title} (not in Firefox: ${reason})`, body)
    : test;
