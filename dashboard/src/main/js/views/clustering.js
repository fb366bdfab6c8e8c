/** @fileoverview How a branch chose its plans: the MDS plane, and the silhouettes. */
/** @import {Branch, Clustering, Member} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {PENS, line, scaleKey, tag, xAxis, yAxis} from '../charts/parts.js';
import {INK, KINDS, SELECTED, VALUE, shade} from '../core/colours.js';
import {h} from '../core/dom.js';
import {count, fixed, money, number, percent} from '../core/format.js';
import {select, selectedPlan} from '../core/state.js';
import {caption, card, empty} from './widgets.js';

const SHAPES = ['circle', 'triangle', 'rect', 'diamond'];

/** How much wider than high a plane is on a laptop. */
const USUAL_ASPECT = 1.6;

/** @param {Branch} branch */
export function clusteringCards(branch) {
  const {clustering} = branch;
  if (branch.seeks_fallbacks) {
    return card(
      {title: 'Clusters'},
      empty('A search for fallbacks keeps the best plan for each well, and clusters nothing.'),
    );
  }
  if (!clustering || clustering.members.length === 0) {
    return card(
      {title: 'Clusters'},
      empty(
        branch.status === 'open'
          ? 'A branch clusters its best designs when it has finished.'
          : 'This branch has clustered no designs.',
      ),
    );
  }
  const {members} = clustering;
  const [highest, lowest] = [members[0].npv, members[members.length - 1].npv];
  const byNpv = (/** @type {Member} */ {npv}) =>
    shade(VALUE, highest === lowest ? 1 : (npv - lowest) / (highest - lowest));
  return h(
    'div.charts.three',
    {},
    card(
      {title: 'Best designs by cluster'},
      plane(branch, clustering, 'cluster', ({cluster}) => KINDS[cluster % KINDS.length]),
      caption(
        `${count(members.length, 'design')}; the plane shows`,
        `${percent(clustering.variance_share, 0)} of their variance.`,
      ),
    ),
    card(
      {title: 'Best designs by NPV'},
      plane(branch, clustering, 'NPV', byNpv),
      h('p.caption', {}, scaleKey(VALUE, money(lowest), money(highest))),
    ),
    silhouettes(branch, clustering),
  );
}

/**
 * @param {Branch} branch
 * @param {Clustering} clustering
 * @param {string} colouring
 * @param {(member: Member) => string} colourOf
 */
function plane({solutions, level}, {members, min_distance: spaced}, colouring, colourOf) {
  const points = members.map((member) => {
    const plan = solutions[member.cluster];
    const represents = members.find(({cluster}) => cluster === member.cluster) === member;
    const rim = {borderColor: INK, borderWidth: plan === selectedPlan() ? 3 : 1, opacity: 1};
    return {
      value: [member.x, member.y, member.npv],
      plan: plan.id,
      represents,
      symbol: SHAPES[member.cluster % SHAPES.length],
      symbolSize: represents ? 16 : 8,
      itemStyle: {color: colourOf(member), ...(represents ? rim : {opacity: 0.75})},
      label: represents ? tag(plan.id, {position: 'top'}) : {},
    };
  });
  const unit = unitOf(level, spaced > 0);
  const [across, up] = sameScale(
    members.map(({x}) => x),
    members.map(({y}) => y),
  );
  return chart({
    label: `The best designs in the MDS plane, by ${colouring}`,
    option: {
      xAxis: xAxis(`MDS axis 1 (${unit})`, across),
      yAxis: yAxis(`MDS axis 2 (${unit})`, {...up, nameGap: 40}),
      series: [false, true].map((onTop) => ({
        type: 'scatter',
        data: points.filter(({represents}) => represents === onTop).reverse(),
        labelLayout: {moveOverlap: 'shiftY'},
      })),
    },
    tip: (/** @type {{data: (typeof points)[0]}} */ {data}) => [
      data.represents ? data.plan : `In the cluster of ${data.plan}`,
      money(data.value[2]),
    ],
    onpick: ({data}) => select(data.plan),
  });
}

/**
 * Ranges around the values at about one scale, since distances are what the plane shows.
 *
 * @param {number[]} xs
 * @param {number[]} ys
 */
function sameScale(xs, ys) {
  const extent = (/** @type {number[]} */ values) => Math.max(...values) - Math.min(...values);
  const height = 1.35 * Math.max(extent(xs) / USUAL_ASPECT, extent(ys)) || 1;
  /** @type {(values: number[], length: number) => {min: number, max: number, ragged: true}} */
  const around = (values, length) => {
    const min = Math.min(...values) - (length - extent(values)) / 2;
    return {min, max: min + length, ragged: true};
  };
  return [around(xs, USUAL_ASPECT * height), around(ys, height)];
}

/**
 * @param {string} level
 * @param {number} distance
 */
function spacing(level, distance) {
  return level === 'controls'
    ? `${number(100 * distance)}% of a control's range, on average`
    : `${number(distance)} ${unitOf(level, true)}`;
}

/**
 * A level that searches several kinds measures in the unit of the first.
 *
 * @param {string} level
 * @param {boolean} perWell
 */
function unitOf(level, perWell) {
  const [kind] = level.split('+');
  const step = kind === 'drilling' ? 'turns' : 'cells';
  const whole = {controls: 'scaled controls', completions: 'choices'}[kind];
  return whole ?? (perWell ? `${step} per well` : step);
}

/**
 * @param {Branch} branch
 * @param {Clustering} clustering
 */
function silhouettes({solutions, level}, clustering) {
  const title = 'Silhouette by number of clusters';
  const scores = clustering.silhouettes.map(({clusters, mean}) => [clusters, mean]);
  if (scores.length === 0) {
    return card({title}, empty('This branch tried no other number of clusters.'));
  }
  const chosen = {
    symbolSize: 14,
    itemStyle: {color: SELECTED},
    label: tag('chosen', {position: 'top'}),
  };
  const data = scores.map((value) => ({value, ...(value[0] === solutions.length ? chosen : {})}));
  return card(
    {title},
    chart({
      label: 'The mean silhouette against the number of clusters',
      option: {
        xAxis: xAxis('Clusters', {
          min: 1,
          max: scores[scores.length - 1][0] + 1,
          minInterval: 1,
          ragged: true,
        }),
        yAxis: yAxis('Mean silhouette', {max: 1, nameGap: 40}),
        series: [line('Silhouette', data, PENS.other, {symbol: 'circle', symbolSize: 9})],
      },
      tip: (/** @type {{value: number[]}} */ {value}) => [
        count(value[0], 'cluster'),
        `Mean silhouette ${fixed(value[1], 3)}`,
      ],
    }),
    caption(
      clustering.min_distance > 0
        ? `Plans were chosen by distance: ${spacing(level, clustering.min_distance)}.`
        : 'The best design of each cluster becomes a plan.',
    ),
  );
}
