/** @fileoverview How each well is run in each control step. */
/** @import {Study} from '../study/study.js' */
/** @import {Plan, Profile, Site, StudyConditions, WellRange} from '../study/types.js' */
/** @import {Pen} from '../charts/parts.js' */
import {chart} from '../charts/chart.js';
import {PENS, line, lineKey, scaleKey, xAxis, yAxis} from '../charts/parts.js';
import {DAYS_A_YEAR, FLUIDS} from '../charts/profiles.js';
import {OPENING, shade} from '../core/colours.js';
import {h} from '../core/dom.js';
import {capitalized, fixed, inSentence, number} from '../core/format.js';
import {comparedPlan, selectedPlan, state, update} from '../core/state.js';
import {interventionRows} from './interventions.js';
import {caption, card} from './widgets.js';

/** @typedef {WellRange & Site} Well */

/** @param {Study} study */
export function controlsView(study) {
  const plan = selectedPlan();
  const wells = plan.wells
    .map((site) => ({...study.well(site.name), ...site}))
    .filter((well) => well.mode !== null);
  const varies = (/** @type {Well} */ well) => new Set(well.controls).size > 1;
  const shown = wells.find((well) => well.name === state.well) ?? wells.find(varies) ?? wells.at(0);
  const idle = idleSteps(study.setting, plan.profile);
  const title = `Controls of ${inSentence(plan)}`;
  if (!shown && plan.steps.length === 0) {
    return [card({title}, caption('The deck runs every well.'))];
  }
  return [
    card(
      {title, class: 'dense', tools: scaleKey(OPENING, 'Lowest flow', 'Fully open')},
      h('div.scroller', {}, schedule(study, plan, wells, shown, idle)),
      caption(
        'These are targets: a well may meet a limit first, or be shut on its water cut.',
        idle.includes(true) && 'Nothing flows in the field in the grey steps.',
        plan.steps.length > 0 && 'A zone or a well is open at 1 and shut at 0.',
        shown && 'Choose a well to see it below.',
      ),
    ),
    shown && wellChart(study, plan, shown),
  ];
}

/** @param {StudyConditions} setting */
function stepEnds({horizon_years: horizon, control_steps: steps}) {
  return Array.from({length: steps + 1}, (unused, step) => (horizon * step) / steps);
}

/**
 * For each control step, whether it starts after the last flow.
 *
 * @param {StudyConditions} setting
 * @param {Profile | null} profile
 */
function idleSteps(setting, profile) {
  const totals = FLUIDS.map(({fluid}) => profile?.[fluid] ?? []);
  const days = profile?.days ?? [1];
  const still = days.findIndex((unused, time) => totals.every((all) => all[time] === all.at(-1)));
  const end = days[still] / days[days.length - 1];
  return Array.from(
    {length: setting.control_steps},
    (unused, step) => step / setting.control_steps > end - 1e-6,
  );
}

/**
 * @param {Study} study
 * @param {Well} well
 */
