name: cycles
seed: 1
deck: CHANNELS.DATA
schedule: {horizon: 1800 days, control-steps: 2, report-step: 450 days}
economics:
  oil-price: [{price: 50 USD/STB}, {from: 2032-01-01, price: 60 USD/STB}]
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  well-cost: 1 M USD
  discount-rate: 10%
wells:
  - {name: [I1, I3], rate: [0 m3/day, 200 m3/day], bhp: 280 bar}
  - {name: [P2, P3], bhp: 180 bar, max-water-cut: 90%}
constraints: {min-spacing: 120 m, max-injection: 350 m3/day}
simulator: {verify: none}
realizations: {include: PERMX.INC, files: [PERMX.INC, UNIFORM.INC]}
levels:
  - {optimize: placement, simulations: 240, batch: 2, min-distance: 2}
  - {optimize: controls, optimizer: stosag, iterations: 2, warm-start: true}
  - {optimize: controls, optimizer: cma-es, iterations: 2, population: 4}
cycles: {max: 2, min-gain: 0%, max-branches: 2}
selection: {max-clusters: 2, top: 50%}
