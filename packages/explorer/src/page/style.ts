import { ACCENT, BLUE, FAINT, INK, MUTED, PAPER, RULE } from '../svg/colours.js';

export const STYLE = `
.conowheel {
  box-sizing: border-box; max-width: 1560px; margin: 0 auto; padding: 16px 20px 32px;
  font: 15px/1.4 Helvetica, Arial, sans-serif; color: ${INK}; background: ${PAPER}; color-scheme: light;

  * { box-sizing: border-box; margin: 0; min-width: 0; }
  svg { display: block; width: 100%; }
  i { font-family: Georgia, serif; }
  h1 { font-size: 22px; letter-spacing: -0.01em; }
  h2, thead th { font-size: 14px; font-weight: 600; }
  header { margin-bottom: 14px; }
  header p, label span, .legend-note, .table p { color: ${MUTED}; }
  .legend-note, .table p { margin-top: 8px; font-size: 13px; }
  :focus-visible { outline: 2px solid ${BLUE}; outline-offset: 2px; }
  .columns, .panel { display: grid; gap: 16px 28px; align-content: start; align-items: start; }

  .stage {
    position: relative; aspect-ratio: 1; width: min(100%, max(280px, 100vh - 170px)); margin: 0 auto;
    border-radius: 10px; box-shadow: 0 0 0 1px ${FAINT}; cursor: crosshair; user-select: none;
  }
  .cells, .overlay { position: absolute; inset: 0; border-radius: inherit; overflow: hidden; }
  .cells { will-change: transform; }
  .overlay { pointer-events: none; }
  .handle {
    position: absolute; width: 22px; height: 22px; margin: -11px; border: 2px solid ${INK};
    border-radius: 50%; background: ${PAPER}; box-shadow: 0 1px 5px #0006; cursor: grab;
    font: italic 14px/16px Georgia, serif; text-align: center; touch-action: none;
    &::before { content: ''; position: absolute; inset: -13px; }
    &:focus-visible { outline-offset: 3px; box-shadow: 0 0 0 7px ${PAPER}; }
  }
  .legend {
    display: flex; flex-wrap: wrap; gap: 2px 14px; justify-content: center; margin-top: 10px;
    padding: 0; list-style: none; font-size: 13px;
    li::before {
      content: ''; display: inline-block; width: 12px; height: 12px; margin: 0 5px -1px 0;
      border-radius: 3px; background: var(--swatch);
    }
  }
  .legend-note { text-align: center; }

  .status {
    min-height: 128px; padding: 10px 14px; border-radius: 10px; background: #f2f6fa;
    h2 { font-size: 16px; }
    .total { margin-top: 2px; font-weight: 600; color: ${BLUE}; }
    &.refused { background: #fdf0e6; box-shadow: inset 4px 0 ${ACCENT}; }
  }
  .controls, .order-type { display: grid; grid-template-columns: 1fr 1fr; gap: 10px 14px; }
  .wide { grid-column: 1 / -1; }
  label { display: grid; gap: 2px; & > span { font-size: 13px; } }
  input, select, button { width: 100%; height: 36px; font: inherit; font-size: 16px; color: inherit; }
  input:not(.size), select, button {
    padding: 0 8px; border: 1px solid ${RULE}; border-radius: 7px; background: ${PAPER};
  }
  input.size { height: 28px; }
  input { accent-color: ${BLUE}; &:invalid { border-color: ${ACCENT}; } }
  button {
    font-size: 14px; cursor: pointer;
    &:hover { background: ${FAINT}; }
    &:disabled { opacity: 0.45; cursor: default; }
  }
  .order-type {
    text-align: center;
    svg { max-width: 190px; margin: 0 auto; }
    p { font-size: 13px; overflow-wrap: anywhere; }
  }

  table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 14px; }
  th, td { padding: 5px 8px; border-bottom: 1px solid ${FAINT}; text-align: right; vertical-align: top; }
  td { font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
  th:first-child { width: 52%; text-align: left; }
  tbody th { font-weight: normal; }
  thead th { border-color: ${RULE}; }
  .chosen { background: #f2f6fa; .count { font-weight: 600; color: ${BLUE}; } }
  .long {
    tr { display: block; padding: 4px 0; border-bottom: 1px solid ${FAINT}; }
    thead tr { display: flex; }
    th, td { display: block; padding-block: 0; border: 0; }
    th:first-child { width: auto; margin-right: auto; }
    td { font-size: 13px; }
  }
  .delta, .delta-heading { color: #a84a00; }

  @media (max-width: 480px) { padding-inline: 12px; }
  @media (min-width: 760px) {
    .columns { grid-template-columns: 1fr minmax(320px, 40%); }
    .picture { grid-row: span 2; position: sticky; top: 12px; }
  }
  @media (min-width: 1120px) {
    .columns { grid-template-columns: 1.2fr minmax(280px, 0.65fr) 1fr; }
    .picture { grid-row: auto; }
  }
}`;
