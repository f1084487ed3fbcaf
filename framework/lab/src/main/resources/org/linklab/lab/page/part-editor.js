// The form of one plugin, of any kind, made from the parameters that it declares.
import { field, fill, fold, h, option, reveal, select, textInput } from './dom.js';
import { state } from './state.js';

const SHOWN_AT_FIRST = 2;

export const emptyPart = (name = '') => ({ name, values: {} });

/** Returns the plugin and the preset that a name stands for. A version that is not needed is passed over. */
export function lookUp(kind, name) {
  for (const offer of state.plugins.kinds[kind]) {
    const matches = each => each.name + offer.suffix === (offer.suffix ? name : name.split('@')[0]);
    const preset = offer.presets.find(matches);
    if (preset || matches(offer)) return { offer, preset };
  }
  return {};
}

function choices(kind, part, fixed) {
  const listed = state.plugins.kinds[kind].map(offer => {
    const options = [offer, ...offer.presets].map(each => option(each.name + offer.suffix));
    return offer.presets.length ? h('optgroup', { label: `${offer.name} and its presets` }, options) : options;
  });
  const all = h('div', {}, Object.entries(fixed).map(([value, text]) => option(value, text)), listed);
  const known = [...all.querySelectorAll('option')].some(each => each.value === part.name);
  return [!known && option(part.name), ...all.children];
}

function control(id, parameter, value, fallback, typed) {
  if (parameter.choices.length) {
    const standard = option('', fallback ? `${fallback} (default)` : parameter.required ? 'choose' : 'default');
    return select(id, value ?? '', typed, standard, parameter.choices.map(word => option(word)));
  }
  const placeholder = fallback || (parameter.required ? parameter.range || 'required' : 'optional');
  return textInput(id, value, typed, { placeholder });
}

/**
 * Edits a part in place. "fixed" gives the choices that are no plugin, by value; "changed" is called after every edit,
 * with true if another plugin was chosen; "beside" is a control to put after the choice.
 */
export function partEditor({ id, kind, part, fixed = {}, changed, beside }) {
  const body = h('div', { className: 'part' });
  const hint = h('p', { id: `${id}-hint`, className: 'muted small' });
  const fault = h('p', { id: `${id}-fault`, className: 'fault', role: 'alert' });
  const chooser = select(id, part.name, choose, choices(kind, part, fixed));
  const head = field(kind === 'harq' ? 'HARQ' : kind[0].toUpperCase() + kind.slice(1), chooser);
  const controls = new Map();
  if (beside) head.append(beside);

  /** Another plugin keeps the values that it has parameters for, such as a list size. A preset starts clean. */
  function choose(name) {
    const { offer, preset } = lookUp(kind, name);
    const kept = preset || !offer ? [] : offer.parameters.map(parameter => parameter.name);
    part.name = name;
    part.values = Object.fromEntries(Object.entries(part.values).filter(([key]) => kept.includes(key)));
    if (offer && !preset && !Object.keys(part.values).length) part.values = { ...offer.example };
    render();
    changed(true);
  }

  function parameterField(parameter, preset) {
    const help = `${parameter.name}: ${parameter.help}${parameter.range && ` (${parameter.range})`}`;
    const input = control(`${id}-${parameter.name}`, parameter, part.values[parameter.name],
      preset?.values[parameter.name] ?? parameter.fallback, value => {
        part.values[parameter.name] = value;
        changed(false);
      });
    input.title = help;
    input.setAttribute('aria-describedby', `${hint.id} ${fault.id}`);
    input.onfocus = () => { hint.textContent = help; };
    controls.set(parameter.name, input);
    return field(parameter.name, input);
  }

  function render() {
    const { offer, preset } = lookUp(kind, part.name);
    const declared = offer?.parameters ?? [];
    // A value whose parameter a new jar has dropped keeps its field, so that it can be cleared.
    const dropped = Object.keys(part.values).filter(name => !declared.some(each => each.name === name))
      .map(name => ({ name, help: 'not a parameter of this plugin', range: '', choices: [] }));
    const parameters = [...declared, ...dropped];
    const first = parameters.filter((parameter, index) => {
      const given = part.values[parameter.name];
      return (given && given !== parameter.fallback) || (!preset && (parameter.required || index < SHOWN_AT_FIRST));
    });
    const rest = parameters.filter(parameter => !first.includes(parameter));
    const fields = list => h('div', { className: 'fields' }, list.map(parameter => parameterField(parameter, preset)));
    controls.clear();
    hint.textContent = (preset ?? offer)?.summary ?? '';
    const more = h('summary', {}, first.length ? `More parameters (${rest.length})` : `Parameters (${rest.length})`);
    fill(body, head, fields(first), rest.length > 0 && fold(part, false, { className: 'more' }, more, fields(rest)),
      fault, hint);
  }

  /** Marks the parameter that a message names, or else the choice itself. */
  function showFault(message = '') {
    const name = part.name.split('@')[0];
    const text = message.startsWith(`${name}: `) ? message.slice(name.length + 2) : message;
    const [, guilty] = [...controls].find(([key]) => text.startsWith(`${key}: `) || text.startsWith(`it needs ${key}=`)) ?? [];
    const marked = text && (guilty ?? chooser);
    for (const each of [chooser, ...controls.values()]) each.setAttribute('aria-invalid', each === marked);
    if (marked && fault.textContent !== text) reveal(marked);
    if (fault.textContent !== text) fault.textContent = text;
  }

  /** Says which choices do not fit the code, and what the default is. */
  function showFitting(names, standard) {
    for (const each of chooser.options) {
      const name = lookUp(kind, each.value).offer?.name;
      const text = !each.value ? `default${standard && ` (${standard})`}`
        : each.value + (standard && name && !names.includes(name) ? ' (does not fit)' : '');
      if (each.textContent !== text) each.textContent = text;
    }
  }

  render();
  return { node: body, showFault, showFitting };
}
