/** @fileoverview How the plans were found: NPV against simulations, and the clustering. */
/** @import {Study} from '../study/study.js' */
/** @import {Branch, Plan} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {PENS, dotKey, line, lineKey, moneyAxis, tag, xAxis, yAxis} from '../charts/parts.js';
import {FAINT} from '../core/colours.js';
import {h} from '../core/dom.js';
import {money, number} from '../core/format.js';
import {state, update} from '../core/state.js';
import {searchNpv} from '../study/valuation.js';
import {clusteringCards} from './clustering.js';
import {card, choice, empty} from './widgets.js';

/** @param {Study} study */
export function searchView(study) {
  const branch =
    study.branch(state.branch) ??
    study.branch(study.plan(state.selected)?.branch) ??
    study.branches[0];
  const options = study.branches.map(({id, purpose, status}) => [
    id,
    `${id} · ${purpose}${status === 'finished' ? '' : ` · ${status}`}`,
  ]);
  return [
    h(
      'div.toolbar',
      {},
      choice('Branch', options, branch.id, (id) => update({branch: id})),
      h('span.spacer', {}),
      h('span.quiet', {}, `NPV by ${study.simulator}`),
    ),
    h('div.charts', {}, allBranches(study, branch), oneBranch(study, branch)),
    clusteringCards(branch),
  ];
}

/**
 * Steps up to the branch's last simulation, counted on from `before`.
 *
 * @param {Branch} branch
 * @param {number} before
 */
function bestSoFar({trace: {best, simulations}}, before) {
  const end = best.slice(-1).map(({npv}) => ({n: simulations, npv}));
  return [...best, ...end].map(({n, npv}) => [before + n, npv]);
}

/** @param {number[][]} points */
function last(points) {
  return points[points.length - 1];
}

/**
 * The simulations of the branches that led to this one.
 *
 * @param {Study} study
 * @param {Branch} branch
 * @returns {number}
 */
function ancestry(study, branch) {
  const parent = study.branch(study.plan(branch.parent)?.branch);
  return parent ? parent.trace.simulations + ancestry(study, parent) : 0;
}

/**
 * @param {Plan} base
 * @param {number} length
 */
function baseLine(base, length) {
  return line(
    base.name,
    [
      [0, searchNpv(base)],
      [length, searchNpv(base)],
    ],
    PENS.base,
    {silent: true},
  );
}

/**
 * The branches whose names fit at the chart's right edge; the earlier have the first claim.
 *
 * @param {{branch: Branch, points: number[][]}[]} curves
 * @param {number} length
 * @param {number} baseNpv
 */
function withRoomForAName(curves, length, baseNpv) {
  const npvs = [baseNpv, ...curves.flatMap(({points}) => [points[0][1], last(points)[1]])];
  const lineHeight = 0.08 * (Math.max(...npvs) - Math.min(...npvs));
  /** @type {{branch: Branch, npv: number}[]} */
  const named = [];
  for (const {branch, points} of curves) {
    const [simulations, npv] = last(points);
    if (
      simulations > 0.97 * length &&
      named.every((other) => Math.abs(other.npv - npv) > lineHeight)
    ) {
      named.push({branch, npv});
    }
  }
  return named.map(({branch}) => branch);
}

/**
 * @param {Study} study
 * @param {Branch} chosen
 */
function allBranches(study, chosen) {
  const title = 'Best NPV of every branch';
  const branches = study.branches.filter(
    (branch) => study.haveSamePrices(branch, chosen) && branch.trace.best.length > 0,
  );
  if (branches.length === 0) {
    return card({title}, empty('No design has been valued yet.'));
  }
  const base = study.baseFor(chosen);
  const curves = branches
    .sort((a, b) => Number(b === chosen) - Number(a === chosen))
    .map((branch) => ({branch, points: bestSoFar(branch, ancestry(study, branch))}));
  const length = Math.max(...curves.map(({points}) => last(points)[0]));
  const named = withRoomForAName(curves, length, searchNpv(base));
  const series = curves.map(({branch, points}) =>
    line(branch.id, points, branch === chosen ? PENS.selected : PENS.other, {
      step: 'end',
      symbol: 'circle',
      symbolSize: 8,
      itemStyle: {color: 'transparent'},
      triggerLineEvent: true,
      endLabel: tag(branch.id, {
        show: named.includes(branch),
        fontWeight: branch === chosen ? 'bold' : 'normal',
      }),
    }),
  );
  const tools = h(
    'span.keys',
    {},
    lineKey(chosen.id, PENS.selected),
    lineKey('Others', PENS.other),
    lineKey('Base case', PENS.base),
  );
  return card(
    {title, tools},
    chart({
      label: 'The best NPV of every branch against simulations',
      option: {
        grid: {left: 62, right: 64, top: 14, bottom: 42},
        xAxis: xAxis('Simulations, with those of the branches before', {
          min: 0,
          max: length,
          ragged: true,
        }),
        yAxis: moneyAxis(yAxis, 'NPV'),
        series: [...series, baseLine(base, length)],
      },
      tip: (/** @type {{seriesName: string, value: number[]}} */ {seriesName, value}) => [
        `Branch ${seriesName}`,
        money(value[1]),
      ],
      onpick: ({seriesName}) => update({branch: seriesName}),
    }),
  );
}

/**
 * @param {Study} study
 * @param {Branch} branch
 */
function oneBranch(study, branch) {
  const title = `Designs tried by ${branch.id}`;
  const {tried, sampled, simulations} = branch.trace;
  if (tried.length === 0) {
    return card({title}, empty('No design has been valued yet.'));
  }
  const tools = h(
    'span.keys',
    {},
    dotKey(sampled ? `${number(tried.length)} of them, evenly spread` : 'Design', FAINT),
    lineKey('Best that can be delivered', PENS.selected),
  );
  return card(
    {title, tools},
    chart({
      label: `NPV against simulations for branch ${branch.id}`,
      option: {
        xAxis: xAxis('Simulations', {min: 0, max: simulations, minInterval: 1, ragged: true}),
        yAxis: moneyAxis(yAxis, 'NPV'),
        series: [
          {
            type: 'scatter',
            data: tried.map(({n, npv}) => [n, npv]),
            symbolSize: 4,
            itemStyle: {color: FAINT, opacity: 0.9},
          },
          line('Best', bestSoFar(branch, 0), PENS.selected, {step: 'end', silent: true}),
        ],
      },
      tip: (/** @type {{value: number[]}} */ {value}) => [
        `Simulation ${number(value[0])}`,
        money(value[1]),
      ],
    }),
  );
}
