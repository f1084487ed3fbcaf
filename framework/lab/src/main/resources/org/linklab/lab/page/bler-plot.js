// The plot of block error rates, and its legend.
import { axis, chartIn, colour, servedLook, swatch, tip } from './chart.js';
import { $, fill, h } from './dom.js';
import { count, duration, rate, short } from './format.js';
import { announce, on, saveDesk, state } from './state.js';
import { zoomFor } from './zoom.js';

const ARROW = 'path://M0 0H10V1.5H5.8V8H9L5 14L1 8H4.2V1.5H0Z';
const TICK_PIXELS = 65;

/** One entry of the legend for every curve's ML lower bound. The server knows it by this label. */
const ML_BOUNDS = { label: 'ML lower bounds', look: { colour: 'curve0', dashes: [2, 3] } };

const isShown = curve => !state.desk.hidden.includes(curve.label);
const measured = () => (state.run?.curves ?? []).map(curve => ({ ...curve, look: servedLook(curve.look) }));
const bounds = () => (state.run?.bounds ?? []).map((bound, index) => 
  ({ ...bound, look: { colour: 'muted', dashes: state.run.boundDashes[index]?.length ? state.run.boundDashes[index] : undefined } }));
const mlPoints = series => state.run.mlBound && isShown(ML_BOUNDS) ? series.points.filter(point => point.ml > 0) : [];

/** Why a point ended, or that it has not. */
export const pointState = point => point.stop === 'interrupted' ? (state.run.progress ? 'open' : 'stopped') : point.stop;

/** The view of every measured point that is shown. Bounds may leave it. */
function whole() {
  const shown = measured().filter(isShown);
  const points = shown.flatMap(series => series.points);
  const xs = points.length ? points.map(point => point.x) : bounds().flatMap(bound => bound.x);
  const [from, to] = xs.length ? [Math.min(...xs), Math.max(...xs)] : [0, 1];
  const margin = to > from ? 0.03 * (to - from) : 0.1 * Math.abs(from) || 0.5;
  const lowest = Math.min(0.09,
    ...points.map(point => point.bler ? Math.max(point.low, point.bler / 2) : point.high / 2),
    ...shown.flatMap(mlPoints).map(point => point.ml));
  const highest = Math.max(lowest * 10, ...points.map(point => point.high));
  return { x: [from - margin, to + margin], y: [Math.floor(Math.log10(lowest)), Math.ceil(Math.log10(highest))] };
}

/** The least of 1, 2 and 5 times a power of ten that is no smaller. */
function roundStep(least) {
  const exponent = Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map(digit => Number(`${digit}e${exponent}`)).find(step => step >= least);
}

function intervals(id, points, stroke) {
  return {
    id, type: 'custom', silent: true, clip: true, encode: { x: 0, y: [1, 2] },
    data: points.map(point => [point.x, point.low, point.high]),
    renderItem(_, api) {
      const [x, bottom] = api.coord([api.value(0), api.value(1)]);
      const [, top] = api.coord([api.value(0), api.value(2)]);
      const points = [[x - 3, top], [x + 3, top], [x, top], [x, bottom], [x - 3, bottom], [x + 3, bottom]];
      return { type: 'polyline', shape: { points }, style: { stroke, fill: 'none', lineWidth: 1 } };
    },
  };
}

function pointTip(series, point) {
  const counts = state.run.quantity.startsWith('False') ? ['False alarms', count(point.errors)]
    : ['Block errors', `${count(point.errors)} (${count(point.errors - point.detected)} undetected)`];
  return tip(series.label, [
    [state.run.axis, String(point.x)],
    [state.run.quantity, point.bler ? rate(point.bler) : `below ${rate(point.high)}`],
    ...point.low < point.high ? [['95% interval', `${point.bler ? rate(point.low) : 0} to ${rate(point.high)}`]] : [],
    ...point.estimated ? [['Method', 'estimated, not counted']] : point.frames ? [counts, ['Frames', count(point.frames)]] : [],
    ...point.doubt ? [['Not to be trusted', point.doubt]] : [],
    ...point.stop ? [['Time', duration(point.seconds)], ['Ended by', pointState(point)]] : [],
  ]);
}

