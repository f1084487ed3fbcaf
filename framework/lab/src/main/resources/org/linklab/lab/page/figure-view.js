// What the curves need for a target, and a figure of any quantity as the server draws it for the downloads.

import { $, field, fill, h, option, quietButton, row, say, select, table, textInput } from './dom.js';
import { afterPause, download, downloadAddress, get, newestOnly } from './server.js';
import { announce, on, runQuery, saveDesk, state } from './state.js';

const FORMATS = { svg: 'SVG', png: 'PNG', pdf: 'PDF', tex: 'pgfplots', csv: 'CSV' };
const HEADINGS = { target_bler: 'Target BLER', label: 'Curve', plus_minus: '±', note: '' };
const STYLES = { '': 'screen', ieee: 'IEEE, one column', 'ieee-wide': 'IEEE, two columns' };
const LEGENDS = ['corner', 'below', 'top-right', 'bottom-left', 'top-left', 'bottom-right', 'none'];
/** While a run is at work, the server is asked no more often than this. */
const BUSY_MILLIS = 2000;

let version = 0;
let due = 0;
let offered;

/** The open run, with its overlays, its hidden curves and the figure's settings. */
export const figureQuery = () => [
  ...runQuery(), ...state.desk.hidden.map(label => ['hide', label]), ...Object.entries(state.desk.figure).filter(([, value]) => value),
];

const heading = column => HEADINGS[column] ?? (column.startsWith('gap_to_') ? column.replaceAll('_', ' ').replace('gap', 'Gap') : state.run.axis);

function show({ columns, rows, fault, note }) {
  if (!state.run) return;
  fill($('targets'), rows.length
    ? table('numbers', columns.map(heading), h('tbody', {}, rows.map(row)))
    : h('p', { className: 'muted' }, 'No curve crosses a target yet.'));
  say($('figure-fault'), fault);
  say($('figure-note'), note);
  const visible = !fault && $('figure-fold').open;
  const src = downloadAddress([...figureQuery(), ['file', 'figure.svg'], ['version', version++]]);
  if (visible && $('figure-image')) $('figure-image').src = src;
  else fill($('figure-preview'), visible && h('img', { id: 'figure-image', src, alt: 'The figure, as it is downloaded' }));
}

const refresh = newestOnly(
  async () => state.run ? get('study', figureQuery()) : {}, show, message => say($('figure-fault'), message));
const refreshSoon = afterPause(refresh);

function set(key, value) {
  state.desk.figure[key] = value;
  saveDesk();
  refreshSoon();
}

function renderControls() {
  const { figure } = state.desk;
  const choice = (key, label, standard, values) => field(label, select(`figure-${key}`, figure[key] ?? '', value => set(key, value),
    option('', standard), [...new Set([...values, figure[key]])].filter(Boolean).map(value => option(value, STYLES[value] ?? value))));
  const text = (key, label, placeholder) => field(label, textInput(`figure-${key}`, figure[key], value => set(key, value), { placeholder }));
  fill($('target-controls'), text('target', 'BLER', 'auto'));
  fill($('figure-controls'),
    choice('y', 'y', 'as plotted', state.run.quantities), choice('x', 'x', 'auto', state.run.coordinates),
    choice('panel', 'Panels', 'none', state.run.coordinates), choice('style', 'Style', STYLES[''], Object.keys(STYLES)),
    choice('legend', 'Legend', 'auto', LEGENDS), text('size', 'Size', '8.8x6.5cm'),
    text('xlim', 'x limits', 'low,high'), text('ylim', 'y limits', 'low,high'),
    choice('bars', 'Bars', 'on', ['off']), choice('math', '$…$ as maths', 'off', ['on']));
}

function changed() {
  for (const id of ['targets-card', 'figure-card']) $(id).hidden = !state.run;
  if (!state.run) return;
  const offer = JSON.stringify([state.desk.run, state.run.quantities, state.run.coordinates]);
  if (offer !== offered) renderControls();
  offered = offer;
  if (state.run.progress && Date.now() < due) return;
  due = Date.now() + BUSY_MILLIS;
  refresh();
}

export function startFigureView() {
  fill($('figure-downloads'), h('span', { className: 'muted small' }, 'Download'),
    Object.entries(FORMATS).map(([format, text]) => quietButton(`download-figure.${format}`, text,
      () => download(`figure.${format}`, figureQuery()).catch(error => announce('fault', error.message)))));
  $('figure-fold').ontoggle = refresh;
  on('run', changed);
  on('hidden', refreshSoon);
}
