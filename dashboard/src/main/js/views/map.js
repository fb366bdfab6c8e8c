/** @fileoverview The map, with each well's move and the what-if beside it. */
import {h} from '../core/dom.js';
import {column, fixed} from '../core/format.js';
import {comparedPlan, selectedPlan, state} from '../core/state.js';
import {mapCard} from '../map/map-card.js';
import {inPlaceCell, inPlaceHeading} from './in-place.js';
import {mark, whatIfCard} from './what-if.js';
import {card, table} from './widgets.js';

export function mapView(study) {
  const plan = selectedPlan();
  const compared = comparedPlan();
  return h(
    'div.split.wide',
    {},
    mapCard({plan, compared, marks: state.marks, onmark: mark}),
    h('div.stack', {}, study.data.map && whatIfCard(study), moves(study, plan, compared)),
  );
}

function moves(study, plan, compared) {
  const span = ({columns}) => [...new Set([columns[0], columns.at(-1)])].map(column).join(' – ');
  const place = (site) => (site ? span(site) : 'not drilled');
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
