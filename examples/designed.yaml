# The codes that `linklab design` found against the paper's, on a seed that the search never saw.
title: Designed codes against the paper's, N = 128, list 8
decoder: "scl:list=8"
errors: 1000
frames: 2e7
seed: 2026
target: 1e-4
chains:
  - {code: [dp-128-29, dp-128-29-list8], ebn0: "3.3, 3.55"}
  - {code: [dp-128-32, dp-128-32-list8], ebn0: "3.25, 3.5"}
  - {code: [dp-128-56, dp-128-56-list8], ebn0: "3.35, 3.6"}
  - {code: [dp-128-64, dp-128-64-list8], ebn0: "3.45, 3.7, 3.95"}
  - {code: [dp-128-96, dp-128-96-list8], ebn0: "4.45, 4.7"}
