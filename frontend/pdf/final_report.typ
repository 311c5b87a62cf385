#import "issued.typ": *
#import "registers.typ": registers
#show: sheet.with("Final Evaluation Report", data.number)

#subject(("For", [#data.title #data.number, valid until #data.valid_until]))
#signatures()

= Conformity statements
#rows(
  (1fr, auto, auto, auto),
  ("Module", "Clause", "Statement", "Issued"),
  data.modules.map(each => (each.title, each.clause, each.statement, each.on)),
)

#rests-on(in-full: true)
#comparisons()

= Departures accepted by two certifiers
#if data.departures.len() > 0 { requirements(data.departures) } else [None.]

= Outstanding matters
#if data.comments.len() > 0 { comments() } else [None.]

#registers()

= Documents
#documents()

#small[Rulebook #data.rulebook.id, encoding version #data.rulebook.version] \ #hash(data.rulebook.digest)
