/** @fileoverview For the driller: where each well lies, where it is perforated, and its survey. */
/** @import {Interval, MapPoint, WellSheet} from '../study/handover-types.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {h} from '../core/dom.js';
import {capitalized, fixed, inSentence} from '../core/format.js';
import {wellSheetsOf} from '../live/handover.js';
import {caption, card, empty, table} from './widgets.js';

/**
 * A heading, and a row's cell: null if it has none.
 *
 * @template Row
 * @typedef {[heading: string, cell: (row: Row) => unknown]} Column
 */

/**
 * @param {Study} study
 * @param {Plan} plan
 */
export function wellSheetCards(study, plan) {
  const title = `Wells of ${inSentence(plan)}, for the driller`;
  const wells = wellSheetsOf(study, plan);
  if (typeof wells === 'string') {
    return card({title}, empty(wells));
  }
  return [
    card({title, class: 'dense well-sheets'}, overview(study, plan, wells), datum(study)),
    h('div.well-details', {}, targets(study, wells), perforations(study, wells)),
  ];
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {WellSheet[]} wells
 */
function overview(study, plan, wells) {
  const unit = `(${study.units.length})`;
  const [east, north] = axes(study);
  return tableOf(wells, [
    ['Well', (well) => well.name],
    ['Role', (well) => capitalized(well.existing ? `existing ${well.role}` : well.role)],
    [`>Surface ${east.toLowerCase()} ${unit}`, (well) => length(well.surface?.easting)],
    [`>Surface ${north.toLowerCase()} ${unit}`, (well) => length(well.surface?.northing)],
    [`>Total MD ${unit}`, (well) => length(well.measured_depth)],
    [`>Perforated ${unit}`, (well) => length(well.perforated_length)],
    ['Rig', (well) => well.rig],
    ['Starts', (well) => well.starts],
    ['Opens', (well) => well.opens],
    ['Survey', (well) => surveyLink(study, plan, well)],
  ]);
}

/**
 * Of the wells that are not vertical.
 *
 * @param {Study} study
 * @param {WellSheet[]} wells
 */
function targets(study, wells) {
  const unit = `(${study.units.length})`;
  const [east, north] = axes(study);
  /** @type {({well: string, end: string} & MapPoint)[]} */
  const points = wells.flatMap(({name, surface, heel, toe}) =>
    heel && toe && (toe.easting !== surface?.easting || toe.northing !== surface.northing)
      ? [
          {well: name, end: 'Heel', ...heel},
          {well: name, end: 'Toe', ...toe},
        ]
      : [],
  );
  return (
    points.length > 0 &&
    card(
      {title: 'Heels and toes', class: 'dense targets'},
      tableOf(points, [
        ['Well', (point) => point.well],
        ['Point', (point) => point.end],
        [`>${east} ${unit}`, (point) => length(point.easting)],
        [`>${north} ${unit}`, (point) => length(point.northing)],
        [`>TVD ${unit}`, (point) => length(point.tvd)],
      ]),
    )
  );
}

/**
 * @param {Study} study
 * @param {WellSheet[]} wells
 */
function perforations(study, wells) {
  const unit = `(${study.units.length})`;
  /** @type {({well: string} & Interval)[]} */
  const intervals = wells.flatMap((well) => well.intervals.map((own) => ({well: well.name, ...own})));
  const anyShut = intervals.some((interval) => !interval.open);
  return card(
    {title: 'Perforations', class: 'dense perforations'},
    tableOf(intervals, [
      ['Well', (interval) => interval.well],
      ['Zone', (interval) => interval.zone],
      ['In this plan', (interval) => (anyShut ? (interval.open ? 'Open' : 'Shut') : null)],
    ['Layers', (interval) => layers(interval.layers)],
      [`>Top MD ${unit}`, (interval) => length(interval.top_md)],
      [`>Base MD ${unit}`, (interval) => length(interval.base_md)],
      [`>Length ${unit}`, (interval) => length(interval.length)],
      [`>Top TVD ${unit}`, (interval) => length(interval.top_tvd)],
      [`>Base TVD ${unit}`, (interval) => length(interval.base_tvd)],
    ]),
    caption(
      'An interval’s top is the end nearer to the heel.',
      anyShut && 'An open one is open at some time of the plan, and a shut one never.',
      intervals.some((interval) => interval.top_md === null) &&
        'A deviated well of the deck has the depths of its cells.',
    ),
  );
}

/**
 * Without the columns that no row has a cell in.
 *
 * @template Row
 * @param {Row[]} rows
 * @param {Column<Row>[]} columns
 */
function tableOf(rows, columns) {
  const filled = columns.filter(([, cell]) => rows.some((row) => cell(row) !== null));
  return table(
    filled.map(([heading]) => heading),
    rows.map((row) => filled.map(([, cell]) => cell(row) ?? '–')),
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {WellSheet} well
 */
function surveyLink(study, plan, {survey}) {
  return (
    survey &&
    h(
      'a',
      {
        href: `data:text/csv;charset=utf-8,${encodeURIComponent(survey.text)}`,
        download: `${study.results.name}-${plan.id}-${survey.file}`,
      },
      survey.file,
    )
  );
}

/** @param {Study} study */
function datum(study) {
  return caption(
    study.data.map?.on_map_axes
      ? 'Coordinates are the map’s, by MAPAXES, and azimuths count from its north.'
      : 'The deck has no MAPAXES, so coordinates are the grid’s, and azimuths count from its y axis.',
    'MD and TVD count from the deck’s depth 0. A vertical well stands at the centre of its column.',
    'A path has corners, which no rig can drill, unless the study sets drilling.max-dogleg.',
    study.setting.objective && 'The cells are those of the first realization.',
  );
}

/** @param {Study} study */
function axes(study) {
  return study.data.map?.on_map_axes ? ['Easting', 'Northing'] : ['X', 'Y'];
}

/** @param {number | null | undefined} value */
function length(value) {
  return typeof value === 'number' ? fixed(value, 1) : null;
}

/**
 * Such as "1 to 3, 5", which no spreadsheet takes for a date.
 *
 * @param {number[]} ascending
 */
function layers(ascending) {
  const firsts = ascending.filter((layer) => !ascending.includes(layer - 1));
  const lasts = ascending.filter((layer) => !ascending.includes(layer + 1));
  return firsts.map((first, n) => (first === lasts[n] ? first : `${first} to ${lasts[n]}`)).join(', ');
}
