/** @fileoverview A study's results and figures, joined by plan and by branch. */
const UNITS = {
  METRIC: {length: 'm', liquid: 'sm³', gas: 'sm³', reservoir: 'rm³', pressure: 'bar'},
  FIELD: {length: 'ft', liquid: 'STB', gas: 'Mscf', reservoir: 'RB', pressure: 'psi'},
};

const SIMULATORS = {
  builtin: 'the built-in simulator',
  flow: 'OPM Flow',
  eclipse: 'ECLIPSE',
  custom: 'a custom simulator',
  command: 'the study’s own simulator',
};

export class Study {
  constructor(data) {
    const {results, plans: figures} = data;
    this.data = data;
    this.results = results;
    this.progress = results.progress;
    this.setting = figures.setting;
    this.units = UNITS[results.units];
    this.simulator = SIMULATORS[results.simulator];
    this.verifier = SIMULATORS[results.verifier] ?? null;

    this.base = basePlan(results.base, figures.bases['']);
    this.solutions = results.solutions.map((plan) => ({
      ...plan,
      name: plan.id,
      ...figures.details[plan.id],
    }));
    this.best = this.plan(results.best);
    this.branches = this.progress.branches.map((branch) => ({
      ...branch,
      ...figures.branches[branch.id],
      purpose: figures.branches[branch.id].seeks_fallbacks ? 'fallbacks' : branch.level,
      trace: data.traces[branch.id],
      solutions: this.solutions.filter((plan) => plan.branch === branch.id),
    }));
    const {entries, ...rule} = figures.layouts;
    this.layouts = entries.map((layout) => ({...layout, plan: this.plan(layout.plan)}));
    /** What makes a layout a real alternative. */
    this.rule = rule;
  }

  /** The solution or base case of this id, or null. */
  plan(id) {
    return [this.base, ...this.solutions].find((plan) => plan.id === id) ?? null;
  }

  branch(id) {
    return this.branches.find((branch) => branch.id === id) ?? null;
  }

  well(name) {
    return this.setting.wells.find((well) => well.name === name);
  }

  /** The prices and constraints of a plan or a branch. */
  conditions({request}) {
    return this.setting.conditions[request ?? ''];
  }

  haveSamePrices(a, b) {
    return this.conditions(a).pricing === this.conditions(b).pricing;
  }

  /** The base case at the prices of a plan or a branch. */
  baseFor(subject) {
    const {pricing} = this.conditions(subject);
    const request = this.results.requests.find(({id}) => id === pricing);
    return request ? basePlan(request.base, this.data.plans.bases[pricing]) : this.base;
  }

  /** The unit of a well's control. */
  controlUnit(well) {
    const {liquid, gas, reservoir, pressure} = this.units;
    return well.controls_rate ? `${{gas, reservoir}[well.mode] ?? liquid}/day` : pressure;
  }
}

function basePlan(value, detail) {
  const unknown = {npv: null, verified_npv: null, gain: null, verified_gain: null, spread: null};
  return {id: 'base', name: 'Base case', request: null, ...unknown, ...value, ...detail};
}
