/** @fileoverview All that the views show: the study, and what the reader has chosen. */
/** @import {Changes} from '../study/requests.js' */
/** @import {Drainage, Plan, Update} from '../study/types.js' */
/** @import {Choices} from './address.js' */
import {Study} from '../study/study.js';
import {choicesIn, fragmentOf} from './address.js';
import {setCurrency} from './format.js';

/** @typedef {{text: string, failed?: boolean, link?: {view: string, text: string}}} Notice */

/**
 * What a link does not carry.
 *
 * @typedef {object} Session
 * @property {Study | null} study
 * @property {boolean} live whether a server stands behind the page
 * @property {'connecting' | 'open' | 'lost' | 'refused' | 'ended'} contact with that server
 * @property {Date} heard when it last sent news
 * @property {Notice | null} notice what came of the last action
 * @property {boolean} busy
 * @property {number} radius that of the next area that the reader marks
 * @property {boolean} drawing whether a click on the map adds a corner to the last polygon
 * @property {Changes} changes those of the what-if that is being put
 */

/** @type {Session & Choices} */
export const state = {
  study: null,
  live: false,
  contact: 'connecting',
  heard: new Date(),
  notice: null,
  busy: false,
  radius: 3,
  drawing: false,
  changes: {wells: [], settings: [], asOf: '', design: null},
  ...choicesIn(''),
};

let listener = () => {};
let due = false;

/** @param {() => void} callback */
export function onChange(callback) {
  listener = callback;
}

/** @param {Partial<Session & Choices>} changes */
export function update(changes) {
  Object.assign(state, changes);
  if (!due) {
    due = true;
    queueMicrotask(() => {
      due = false;
      listener();
    });
  }
}

/**
 * Takes in what the server or the report says. The first news is whole, and what later news leaves
 * out stays.
 *
 * @param {Partial<Update>} news
 */
export function receive(news) {
  const study = new Study(/** @type {Update} */ ({...state.study?.data, ...news}));
  setCurrency(study.results.currency);
  update({study});
}

/**
 * Takes in how a plan drains the field, or why that is not known.
 *
 * @param {string} id
 * @param {Drainage | {error: string}} drainage
 */
export function receiveDrainage(id, drainage) {
  receive({drainage: {...shownStudy().data.drainage, [id]: drainage}});
}

/** For views, which are shown only once there is one. */
export function shownStudy() {
  return /** @type {Study} */ (state.study);
}

/**
 * Selects a plan in every view.
 *
 * @param {string} id
 */
export function select(id) {
  update({selected: id, branch: null});
}

/** @returns {Plan} */
export function selectedPlan() {
  const study = shownStudy();
  return study.plan(state.selected) ?? study.best ?? study.base;
}

/** Null if there is nothing to compare the selected plan with. */
export function comparedPlan() {
  const plan = shownStudy().plan(state.compared);
  return plan && plan !== selectedPlan() ? plan : null;
}

/**
 * The address of a view, with all else as it is.
 *
 * @param {string} view
 */
export function linkTo(view) {
  return fragmentOf({...state, view});
}

/** Whether the server would hear a request. */
export function canAct() {
  return state.live && state.contact === 'open';
}

/** Whether the study may have gone on since the figures that the page has. */
export function isOutOfDate() {
  return state.contact === 'lost' || state.contact === 'refused';
}
