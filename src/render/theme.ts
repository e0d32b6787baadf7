/** The theme's custom properties. A colour has one value for light and one for dark. The manifest is made from this. */
const THEME: Readonly<Record<string, string | readonly [light: string, dark: string]>> = {
  /** The diagram's background, and that of link labels. */
  '--go-background': ['#f8fafc', '#0f141c'],
  /** The line round the diagram. */
  '--go-border': ['#e2e8f0', '#273040'],
  /** Text. */
  '--go-text': ['#1e293b', '#e6eaf2'],
  /** Link labels and the status message. */
  '--go-muted-text': ['#556277', '#a3aec2'],
  /** The selection, handles and the link being drawn. */
  '--go-accent': ['#3b6cf6', '#7aa2ff'],
  /** The inside of shapes. */
  '--go-node-fill': ['#ffffff', '#1d2533'],
  /** The outline of shapes. */
  '--go-node-stroke': ['#aeb9c9', '#4b586e'],
  /** Links and their arrowheads. */
  '--go-link-stroke': ['#6b7a90', '#8b98ad'],
  /** The inside of default groups. */
  '--go-group-fill': ['#64748b12', '#94a3b812'],
  /** The outline of default groups. */
  '--go-group-stroke': ['#ccd5e1', '#333f53'],
  /** The inside of handles. */
  '--go-handle-fill': ['#ffffff', '#0f141c'],
  /** The text editor's outline when its text is refused. */
  '--go-danger': ['#dc2626', '#f87171'],
  /** Text. */
  '--go-font': '14px system-ui, sans-serif',
  /** The labels of default links. */
  '--go-label-font': '12px system-ui, sans-serif',
  /** The headings of default groups. */
  '--go-heading-font': '600 13px system-ui, sans-serif',
};

/** `css` with the theme's value as the fallback of each of its `var(--go-…)`. */
export function withThemeFallbacks(css: string): string {
  return css.replace(/var\(\s*(--go-[\w-]+)\s*\)/g, (whole, name: string) => {
    const value = THEME[name];
    return value ? `var(${name}, ${typeof value === 'string' ? value : `light-dark(${value.join(', ')})`})` : whole;
  });
}
