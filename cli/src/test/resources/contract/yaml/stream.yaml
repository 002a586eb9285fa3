%YAML 1.2
---
a: "before"
? b
: [1,
   2, # é
  ]
...
---
- !!str 3
- last