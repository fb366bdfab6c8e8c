/** @fileoverview A plan's wells as they are drilled: the programme, a section and their sheets. */
/** @import {Study} from '../study/study.js' */
/** @import {Plan, Site} from '../study/types.js' */
import {h} from '../core/dom.js';
import {fixed, inSentence, money} from '../core/format.js';
import {comparedPlan, selectedPlan, state} from '../core/state.js';
import {mapCard} from '../map/map-card.js';
import {inPlaceCell, inPlaceHeading} from './in-place.js';
import {sectionCard} from './section.js';
import {Timeline} from './timeline.js';
import {wellSheetCards} from './well-sheets.js';
import {caption, card, table, wellButton} from './widgets.js';

/** @param {Study} study */
export function drillingView(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  /** @type {Plan | null} */
  const compared = comparedPlan();
  const wells = plan.wells
    .filter((well) => well.job || hasPath(well))
    .sort((a, b) => (a.job?.start ?? -1) - (b.job?.start ?? -1));
  const paths = wells.filter(hasPath);
  const shown = paths.find((well) => well.name === state.well) ?? paths.at(0);
  const map = mapCard({plan, compared});
  return [
    wells.length > 0 && programme(study, plan, compared, wells, shown),
    shown && h('div.split', {}, map, sectionCard(study, shown)),
    wellSheetCards(study, plan),
    !shown && h('div.charts.row', {}, map),
  ];
}

/** @param {Site} well */
function hasPath(well) {
  return well.ends.length > 0;
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {Plan | null} compared
 * @param {Site[]} wells in the order of drilling
 * @param {Site | undefined} shown the one in the section
 */
function programme(study, plan, compared, wells, shown) {
  const timeline = study.setting.rigs.length > 0 && new Timeline(study.setting, plan, compared);
  /** @type {[heading: string, cell: (well: Site) => preact.ComponentChildren][]} */
  const columns = [
    ['Well', (well) => (hasPath(well) ? wellButton(well.name, shown?.name) : well.name)],
  ];
  if (timeline) {
    columns.push(
      ['Rig', (well) => well.job?.rig ?? '–'],
      ['Drilling', (well) => timeline.row(well)],
      ['Opens', (well) => well.job?.opens ?? 'At the start'],
    );
  }
  if (shown) {
    const depth = (/** @type {Site} */ {measured_depth: length}) =>
      length === null ? '–' : `${fixed(length)} ${study.units.length}`;
    columns.push(['>Measured depth', depth]);
  }
  columns.push(['>Cost', (well) => money(well.cost)]);
  const rows = wells.map((well) => [
    ...columns.map(([, cell]) => cell(well)),
    ...inPlaceCell(study, well.name),
  ]);
  const undrilled = study.setting.wells
    .map((/** @type {{name: string}} */ well) => well.name)
    .filter((/** @type {string} */ name) => !plan.wells.some((well) => well.name === name));
  return card(
    {
      title: `Drilling programme of ${inSentence(plan)}`,
      class: 'dense programme',
      tools: timeline && timeline.keys(),
    },
    table(
      [...columns.map(([heading]) => heading), ...inPlaceHeading(study)],
      timeline ? [...rows, ['', '', timeline.axis()]] : rows,
    ),
    undrilled.length > 0 && caption(`Not drilled: ${undrilled.join(', ')}.`),
  );
}
