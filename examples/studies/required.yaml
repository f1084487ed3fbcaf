# The Eb/N0 that four families need at rate 1/2, against the length of the message.
title: Required Eb/N0 at rate 1/2
find-bler: 1e-2
ebn0: 2
errors: 200
bounds: normal_approx
vary: code.k=16,32,64,128
chains:
  - {label: CA-polar, code: "ca-polar:crc=crc6", decoder: "scl:list=8", vary: "code.k=16,32,64,128", with: "code.n=32,64,128,256"}
  - {label: 5G LDPC, code: nr-ldpc, decoder: "bp:rule=min-sum,give-up=off", vary: "code.k=16,32,64,128", with: "code.n=32,64,128,256"}
  - {label: Tail-biting, code: conv, decoder: viterbi}
  - {label: PAC, code: pac, decoder: "scl:list=8", vary: "code.k=16,32,64,128", with: "code.n=32,64,128,256"}
style: ieee
figures:
  - {y: required, x: code.k}
  - {y: gap, x: code.k}
