/** @fileoverview The data that the page is given, as the Java records of the same names have it. */
/** @import {Assumptions, Brief, Margin, OilRange, PlanTimeline, WellSheet} from './handover-types.js' */

/** @typedef {[x: number, y: number]} XY */

/** @typedef {[x: number, y: number, depth: number]} Point */

/** @typedef {{i: number, j: number}} Column */

/** @typedef {Column & {radius: number}} Circle */

/** @typedef {{rig: string, start: number, end: number, opens: string}} Job */

/**
 * @typedef {object} Site
 * @property {string} name
 * @property {number} i
 * @property {number} j
 * @property {number} x
 * @property {number} y
 * @property {number[]} controls
 * @property {number[]} as_in_deck
 * @property {number | null} converted
 * @property {Column[]} columns
 * @property {Point[]} ends the heel, any bends and the toe
 * @property {Point[]} trajectory
 * @property {number | null} measured_depth
 * @property {number} outside the share of the completed section that is not in the reservoir
 * @property {number} cost
 * @property {Job | null} job
 */

/** @typedef {{subject: string, what: string, values: (number | null)[], most: number}} StepRow */

/** @typedef {'oil' | 'water' | 'gas' | 'injected' | 'gas_injected'} Fluid */

/** @typedef {Partial<Record<Fluid, number>>} Volumes */

/** @typedef {{days: number[]} & Partial<Record<Fluid | 'cash' | 'pressure', number[]>>} Profile */

/**
 * @typedef {object} Value
 * @property {number | null} npv null for a base case that has not been simulated
 * @property {number | null} verified_npv
 * @property {number | null} [gain]
 * @property {number | null} [verified_gain]
 * @property {Spread | null} spread
 * @property {(Volumes & {wells?: Record<string, Volumes>}) | null} [volumes]
 * @property {number} [objective]
 * @property {number | null} [verified_objective]
 * @property {{min: number, max: number, end: number} | null} [pressure]
 * @property {Check[]} [limits]
 * @property {string | null} [ends]
 * @property {string | null} [payback]
 * @property {number | null} [irr]
 * @property {number | null} [break_even_oil_price]
 */

/**
 * What the results say of a plan besides its value. The base case has few of these.
 *
 * @typedef {object} Origin
 * @property {string} id
 * @property {string | null} request
 * @property {number | null} gain
 * @property {number | null} verified_gain
 * @property {string} [level]
 * @property {string} [branch]
 * @property {boolean} [fallback]
 * @property {boolean} [competes]
 * @property {string} [change]
 * @property {Unseen} [unseen]
 */

/**
 * @typedef {object} PlanDetail
 * @property {Site[]} wells
 * @property {StepRow[]} steps
 * @property {PlanTimeline} timeline
 * @property {string[]} in_words
 * @property {Margin[]} margins
 * @property {Profile | null} profile
 */

/** @typedef {Value & Origin & PlanDetail & {name: string}} Plan a solution or the base case */

/** @typedef {{adds?: number, relies_on?: Record<string, number>}} WellResult */

/** @typedef {Value & Origin & {npv: number, wells: Record<string, WellResult>}} Solution */

/**
 * @typedef {object} Spread
 * @property {number} p10
 * @property {number} p50
 * @property {number} p90
 * @property {number} mean
 * @property {number} [search_npv]
 * @property {{name: string, npv: number, unseen?: boolean}[]} realizations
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

/** @typedef {{amounts: Record<string, number>, timing: number, verified: boolean}} Gain */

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
 * @property {string} simulator
 * @property {string} maps_by
 * @property {number[]} days
 * @property {Record<string, Record<Fluid, number[]>>} wells
 * @property {Layer | null} oil_at_start
 * @property {Layer | null} oil_left
 * @property {number} oil_difference
 * @property {string[]} left_out
 */

/**
 * @typedef {object} FieldMap
 * @property {number} nx
 * @property {number} ny
 * @property {number} stride
 * @property {boolean} on_map_axes
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} active
 * @property {Layer[]} layers
 * @property {{top: number[], base: number[]}} surfaces
 * @property {XY[][]} faults
 * @property {{name: string, injector: boolean, columns: Column[]}[]} wells
 */

/** @typedef {{name: string, rings: XY[][]}} Rings */

/** @typedef {{within: Rings[], hazards: Rings[], faults: XY[][]}} Land */

/** @typedef {{name: string, away: [from: number, to: number][]}} RigCalendar */

/**
 * @typedef {object} Choice
 * @property {string | null} plan
 * @property {number | null} npv
 * @property {number | null} cost
 * @property {number | null} cost_share
 * @property {boolean} verified
 */

/**
 * @typedef {Circle & Choice & {well: string, movable: boolean, in_place: Choice | null}} Fallback
 */

/** @typedef {'open' | 'finished' | 'cancelled'} Stage */

/**
 * @typedef {object} Request
 * @property {string} id
 * @property {string | null} from
 * @property {string} asked
 * @property {Stage} status
 * @property {Value | null} base
 */

