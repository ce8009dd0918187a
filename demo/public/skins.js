const [skin, fromFile, editor, css, download] = ['skin', 'from-file', 'tokens', 'css', 'download'].map((id) =>
  document.getElementById(id),
);
const root = document.documentElement;

/** The skin's tokens, and those that the user has changed. */
let tokens = {};
let changed = {};

function choose() {
  const { checked } = fromFile;
  Object.assign(skin, { name: checked ? null : root.dataset.skin, src: checked ? '/harbour.skin.properties' : null });
}

fromFile.addEventListener('change', choose);
new MutationObserver(() => ((fromFile.checked = false), choose())).observe(root, { attributeFilter: ['data-skin'] });
choose();

/** A colour token in one scheme, as a colour field takes it. */
function hexOf(token, scheme) {
  const probe = root.appendChild(document.createElement('span'));
  Object.assign(probe.style, { colorScheme: scheme, color: `var(${token})` });
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = getComputedStyle(probe).color;
  context.fillRect(0, 0, 1, 1);
  probe.remove();
  const channels = [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
  return `#${channels.map((each) => each.toString(16).padStart(2, '0')).join('')}`;
}

function exportCss() {
  const lines = Object.entries({ ...tokens, ...changed }).map(([name, value]) => `  ${name}: ${value};\n`);
  css.value = `[data-skin='mine'] {\n${lines.join('')}}\n`;
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([css.value], { type: 'text/css' }));
}

function lineFor([token, value]) {
  const words = token.slice('--x-'.length).replaceAll('-', ' ');
  const isColour = token.endsWith('-color');
  const line = document.createElement('div');
  const field = (settings) => Object.assign(document.createElement('input'), settings);
  const fields = isColour
    ? ['light', 'dark'].map((scheme) =>
        field({ type: 'color', value: hexOf(token, scheme), ariaLabel: `${words}, ${scheme}`, title: scheme }),
      )
    : [field({ value, ariaLabel: words })];
  line.append(Object.assign(document.createElement('span'), { textContent: words }), ...fields);
  line.addEventListener('input', () => {
    changed[token] = isColour ? `light-dark(${fields[0].value}, ${fields[1].value})` : fields[0].value;
    root.style.setProperty(token, changed[token]);
    exportCss();
  });
  return line;
}

function follow({ detail }) {
  for (const token in changed) root.style.removeProperty(token);
  [tokens, changed] = [detail.tokens, {}];
  editor.replaceChildren(
    ...Object.entries(tokens)
      .filter(([token]) => token !== '--x-mask-color')
      .map(lineFor),
  );
  exportCss();
}

skin.addEventListener('skinchange', follow);
await customElements.whenDefined('x-skin');
if (Object.keys(skin.tokens).length) follow({ detail: skin });
