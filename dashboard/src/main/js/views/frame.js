/** @fileoverview What surrounds every view: the study's name and state, the tabs, the selection. */
/** @import {ComponentChildren} from 'preact' */
/** @import {Study} from '../study/study.js' */
import {h} from '../core/dom.js';
import {capitalized, duration, money} from '../core/format.js';
import {canAct, isOutOfDate, linkTo, select, selectedPlan, state, update} from '../core/state.js';
import {downloadDeck, pause, resume} from '../live/actions.js';
import {worth} from '../study/valuation.js';
import {activityView} from './activity.js';
import {banners, waitingRoom} from './banners.js';
import {briefView} from './brief.js';
import {controlsView} from './controls.js';
import {drillingView} from './drilling.js';
import {fallbacksView} from './fallbacks.js';
import {gainView} from './gain.js';
import {relianceCard} from './interventions.js';
import {mapView} from './map.js';
import {oilView} from './oil.js';
import {hasTimeline, timelineView} from './plan-timeline.js';
import {productionView} from './production.js';
import {searchView} from './search.js';
import {summaryView} from './summary.js';
import {treeView} from './tree.js';
import {uncertaintyView} from './uncertainty.js';
import {verificationView} from './verification.js';
import {wellsView} from './wells.js';
import {action, choice} from './widgets.js';

/**
 * @typedef {object} View
 * @property {string} id
 * @property {string} [name] if that is not its id
 * @property {(study: Study) => ComponentChildren} content
 * @property {(study: Study) => boolean} [when] whether it has anything to say of a study
 * @property {boolean} [apart] whether it is left out where all views are printed together
 */

/** @type {View[]} */
const VIEWS = [
  {id: 'summary', content: summaryView},
  {id: 'brief', name: 'One page', content: briefView, apart: true},
  {id: 'tree', content: treeView},
  {id: 'gain', content: gainView},
  {id: 'map', content: mapView},
  {id: 'drilling', content: drillingView},
  {id: 'fallbacks', content: fallbacksView, when: ({setting}) => setting.seeks_fallbacks},
  {
    id: 'fallbacks',
    name: 'If work fails',
    content: relianceCard,
    when: (study) => !study.setting.seeks_fallbacks && relianceCard(study) !== null,
  },
  {id: 'production', content: productionView},
  {id: 'wells', content: wellsView},
  {id: 'oil', name: 'Oil left', content: oilView},
  {id: 'timeline', content: timelineView, when: hasTimeline},
  {id: 'controls', content: controlsView},
  {id: 'uncertainty', content: uncertaintyView, when: ({setting}) => setting.objective !== null},
  {id: 'verification', content: verificationView, when: ({verifier}) => verifier !== null},
  {id: 'search', content: searchView},
  {id: 'activity', content: activityView, when: () => state.live, apart: true},
];

/** @type {View} */
const ALL = {id: 'all', content: allViews};

export function frame() {
  const {study} = state;
  if (!study) {
    return waitingRoom();
  }
  const views = viewsOf(study);
  const shown = [...views, ALL].find((view) => view.id === state.view) ?? views[0];
  return [
    h(
      'header.top',
      {},
      h(
        'div.title-row',
        {},
        h('h1', {}, study.results.name),
        standing(study),
        h('span.spacer', {}),
        canAct() && studyActions(study),
        h('a.print-all', {href: linkTo(ALL.id)}, 'All views, to print'),
        h(
          'span.brand',
          {},
          study.data.written ? `Report of ${study.data.written} · ` : '',
          h('b', {}, 'welltree'),
        ),
      ),
      h(
        'div.tab-row',
        {},
        h(
          'nav',
          {'aria-label': 'Views'},
          views.map((view) => tab(view, view === shown)),
        ),
        h('span.spacer', {}),
        selection(study),
      ),
    ),
    h('div.banners', {role: 'status'}, banners(study)),
    h(
      'main',
      {key: shown.id, class: `${shown.id}-view${isOutOfDate() ? ' old' : ''}`},
      shown.content(study),
    ),
  ];
}

/** @param {Study} study */
function viewsOf(study) {
  return VIEWS.filter((view) => view.when?.(study) ?? true);
}

/** @param {View} view */
function nameOf({id, name}) {
  return name ?? capitalized(id);
}

/** @param {Study} study */
function allViews(study) {
  return viewsOf(study)
    .filter((view) => !view.apart)
    .map((view) =>
      h('section.view', {key: view.id}, h('h2.view-name', {}, nameOf(view)), view.content(study)),
    );
}

/**
 * @param {View} view
 * @param {boolean} current
 */
function tab(view, current) {
  return h('a', {'href': linkTo(view.id), 'aria-current': current ? 'page' : null}, nameOf(view));
}

/** @param {Study} study */
function standing({results: {status, error}, progress: {seconds_left: seconds}}) {
  const word = isOutOfDate() ? 'offline' : error ? 'failed' : status;

  return h(
    'span.standing',
    {},
    h('span.status', {class: word}, capitalized(word)),
    word === 'running' && seconds !== null && `about ${duration(seconds)} left`,
  );
}

/** @param {Study} study */
function studyActions({results: {status}}) {
  const toggle = {key: 'pause or resume'};
  return h(
    'span.actions',
    {},
    status === 'running' && action('Pause', pause, toggle),
    status === 'paused' && action('Resume', resume, {...toggle, class: 'primary'}),
    action(`Download deck of ${selectedPlan().id}`, () => downloadDeck(selectedPlan()), {
      key: 'deck',
    }),
  );
}

/** @param {Study} study */
function selection(study) {
  const options = [study.base, ...study.solutions].map((plan) => {
    const {npv, verified} = worth(plan);
    const value = npv !== null && money(npv) + (verified ? ' ✓' : '');
    const repriced = !study.haveSamePrices(plan, study.base);
    const words = [plan.name, value, repriced && 'other prices'];
    return [plan.id, words.filter(Boolean).join(' · ')];
  });
  return h(
    'div.selection',
    {},
    choice('Plan', options, selectedPlan().id, select),
    choice('Compared with', [['', 'Nothing'], ...options], state.compared, (compared) =>
      update({compared}),
    ),
  );
}
