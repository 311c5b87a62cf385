#import "style.typ": *
#show: sheet.with(data.title, data.number)

#subject(("Valid until", strong(data.valid_until)), ("Supersedes", data.supersedes))

#v(4mm)
#data.body.name certifies that every module of the scheme listed below has been evaluated and conforms to the
rulebook, as the final evaluation report of the same number records. Any change to the design, its procedures or its
specifications has to be reported at once.
#if data.surveyed [The certificate stays valid only while the units are surveyed as the rulebook lays down.]

#rows((1fr, auto, auto), ("Module", "Statement", "Issued"), data.modules.map(each => (each.title, each.statement, each.on)))

#if data.conditions.len() > 0 [
  = Conditions
  #enum(..data.conditions.map(each => [#each.text #small[(#each.number)]]))
]
#signatures()

#if data.units.len() > 0 [
  = Units
  #rows((1fr, 1fr, auto), ("Unit", "Serial number", "Installed"), data.units.map(u => (u.name, u.serial, u.installed_on)))
]
#if data.values.len() > 0 {
  block(breakable: false)[
    = Design basis
    #rows((1fr, auto), ("Quantity", "Value"), data.values)
  ]
}
