const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Milliseconds from the start of a step until its result is painted. The mark tells the trace which thread this is. */
async function measure(started, isDone) {
  const start = await started();
  performance.mark('step');
  do await painted();
  while (!isDone());
  const time = performance.now() - start;
  await painted();
  return time;
}

/**
 * @param create - Makes the field.
 * @param listed - How many options its open list has.
 * @param matches - Whether it lists a label for typed text.
 */
export function probe({ create, listed, matches }) {
  const field = document.body.appendChild(create());
  let items, count;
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
    expect(typed) {
      count = items.filter(({ label }) => matches(label, typed)).length;
    },
    watch(key) {
      this.result = key ? measure(pressed, () => listed(field) === count) : measure(give, () => true);
    },
  };
}
