import { css, unsafeCSS } from 'lit';
import { withThemeFallbacks } from '../render/theme.js';

function themed(name: string) {
  return unsafeCSS(withThemeFallbacks(`var(${name})`));
}

export const diagramStyles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    height: 400px;
    overflow: clip;
    border-radius: 8px;
    background: ${themed('--go-background')};
    outline: 1px solid ${themed('--go-border')};
    outline-offset: -1px;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:focus-visible) {
    outline-color: ${themed('--go-accent')};
  }
  .surface,
  canvas {
    position: absolute;
    inset: 0;
  }
  canvas {
    width: 100%;
    height: 100%;
    direction: ltr;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .probes {
    visibility: hidden;
    forced-color-adjust: none;
  }
  .probes > * {
    position: absolute;
    transition-property: color, font-size, font-weight, font-style, font-family;
    transition-duration: 1ms;
    transition-behavior: allow-discrete;
  }
  textarea {
    position: absolute;
    top: 0;
    left: 0;
    box-sizing: content-box;
    margin: 0;
    padding: 2px 3px;
    border: 0;
    border-radius: 4px;
    outline: 1.5px solid ${themed('--go-accent')};
    overflow: hidden;
    resize: none;
    color: ${themed('--go-text')};
    background: ${themed('--go-node-fill')};
    box-shadow: 0 2px 10px rgb(0 0 0 / 0.16);
  }
  textarea[aria-invalid] {
    outline-color: ${themed('--go-danger')};
  }
  [part='status'] {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: 24px;
    font: ${themed('--go-font')};
    color: ${themed('--go-muted-text')};
    text-align: center;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
`;
