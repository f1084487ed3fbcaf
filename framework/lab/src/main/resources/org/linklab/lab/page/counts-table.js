// Every point of the open run, as numbers.
import { pointState } from './bler-plot.js';
import { $, fill, h, quietButton, row, table } from './dom.js';
import { count, duration, rate } from './format.js';
import { post } from './server.js';
import { announce, on, refreshRun, state } from './state.js';

const HEADINGS = ['Frames', 'Errors', 'BLER', '95% interval', 'BER', 'Time', 'Ended by'];

/** The label of the curve whose Delete was clicked once. */
let doomed;

async function remove(label) {
  const confirmed = doomed === label;
  doomed = confirmed ? undefined : label;
  render();
  if (!confirmed) return;
  announce('fault', '');
  await post('delete', { run: state.desk.run, labels: [label] }).then(refreshRun, error => announce('fault', error.message));
}

function cells(point, noiseOnly) {
  const estimate = text => point.estimated ? `~${text}${point.doubt && '?'}` : text;
  return [
    String(point.x),
    ...point.estimated ? ['estimated', '–'] : [count(point.frames), count(point.errors)],
    h('span', { title: point.doubt }, point.bler ? estimate(rate(point.bler)) : `< ${rate(point.high)}`),
    `${point.bler ? rate(point.low) : 0} – ${rate(point.high)}`,
    point.bler && !noiseOnly ? estimate(rate(point.ber)) : '–',
    duration(point.seconds),
    pointState(point),
  ];
}

function rows({ label, chain, jars, points, noiseOnly }, index) {
  const button = quietButton(`delete${index}`, doomed === label ? 'Delete its counts for good' : 'Delete', () => remove(label));
  const parts = [chain.code, chain.decoder, chain.modulator, chain.channel, ...chain.stages, chain.harq].filter(Boolean);
  const title = jars.map(jar => `${jar.name} ${jar.version} ${jar.sha256.slice(0, 12)}`).join('\n');
  return h('tbody', {},
    h('tr', {}, h('th', { colSpan: HEADINGS.length + 1, scope: 'rowgroup', title }, h('div', { className: 'bar' }, h('span', {}, label), button), h('p', { className: 'muted mono' }, parts.join('  ')),
      noiseOnly && h('p', { className: 'muted small' }, 'Nothing was sent: the errors are false alarms, and BLER is their rate.'))),
    points.map(point => row(cells(point, noiseOnly))));
}

function render() {
  fill($('counts'), state.run && table('numbers', [state.run.axis, ...HEADINGS], state.run.series.map(rows)));
}

export const startCountsTable = () => on('run', render);
