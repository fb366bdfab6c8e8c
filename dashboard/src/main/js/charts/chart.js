/** @fileoverview ECharts as an element of a view. */
import {INK, RULE} from '../core/colours.js';
import {filledBy, h, render} from '../core/dom.js';

/** For each element: its ECharts instance, what it shows, and the latest handlers. */
const charts = new Map();

/**
 * Describes a chart.
 *
 * `label` says what it shows to those who cannot see it. `tip` gives the lines of the tooltip for
 * what is pointed at, and `onpick` hears of a click on a series.
 *
 * @param {{label: string, option: object, tip: Function, onpick?: Function}} description
 */
export function chart({label, option, tip, onpick}) {
  return filledBy('div.chart', {'role': 'img', 'aria-label': label}, (element) =>
    show(element, option, {tip, onpick}),
  );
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

function show(element, option, handlers) {
  const entry = charts.get(element) ?? start(element);
  entry.handlers = handlers;
  const shown = JSON.stringify(option);
  if (shown !== entry.shown) {
    entry.shown = shown;
    entry.instance.setOption(styled(option, entry), {notMerge: true});
  }
}

function start(element) {
  const instance = echarts.init(element);
  const observer = new ResizeObserver(() => instance.resize());
  const entry = {instance, observer};
  instance.on('click', (target) => entry.handlers.onpick?.(target));
  observer.observe(element);
  charts.set(element, entry);
  return entry;
}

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
      formatter: (target) => tooltip(entry.handlers.tip(target)),
    },
  };
}

/** An element, because ECharts would take a string for markup. */
function tooltip(lines) {
  const element = document.createElement('div');
  render(
    lines.filter(Boolean).map((line, n) => h(n === 0 ? 'strong' : 'div', {}, line)),
    element,
  );
  return element;
}
