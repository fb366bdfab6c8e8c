/** @fileoverview A study's results and figures, joined by plan and by branch. */
/** @import {Branch, Plan, PlanDetail, Update, Value, WellRange} from './types.js' */
const UNITS = {
  METRIC: {length: 'm', liquid: 'sm³', gas: 'sm³', reservoir: 'rm³', pressure: 'bar'},
  FIELD: {length: 'ft', liquid: 'STB', gas: 'Mscf', reservoir: 'RB', pressure: 'psi'},
};

/** @type {Record<string, string>} */
export const SIMULATORS = {
  builtin: 'the built-in simulator',
  flow: 'OPM Flow',
  eclipse: 'ECLIPSE',
  custom: 'a custom simulator',
  command: 'the study’s own simulator',
};

export class Study {
  /** @param {Update} data */
  constructor(data) {
    const {results, plans: figures} = data;
    this.data = data;
    this.results = results;
    this.progress = results.progress;
    this.setting = figures.setting;
    this.rankings = figures.rankings;
    this.units = UNITS[results.units];
    this.simulator = SIMULATORS[results.simulator];
    this.verifier = results.verifier === null ? null : SIMULATORS[results.verifier];

    this.base = basePlan(results.base, figures.bases['']);
    /** @type {Plan[]} */
    this.solutions = results.solutions.map((plan) => ({
      ...plan,
      name: plan.id === results.best ? `Best (${plan.id})` : plan.id,
      ...figures.details[plan.id],
    }));
    this.best = this.plan(results.best);
    /** @type {Branch[]} */
    this.branches = this.progress.branches.map((branch) => ({
      ...branch,
      ...figures.branches[branch.id],
      purpose: figures.branches[branch.id].seeks_fallbacks ? 'fallbacks' : branch.level,
      trace: data.traces[branch.id],
      solutions: this.solutions.filter((plan) => plan.branch === branch.id),
    }));
    const {entries, ...rule} = figures.layouts;
    this.layouts = entries.flatMap((layout) =>
      this.plans([layout.plan]).map((plan) => ({...layout, plan})),
    );
    /** What makes a layout a real alternative. */
    this.rule = rule;
    /** One for each well of the best plan that can move, if the study has sought any. */
    this.fallbacks = results.fallbacks.filter((own) => own.movable && this.setting.seeks_fallbacks);
  }

  /**
   * The solution or base case of this id.
   *
   * @param {string | null | undefined} id
   * @returns {Plan | null}
   */
  plan(id) {
    return [this.base, ...this.solutions].find((plan) => plan.id === id) ?? null;
  }

  /**
   * @param {string[]} ids
   * @returns {Plan[]}
   */
  plans(ids) {
    return ids.flatMap((id) => this.plan(id) ?? []);
  }

  /** @param {string | null | undefined} id */
  branch(id) {
    return this.branches.find((branch) => branch.id === id) ?? null;
  }

  /** @param {string} name that of a well of the study */
  well(name) {
    return /** @type {WellRange} */ (this.setting.wells.find((well) => well.name === name));
  }

  /**
   * The prices and constraints of a plan or a branch.
   *
   * @param {{request: string | null}} subject
   */
  conditions({request}) {
    return this.setting.conditions[request ?? ''];
  }

  /**
   * @param {{request: string | null}} a
   * @param {{request: string | null}} b
   */
  haveSamePrices(a, b) {
    return this.conditions(a).pricing === this.conditions(b).pricing;
  }

  /**
   * The base case at the prices of a plan or a branch.
   *
   * @param {{request: string | null}} subject
   */
  baseFor(subject) {
    const {pricing} = this.conditions(subject);
    const request = this.results.requests.find(({id}) => id === pricing);
    return request ? basePlan(request.base, this.data.plans.bases[pricing]) : this.base;
  }

  /**
   * The unit of a well's control.
   *
   * @param {WellRange} well
   */
  controlUnit({controls_rate: isRate, mode}) {
    const volume = mode === 'gas' || mode === 'reservoir' ? this.units[mode] : this.units.liquid;
    return isRate ? `${volume}/day` : this.units.pressure;
  }
}

/**
 * @param {Value | null} value
 * @param {PlanDetail} detail
 * @returns {Plan}
 */
function basePlan(value, detail) {
  const unknown = {npv: null, verified_npv: null, gain: null, verified_gain: null, spread: null};
  return {id: 'base', name: 'Base case', request: null, ...unknown, ...value, ...detail};
}