/**
 * @typedef {object} Results
 * @property {string} name
 * @property {'running' | 'paused' | 'interrupted' | 'finished'} status
 * @property {string | null} error
 * @property {'METRIC' | 'FIELD'} units
 * @property {string} currency
 * @property {string} simulator
 * @property {string | null} verifier
 * @property {string} objective
 * @property {Value | null} base
 * @property {Value | null} no_new_wells
 * @property {{run: number, cached: number, failed: number}} simulations
 * @property {string | null} best
 * @property {Solution[]} solutions
 * @property {Fallback[]} fallbacks
 * @property {Request[]} requests
 * @property {string[]} warnings
 * @property {Progress} progress
 */

/**
 * @typedef {object} Progress
 * @property {BranchProgress[]} branches
 * @property {number} simulations_done
 * @property {number} simulations_left
 * @property {number} verifications_left
 * @property {{done: number, left: number} | null} survey
 * @property {number | null} seconds_left
 * @property {Workload | null} queue
 */

/**
 * @typedef {object} Workload
 * @property {number} waiting
 * @property {number} running
 * @property {{node: string, slots: number, busy: number}[]} nodes
 * @property {string[]} stranded
 */

/**
 * @typedef {object} BranchProgress
 * @property {string} id
 * @property {string} level
 * @property {Stage} status
 * @property {number} iterations_done
 * @property {number} iterations
 * @property {number | null} best_npv
 */

/**
 * @typedef {object} BranchDetail
 * @property {string | null} parent
 * @property {string | null} request
 * @property {boolean} seeks_fallbacks
 * @property {Clustering | null} clustering
 */

/**
 * @typedef {BranchProgress & BranchDetail & {purpose: string, trace: Trace, solutions: Plan[]}} Branch
 */

/** @typedef {{x: number, y: number, npv: number, cluster: number}} Member */

/**
 * @typedef {object} Clustering
 * @property {Member[]} members
 * @property {number} variance_share
 * @property {{clusters: number, mean: number}[]} silhouettes
 * @property {number} min_distance
 */

/** @typedef {{n: number, npv: number}} Sample */

/** @typedef {{simulations: number, tried: Sample[], sampled: boolean, best: Sample[]}} Trace */

/**
 * @typedef {object} WellRange
 * @property {string} name
 * @property {boolean} injector
 * @property {boolean} controls_rate
 * @property {string | null} mode
 * @property {number} min
 * @property {number} max
 */

/**
 * @typedef {object} Conditions
 * @property {Circle[]} avoid
 * @property {Record<string, Circle[]>} old_wells
 * @property {Land} land
 * @property {string} pricing
 * @property {string} economics
 * @property {string} constraints
 * @property {Assumptions} assumptions
 */

/**
 * @typedef {object} StudyConditions
 * @property {WellRange[]} wells
 * @property {number} horizon_years
 * @property {number} control_steps
 * @property {string | null} objective
 * @property {string | null} goal
 * @property {string | null} start
 * @property {RigCalendar[]} rigs
 * @property {{name: string, x: number, y: number}[]} platforms
 * @property {boolean} seeks_fallbacks
 * @property {Record<string, string>} settable
 * @property {Record<string, Conditions>} conditions
 */

/** @typedef {{cells_per_well: number | null, near: string | null, alternative: boolean}} Layout */

/**
 * @typedef {object} Rankings
 * @property {string[]} rivals
 * @property {string[]} verified
 * @property {Record<string, string[]>} branches
 * @property {number} tolerated_disagreement
 */

/**
 * @typedef {object} Plans
 * @property {StudyConditions} setting
 * @property {Record<string, PlanDetail>} bases
 * @property {Record<string, PlanDetail>} details
 * @property {Record<string, Record<string, Gain | undefined>>} gains
 * @property {Rankings} rankings
 * @property {Record<string, Brief | undefined>} briefs
 * @property {Record<string, Profile | undefined>} verified
 * @property {Record<string, BranchDetail>} branches
 * @property {{entries: (Layout & {plan: string})[], distinct_cells: number, tolerated_cost: number}} layouts
 */

/**
 * @typedef {object} FailedRuns
 * @property {number} count
 * @property {{simulation: string, attempts: number, node: string, reason: string, log: string}[]} shown
 */

/**
 * All that the page has been told.
 *
 * @typedef {object} Update
 * @property {string} folder
 * @property {Results} results
 * @property {Plans} plans
 * @property {Record<string, Trace>} traces
 * @property {FailedRuns} [failures]
 * @property {FieldMap} [map]
 * @property {string} [mapError] why the server gave no map
 * @property {Record<string, Drainage | {error: string}>} [drainage]
 * @property {Record<string, WellSheet[] | {error: string}>} [well_sheets]
 * @property {Record<string, OilRange>} [oil_ranges]
 * @property {string} [written]
 * @property {boolean} [ended]
 */

export {};
