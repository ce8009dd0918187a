// Runs in the page. It writes a form of validated fields, in one of several ways.
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const label = (at) => `<label for="f${at}">Field ${at}</label>`;
const own = (at) => `<x-input-text id="f${at}" name="n${at}" required></x-input-text>`;
const native = (at) => `<input id="f${at}" name="n${at}" required>`;
const RULE = '<x-validate-length minimum="3" maximum="40"></x-validate-length>';

const ROWS = {
  messages: (at) => `${label(at)}${own(at)}${RULE}<x-message for="f${at}"></x-message>`,
  icons: (at) => `${label(at)}${own(at)}${RULE}`,
  native: (at) => `${label(at)}${native(at)}${RULE}<x-message for="n${at}"></x-message>`,
  plain: (at) => `${label(at)}${native(at)}`,
  schema: (at) => `${label(at)}${native(at)}<x-message for="f${at}"></x-message>`,
};

function markup(kind, count) {
  const indexes = [...Array(count).keys()];
  const rows = indexes.map((at) => `<div>${ROWS[kind](at)}</div>`).join('');
  const schema = JSON.stringify(
    Object.fromEntries(indexes.map((at) => [`n${at}`, { NotNull: true, Size: { min: 3 } }])),
  );
  const fields = kind === 'schema' ? `<x-validate-all schema='${schema}'>${rows}</x-validate-all>` : rows;
  return `<form><button>Send</button>${fields}</form>`;
}

window.bench = {
  painted,
  markup,
  async draw(kind, count) {
    document.body.innerHTML = markup(kind, count);
    await painted();
    await painted();
  },
  async scroll(steps) {
    for (let step = 0; step < steps; step++) {
      scrollBy(0, 120);
      await painted();
    }
  },
  countInvalid: () => document.querySelectorAll('.x-invalid,input:user-invalid').length,
};
