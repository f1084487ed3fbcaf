# For linklab compare: does doubling the list help?
code: dp-128-64
decoder: ["scl:list=8", "scl:list=16"]
ebn0: 2, 3
