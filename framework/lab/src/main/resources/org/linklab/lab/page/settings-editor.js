// What holds for every chain: the points, when to stop, and the bounds.
import { field, fold, h, option, reveal, select, textInput } from './dom.js';
import { state } from './state.js';

const FIRST_POINTS = { ebn0: '1:0.5:3', esn0: '-2:0.5:0', erasure: '0.3:0.05:0.5', crossover: '0.02:0.02:0.1' };
const BOUNDS_FOLD = {};
const MORE_FOLD = {};
const VARY_FOLD = {};
/** These have places of their own, and every other setting goes in the last fold. */
const PLACED = ['title', 'errors', 'frames', 'method', 'precision'];

export const axisOf = settings => Object.keys(state.plugins.axes).find(key => key in settings);

/** Sweeps another quantity. The bounds stay only between the two in dB, since the others have bounds of their own. */
export function setAxis(settings, axis) {
  const old = axisOf(settings);
  if (![old, axis].every(key => key.endsWith('n0'))) settings.bounds = '';
  delete settings[old];
  settings[axis] = FIRST_POINTS[axis];
}

export function settingsEditor(settings, form) {
  const faults = new Map();

  function faultLine(key, control) {
    const line = h('p', { id: `set-${key}-fault`, className: 'fault', role: 'alert' });
    control?.setAttribute('aria-describedby', line.id);
    faults.set(key, { line, control });
    return line;
  }

  function set(key, value) {
    settings[key] = value;
    form.edited();
  }

  function text(key, label, placeholder, title, className) {
    const input = textInput(`set-${key}`, settings[key], value => set(key, value), { placeholder, title });
    const node = field(label, input, className);
    node.append(faultLine(key, input));
    return node;
  }

  /** Makes the field of a declared setting. The default that its help states is the placeholder. */
  function declared(key, className) {
    const { caption, help } = state.plugins.settings.find(setting => setting.key === key);
    return text(key, caption, help.match(/\(default: (.*)\)/)?.[1] ?? 'none', help, className);
  }

  const tick = (id, label, checked, toggled) => h('label', { className: 'check' },
    h('input', { id, type: 'checkbox', checked, onchange: event => toggled(event.target.checked) }), label);
  const chosen = new Set((settings.bounds ?? '').split(',').filter(Boolean));
  const boundsSummary = h('summary', { id: 'set-bounds' });
  const summarise = () => { boundsSummary.textContent = `Bounds (${chosen.size + Boolean(settings['ml-bound'])})`; };
  const bounds = Object.entries(state.plugins.bounds).map(([name, title]) => tick(`bound-${name}`, title, chosen.has(name), on => {
    chosen[on ? 'add' : 'delete'](name);
    set('bounds', [...chosen].join(','));
    summarise();
  }));
  const mlBound = tick('bound-ml', 'Each curve’s ML lower bound', Boolean(settings['ml-bound']), on => {
    set('ml-bound', on ? 'on' : '');
    summarise();
  });

  const axis = axisOf(settings);
  const axes = select('set-axis', axis, key => {
    setAxis(settings, key);
    form.rebuild('set-axis');
  }, Object.entries(state.plugins.axes).map(([key, title]) => option(key, title)));

  const names = new Set(state.desk.draft.chains.map(chain => chain.channel.name));
  const channels = select('set-channel', names.size > 1 ? '*' : [...names][0] ?? '', form.setChannel,
    names.size > 1 && h('option', { value: '*', disabled: true }, 'each chain’s own'), option('', 'default (AWGN)'),
    state.plugins.kinds.channel.map(offer => option(offer.name + offer.suffix)));
  const method = select('set-method', settings.method ?? '', value => {
    Object.assign(settings, { method: value, precision: '' });
    form.rebuild('set-method');
  }, option('', 'count'), [...new Set([...state.plugins.kinds.method.map(offer => offer.name + offer.suffix), settings.method])]
    .filter(Boolean).map(name => option(name, `${name}: estimate low rates`)));

  const node = h('section', { className: 'card' },
    h('h2', {}, 'Experiment'),
    h('div', { className: 'fields' },
      declared('title', 'wide'),
      field('Channel', channels, 'wide'),
      field('Sweep', axes),
      text(axis, 'Points', 'start:step:stop', 'start:step:stop, inclusive, or a,b,c'),
      declared('errors'),
      declared('frames'),
      field('Method', method),
      settings.method && declared('precision')),
    fold(VARY_FOLD, Boolean(settings.vary), { className: 'more' }, h('summary', { id: 'set-sweep' }, 'Vary a parameter in every chain'),
      h('div', { className: 'fields' },
        text('vary', 'Vary', 'decoder.list=1,2,4', 'A curve for each value. Several, with ; between them, are crossed', 'wide'),
        text('with', 'In step with it', 'code.n=64,128,256', 'As many values as the last one above has', 'wide'))),
    fold(BOUNDS_FOLD, false, { className: 'more' }, boundsSummary, h('div', { className: 'part' }, bounds, mlBound)),
    faultLine('bounds'),
    fold(MORE_FOLD, false, { className: 'more' }, h('summary', { id: 'set-more' }, 'Seed, time and targets'),
      h('div', { className: 'fields' },
        state.plugins.settings.filter(({ key }) => !PLACED.includes(key)).map(({ key }) => declared(key)))));

  function show(messages) {
    faults.forEach(({ line, control }, key) => {
      const message = messages[key] ?? '';
      if (message && line.textContent !== message) reveal(line);
      line.textContent = message;
      control?.setAttribute('aria-invalid', Boolean(message));
    });
  }

  summarise();
  return { node, show };
}
