# settings
base: &base
    size:   0x10   # hex
    "quoted key": 'café'
derived:
  <<: *base
  name: before
again: *base
list:
- a
-   - 1
    - ~

# about the map
- k: v
  flow: {x: 1,y: [ a , "b" ], z: {}}
text: |
  one
  two
folded: >-
  long
  line
empty:
