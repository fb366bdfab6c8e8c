/** @fileoverview For the manager: one plan on one sheet, with all that its value rests on. */
/** @import {Assumptions, Brief, GainRange} from '../study/handover-types.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {h} from '../core/dom.js';
import {capitalized, gain, money} from '../core/format.js';
import {selectedPlan} from '../core/state.js';
import {cashCards} from './yearly-cash.js';
import {caption, card, empty, table} from './widgets.js';

/** In CSS pixels, the room that handover.css gives the sheet on paper. */
const PAPER = {width: 710, height: 970};

/** The width at which the sheet is laid out for paper, before it is scaled to fit. */
const PRINTED_WIDTH = 1000;

window.addEventListener('beforeprint', () => {
  const sheet = document.querySelector('.sheet');
  if (sheet instanceof HTMLElement) {
    sheet.style.width = `${PRINTED_WIDTH}px`;
    const scale = Math.min(PAPER.width / PRINTED_WIDTH, PAPER.height / sheet.offsetHeight);
    sheet.style.setProperty('--printed-scale', String(scale));
  }
});

window.addEventListener('afterprint', () =>
  document.querySelector('.sheet')?.removeAttribute('style'),
);

/** @param {Study} study */
export function briefView(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  /** @type {Brief | undefined} */
  const brief = study.data.plans.briefs[plan.id];
  if (!brief) {
    return card({title: 'One page'}, empty('This appears when the base case has been simulated.'));
  }
  return h(
    'div.sheet',
    {},
    h('h2.sheet-title', {}, `${study.results.name}: ${plan.name}`, standing(study, plan)),
    worth(study, plan, brief),
    h('div.sheet-row', {}, inWords(study, plan), limits(study, plan, brief)),
    cashCards(study, plan, brief.cash),
    assumptions(study, plan),
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 */
function standing({results, best, data}, plan) {
  /** @type {{id: string, asked: string}[]} */
  const requests = results.requests;
  const request = requests.find(({id}) => id === plan.request);
  const words = [
    plan === best && 'The best plan.',
    request && `What-if: ${request.asked}.`,
    results.status !== 'finished' && 'The study has not finished.',
    data.written && `Report of ${data.written}.`,
  ];
  return h('span.quiet', {}, words.filter(Boolean).join(' '));
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {Brief} brief
 */
function worth(study, plan, brief) {
  const {verified_npv: verified, unseen} = plan;
  const ownGain = brief.gain !== null && gainInWords(brief.gain, plan.gain);
  /** @type {[name: string, value: string | false][]} */
  const figures = [
    [verified === null ? 'NPV' : `NPV by ${study.verifier}`, money(verified ?? plan.npv)],
    brief.verified_gain === null
      ? ['Gain over the base case', ownGain]
      : [
          `Gain over the base case by ${study.verifier}`,
          gainInWords(brief.verified_gain, plan.verified_gain),
        ],
    ['Payback', brief.payback],
    ['Break-even oil price', brief.break_even],
    [plan.ends ? 'The field ends' : 'The forecast ends', plan.timeline.whole.ends],
  ];
  const sentences = [
    brief.range && rangeInWords(brief.range),
    unseen &&
      `On those that the search never saw, ${unseen.realizations} in all, the gain is ${gain(unseen.gain)}.`,
    brief.over_no_new_wells !== null &&
      `The gain over the field without new wells is ${money(brief.over_no_new_wells)}.`,
    verified !== null &&
      `By ${study.simulator}, the NPV is ${money(plan.npv)}` +
        (ownGain ? `, and the gain ${ownGain}.` : '.'),
  ].filter(Boolean);
  return card(
    {title: 'What it is worth', class: 'worth'},
    h(
      'dl',
      {},
      figures.map(([name, value]) => value && h('div', {}, h('dt', {}, name), h('dd', {}, value))),
    ),
    sentences.length > 0 && h('p', {}, sentences.join(' ')),
    caption(
      `By ${study.simulator}${verified === null ? ', not verified' : ' where no other is named'}.`,
      'Payback and the break-even price are the whole field’s from the plan’s start;',
      'payback is undiscounted.',
    ),
  );
}

/**
 * @param {number} sum
 * @param {number | null} share
 */
function gainInWords(sum, share) {
  return money(sum) + (share === null ? '' : ` (${gain(share)})`);
}

/** @param {GainRange} range */
function rangeInWords({least, p90, p50, p10, most, wins, realizations}) {
  return (
    `It beats the base case on ${wins} of ${realizations} realizations. ` +
    `The gain runs from ${money(least)} to ${money(most)}: ` +
    `P90, the low case, is ${money(p90)}, P50 ${money(p50)} and P10 ${money(p10)}.`
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 */
function inWords(study, plan) {
  const nothing = `Run the wells as ${plan === study.base ? 'the study gives them' : 'in the base case'}.`;
  return card(
    {title: 'What it does', class: 'in-words'},
    h(
      'ul',
      {},
      (plan.in_words.length > 0 ? plan.in_words : [nothing]).map((words) => h('li', {}, words)),
    ),
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {Brief} brief
 */
function limits(study, plan, brief) {
  const margins = [...brief.limits, ...plan.margins];
  return (
    margins.length > 0 &&
    card(
      {title: 'Margin to each limit', class: 'dense margins'},
      table(
        ['Limit', '>Nearest', '>Margin'],
        margins.map(({limit, reached, margin}) => [capitalized(limit), reached, margin]),
        (index) => ({class: !margins[index].kept && 'broken'}),
      ),
      study.setting.objective && caption('On the realization that comes nearest.'),
    )
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 */
function assumptions(study, plan) {
  const {setting} = study;
  /** @type {Assumptions} */
  const given = study.conditions(plan).assumptions;
  const {starts, ends} = plan.timeline.whole;
  /** @type {[name: string, words: string | null][]} */
  const facts = [
    ['Prices and costs', given.economics.join('; ')],
    ['Wells and rigs', given.work.join('; ')],
    ['Constraints', given.constraints],
    ['Period', `from ${starts} to ${ends}`],
    ['NPV', setting.objective],
    ['Maximizes', setting.goal],
  ];
  return card(
    {title: 'What it assumes', class: 'assumptions'},
    h(
      'dl',
      {},
      facts.map(([name, words]) => words && [h('dt', {}, name), h('dd', {}, capitalized(words))]),
    ),
  );
}
