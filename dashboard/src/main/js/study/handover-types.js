/** @fileoverview What a plan is handed over with, as the Java records of the same names have it. */
/** @import {Layer} from './types.js' */

/** @typedef {{easting: number, northing: number, tvd: number}} MapPoint */

/**
 * @typedef {object} Interval
 * @property {number | null} top_md
 * @property {number | null} base_md
 * @property {number | null} length
 * @property {number} top_tvd
 * @property {number} base_tvd
 * @property {number[]} layers
 * @property {string | null} zone
 * @property {boolean} open
 */

/**
 * @typedef {object} WellSheet
 * @property {string} name
 * @property {string} role
 * @property {boolean} existing
 * @property {MapPoint | null} surface
 * @property {MapPoint | null} heel
 * @property {MapPoint | null} toe
 * @property {number | null} measured_depth
 * @property {number | null} perforated_length
 * @property {string | null} rig
 * @property {string | null} starts
 * @property {string | null} opens
 * @property {Interval[]} intervals
 * @property {{file: string, text: string} | null} survey
 */

/**
 * @typedef {object} Period
 * @property {'drilling' | 'producer' | 'injector' | 'open' | 'choked' | 'shut' | 'target'} state
 * @property {string} words
 * @property {number} from
 * @property {number} to
 * @property {string} starts
 * @property {string} ends
 */

/** @typedef {{subject: string, what: string, periods: Period[]}} TimelineRow */

/** @typedef {{whole: Period, rows: TimelineRow[]}} PlanTimeline */

/** @typedef {{limit: string, reached: string, margin: string, kept: boolean}} Margin */

/**
 * @typedef {object} CashLine
 * @property {string} name
 * @property {number[]} amounts
 * @property {number} net
 * @property {number} discounted
 * @property {number | null} base_net
 */

/** @typedef {{items: string[], years: CashLine[], total: CashLine}} YearlyCash */

/**
 * @typedef {Record<'least' | 'p90' | 'p50' | 'p10' | 'most' | 'wins' | 'realizations', number>}
 *     GainRange
 */

/** @typedef {{economics: string[], work: string[], constraints: string}} Assumptions */

/**
 * @typedef {object} Brief
 * @property {number | null} gain
 * @property {number | null} verified_gain
 * @property {number | null} over_no_new_wells
 * @property {GainRange | null} range
 * @property {string} payback
 * @property {string} break_even
 * @property {YearlyCash} cash
 * @property {Margin[]} limits
 */

/**
 * @typedef {object} OilRange
 * @property {number} done
 * @property {number} realizations
 * @property {Layer[]} layers
 * @property {string[]} left_out
 * @property {string | null} error
 */

export {};
