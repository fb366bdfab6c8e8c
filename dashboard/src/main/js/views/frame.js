/** @fileoverview What surrounds every view: the study's name and state, the tabs, the selection. */
import {h} from '../core/dom.js';
import {capitalized, duration, money} from '../core/format.js';
import {canAct, select, selectedPlan, state, update} from '../core/state.js';
import {downloadDeck, pause, resume} from '../live/actions.js';
import {worth} from '../study/valuation.js';
import {activityView} from './activity.js';
import {banners, waitingRoom} from './banners.js';
import {briefView} from './brief.js';
import {controlsView} from './controls.js';
import {drillingView} from './drilling.js';
import {fallbacksView} from './fallbacks.js';
import {gainView} from './gain.js';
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

const VIEWS = [
  {id: 'summary', content: summaryView},
  {id: 'brief', name: 'One page', content: briefView},
  {id: 'tree', content: treeView},
  {id: 'gain', content: gainView},
  {id: 'map', content: mapView},
  {id: 'drilling', content: drillingView},
  {id: 'fallbacks', content: fallbacksView},
  {id: 'production', content: productionView},
  {id: 'wells', content: wellsView},
  {id: 'oil', name: 'Oil left', content: oilView},
  {id: 'timeline', content: timelineView, when: () => hasTimeline(state.study)},
  {id: 'controls', content: controlsView},
  {id: 'uncertainty', content: uncertaintyView, when: () => state.study.setting.objective !== null},
  {id: 'verification', content: verificationView, when: () => state.study.verifier !== null},
  {id: 'search', content: searchView},
  {id: 'activity', content: activityView, when: () => state.live},
];

export function frame() {
  const {study} = state;
  if (!study) {
    return waitingRoom();
  }
  const views = VIEWS.filter((view) => view.when?.() ?? true);
  const shown = views.find((view) => view.id === state.view) ?? views[0];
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
    h('main', {key: shown.id, class: `${shown.id}-view`}, shown.content(study)),
  ];
}

function tab({id, name = capitalized(id)}, current) {
  return h('a', {'href': `#${id}`, 'aria-current': current ? 'page' : null}, name);
}

function standing({results: {status, error}, progress}) {
  const word = state.contact === 'lost' ? 'offline' : error ? 'failed' : status;
  const timed = word === 'running' && progress.seconds_left !== null;
  return h(
    'span.standing',
    {},
    h('span.status', {class: word}, capitalized(word)),
    timed && `about ${duration(progress.seconds_left)} left`,
  );
}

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

function selection(study) {
  const options = [study.base, ...study.solutions].map((plan) => {
    const {npv, verified} = worth(plan);
    const value = npv !== null && money(npv) + (verified ? ' ✓' : '');
    const repriced = !study.haveSamePrices(plan, study.base);
    const words = [plan.name, value, plan === study.best && 'best', repriced && 'other prices'];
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
