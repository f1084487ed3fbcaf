// One code: its properties, its bit channels and its lightest words.
import { axis, chartIn, colour, curveLook, swatch, tip } from './chart.js';
import { $, definitions, field, fill, h, option, row, select, showWarnings, table, textInput } from './dom.js';
import { count, rate, short } from './format.js';
import { partEditor } from './part-editor.js';
import { afterPause, newestOnly, post } from './server.js';
import { on, saveDesk, state } from './state.js';

const ROLES = { INFORMATION: ['Information', curveLook(0)], CONNECTION: ['Connection', curveLook(2)], FROZEN: ['Frozen', curveLook(1)] };
const FIRST_VALUES = { erasure: '0.5', ebn0: '2', esn0: '0' };

const subject = () => state.desk.inspected;
let editor;
let description = null;
let channels = [];
let weights = [];

const withRole = role => channels.map((channel, index) => ({ ...channel, index })).filter(channel => channel.role === role);

const channelsChart = chartIn($('channels-plot'), () => ({
  xAxis: axis('value', 'Index of the bit channel', false, { min: 0, max: channels.length, interval: channels.length / 8 }),
  yAxis: axis('value', 'Capacity (bit)', true, { min: 0, max: 1 }),
  series: Object.entries(ROLES).map(([role, [, look]]) => ({
    id: role, type: 'scatter', symbol: `path://${look.marker}`, symbolSize: channels.length > 512 ? 3 : 7,
    itemStyle: { color: colour(look.colour) }, data: withRole(role).map(channel => [channel.index, channel.capacity]),
  })),
  tip(role, at) {
    const channel = withRole(role)[at];
    return tip(`Bit channel ${channel.index}`, [
      ['Role', ROLES[role][0]], ['Decided', channel.free ? 'by the decoder' : 'by earlier bits, or fixed'],
      ['Capacity', short(channel.capacity)], ['Error probability', rate(channel.errorProbability)],
      ['Row weight', count(channel.rowWeight)]]);
  },
}));

const spectrumChart = chartIn($('spectrum-plot'), () => ({
  xAxis: axis('value', 'Weight', false, { min: 0, minInterval: 1 }),
  yAxis: axis('log', 'Codewords', true, { min: 1, max: 10 ** Math.max(1, ...weights.map(([, words]) => words.length)) }),
  series: [{
    id: 'weights', type: 'scatter', symbolSize: 9, itemStyle: { color: colour('curve0'), opacity: 1 },
    data: weights.map(([weight, words]) => [Number(weight), Number(words)]),
  }],
  tip: (_, at) => tip(`Weight ${weights[at][0]}`, [['Codewords', count(weights[at][1])]]),
}));

function showChannels(found, note) {
  channels = found;
  $('channels-note').textContent = note;
  $('channels-plot').hidden = !found.length;
  fill($('channels-legend'), Object.entries(ROLES).map(([role, [name, look]]) =>
    withRole(role).length > 0 && h('span', {}, swatch(look, false), `${name} (${withRole(role).length})`)));
  channelsChart.draw();
}

function showWeights(found, note) {
  weights = found;
  $('spectrum-note').textContent = note;
  // A count beyond the range of a double cannot be drawn; the table still has it.
  $('spectrum-plot').hidden = !found.length || found.some(([, words]) => words.length > 300);
  fill($('spectrum-table'), found.length > 0
    && table('numbers', ['Weight', 'Codewords'], h('tbody', {}, found.map(([weight, words]) => row([weight, count(words)])))));
  spectrumChart.draw();
}

const loadChannels = newestOnly(
  async () => description?.hasChannels ? post('channels', subject()) : [],
  found => showChannels(found, description && !found.length ? 'This code is not decoded over bit channels.' : ''),
  message => showChannels([], message));

async function countWords() {
  const asked = description;
  $('count-words').disabled = true;
  showWeights([], 'Counting…');
  try {
    const { counts, through, whole } = await post('spectrum', subject());
    const found = Object.entries(counts);
    const reach = whole ? 'Every weight is counted.' : `Exact up to weight ${through}; more time may reach further.`;
    const distance = found.length ? `Minimum distance ${found[0][0]}.` : 'No word but zero so far.';
    if (asked === description) showWeights(found, `${distance} ${reach}`);
  } catch (error) {
    if (asked === description) showWeights([], error.message);
  }
  $('count-words').disabled = !description?.hasSpectrum;
}

function showCode(found, fault) {
  editor.showFault(fault);
  showWarnings($('code-warning'), found?.warnings ?? []);
  if (found && JSON.stringify(found) === JSON.stringify(description)) return;
  description = found;
  $('code-title').textContent = found ? `(${found.n},${found.k}) code of rate ${short(found.k / found.n)}` : 'No code yet';
  fill($('code-properties'), found && definitions([['code', found.resolved], ...Object.entries(found.properties)]));
  $('count-words').disabled = !found?.hasSpectrum;
  showWeights([], !found ? '' : found.hasSpectrum
    ? 'Counts the codewords of each weight, lightest first, for as long as you allow.'
    : 'Only a binary linear code has a weight spectrum.');
  loadChannels();
}

const loadCode = newestOnly(() => post('inspect', subject()), found => showCode(found), message => showCode(null, message));

function setter(key, then = () => {}) {
  return value => {
    subject()[key] = value;
    saveDesk();
    then();
  };
}

function renderChannelControls() {
  const axisChosen = setter('axis', () => {
    setter('x')(FIRST_VALUES[subject().axis]);
    renderChannelControls();
    loadChannels();
  });
  fill($('channels-controls'),
    field('Channel', select('channels-axis', subject().axis, axisChosen, Object.keys(FIRST_VALUES).map(key => option(key, state.plugins.axes[key])))),
    field('at', textInput('channels-x', subject().x, setter('x', afterPause(loadChannels)))));
}

function render() {
  if ($('view-code').hidden) return;
  const loadSoon = afterPause(loadCode);
  editor = partEditor({
    id: 'inspected', kind: 'code', part: subject().code,
    changed() {
      saveDesk();
      loadSoon();
    },
  });
  fill($('code-form'), editor.node);
  loadCode();
}

export function startCodeView() {
  renderChannelControls();
  fill($('spectrum-controls'),
    field('Seconds', textInput('spectrum-time', subject().time, setter('time'))),
    h('button', { id: 'count-words', onclick: countWords, disabled: true }, 'Count'));
  on('plugins', render);
  return render;
}
