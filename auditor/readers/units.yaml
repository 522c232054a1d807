# How units are written, as patterns for lower-case text without spaces and full stops.
# Each has the factor that converts it, as text, so that it stays exact.

# A pattern names these in braces.
parts:
  tonnes: '(?:metric)?(?:t|tonnes?)'
  of_what: '(?:dm|drymatter|wetweight|wet|dc|bod|cod|n|msw|waste|ch4|co2|n2o)?'
  yearly: '(?:(?:/|per)(?:yr|year|y|a))?'
  per_person: '(?:/|per)(?:person|capita|cap|head|inhabitant)'
  per_day: '(?:/|per)(?:day|d)'
  per_year: '(?:/|per)(?:yr|year|y|a)'
  people: '(?:of)?(?:persons?|people|inhabitants)?'

# To kt.
masses:
  'k{tonnes}|kilotonnes?|kilotons?|ktons?|gg|gigagrams?|(?:1,?000|[''’]?000s?|thousands?(?:of)?){tonnes}': "1"
  '{tonnes}|mg': "1e-3"
  'mt|tg|megatonnes?|millions?(?:of)?{tonnes}': "1e3"
  kg: "1e-6"

# By the unit in which a measure is kept.
units:
  fraction:
    'fraction|share|ratio|0-1|1|-': "1"
    '%|percent|percentage|pct': "0.01"
  factor:
    'factor|fraction|ratio|1|-': "1"
  thousands:
    "(?:thousands?|1,?000s?|'?000s?|k){people}": "1"
    '(?:millions?|mio|mn|m){people}': "1e3"
    'persons?|people|inhabitants|heads?|capita': "1e-3"
  kg/person/day:
    'kg{per_person}{per_day}': "1"
    'kg{per_person}{per_year}': "1/365"
    '{tonnes}{per_person}{per_year}': "1000/365"
  kg/person/yr:
    'kg{per_person}{per_year}': "1"
    'g{per_person}{per_day}': "0.365"
  g/person/day:
    'g(?:bod5?)?{per_person}{per_day}': "1"
    'kg(?:bod5?)?{per_person}{per_year}': "1000/365"
  1/yr:
    '1?{per_year}|(?:yr|year|y|a)\^?[-−]1': "1"
  months:
    'months?': "1"
    'yr|years?': "12"
  m3/h:
    'n?m\^?3(?:/|per)(?:h|hr|hour)': "1"
  TJ: {tj: "1", gj: "1e-3", pj: "1e3"}
