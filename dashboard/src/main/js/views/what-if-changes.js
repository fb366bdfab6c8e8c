/** @fileoverview What else a what-if can change: wells, prices and other keys, the date, the design. */
/** @import {Changes, Setting, WellChange} from '../study/requests.js' */
/** @import {Study} from '../study/study.js' */
/** @import {FieldMap, Site} from '../study/types.js' */
import {h} from '../core/dom.js';
import {capitalized} from '../core/format.js';
import {selectedPlan, state, update} from '../core/state.js';
import {fieldRow, input, numberField, smallButton} from './fields.js';
import {caption, choice} from './widgets.js';

/** @type {Record<WellChange['action'], string>} */
const ACTIONS = {
  drop: 'is not drilled',
  fix: 'stays where it is',
  move: 'stands in column',
  drilled: 'is in the ground',
};

/**
 * @param {Study} study
 * @param {FieldMap} map
 */
export function changeFields(study, map) {
  const {wells, settings, asOf, design} = state.changes;
  const plan = selectedPlan();
  const next = plan.wells.find(({name}) => wells.every(({well}) => well !== name));
  const add = (/** @type {Setting} */ setting) => change({settings: [...settings, setting]});
  return h(
    'div.fields',
    {},
    wells.map((own, index) => wellRow(study, map, own, index)),
    settings.map((own, index) => settingRow(study, own, index)),
    design &&
      fieldRow(
        {subject: 'the design', class: 'design-row', onremove: () => change({design: null})},
        `Start from ${design.file}`,
      ),
    h(
      'p.field-row',
      {},
      next && smallButton('Change a well', () => change({wells: [...wells, dropping(next)]})),
      smallButton('Change a price', () =>
        add({path: 'economics.oil-price', value: '', isPrice: true}),
      ),
      smallButton('Set another key', () => add({path: '', value: ''})),
    ),
    h(
      'datalist',
      {id: 'settable'},
      Object.keys(study.setting.settable).map((value) => h('option', {value})),
    ),
    h(
      'details',
      {},
      h('summary.quiet', {}, 'A campaign under way, or a design of your own'),
      h(
        'label.field-row',
        {},
        'What was done before this date stays',
        input({type: 'date'}, asOf, ({value}) => change({asOf: value})),
      ),
      !design &&
        h(
          'label.field-row',
          {},
          'Start from a design file',
          h('input', {type: 'file', accept: '.json', onchange: readDesign}),
        ),
    ),
  );
}

/** @param {Partial<Changes>} changes */
function change(changes) {
  update({changes: {...state.changes, ...changes}});
}

/**
 * @param {Site} well
 * @returns {WellChange}
 */
function dropping({name, i, j}) {
  return {well: name, action: 'drop', at: {i, j}};
}

/**
 * @param {Study} study
 * @param {FieldMap} map
 * @param {WellChange} own
 * @param {number} index
 */
function wellRow(study, map, own, index) {
  const {wells} = state.changes;
  const subject = `change ${index + 1}`;
  const edit = (/** @type {Partial<WellChange>} */ changes) =>
    change({wells: wells.with(index, {...own, ...changes})});
  const chooseWell = (/** @type {string} */ well) => {
    const {i, j} = selectedPlan().wells.find(({name}) => name === well) ?? own.at;
    edit({well, at: {i, j}});
  };
  /** @type {(name: 'i' | 'j', max: number) => preact.VNode} */
  const field = (name, max) =>
    numberField(name, subject, own.at[name], {min: 1, max}, (value) =>
      edit({at: {...own.at, [name]: value}}),
    );
  const names = study.setting.wells.map(({name}) => [name, name]);
  return fieldRow(
    {subject, class: 'well-row', onremove: () => change({wells: wells.toSpliced(index, 1)})},
    choice('Well', names, own.well, chooseWell),
    choice('What becomes of it', Object.entries(ACTIONS), own.action, (action) =>
      edit({action: /** @type {WellChange['action']} */ (action)}),
    ),
    own.action === 'move' && [field('i', map.nx), field('j', map.ny)],
  );
}

/**
 * @param {Study} study
 * @param {Setting} own
 * @param {number} index
 */
function settingRow(study, own, index) {
  const {settings} = state.changes;
  const subject = `setting ${index + 1}`;
  /** @type {(part: 'path' | 'value', name: string, props: object) => preact.VNode} */
  const field = (part, name, props) =>
    input(
      {'class': part, 'placeholder': name, 'aria-label': `${name} of ${subject}`, ...props},
      own[part],
      ({value}) => change({settings: settings.with(index, {...own, [part]: value})}),
    );
  const onremove = () => change({settings: settings.toSpliced(index, 1)});
  const meaning = study.setting.settable[own.path.replace(/\.\d+/, '.0')];
  return [
    fieldRow(
      {subject, class: 'setting-row', onremove},
      own.isPrice
        ? choice('Price', prices(study), own.path, (path) =>
            change({settings: settings.with(index, {...own, path})}),
          )
        : field('path', 'Key', {list: 'settable'}),
      field('value', 'Value', {}),
    ),
    caption(
      typeof meaning === 'string' && meaning,
      !(own.path.trim() && own.value.trim()) && 'This row counts once it is filled in.',
    ),
  ];
}

/**
 * The paths and the names of the keys of the economics that take one value.
 *
 * @param {Study} study
 */
function prices({setting}) {
  return Object.keys(setting.settable).flatMap((path) => {
    const name = path.match(/^economics\.([\w-]+)$/)?.[1];
    return name ? [[path, capitalized(name.replaceAll('-', ' '))]] : [];
  });
}

/** @param {{target: HTMLInputElement}} event */
async function readDesign({target}) {
  const file = /** @type {FileList} */ (target.files)[0];
  try {
    change({design: {file: file.name, content: JSON.parse(await file.text())}});
  } catch (error) {
    target.value = '';
    update({notice: {text: `${file.name} is not a design file. ${error}`, failed: true}});
  }
}
