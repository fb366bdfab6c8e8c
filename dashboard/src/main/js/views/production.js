/** @fileoverview Oil, water, gas, injection, pressure and cash over time, against the base case. */
/** @import {Curve} from '../charts/profiles.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {PENS, lineKey} from '../charts/parts.js';
import {
  FLUIDS,
  cashChart,
  flows,
  pressureChart,
  ratesOrVolumes,
  volumeChart,
} from '../charts/profiles.js';
import {h} from '../core/dom.js';
import {money} from '../core/format.js';
import {comparedPlan, selectedPlan} from '../core/state.js';
import {areVerified} from '../study/valuation.js';
import {caption, card, empty} from './widgets.js';

/** @param {Study} study */
export function productionView(study) {
  const curves = curvesOf(study);
  if (curves.length === 0) {
    return card(
      {title: 'Production'},
      empty('Profiles appear here when the base case has been simulated.'),
    );
  }
  const [oil, ...others] = FLUIDS.filter(
    ({fluid, phase}) => phase === 'liquid' || flows(curves, fluid),
  ).map(({fluid, title, phase}) => volumeChart(curves, fluid, title, study.units[phase]));
  return [
    h(
      'div.toolbar',
      {},
      h(
        'div.keys',
        {},
        curves.map(({name, pen}) => lineKey(name, pen)),
      ),
      h('span.spacer', {}),
      caption(...provenance(study)),
      ratesOrVolumes(),
    ),
    h(
      'div.charts',
      {},
      oil,
      cashChart(curves),
      others,
      pressureChart(curves, study.units.pressure),
    ),
  ];
}

/**
 * The curves are the search's, so a cash flow need not end at the NPV that other views show.
 *
 * @param {Study} study
 */
function provenance({simulator, verifier, setting}) {
  /** @type {Plan} */
  const plan = selectedPlan();
  return [
    `Field totals by ${simulator}${setting.objective ? ', as the mean of the realizations' : ''}.`,
    plan.ends && `The field runs until ${plan.ends}.`,
    areVerified(plan) && `The NPV of ${plan.id} by ${verifier} is ${money(plan.verified_npv)}.`,
  ];
}

/**
 * @param {Study} study
 * @returns {Curve[]}
 */
function curvesOf(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  /** @type {Plan | null} */
  const compared = comparedPlan();
  /** @type {(own: Plan, name: string, pen: Curve['pen']) => Curve[]} */
  const curve = ({profile}, name, pen) => (profile ? [{name, pen, profile}] : []);
  const repriced = compared && !study.haveSamePrices(compared, plan) ? ' (at other prices)' : '';
  return [
    ...(plan === study.base ? [] : curve(plan, plan.name, PENS.selected)),
    ...(compared && compared !== study.base
      ? curve(compared, compared.name + repriced, PENS.compared)
      : []),
    ...curve(study.baseFor(plan), 'Base case', PENS.base),
  ];
}
