# The paper's (128,64) deep polar code against the 5G CA-polar code, both with a list of 8.
title: Deep polar against CA-polar, (128,64), list 8
ebn0: 1:0.5:3.5
errors: 200
bounds: [normal_approx, meta_converse]
chains:
  - {label: Deep polar, code: dp-128-64, decoder: "scl-bpc:list=8"}
  - {label: CA-polar, code: "ca-polar:n=128,k=64,crc=crc6", decoder: "scl:list=8"}
