const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Measures a step. The browser reports no task below 50 ms, so the longest is the longest wait between two messages,
 * which is never shorter than the task.
 */
async function measure(started, isDone) {
  const { port1, port2 } = new MessageChannel();
  let [last, task] = [performance.now(), 0];
  const beat = () => {
    const now = performance.now();
    [last, task] = [now, Math.max(task, now - last)];
  };
  port1.onmessage = () => (beat(), port2.postMessage(0));
  port2.postMessage(0);
  // Sliced work goes on ahead of messages, so each of its pauses counts as one.
  const pause = scheduler.yield.bind(scheduler);
  scheduler.yield = () => pause().then(beat);
  const start = await started();
  do await painted();
  while (!isDone());
  const time = performance.now() - start;
  await painted();
  port1.close();
  delete scheduler.yield;
  return { time, task };
}

/**
 * @param create - Makes the field.
 * @param listed - How many options its open list has.
 * @param matches - Whether it lists a label for typed text.
 */
export function probe({ create, listed, matches }) {
  const field = document.body.appendChild(create());
  let items;
  const pressed = () =>
    new Promise((resolve) =>
      addEventListener('keydown', ({ timeStamp }) => resolve(timeStamp), { capture: true, once: true }),
    );
  const give = () => new Promise((resolve) => setTimeout(() => (resolve(performance.now()), (field.items = items))));
  window.bench = {
    async prepare(given) {
      items = given;
      await painted();
      field.focus();
    },
    async watch(typed) {
      const count = typed === undefined ? 0 : items.filter(({ label }) => matches(label, typed)).length;
      await painted();
      this.result = typed === undefined ? measure(give, () => true) : measure(pressed, () => listed(field) === count);
    },
  };
}
