# Deep polar, polar and RM-type codes of length 32 on the erasure channel .
title: Length 32 on the BEC, ML decoding
channel: bec
decoder: ml
erasure: 0.2:0.05:0.5
errors: 1000
frames: 4e6
bounds: [dt, bec_converse]
chains:
  - {label: "Deep polar (32,11)", code: "dp-32-11"}
  - {label: "RM-type (32,11)", code: "polar:n=32,k=11,info=7+11+15+21+23+26+27+28+29+30+31"}
  - {label: "Polar (32,11)", code: "polar:n=32,k=11,profile=bec"}
  - {label: "Deep polar (32,15)", code: "dp-32-15"}
  - {label: "RM-type (32,15)", code: "polar:n=32,k=15,info=7+11+13+14+15+19+21+22+23+25+26+27+29+30+31"}
  - {label: "Polar (32,15)", code: "polar:n=32,k=15,profile=bec"}
