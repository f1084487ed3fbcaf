# A failed frame is sent again: the inner layers of a deep polar code, against repeating the whole codeword.
title: HARQ with the (128,32) deep polar code, list 8
code: dp-128-32
decoder: "scl:list=8"
ebn0: 0:0.5:2
errors: 200
frames: 1e6
chains:
  - {label: One transmission}
  - {label: Inner layers, harq: incremental}
  - {label: Chase combining, harq: "chase:rounds=2"}
