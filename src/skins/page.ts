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
:where(h1, h2, h3) {
  font-weight: 600;
  line-height: 1.25;
}
:where(a:any-link) {
  color: var(--x-general-link-color);
}
`;
