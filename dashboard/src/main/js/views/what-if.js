/** @fileoverview Marks areas that cannot be drilled, and says what is left and what it costs. */
import {h} from '../core/dom.js';
import {command, count, listed, money} from '../core/format.js';
import {canAct, selectedPlan, state, update} from '../core/state.js';
import {startBranch} from '../live/actions.js';
import {blockedWells, survival} from '../study/areas.js';
import {cost, worth} from '../study/valuation.js';
import {action, card, costText, planButton} from './widgets.js';

export function mark({i, j}) {
  update({marks: [...state.marks, {i, j, radius: state.radius}]});
}

export function whatIfCard(study) {
  const {marks} = state;
  return card(
    {title: 'What if an area cannot be drilled?', class: 'what-if'},
    h('p.quiet', {}, 'Click the map to mark it, or add it by its column.'),
    h(
      'div',
      {},
      marks.map((area, index) => areaRow(study.data.map, area, index)),
    ),
    h('p', {}, h('button.button.small', {onclick: () => mark(firstGuess())}, 'Add an area')),
    h('div', {role: 'status'}, marks.length > 0 && outcome(study, marks)),
    marks.length > 0 && newBranch(study, marks),
  );
}

/** The question is most often about where a well stands. */
function firstGuess() {
  const plan = selectedPlan();
  return (
    plan.wells.find((well) => !blockedWells(plan, state.marks).includes(well)) ?? plan.wells[0]
  );
}

function areaRow(map, area, index) {
  const field = (name, limits) =>
    h(
      'label',
      {},
      name,
      h('input', {
        'type': 'number',
        'required': true,
        'aria-label': `${name} of area ${index + 1}`,
        // A live update must not overwrite what is being typed.
        'ref': (input) => input && input !== document.activeElement && (input.value = area[name]),
        'oninput': ({target}) =>
          target.validity.valid && change(index, {[name]: target.valueAsNumber}),
        // What was typed may be no valid value, and then the one in force comes back.
        'onblur': () => update({}),
        ...limits,
      }),
    );
  return h(
    'p.area-row',
    {},
    field('i', {min: 1, max: map.nx}),
    field('j', {min: 1, max: map.ny}),
    field('radius', {min: 0, step: 'any'}),
    h('span.quiet', {}, 'cells'),
    h('span.spacer', {}),
    h(
      'button.close',
      {
        'aria-label': `Remove area ${index + 1}`,
        'onclick': () => update({marks: state.marks.filter((other) => other !== area)}),
      },
      '×',
    ),
  );
}

function change(index, changes) {
  update({
    marks: state.marks.map((area, n) => (n === index ? {...area, ...changes} : area)),
    radius: changes.radius ?? state.radius,
  });
}

function outcome(study, marks) {
  const {best, base} = study;
  if (!best) {
    return h('div.outcome', {}, 'The study has delivered no plan yet.');
  }
  const {rivals, survivors} = survival(study, marks);
  const blocked = blockedWells(best, marks).map((well) => well.name);
  const [next] = survivors;
  return h(
    'div.outcome',
    {},
    h(
      'b',
      {},
      `${survivors.length} of ${count(rivals.length, 'plan')} `,
      survivors.length === 1 ? 'survives' : 'survive',
    ),
    h(
      'p',
      {},
      `The best plan, ${best.id}, `,
      blocked.length > 0
        ? `has ${listed(blocked)} there.`
        : 'is among them, so this costs nothing.',
    ),
    next &&
      next !== best &&
      h(
        'p',
        {},
        'The best survivor is ',
        h('b', {}, next.id),
        ` at ${money(worth(next, best).npv)}. It gives up `,
        h('b', {}, costText(cost(next, best))),
        '.',
      ),
    !next &&
      h(
        'p',
        {},
        blockedWells(base, marks).length > 0
          ? 'The base case has a well there too.'
          : `The base case keeps clear, and gives up ${costText(cost(base, best))}.`,
      ),
    h('p.survivors', {}, survivors.map(planButton)),
  );
}

function newBranch(study, marks) {
  const from = selectedPlan();
  if (canAct()) {
    const resumes = study.results.status === 'paused' ? ' This resumes the study.' : '';
    return h(
      'div.new-branch',
      {},
      action(`Start a branch from ${from.id}`, () => startBranch(from, marks), {
        key: 'start',
        class: 'primary',
      }),
      h('p.caption', {}, `It searches for the best plans that keep out.${resumes}`),
    );
  }
  const areas = marks.map(({i, j, radius}) => `--avoid ${i},${j},${radius}`);
  return h(
    'div.new-branch',
    {},
    h('p.caption', {}, 'To search for the best plans that keep out:'),
    h('code', {}, command('branch', study.data.folder, '--from', from.id, ...areas)),
  );
}
