/** @fileoverview Which figures to show of a plan. A verifier's is never set against the search's. */
/** @import {Value} from './types.js' */

/** @typedef {{sum: number, share: number, of: number}} Cost */

/**
 * By what share the search's NPV exceeds the verifier's.
 *
 * @param {Value} plan one that both have valued
 */
export function disagreement({npv, verified_npv: verified}) {
  return ((npv ?? 0) - (verified ?? 0)) / Math.max(1, Math.abs(verified ?? 0));
}

/**
 * The NPV that the search's own figures compare with: on its realizations alone.
 *
 * @param {Value} plan one that has been simulated
 */
export function searchNpv(plan) {
  return plan.spread?.search_npv ?? plan.npv ?? 0;
}

/** @param {...Value} plans */
export function areVerified(...plans) {
  return plans.every((plan) => plan.verified_npv !== null);
}

/**
 * A plan's NPV and gain: the verifier's if it has valued this plan and all `others`.
 *
 * @param {Value} plan
 * @param {...Value} others
 */
export function worth(plan, ...others) {
  return areVerified(plan, ...others)
    ? {npv: plan.verified_npv, gain: plan.verified_gain ?? null, verified: true}
    : {npv: plan.npv, gain: plan.gain ?? null, verified: false};
}

/**
 * What is given up by following `plan` in place of `best`, on the same terms as `others`.
 *
 * @param {Value} plan
 * @param {Value} best
 * @param {...Value} others
 * @returns {Cost}
 */
export function cost(plan, best, ...others) {
  const top = worth(best, plan, ...others).npv ?? 0;
  const sum = top - (worth(plan, best, ...others).npv ?? 0);
  return {sum, share: top === 0 ? 0 : sum / Math.abs(top), of: top};
}
