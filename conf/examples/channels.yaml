# A small made-up field with winding channels. The whole study takes under a minute:
#   ./welltree run conf/examples/channels.yaml --out channels-study
name: channels
seed: 1
deck: channels/CHANNELS.DATA

simulator:
  kind: builtin
  verify: auto                      # OPM Flow confirms the solutions, if it is installed

schedule:
  operations: study                 # the wells below, in place of the deck's schedule
  horizon: 3600 days
  control-steps: 4                  # a well's rate may change every 900 days
  report-step: 90 days

economics:
  oil-price: 50 USD/STB
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  discount-rate: 10%

wells:
  - name: I*
    role: injector
    rate: [0 m3/day, 200 m3/day]    # a range is optimized
    bhp: 280 bar                    # beside a rate, the pressure is a limit
  - name: P*
    role: producer
    bhp: 180 bar
    max-water-cut: 90%

constraints:
  min-spacing: 120 m

# First where to drill; then, for each distinct layout, how to run its wells.
levels:
  - {optimize: placement, simulations: 1200}
  - {optimize: controls, simulations: 300}

selection:
  max-clusters: 3                   # the most plans that each search delivers
