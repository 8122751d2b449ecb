Creator "a test"
# calls
graph [
  edge [ source 7 target 8 weight 1.5 graphics [ width 9 ] ]
  node [ id 7 label "Zo&euml;" ]
  node [ id 8 label "Ann Lee" note "two
lines ]" ]
  node [ id 9 label "&#352;&#xE1;rka" ]
  node [ id 3 label "Bob" ]
  edge [ source 7 target 9 weight 1.2E3 ]
  edge [ source 8 target 9 weight 0.25 value 99 ]
  edge [ source 9 target 3 weight 3 ]
]
