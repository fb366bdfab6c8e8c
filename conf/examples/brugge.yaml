# The Brugge field with ten of its thirty wells: the first case of Salehian, Haghighat Sefat and
# Muradov, "A Multisolution Optimization Framework for Well Placement and Control". The paper
# states no pressure limits, so these are the benchmark's own.
#
# The deck is not part of welltree. It belongs to TNO, who offer it for non-commercial use at
# https://github.com/TNO/Brugge. Acknowledge TNO, and cite Peters et al. 2010
# (doi:10.2118/119094-PA) and 2013 (doi:10.1016/j.cageo.2012.07.018).
# Put one realization in a folder brugge/ beside this file as BRUGGE.DATA, or pass --set deck=PATH.
#
# This study was tried on a copy with vertical wells and no lift tables, not on TNO's deck as it
# comes. `welltree validate` names whatever your copy needs changed here.
name: brugge
seed: 1
deck: brugge/BRUGGE.DATA

simulator:
  kind: builtin
  verify: auto

schedule:
  operations: study
  horizon: 10950 days               # 30 years of 365 days
  control-steps: 6
  report-step: 91.25 days

economics:
  oil-price: 50 USD/STB
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  discount-rate: 10%

wells:
  - name: [BR-I-1, BR-I-3, BR-I-5, BR-I-7, BR-I-10]
    role: injector
    rate: [0 m3/day, 794.9 m3/day]  # 5000 STB/day
    bhp: 180 bar
  - name: [BR-P-1, BR-P-2, BR-P-3, BR-P-4, BR-P-5]
    role: producer
    rate: [0 m3/day, 794.9 m3/day]
    bhp: 50 bar
    max-water-cut: 90%

constraints:
  min-spacing: 400 m

levels:
  - {optimize: placement, optimizer: spsa, iterations: 300, pairs: 1}
  - {optimize: controls, optimizer: spsa, iterations: 300, pairs: 1}

selection:
  top: 20%
