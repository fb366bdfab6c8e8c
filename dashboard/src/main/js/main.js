/** @fileoverview Starts the page: as a report if it holds a study, else as the live dashboard. */
import {disposeRemovedCharts} from './charts/chart.js';
import {render} from './core/dom.js';
import {onChange, receive, state, update} from './core/state.js';
import {connect, takeToken} from './live/connection.js';
import {frame} from './views/frame.js';

function followAddress() {
  if (state.live && takeToken()) {
    // Another process has the port now, and maybe another study.
    location.reload();
  }
  update({view: location.hash.slice(1), notice: null});
}

onChange(() => {
  document.title = state.study ? `${state.study.results.name} · welltree` : 'welltree';
  render(frame(), document.getElementById('page'));
  disposeRemovedCharts();
});

const report = JSON.parse(document.getElementById('data').textContent);
if (report) {
  receive(report);
} else {
  update({live: true});
  takeToken();
  connect();
}
followAddress();
window.addEventListener('hashchange', followAddress);
