/** @fileoverview Starts the page: as a report if it holds a study, else as the live dashboard. */
import {disposeRemovedCharts, resizeCharts} from './charts/chart.js';
import {render} from './core/dom.js';
import {fitScrollers} from './core/fit.js';
import {followAddress, recordChoices} from './core/history.js';
import {onChange, receive, state, update} from './core/state.js';
import {connect, takeToken} from './live/connection.js';
import {redrawMaps} from './map/map-card.js';
import {frame} from './views/frame.js';

const root = document.documentElement;

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

function fit() {
  fitScrollers(root.classList.contains('paper'));
}

/**
 * No observer of sizes runs while a page is printed, so all is laid out for paper beforehand.
 *
 * @param {boolean} onPaper
 */
function layOut(onPaper) {
  root.classList.toggle('paper', onPaper);
  fit();
  resizeCharts();
  redrawMaps();
}

onChange(() => {
  document.title = state.study ? `${state.study.results.name} · welltree` : 'welltree';
  recordChoices();
  render(frame(), element('page'));
  disposeRemovedCharts();
  fit();
});

const report = JSON.parse(element('data').textContent);
if (report) {
  receive(report);
} else {
  update({live: true});
  takeToken();
  connect();
}
followAddress();
window.addEventListener('hashchange', () => {
  if (state.live && takeToken()) {
    // Another process has the port now, and maybe another study.
    location.reload();
  }
  followAddress();
});
window.addEventListener('resize', fit);
window.addEventListener('beforeprint', () => layOut(true));
window.addEventListener('afterprint', () => layOut(false));