function target(study, well) {
  const rate = `${capitalized(well.mode ?? '')} rate`;
  return `${well.controls_rate ? rate : 'Bottom-hole pressure'} (${study.controlUnit(well)})`;
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {Well[]} wells
 * @param {Well | undefined} shown
 * @param {boolean[]} idle
 */
function schedule(study, plan, wells, shown, idle) {
  const ends = stepEnds(study.setting).map((years, step, all) =>
    fixed(years, all[1] < 0.5 ? 2 : 1),
  );
  return h(
    'table.schedule',
    {},
    h(
      'thead',
      {},
      h(
        'tr',
        {},
        h('th', {scope: 'col'}, 'Well'),
        h('th', {scope: 'col'}, 'Target, by years'),
        ends
          .slice(1)
          .map((end, step) =>
            h(
              'th.step',
              {scope: 'col', style: {width: `${80 / idle.length}%`}},
              `${ends[step]}–${end}`,
            ),
          ),
      ),
    ),
    h(
      'tbody',
      {},
      wells.map((well) =>
        h(
          'tr.pick',
          {onclick: () => update({well: well.name})},
          h(
            'th',
            {scope: 'row'},
            h('button.plan-name', {'aria-pressed': well === shown}, well.name),
          ),
          h('td.quiet', {}, target(study, well)),
          targets(well, idle, stepsUndrilled(study.setting, well)),
        ),
      ),
      interventionRows(plan, idle),
    ),
  );
}

/**
 * How many control steps have ended by the time that a rig has drilled a well.
 *
 * @param {StudyConditions} setting
 * @param {Site} site
 */
function stepsUndrilled(setting, {job}) {
  const opens = (job?.end ?? 0) / DAYS_A_YEAR;
  return stepEnds(setting).filter((end) => end > 0 && end <= opens).length;
}

/**
 * A row of its own has the well's targets from its conversion on.
 *
 * @param {Well} well
 * @param {boolean[]} idle
 * @param {number} undrilled
 */
function targets(well, idle, undrilled) {
  const own = [...well.controls.entries()].slice(undrilled, well.converted ?? undefined);
  const rest = well.controls.length - undrilled - own.length;
  const isFixed = well.min === well.max && own.length > 0;
  return [
    undrilled > 0 && h('td.step.quiet', {colspan: undrilled}, 'not yet drilled'),
    isFixed
      ? h('td.step.quiet', {colspan: own.length}, `fixed at ${number(well.max, 4)}`)
      : own.map(([step, value]) =>
          well.as_in_deck.includes(step)
            ? h('td.step.quiet', {}, 'as in the deck')
            : cell(well, value, idle[step]),
        ),
    rest > 0 && h('td.step.quiet', {colspan: rest}, 'an injector'),
  ];
}

/**
 * @param {Well} well
 * @param {number} value
 * @param {boolean} idle
 */
function cell(well, value, idle) {
  const look = idle ? {class: 'idle'} : {style: {background: shade(OPENING, opening(well, value))}};
  return h('td.step', look, fixed(value, well.max < 10 ? 2 : well.max < 1000 ? 1 : 0));
}

/**
 * From 0 to 1. A producer flows most at its lowest pressure.
 *
 * @param {Well} well
 * @param {number} value
 */
function opening(well, value) {
  const fraction = (value - well.min) / (well.max - well.min);
  return well.controls_rate || well.injector ? fraction : 1 - fraction;
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {Well} well
 */
function wellChart(study, plan, well) {
  const drills = (/** @type {Plan} */ other) => other.wells.some(({name}) => name === well.name);
  const compared = [comparedPlan()].find((other) => other && drills(other)) ?? null;
  const siblings = (study.branch(plan.branch)?.solutions ?? []).filter(
    (other) => other !== plan && other !== compared && other.level === 'controls' && drills(other),
  );
  const comparedPen = compared === study.base ? PENS.base : PENS.compared;
  const ends = stepEnds(study.setting);
  /** @type {(own: Plan | null, pen: Pen) => object[]} */
  const curve = (own, pen) => {
    const site = own?.wells.find(({name}) => name === well.name);
    const controls = site?.controls.slice(0, site.converted ?? undefined) ?? [];
    const opens = (site?.job?.end ?? 0) / DAYS_A_YEAR;
    const steps = [...controls, controls.at(-1)].map((value, step) => [
      Math.max(opens, ends[step]),
      value,
    ]);
    return own && site && controls.length > 0
      ? [line(own.name, steps.slice(stepsUndrilled(study.setting, site)), pen, {step: 'end'})]
      : [];
  };
  const tools = h(
    'span.keys',
    {},
    lineKey(plan.name, PENS.selected),
    compared && lineKey(compared.name, comparedPen),
    siblings.length > 0 && lineKey(siblings.map((other) => other.name).join(', '), PENS.other),
  );
  return card(
    {title: well.name, tools, class: 'grow'},
    chart({
      label: `${target(study, well)} of ${well.name} over time`,
      option: {
        xAxis: xAxis('Time (years)', {min: 0, max: ends.at(-1), ragged: true}),
        yAxis: yAxis(target(study, well).replace('Bottom-hole pressure', 'BHP'), {
          scale: !well.controls_rate,
        }),
        tooltip: {trigger: 'axis'},
        series: [
          ...curve(plan, PENS.selected),
          ...curve(compared, comparedPen),
          ...siblings.flatMap((other) => curve(other, PENS.other)),
        ],
      },
      tip: (/** @type {{seriesName: string, value: number[]}[]} */ points) => [
        `${well.name} from year ${fixed(points[0].value[0], 1)}`,
        ...points.map(
          ({seriesName, value}) =>
            `${seriesName}: ${number(value[1], 4)} ${study.controlUnit(well)}`,
        ),
      ],
    }),
  );
}
