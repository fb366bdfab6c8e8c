/** @fileoverview The bars of a drilling programme, on one scale of time. */
/** @import {Job, Plan, RigCalendar, Site} from '../study/types.js' */
import {h} from '../core/dom.js';

const MILLISECONDS_A_DAY = 86_400_000;
const MOST_TICKS = 6;
const MONTHS_BETWEEN_TICKS = [1, 3, 6, 12, 24, 60, 120];

export class Timeline {
  /**
   * @param {{start: string | null, rigs: RigCalendar[]}} setting
   * @param {Plan} plan
   * @param {Plan | null} compared
   */
  constructor(setting, plan, compared) {
    this.start = new Date(setting.start ?? 0);
    this.rigs = setting.rigs;
    this.plan = plan;
    this.compared = compared;
    const wells = [...plan.wells, ...(compared?.wells ?? [])];
    this.days = Math.max(1, ...wells.map((well) => well.job?.end ?? 0));
  }

  /** @param {Site} well */
  row({name, job}) {
    const before = this.compared?.wells.find((well) => well.name === name)?.job;
    return h(
      'div.timeline',
      {},
      this.absences(job).map(([from, to]) => this.bar('away', from, to)),
      job && this.bar('job', job.start, job.end),
      before && this.bar('before', before.start, before.end),
    );
  }

  /** The first days of some months. */
  axis() {
    const months = this.days / 30;
    const step = MONTHS_BETWEEN_TICKS.find((each) => months / each <= MOST_TICKS) ?? 600;
    const ticks = [];
    for (let month = 0; month <= months + 12; month += step) {
      const date = new Date(Date.UTC(this.start.getUTCFullYear(), month));
      const day = (date.getTime() - this.start.getTime()) / MILLISECONDS_A_DAY;
      if (day >= 0 && day <= this.days) {
        ticks.push(
          h('span.tick', {style: {left: this.share(day)}}, date.toISOString().slice(0, 7)),
        );
      }
    }
    return h('div.timeline', {}, ticks);
  }

  keys() {
    const key = (/** @type {string} */ kind, /** @type {string} */ name) =>
      h('span.key', {}, h('i.period', {class: kind}), name);
    return h(
      'span.keys',
      {},
      key('job', this.plan.name),
      this.compared && key('before', this.compared.name),
      this.plan.wells.some(({job}) => this.absences(job).length > 0) && key('away', 'Rig away'),
    );
  }

  /**
   * When the rig of a job is away, within the programme.
   *
   * @param {Job | null} job
   */
  absences(job) {
    const away = this.rigs.find((rig) => rig.name === job?.rig)?.away ?? [];
    return away.filter(([from, to]) => to > 0 && from < this.days);
  }

  /**
   * @param {string} kind
   * @param {number} from
   * @param {number} to
   */
  bar(kind, from, to) {
    const [first, last] = [Math.max(0, from), Math.min(this.days, to)];
    return h('i.period', {
      class: kind,
      style: {left: this.share(first), width: this.share(last - first)},
    });
  }

  /** @param {number} days */
  share(days) {
    return `${(100 * days) / this.days}%`;
  }
}
