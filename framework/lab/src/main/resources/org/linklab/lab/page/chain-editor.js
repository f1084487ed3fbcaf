// The card of one chain: its label and its parts.
import { $, field, fold, h, quietButton, reveal, showWarnings, textInput } from './dom.js';
import { spec } from './format.js';
import { emptyPart, lookUp, partEditor } from './part-editor.js';
import { state } from './state.js';

export const DEFAULTS = { modulator: 'bpsk', channel: 'awgn' };

const labelledHere = new WeakSet();

export const emptyChain = () => ({
  label: '', code: emptyPart(state.plugins.kinds.code[0]?.name), decoder: emptyPart(), modulator: emptyPart(),
  channel: emptyPart(), stages: [], harq: emptyPart(), folder: '', seed: '', own: {},
});

/** Leaves out what a run folder spells out although it is the default, so that the form reads as it was typed. */
export function dropDefaults(chain) {
  const parts = [...['code', 'decoder', 'modulator', 'channel', 'harq'].map(kind => [kind, chain[kind]]),
    ...chain.stages.map(stage => ['stage', stage])];
  for (const [kind, part] of parts) {
    const { offer, preset } = lookUp(kind, part.name);
    // The first parameter, such as a list size, is worth reading even at its default.
    for (const { name, fallback } of offer && !preset ? offer.parameters.slice(1) : []) {
      if (part.values[name] === fallback) delete part.values[name];
    }
    if (DEFAULTS[kind] === spec(part)) part.name = '';
  }
}

/** "form" has what a card cannot do alone: edited, rebuild, channelChosen, shareLink, copy, remove and inspect. */
export function chainEditor(chain, index, form) {
  const id = `chain${index}`;
  const title = h('strong');
  const size = h('span', { className: 'muted small' });
  const parts = h('span', { className: 'muted mono' });
  const linkSummary = h('summary', { id: `${id}-link` });
  const fault = h('p', { className: 'fault', role: 'alert' });
  const warning = h('p', { id: `${id}-warning`, className: 'warning', role: 'status' });
  const editors = new Map();

  function summarise() {
    title.textContent = chain.label.trim() || chain.code.name;
    parts.textContent = parts.title = [chain.code, chain.decoder].map(spec).join(' ');
    const link = [chain.modulator, chain.channel, ...chain.stages, chain.harq].map(part => part.name).filter(Boolean);
    linkSummary.textContent = link.length ? `Link: ${link.join(', ')}` : 'Modulator, channel, stages, HARQ';
  }

  function edited() {
    summarise();
    form.edited();
  }

  /** A label that named another code must not end up on this one's curve. One that was just typed stays. */
  function dropOldLabel() {
    const plotted = state.run?.series.some(series => series.label === chain.label.trim());
    if (plotted || !labelledHere.has(chain)) chain.label = $(`${id}-label`).value = '';
  }

  function editor(slot, kind, part, fixed, beside) {
    function changed(chosen) {
      if (chosen && kind === 'code') dropOldLabel();
      if (chosen && kind === 'channel') form.channelChosen(chain);
      else edited();
    }
    editors.set(slot, partEditor({ id: `${id}-${slot}`, kind, part, fixed, changed, beside }));
    return editors.get(slot).node;
  }

  const part = (kind, fixed) => editor(kind, kind, chain[kind], fixed);
  const stages = chain.stages.map((stage, at) => editor(`stage${at}`, 'stage', stage, {},
    quietButton(`${id}-drop-stage${at}`, 'Remove', () => {
      chain.stages.splice(at, 1);
      form.rebuild(`${id}-add-stage`);
    }, { 'aria-label': `Remove stage ${at + 1}` })));
  const addStage = quietButton(`${id}-add-stage`, 'Add a stage', () => {
    chain.stages.push(emptyPart(state.plugins.kinds.stage[0].name));
    form.rebuild(`${id}-stage${chain.stages.length - 1}`);
  }, { disabled: !state.plugins.kinds.stage.length });
  const text = (key, label, placeholder) => field(label, textInput(`${id}-${key}`, chain[key], value => {
    chain[key] = value;
    if (key === 'label') labelledHere.add(chain);
    edited();
  }, { placeholder }));

  const own = (key, label, placeholder) => field(label, textInput(`${id}-${key}`, chain.own[key], value => {
    chain.own[key] = value;
    edited();
  }, { placeholder }));
  const noiseOnly = h('label', { className: 'check' }, h('input', {
    id: `${id}-noise-only`, type: 'checkbox', checked: Boolean(chain.own['noise-only']),
    onchange(event) { chain.own['noise-only'] = event.target.checked ? 'on' : ''; edited(); },
  }), 'Send nothing, and count false alarms');
  const several = state.desk.draft.chains.length > 1;
  const node = fold(chain, !several, { id, className: 'card chain' },
    h('summary', { id: `${id}-summary` }, h('span', { className: 'bar' }, title, size), parts),
    h('div', { className: 'stack' },
      text('label', 'Label', 'named after its parts'),
      part('code'),
      warning,
      part('decoder', { '': 'default' }),
      fold(chain.own, Object.values(chain.own).some(Boolean), { className: 'more' }, h('summary', { id: `${id}-study` }, 'Vary a parameter, noise only'),
        h('div', { className: 'stack' }, own('vary', 'Vary', 'decoder.list=1,2,4'), own('with', 'In step with it', 'optional'), noiseOnly)),
      fold(chain.stages, false, { className: 'more' }, linkSummary,
        h('div', { className: 'stack' },
          part('modulator', { '': 'default (BPSK where needed)', none: 'none' }),
          part('channel', { '': 'default (AWGN)' }),
          stages,
          part('harq', { '': 'none' }),
          text('seed', 'Seed', 'that of the experiment'),
          h('div', { className: 'actions' }, addStage,
            several && quietButton(`${id}-share`, 'Use this link in every chain', () => form.shareLink(chain))))),
      fault,
      h('div', { className: 'actions' },
        quietButton(`${id}-inspect`, 'Inspect the code', () => form.inspect(chain)),
        quietButton(`${id}-copy`, 'Duplicate', () => form.copy(chain)),
        quietButton(`${id}-remove`, 'Remove', () => form.remove(chain)))));

  function show({ faults, n, k, decoders, defaultDecoder, warnings }) {
    editors.forEach((each, slot) => each.showFault(faults[slot]));
    editors.get('decoder').showFitting(decoders, defaultDecoder);
    if (faults.chain && fault.textContent !== faults.chain) reveal(fault);
    fault.textContent = faults.chain ?? '';
    showWarnings(warning, warnings);
    node.classList.toggle('doubtful', warnings.length > 0);
    size.textContent = n ? `(${n},${k})` : '';
    node.classList.toggle('faulty', Object.keys(faults).length > 0);
  }

  summarise();
  return { node, show };
}