function describe() {
  const tips = new Map();
  const series = [];
  const add = (options, explain) => {
    series.push(options);
    tips.set(options.id, explain);
  };
  bounds().forEach((bound, index) => {
    const data = bound.x.map((x, at) => [x, bound.bler[at]]).filter(([, bler]) => bler > 0);
    if (isShown(bound)) {
      add({
        id: `bound${index}`, type: 'line', data, z: 1, symbol: 'circle', symbolSize: 7,
        itemStyle: { color: data.length > 1 ? 'transparent' : colour('muted') }, emphasis: { itemStyle: { color: colour('muted') } },
        lineStyle: { color: colour('muted'), width: 1.3, type: bound.look.dashes ?? 'solid' },
      }, at => tip(bound.label, [[state.run.axis, short(data[at][0])], ['BLER', rate(data[at][1])]]));
    }
  });
  measured().forEach((curve, index) => {
    if (!isShown(curve)) return;
    const color = colour(curve.look.colour);
    const counted = curve.points.filter(point => point.bler > 0);
    const clean = curve.points.filter(point => point.bler === 0);
    const ml = mlPoints(curve);
    const mark = point => ({
      value: [point.x, point.bler],
      itemStyle: {
        color: curve.look.hollow ? colour('card') : color, borderColor: color, borderWidth: 1.5, opacity: point.stop === 'interrupted' ? 0.4 : 1,
      },
    });
    series.push(intervals(`intervals${index}`, counted.filter(point => point.low < point.high), color));
    series.push({
      id: `rings${index}`, type: 'scatter', silent: true, z: 3, symbolSize: 17,
      itemStyle: { color: 'transparent', borderColor: color, borderWidth: 1, opacity: 1 },
      data: counted.filter(point => point.estimated).map(point =>
        ({ value: [point.x, point.bler], label: { show: Boolean(point.doubt), formatter: '?', position: 'right', color } })),
    });
    add({
      id: `curve${index}`, type: 'line', z: 4, data: counted.map(mark), symbol: `path://${curve.look.marker}`,
      symbolSize: 8, itemStyle: { color }, lineStyle: { color, width: 1.8, type: curve.look.dashes ?? 'solid' },
    }, at => pointTip(curve, counted[at]));
    add({
      id: `limits${index}`, type: 'scatter', z: 4, data: clean.map(point => [point.x, point.high]), symbol: ARROW,
      symbolSize: [11, 16], symbolOffset: [0, '50%'], itemStyle: { color, opacity: 1 },
    }, at => pointTip(curve, clean[at]));
    add({
      id: `ml${index}`, type: 'line', data: ml.map(point => [point.x, point.ml]), symbolSize: 4,
      symbol: 'circle', itemStyle: { color }, lineStyle: { color, width: 1, type: ML_BOUNDS.look.dashes },
    }, at => tip(`${curve.label}, ML lower bound`, [
      [state.run.axis, String(ml[at].x)], ['BLER', rate(ml[at].ml)], ['ML errors', ml[at].estimated ? 'estimated' : count(ml[at].mlErrors)]]));
  });

  const { x, y } = zoom.view();
  const step = roundStep((x[1] - x[0]) * TICK_PIXELS / $('plot').clientWidth);
  const xAxis = axis('value', state.run?.axis ?? '', false, { min: x[0], max: x[1], minInterval: step, maxInterval: step });
  Object.assign(xAxis.axisLabel, { showMinLabel: false, showMaxLabel: false });
  const yAxis = axis('log', state.run?.quantity ?? '', true, { min: 10 ** y[0], max: 10 ** y[1], minorTick: { splitNumber: 9 } });
  // ECharts spaces minor lines evenly between the labels, which is right only for whole decades.
  yAxis.minorSplitLine.show = !zoom.isZoomed() && y[1] - y[0] < 10;
  return { xAxis, yAxis, series, tip: (id, at) => tips.get(id)(at) };
}

const chart = chartIn($('plot'), describe);
const zoom = zoomFor($('plot'), $('zoom'), () => chart, whole);
let listed;
let plotted;

function toggle(label) {
  const { hidden } = state.desk;
  state.desk.hidden = hidden.includes(label) ? hidden.filter(each => each !== label) : [...hidden, label];
  saveDesk();
  render();
  announce('hidden');
}

function render() {
  const curves = [...measured(), ...(state.run?.mlBound ? [ML_BOUNDS] : []), ...bounds()];
  const listing = JSON.stringify([curves.map(({ label, legend, look }) => [label, legend, look]), state.desk.hidden]);
  if (listing !== listed) {
    listed = listing;
    fill($('legend'), curves.map((curve, index) => h('button',
      { id: `legend${index}`, 'aria-pressed': isShown(curve), title: `Show or hide ${curve.label}`, onclick: () => toggle(curve.label) },
      swatch(curve.look), curve.legend ?? curve.label)));
  }
  if (plotted === state.desk.run) chart.draw();
  else zoom.reset();
  plotted = state.desk.run;
}

export const startBlerPlot = () => on('run', render);
