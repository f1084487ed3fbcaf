// Every point of the open run, as numbers.
import { pointState } from './bler-plot.js';
import { $, fill, h, row, table } from './dom.js';
import { count, duration, rate } from './format.js';
import { on, state } from './state.js';

const HEADINGS = ['Frames', 'Errors', 'BLER', '95% interval', 'BER', 'Time', 'Ended by'];

function rows({ label, chain, jars, points }) {
  const parts = [chain.code, chain.decoder, chain.modulator, chain.channel, ...chain.stages, chain.harq].filter(Boolean);
  const title = jars.map(jar => `${jar.name} ${jar.version} ${jar.sha256.slice(0, 12)}`).join('\n');
  return h('tbody', {},
    h('tr', {}, h('th', { colSpan: HEADINGS.length + 1, scope: 'rowgroup', title }, h('span', {}, label),
      h('p', { className: 'muted mono' }, parts.join('  ')))),
    points.map(point => row([
      String(point.x), count(point.frames), count(point.errors),
      point.errors ? rate(point.bler) : `< ${rate(point.high)}`,
      `${point.errors ? rate(point.low) : 0} – ${rate(point.high)}`,
      point.errors ? rate(point.ber) : '–', duration(point.seconds), pointState(point),
    ])));
}

export function startCountsTable() {
  on('run', () => fill($('counts'), state.run && table('numbers', [state.run.axis, ...HEADINGS], state.run.series.map(rows))));
}
