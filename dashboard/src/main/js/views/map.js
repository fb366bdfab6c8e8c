/** @fileoverview The map, with each well's move and the what-if beside it. */
/** @import {Study} from '../study/study.js' */
/** @import {Plan, Site} from '../study/types.js' */
import {h} from '../core/dom.js';
import {column, fixed} from '../core/format.js';
import {comparedPlan, selectedPlan} from '../core/state.js';
import {mapCard} from '../map/map-card.js';
import {inPlaceCell, inPlaceHeading} from './in-place.js';
import {mark, marked} from './what-if-areas.js';
import {whatIfCard} from './what-if.js';
import {card, table} from './widgets.js';

/** @param {Study} study */
export function mapView(study) {
  const plan = selectedPlan();
  const compared = comparedPlan();
  return h(
    'div.split.wide',
    {},
    mapCard({plan, compared, marks: marked(), onmark: mark}),
    h(
      'div.stack',
      {},
      study.data.map && whatIfCard(study, study.data.map),
      moves(study, plan, compared),
    ),
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {Plan | null} compared
 */
function moves(study, plan, compared) {
  const span = (/** @type {Site} */ {columns}) =>
    [...new Set([columns[0], columns[columns.length - 1]])].map(column).join(' – ');
  const place = (/** @type {Site | undefined} */ site) => (site ? span(site) : 'not drilled');
  const rows = study.setting.wells.map(({name}) => {
    const [to, from] = [plan, compared].map((own) => own?.wells.find((site) => site.name === name));
    const distance = from && to && Math.hypot(to.x - from.x, to.y - from.y);
    const move = distance ? `${fixed(distance)} ${study.units.length}` : '–';
    const cells = compared ? [name, place(from), place(to), move] : [name, place(to)];
    return [...cells, ...inPlaceCell(study, name)];
  });
  const headings = compared ? ['Well', compared.name, plan.name, '>Move'] : ['Well', plan.name];
  return card(
    {title: 'Columns (i, j)', class: 'dense'},
    table([...headings, ...inPlaceHeading(study)], rows),
  );
}
