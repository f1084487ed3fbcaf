# A polar code that is designed anew for each point, as AFF3CT's reference curves are, beside a fixed design.
title: A (128,96) polar code with SC decoding
decoder: sc
errors: 500
style: ieee
chains:
  - label: Designed at each point
    code: polar:n=128,k=96,profile=ga
    vary: ebn0=1:0.5:5.5
    with: code.design-ebn0=1:0.5:5.5
  - label: Designed at 0 dB
    code: polar:n=128,k=96,profile=ga,design-ebn0=0
    ebn0: 1:0.5:5.5
