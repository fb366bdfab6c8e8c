/** @fileoverview Which plans are left when areas cannot be drilled. */
import {ranked} from './valuation.js';

/** As the engine has it: a circle counted in cells, whose rim belongs to it. */
export function covers(area, {i, j}) {
  return Math.sqrt((i - area.i) ** 2 + (j - area.j) ** 2) <= area.radius;
}

export function blockedWells(plan, areas) {
  return plan.wells.filter((well) => areas.some((area) => covers(area, well)));
}

/** The plans that compete for the best, and those of them that keep out of `areas`, best first. */
export function survival(study, areas) {
  const rivals = study.solutions.filter((plan) => plan.competes);
  const left = ranked(rivals.filter((plan) => blockedWells(plan, areas).length === 0));
  const best = left.filter((plan) => plan === study.best);
  return {rivals, survivors: [...best, ...left.filter((plan) => plan !== study.best)]};
}
