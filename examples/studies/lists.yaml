# What a larger list gains. The figure is one column of an IEEE paper wide.
title: List sizes for a (128,64) PAC code
code: pac-128-64
decoder: scl
vary: decoder.list=1,2,4,8,16,32
ebn0: 1:0.5:5
stop-bler: 1e-3
frames: 1e6
style: ieee
figures:
  - {y: bler}
  - {y: required, x: decoder.list, target: 1e-2}
