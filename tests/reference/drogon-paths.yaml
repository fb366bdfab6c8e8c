# Where should Drogon's six wells go from one platform? The problem of Everest's well-trajectory tutorial.
# Its two paths are relative to the folder of the third-party decks: see README.md.
name: drogon-paths
seed: 1
deck: drogon/realization-0/iter-0/eclipse/model/FORECAST.DATA

realizations:
  decks: drogon/realization-*/iter-0/eclipse/model/FORECAST.DATA

simulator:
  kind: builtin
  verify: flow
  verify-budget: 40

schedule:
  operations: deck

economics:
  oil-price: 440 USD/m3
  gas-price: 0.4 USD/m3
  water-production-cost: 6.3 USD/m3
  water-injection-cost: 6.3 USD/m3
  discount-rate: 8%
  reference-date: 2023-01-01

drilling:
  rigs: 1
  time: 120 days
  move: 1 day
  cost: 1.5 M USD/km
  max-dogleg: 4 deg/30 m
  platforms:
    - {name: MAIN, at: [462638 m, 5932453 m], kick-off: 200 m}

wells:
  - name: A1
    drill: true
    diameter: 0.3 m
    max-oil-rate: 3000 m3/day
    max-water-rate: 3000 m3/day
    path: {heel: [462191 m, 5934104 m, 1597.8 m], toe: [462514 m, 5934070 m, 1637.3 m], platform: MAIN}
  - name: A2
    drill: true
    diameter: 0.3 m
    path: {heel: [461116 m, 5933799 m, 1635.5 m], toe: [461112 m, 5933739 m, 1645.0 m], platform: MAIN}
  - name: A3
    drill: true
    diameter: 0.3 m
    path: {heel: [462665 m, 5932804 m, 1609.0 m], toe: [462781 m, 5932778 m, 1651.6 m], platform: MAIN}
  - name: A4
    drill: true
    diameter: 0.3 m
    path: {heel: [463743 m, 5931578 m, 1629.0 m], toe: [464353 m, 5932734 m, 1657.0 m], platform: MAIN}
  - name: A5
    drill: true
    diameter: 0.3 m
    path: {heel: [461553 m, 5935779 m, 1689.1 m], toe: [461527 m, 5935588 m, 1719.4 m], platform: MAIN}
  - name: A6
    drill: true
    diameter: 0.3 m
    path: {heel: [461362 m, 5931866 m, 1689.5 m], toe: [461369 m, 5931801 m, 1728.7 m], platform: MAIN}

constraints:
  min-spacing: 100 m

levels:
  - {optimize: placement, simulations: 2000}
