/** @fileoverview The data that the page is given, as the Java records of the same names have it. */

/** @typedef {[x: number, y: number, depth: number]} Point */

/** @typedef {{rig: string, start: number, end: number, opens: string}} Job */

/**
 * @typedef {object} Site
 * @property {string} name
 * @property {Point[]} ends the heel, any bends and the toe
 * @property {Point[]} trajectory
 * @property {number | null} measured_depth
 * @property {number} cost
 * @property {Job | null} job
 */

/** @typedef {{subject: string, what: string, values: (number | null)[], most: number}} StepRow */

/** @typedef {'oil' | 'water' | 'gas' | 'injected' | 'gas_injected'} Fluid */

/** @typedef {Partial<Record<Fluid, number>>} Volumes */

/** @typedef {{days: number[]} & Partial<Record<Fluid | 'cash' | 'pressure', number[]>>} Profile */

/**
 * A solution or the base case, with its figures.
 *
 * @typedef {object} Plan
 * @property {string} id
 * @property {string} name
 * @property {string | null} request
 * @property {number} npv
 * @property {number | null} verified_npv
 * @property {number | null} gain
 * @property {number | null} verified_gain
 * @property {Site[]} wells
 * @property {StepRow[]} steps
 * @property {import('./handover-types.js').PlanTimeline} timeline
 * @property {string[]} in_words
 * @property {import('./handover-types.js').Margin[]} margins
 * @property {Profile | null} profile
 * @property {(Volumes & {wells?: Record<string, Volumes>}) | null} [volumes]
 * @property {number} [objective]
 * @property {number | null} [verified_objective]
 * @property {{min: number, max: number, end: number} | null} [pressure]
 * @property {Check[]} [limits]
 * @property {Unseen} [unseen]
 * @property {string | null} [ends]
 * @property {string | null} [payback]
 * @property {number | null} [irr]
 * @property {number | null} [break_even_oil_price]
 */

/**
 * @typedef {object} Unseen
 * @property {number} realizations
 * @property {number} gain
 * @property {number | null} low
 * @property {number | null} high
 * @property {number} wins
 * @property {number | null} verified_gain
 * @property {boolean} untouched
 */

/**
 * @typedef {object} Check
 * @property {string} of
 * @property {number | null} min
 * @property {number | null} max
 * @property {number} worst
 * @property {number | null} verified_worst
 * @property {boolean} kept
 */

/** @typedef {{amounts: Record<string, number>, timing: number}} Gain */

/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {string} unit
 * @property {string} meaning
 * @property {number[]} values
 * @property {number[]} [scaleValues] those that set the scale of colours, if not its own
 * @property {string[]} [colours]
 * @property {boolean} [ofAll] whether it is of all realizations, and not of the first
 */

/**
 * @typedef {object} Drainage
 * @property {number[]} days
 * @property {Record<string, Record<Fluid, number[]>>} wells
 * @property {Layer | null} oil_at_start
 * @property {Layer | null} oil_left
 * @property {number} oil_difference
 * @property {string[]} left_out
 */

/** @typedef {{surfaces: {top: number[], base: number[]}}} FieldMap */

/** @typedef {{name: string, rings: [x: number, y: number][][]}} Rings */

/** @typedef {{within: Rings[], hazards: Rings[], faults: [x: number, y: number][][]}} Land */

/** @typedef {{name: string, away: [from: number, to: number][]}} RigCalendar */

/** @typedef {{well: string, movable: boolean, in_place: InPlace | null}} Fallback */

/** @typedef {{plan: string, cost_share: number | null}} InPlace */

export {};
