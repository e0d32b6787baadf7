/** The theme's custom properties, each with its value in light and in dark. */
export const THEME_COLORS: ReadonlyMap<string, readonly [light: string, dark: string]> = new Map([
  ['--go-background', ['#f8fafc', '#0f141c']],
  ['--go-border', ['#e2e8f0', '#273040']],
  ['--go-text', ['#1e293b', '#e6eaf2']],
  ['--go-muted-text', ['#556277', '#a3aec2']],
  ['--go-accent', ['#3b6cf6', '#7aa2ff']],
  ['--go-node-fill', ['#ffffff', '#1d2533']],
  ['--go-node-stroke', ['#aeb9c9', '#4b586e']],
  ['--go-link-stroke', ['#6b7a90', '#8b98ad']],
  ['--go-group-fill', ['#64748b12', '#94a3b812']],
  ['--go-group-stroke', ['#ccd5e1', '#333f53']],
  ['--go-handle-fill', ['#ffffff', '#0f141c']],
  ['--go-danger', ['#dc2626', '#f87171']],
]);

const FAMILY = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
const THEME_FONTS: ReadonlyMap<string, string> = new Map([
  ['--go-font', `14px ${FAMILY}`],
  ['--go-label-font', `12px ${FAMILY}`],
  ['--go-heading-font', `600 13px ${FAMILY}`],
]);

/** `css` with the theme's value as the fallback of each of its `var(--go-…)`. */
export function withThemeFallbacks(css: string): string {
  return css.replace(/var\(\s*(--go-[\w-]+)\s*\)/g, (whole, name: string) => {
    const colors = THEME_COLORS.get(name);
    const fallback = colors ? `light-dark(${colors.join(', ')})` : THEME_FONTS.get(name);
    return fallback ? `var(${name}, ${fallback})` : whole;
  });
}
