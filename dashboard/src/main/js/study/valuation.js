/** @fileoverview What plans are worth. A verifier's figure is never set against the search's. */

/** Beyond this the results carry a warning too. */
export const TOLERATED_DISAGREEMENT = 0.03;

/** By what share the search's NPV exceeds the verifier's. */
export function disagreement({npv, verified_npv: verified}) {
  return (npv - verified) / Math.max(1, Math.abs(verified));
}

/** The NPV that the search's own figures compare with: on its realizations alone. */
export function searchNpv(plan) {
  return plan.spread?.search_npv ?? plan.npv;
}

export function areVerified(...plans) {
  return plans.every((plan) => plan.verified_npv !== null);
}

/** A plan's NPV and gain: the verifier's if it has valued this plan and all `others`. */
export function worth(plan, ...others) {
  return areVerified(plan, ...others)
    ? {npv: plan.verified_npv, gain: plan.verified_gain, verified: true}
    : {npv: plan.npv, gain: plan.gain, verified: false};
}

/** The best by the study's objective first; of equals, the earlier. */
export function ranked(plans) {
  const key = areVerified(...plans) ? 'verified_objective' : 'objective';
  return [...plans].sort((a, b) => b[key] - a[key]);
}

/** What is given up by following `plan` in place of `best`, on the same terms as `others`. */
export function cost(plan, best, ...others) {
  const top = worth(best, plan, ...others).npv;
  const sum = top - worth(plan, best, ...others).npv;
  return {sum, share: top === 0 ? 0 : sum / Math.abs(top), of: top};
}
