/** These are set apart from what follows them. */
const BLOCKS = `form, x-breadcrumbs, x-toolbar, x-form-layout, x-data-table, x-extended-data-table, x-tree-table, x-chart,
  x-panel, x-collapsible-panel, x-tab-panel, x-accordion`;

/** Styles the page around the tags, for `skins/page.css`. Each rule weighs nothing, so any rule of the page wins. */
export const pageRules = `:where(:root) {
  color-scheme: light dark;
}
:where(body) {
  margin: calc(1.25 * var(--x-spacing));
  background-color: var(--x-general-background-color);
  color: var(--x-general-text-color);
  font-family: var(--x-general-family-font, system-ui, sans-serif);
  font-size: var(--x-general-size-font);
  line-height: 1.5;
}
:where(body, main) > :where(${BLOCKS}) {
  margin-block-end: calc(1.25 * var(--x-spacing));
}
:where(h1, h2, h3) {
  font-weight: 600;
  line-height: 1.25;
}
:where(a:any-link) {
  color: var(--x-general-link-color);
}
`;
