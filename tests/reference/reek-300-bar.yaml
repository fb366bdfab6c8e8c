# Two infill wells on Reek, with a fixed cost and a limit on the pressure.
name: reek-300
deck: reek/model/2_R001_REEK-0.DATA
simulator: {kind: builtin, verify: flow, screen: none}
schedule: {operations: deck, start: end-of-history, horizon: 8 years, control-steps: 2}
economics:
  oil-price: 65 USD/STB
  water-production-cost: 2 USD/STB
  water-injection-cost: 1 USD/STB
  gas-price: 3 USD/Mscf
  well-cost: 40 M USD
  producer-cost: 10 k USD/day
  fixed-cost: 20 M USD/year
  discount-rate: 8%
drilling: {rigs: 1, time: 75 days, move: 5 days}
wells:
  - {name: OP_*, control: liquid, rate: [0, 3500 m3/day], bhp: 200 bar, max-water-cut: 95%}
  - {name: WI_*, control: water, rate: [0, 6000 m3/day], bhp: 450 bar}
  - {name: NEW1, role: producer, at: [24, 21], layers: [1, 10], diameter: 0.216 m, control: liquid, rate: [0, 3500 m3/day], bhp: 200 bar, max-water-cut: 95%, drill: true, optional: true}
  - {name: NEW2, role: producer, at: [24, 41], layers: [1, 10], diameter: 0.216 m, control: liquid, rate: [0, 3500 m3/day], bhp: 200 bar, max-water-cut: 95%, drill: true, optional: true}
constraints: {min-spacing: 400 m, max-liquid: 16000 m3/day, max-injection: 16000 m3/day, limits: [{of: pressure, max: 300 bar}]}
levels:
  - {optimize: placement, simulations: 60}
  - {optimize: drilling, simulations: 8}
  - {optimize: controls, simulations: 42}
selection: {max-clusters: 2}
