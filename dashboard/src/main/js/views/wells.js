/** @fileoverview What each well produces and injects: in all, and over time. */
/** @import {Curve} from '../charts/profiles.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Drainage, Fluid, Plan} from '../study/types.js' */
import {PENS, lineKey} from '../charts/parts.js';
import {FLUIDS, flows, ratesOrVolumes, volumeChart, volumeScale} from '../charts/profiles.js';
import {h} from '../core/dom.js';
import {fixed, inSentence} from '../core/format.js';
import {comparedPlan, selectedPlan, state} from '../core/state.js';
import {drainageOf} from '../live/drainage.js';
import {drainageNote} from './drainage-note.js';
import {inPlaceCell, inPlaceHeading} from './in-place.js';
import {caption, card, empty, table, wellButton} from './widgets.js';

/** @param {Study} study */
export function wellsView(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  /** @type {Plan | null} */
  const compared = comparedPlan();
  const plans = compared ? [plan, compared] : [plan];
  const names = [
    ...new Set(
      plans.flatMap((own) => [
        ...own.wells.map((well) => well.name),
        ...Object.keys(own.volumes?.wells ?? {}),
      ]),
    ),
  ];
  const shown = names.find((name) => name === state.well) ?? names[0];
  return [totals(study, plans, names, shown), overTime(study, plans, shown)];
}

/**
 * @param {Study} study
 * @param {Plan[]} plans the selected one, and any that it is compared with
 * @param {string[]} names
 * @param {string} shown
 */
function totals(study, plans, names, shown) {
  const [plan, compared] = plans;
  const columns = FLUIDS.map(({fluid, title, phase}) => {
    const largest = Math.max(...plans.flatMap((own) => names.map((n) => volume(own, n, fluid))));
    const [divisor, prefix] = volumeScale(largest);
    const decimals = largest / divisor < 100 ? 1 : 0;
    const words = (/** @type {number} */ amount) => fixed(amount / divisor, decimals);
    return {fluid, largest, words, heading: `>${title} (${prefix} ${study.units[phase]})`};
  }).filter(({largest}) => largest > 0);
  const rows = names.map((name) => [
    wellButton(name, shown),
    ...columns.map(({fluid, words}) => {
      const [own, other] = plans.map((each) => volume(each, name, fluid));
      const change = compared && words(own - other).replace(/^(?!−)/, '+');
      return own > 0 || other > 0 ? [words(own), h('span.change', {}, change)] : '–';
    }),
    ...inPlaceCell(study, name),
  ]);
  return card(
    {title: `Wells of ${inSentence(plan)}`, class: 'dense well-totals'},
    table(['Well', ...columns.map(({heading}) => heading), ...inPlaceHeading(study)], rows),
    columns.length > 0
      ? caption(
          `By ${study.simulator}${study.setting.objective ? ', as the mean of the realizations' : ''}.`,
          compared && `Beside each volume is its change from ${inSentence(compared)}.`,
        )
      : caption('The study has no volumes by well for this plan.'),
  );
}

/**
 * @param {Plan} plan
 * @param {string} well
 * @param {Fluid} fluid
 */
function volume(plan, well, fluid) {
  return plan.volumes?.wells?.[well]?.[fluid] ?? 0;
}

/**
 * @param {Study} study
 * @param {Plan[]} plans
 * @param {string} well
 */
function overTime(study, plans, well) {
  const found = plans.map((plan) => drainageOf(study, plan));
  if (typeof found[0] === 'string') {
    return card({title: `${well} over time`}, empty(found[0]));
  }
  const curves = plans.flatMap((plan, n) => curveOf(study, plan, found[n], well, n === 0));
  const charts = FLUIDS.filter(({fluid}) => flows(curves, fluid)).map(({fluid, title, phase}) =>
    volumeChart(curves, fluid, `${well}: ${title.toLowerCase()}`, study.units[phase]),
  );
  return [
    h(
      'div.toolbar',
      {},
      h(
        'div.keys',
        {},
        curves.map(({name, pen}) => lineKey(name, pen)),
      ),
      typeof found[1] === 'string' && caption(found[1]),
      h('span.spacer', {}),
      drainageNote(
        study,
        found.filter((run) => typeof run !== 'string'),
      ),
      ratesOrVolumes(),
    ),
    charts.length > 0
      ? h('div.charts.row', {}, charts)
      : card({title: `${well} over time`}, empty('Nothing flows in this well.')),
  ];
}

/**
 * None if the run is missing, or does not have the well.
 *
 * @param {Study} study
 * @param {Plan} plan
 * @param {Drainage | string} run
 * @param {string} well
 * @param {boolean} selected
 * @returns {Curve[]}
 */
function curveOf(study, plan, run, well, selected) {
  if (typeof run === 'string' || !Object.hasOwn(run.wells, well)) {
    return [];
  }
  const pen = plan === study.base ? PENS.base : selected ? PENS.selected : PENS.compared;
  return [{name: plan.name, pen, profile: {days: run.days, ...run.wells[well]}}];
}
