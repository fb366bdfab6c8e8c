/** @fileoverview How each well is run in each control step. */
import {chart} from '../charts/chart.js';
import {PENS, line, lineKey, scaleKey, xAxis, yAxis} from '../charts/parts.js';
import {OPENING, shade} from '../core/colours.js';
import {h} from '../core/dom.js';
import {fixed, number} from '../core/format.js';
import {comparedPlan, selectedPlan, state, update} from '../core/state.js';
import {interventionRows} from './interventions.js';
import {caption, card} from './widgets.js';

export function controlsView(study) {
  const plan = selectedPlan();
  const wells = plan.wells
    .map((site) => ({...study.well(site.name), ...site}))
    .filter((well) => well.mode !== null);
  const varies = (well) => new Set(well.controls).size > 1;
  const shown = wells.find((well) => well.name === state.well) ?? wells.find(varies) ?? wells[0];
  const idle = idleSteps(study.setting, plan.profile);
  const title = `Controls of ${plan === study.base ? 'the base case' : plan.name}`;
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

function stepEnds({horizon_years: horizon, control_steps: steps}) {
  return Array.from({length: steps + 1}, (unused, step) => (horizon * step) / steps);
}

/** For each control step, whether it starts after the last flow. */
function idleSteps(setting, profile) {
  const flowed = (time) =>
    ['oil', 'water', 'injected', 'gas'].some(
      (quantity) => profile[quantity][time] < profile[quantity].at(-1),
    );
  const end = profile
    ? profile.days.find((unused, time) => !flowed(time)) / profile.days.at(-1)
    : 1;
  return Array.from(
    {length: setting.control_steps},
    (unused, step) => step / setting.control_steps > end - 1e-6,
  );
}

function target(study, well) {
  const rate = `${well.mode[0].toUpperCase()}${well.mode.slice(1)} rate`;
  return `${well.controls_rate ? rate : 'Bottom-hole pressure'} (${study.controlUnit(well)})`;
}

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
          targets(well, idle),
        ),
      ),
      interventionRows(plan, idle),
    ),
  );
}

/** A row of its own has the well's targets from its conversion on. */
function targets(well, idle) {
  const own = well.controls.slice(0, well.converted ?? undefined);
  const rest = well.controls.length - own.length;
  const isFixed = well.min === well.max && own.length > 0;
  return [
    isFixed
      ? h('td.step.quiet', {colspan: own.length}, `fixed at ${number(well.max, 4)}`)
      : own.map((value, step) =>
          well.as_in_deck.includes(step)
            ? h('td.step.quiet', {}, 'as in the deck')
            : cell(well, value, idle[step]),
        ),
    rest > 0 && h('td.step.quiet', {colspan: rest}, 'an injector'),
  ];
}

function cell(well, value, idle) {
  const look = idle ? {class: 'idle'} : {style: {background: shade(OPENING, opening(well, value))}};
  return h('td.step', look, fixed(value, well.max < 10 ? 2 : well.max < 1000 ? 1 : 0));
}

/** From 0 to 1. A producer flows most at its lowest pressure. */
function opening(well, value) {
  const fraction = (value - well.min) / (well.max - well.min);
  return well.controls_rate || well.injector ? fraction : 1 - fraction;
}

function wellChart(study, plan, well) {
  const compared = comparedPlan();
  const siblings = (study.branch(plan.branch)?.solutions ?? []).filter(
    (other) => other !== plan && other !== compared && other.level === 'controls',
  );
  const comparedPen = compared === study.base ? PENS.base : PENS.compared;
  const ends = stepEnds(study.setting);
  const curve = (own, pen) => {
    const site = own?.wells.find(({name}) => name === well.name);
    const controls = site?.controls.slice(0, site.converted ?? undefined) ?? [];
    const steps =
      controls.length > 0 &&
      [...controls, controls.at(-1)].map((value, step) => [ends[step], value]);
    return steps ? [line(own.name, steps, pen, {step: 'end'})] : [];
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
      tip: (points) => [
        `${well.name} from year ${fixed(points[0].value[0], 1)}`,
        ...points.map(
          ({seriesName, value}) =>
            `${seriesName}: ${number(value[1], 4)} ${study.controlUnit(well)}`,
        ),
      ],
    }),
  );
}
