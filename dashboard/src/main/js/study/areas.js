/** @fileoverview Which plans are left when areas cannot be drilled. */
import {ranked} from './valuation.js';

/** An area lies around its own column, or around all the `centres` that a path passes through. */
export function centresOf(area) {
  return area.centres ?? [area];
}

/** As the engine has it: circles counted in cells, whose rims belong to them. */
export function covers(area, {i, j}) {
  return centresOf(area).some(
    (centre) => Math.sqrt((i - centre.i) ** 2 + (j - centre.j) ** 2) <= area.radius,
  );
}

/** Whether any column that a well passes through is in one of `areas`. */
export function enters(well, areas) {
  return well.columns.some((column) => areas.some((area) => covers(area, column)));
}

export function blockedWells(plan, areas) {
  return plan.wells.filter((well) => enters(well, areas));
}

/** The plans that compete for the best, and those of them that keep out of `areas`, best first. */
export function survival(study, areas) {
  const rivals = study.solutions.filter((plan) => plan.competes);
  const left = ranked(rivals.filter((plan) => blockedWells(plan, areas).length === 0));
  const best = left.filter((plan) => plan === study.best);
  return {rivals, survivors: [...best, ...left.filter((plan) => plan !== study.best)]};
}
