/** @fileoverview A plan's cash flow in each calendar year, beside that of the base case. */
/** @import {CashLine, YearlyCash} from '../study/handover-types.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {dotKey, moneyAxis, xAxis, yAxis} from '../charts/parts.js';
import {FAINT, MUTED, SELECTED} from '../core/colours.js';
import {h} from '../core/dom.js';
import {capitalized, currency, fixed, money} from '../core/format.js';
import {card, table} from './widgets.js';

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {YearlyCash} cash
 */
export function cashCards(study, plan, cash) {
  const mean = study.setting.objective ? ', as the mean of the realizations' : '';
  return [
    cashChart(`Net cash flow of each year${mean}`, plan, cash),
    card({title: `Cash flow (M ${currency})`, class: 'dense yearly-cash'}, cashTable(cash)),
  ];
}

/**
 * @param {string} title
 * @param {Plan} plan
 * @param {YearlyCash} cash
 */
function cashChart(title, plan, {years, total}) {
  const bars = [
    {name: plan.name, color: SELECTED, data: years.map((year) => year.net)},
    {name: 'Base case', color: FAINT, data: years.map((year) => year.base_net)},
  ].slice(0, total.base_net === null ? 1 : 2);
  const tools = h(
    'span.keys',
    {},
    bars.map(({name, color}) => dotKey(name, color)),
  );
  return card(
    {title, tools},
    chart({
      label: title,
      option: {
        grid: {left: 62, right: 18, top: 14, bottom: 24},
        xAxis: xAxis('', {
          type: 'category',
          data: years.map((year) => year.name),
          axisLabel: {color: MUTED},
        }),
        yAxis: moneyAxis(yAxis, 'Cash flow', {scale: false}),
        tooltip: {trigger: 'axis'},
        series: bars.map((bar) => ({type: 'bar', barGap: 0, barMaxWidth: 32, ...bar})),
      },
      tip: (/** @type {{name: string, seriesName: string, value: number}[]} */ points) => [
        points[0].name,
        ...points.map((point) => `${point.seriesName}: ${money(point.value)}`),
      ],
    }),
  );
}

/** @param {YearlyCash} cash */
function cashTable({items, years, total}) {
  const sums = (/** @type {CashLine} */ {amounts, net, discounted, base_net: base}) =>
    base === null ? [...amounts, net, discounted] : [...amounts, net, discounted, base];
  const decimals = Math.max(...sums(total).map(Math.abs)) < 1e7 ? 3 : 1;
  const headings = [...items.map(capitalized), 'Net', 'Discounted', 'Net of the base case'];
  return table(
    ['Year', ...sums(total).map((unused, n) => `>${headings[n]}`)],
    [...years, total].map((line) => [
      line.name,
      ...sums(line).map((sum) => (sum === 0 ? '' : fixed(sum / 1e6, decimals))),
    ]),
  );
}
