name: finished
seed: 1
deck: CHANNELS.DATA
schedule: {horizon: 1800 days, control-steps: 2, report-step: 450 days}
economics:
  oil-price: [{price: 50 USD/STB}, {from: 2032-01-01, price: 60 USD/STB}]
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  well-cost: 1 M USD
  producer-cost: 200 USD/day
  discount-rate: 10%
wells:
  - {name: [I1, I3], rate: [0 m3/day, 200 m3/day], bhp: 280 bar}
  - {name: [P2, P3], bhp: 180 bar, max-water-cut: 90%}
constraints: {min-spacing: 120 m, max-injection: 350 m3/day, avoid: [{at: [2, 2], radius: 1}]}
simulator: {verify: flow, retries: 0}
levels:
  - {optimize: placement, simulations: 40}
  - {optimize: controls, iterations: 51, batch: 1, warm-start: true}
  - {optimize: placement, optimizer: cma-es, iterations: 2, population: 4}
  - {optimize: controls, optimizer: spsa, iterations: 2}
cycles: {max-branches: 2}
selection: {max-clusters: 2, top: 10%}
