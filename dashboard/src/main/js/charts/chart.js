/** @fileoverview ECharts as an element of a view. */
import {INK, RULE} from '../core/colours.js';
import {filledBy, h, render} from '../core/dom.js';

/** @typedef {string | false | null | undefined} Line */

/** @typedef {{tooltip?: object} & Record<string, unknown>} Option */

/**
 * @template Target what ECharts says of that which is pointed at
 * @typedef {object} Handlers
 * @property {(target: Target) => Line[]} tip gives the lines of the tooltip
 * @property {(target: Target) => void} [onpick] hears of a click on a series
 */

/**
 * @typedef {object} Entry
 * @property {echarts.ECharts} instance
 * @property {ResizeObserver} observer
 * @property {Handlers<any>} handlers the latest
 * @property {string} shown its option, as JSON
 */

/** @type {Map<HTMLElement, Entry>} */
const charts = new Map();

/**
 * Describes a chart. `label` says what it shows to those who cannot see it.
 *
 * @template Target
 * @param {{label: string, option: Option} & Handlers<Target>} description
 */
export function chart({label, option, ...handlers}) {
  return filledBy('div.chart', {'role': 'img', 'aria-label': label}, (element) =>
    show(element, option, handlers),
  );
}

/** At once, and not with the next frame. */
export function resizeCharts() {
  for (const {instance} of charts.values()) {
    instance.resize();
    instance.getZr().flush();
  }
}

export function disposeRemovedCharts() {
  for (const [element, {instance, observer}] of charts) {
    if (!element.isConnected) {
      observer.disconnect();
      instance.dispose();
      charts.delete(element);
    }
  }
}

/**
 * @param {HTMLElement} element
 * @param {Option} option
 * @param {Handlers<any>} handlers
 */
function show(element, option, handlers) {
  const entry = charts.get(element) ?? start(element, handlers);
  entry.handlers = handlers;
  const shown = JSON.stringify(option);
  if (shown !== entry.shown) {
    entry.shown = shown;
    entry.instance.setOption(styled(option, entry), {notMerge: true});
  }
}

/**
 * @param {HTMLElement} element
 * @param {Handlers<any>} handlers
 */
function start(element, handlers) {
  const instance = echarts.init(element, null, {renderer: 'svg'});
  const observer = new ResizeObserver(() => instance.resize());
  const entry = {instance, observer, handlers, shown: ''};
  instance.on('click', (target) => entry.handlers.onpick?.(target));
  observer.observe(element);
  charts.set(element, entry);
  return entry;
}

/**
 * @param {Option} option
 * @param {Entry} entry
 */
function styled(option, entry) {
  return {
    animation: false,
    textStyle: {fontFamily: getComputedStyle(document.body).fontFamily},
    grid: {left: 62, right: 18, top: 14, bottom: 42},
    ...option,
    tooltip: {
      ...option.tooltip,
      confine: true,
      transitionDuration: 0,
      borderColor: RULE,
      textStyle: {color: INK, fontSize: 13},
      formatter: (/** @type {unknown} */ target) => tooltip(entry.handlers.tip(target)),
    },
  };
}

/**
 * An element, because ECharts would take a string for markup.
 *
 * @param {Line[]} lines
 */
function tooltip(lines) {
  const element = document.createElement('div');
  render(
    lines.filter(Boolean).map((line, n) => h(n === 0 ? 'strong' : 'div', {}, line)),
    element,
  );
  return element;
}
